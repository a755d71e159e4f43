namespace PlanningService.Optimization;

/// <summary>
/// The variables that several rules share, each with its discounted worth per m³. They are indexed as in <see cref="Decisions"/>.
/// </summary>
internal sealed class MillVariables
{
    private readonly MillData data;
    private readonly LinearProgram program;

    public MillVariables(MillData data, LinearProgram program)
    {
        this.data = data;
        this.program = program;
        var rates = data.Rates;
        var mills = data.Mills.Count;
        var boards = data.Boards.Count;
        var periods = data.Periods.Length;

        Ordered =
        [
            .. data.Supply.Offers.Select(offer => program.Add(-rates.Discount(offer.Period) * offer.Price, offer.Least, offer.Most)),
        ];
        Sawn = Grid.Of(data.Cuts.Length, periods, (cut, t) => Earning(rates.Residue(cut) - rates.Processing(cut), t));
        LogStock = Grid.Of(mills, data.Logs.Count, periods, (j, k, t) =>
            Earning((t == periods - 1 ? rates.ClosingLog(k) : 0) - (data.Periods[t].Weeks * data.Mills[j].LogHoldingCost), t));
        BoardStock = Grid.Of(mills, boards, periods, (j, m, t) => Earning(-data.Periods[t].Weeks * rates.Holding(j, m), t));
        ContractDried = Grid.Of(mills, periods, (j, t) =>
            data.Mills[j].ContractDryingCapacity > 0
                ? Earning(-data.Mills[j].ContractDryingCost, t, data.Mills[j].ContractDryingCapacity * data.Periods[t].Weeks)
                : default);
        Outsourced = Grid.Of(mills, boards, periods, (j, m, t) =>
            data.IsDry(m) && data.Mills[j].OutsourceCapacity > 0 ? Earning(-data.Mills[j].OutsourceCost, t) : default);
        Shipped = Grid.Of(mills, boards, periods, (_, m, t) => Earning(data.Boards[m].Price, t));
        Surplus = Grid.Of(mills, boards, periods, (_, m, t) =>
            data.Boards[m].SurplusPrice > 0 ? Earning(data.Boards[m].SurplusPrice, t) : default);
        WrittenOff = Grid.Of(mills, boards, periods, (j, m, t) => Earning(-rates.WriteOff(j, m), t));
        Late = Grid.Of(boards, periods, (m, t) => Shortfall(rates.Late(m), t));
    }

    public Variable[] Ordered { get; }

    public Variable[,] Sawn { get; }

    public Variable[,,] LogStock { get; }

    public Variable[,,] BoardStock { get; }

    public Variable[,] ContractDried { get; }

    public Variable[,,] Outsourced { get; }

    public Variable[,,] Shipped { get; }

    public Variable[,,] Surplus { get; }

    public Variable[,,] WrittenOff { get; }

    public Variable[,] Late { get; }

    public Variable Earning(double perCubicMetre, int period, double most = double.PositiveInfinity) =>
        program.Add(data.Rates.Discount(period) * perCubicMetre, 0, most);

    /// <summary>Something missing at a period's end, charged by the week.</summary>
    public Variable Shortfall(double weeklyCost, int period) => Earning(-data.Rates.WeeksShort(period) * weeklyCost, period);

    public IEnumerable<Variable> OverMills(Variable[,,] grid, int item, int period) => data.Mills.Each.Select(j => grid[j, item, period]);

    public Sum[] Losses(LossTerm[] terms, int period) =>
        [.. terms.Select(term => term.Parts.Aggregate(new Sum(), (loss, part) => loss.Plus(Sawn[part.Cut, period], part.Rate)))];

    public Decisions DecisionsIn(Solution solution)
    {
        // The simplex method's tolerance can leave a volume a hair below zero.
        double Volume(Variable variable) => Math.Max(0, solution[variable]);
        double[,] Read2(Variable[,] grid) => Grid.Of(grid.GetLength(0), grid.GetLength(1), (a, b) => Volume(grid[a, b]));
        double[,,] Read3(Variable[,,] grid) =>
            Grid.Of(grid.GetLength(0), grid.GetLength(1), grid.GetLength(2), (a, b, c) => Volume(grid[a, b, c]));
        return new Decisions(data)
        {
            Ordered = [.. Ordered.Select(Volume)],
            Sawn = Read2(Sawn),
            ContractDried = Read2(ContractDried),
            Outsourced = Read3(Outsourced),
            Shipped = Read3(Shipped),
            Surplus = Read3(Surplus),
            WrittenOff = Read3(WrittenOff),
        };
    }
}
