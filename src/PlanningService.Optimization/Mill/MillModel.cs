namespace PlanningService.Optimization;

/// <summary>The yield that a decision started in a period really has, for a solve that knows beforehand.</summary>
internal delegate double RealYields(Decision decision, StockPoint output, int period);

/// <summary>A row in which one m³ of a board that one source of risk may take away in these periods has this weight.</summary>
internal sealed record LossRow(Board Board, object Source, int[] Periods, Row Row, double Weight);

/// <summary>The mill model of both levels. Each variable carries its own part of the objective.</summary>
internal sealed class MillModel
{
    public MillModel(MillData data, RealYields? real = null)
    {
        Data = data;
        Program = new LinearProgram(data.Rates.MeanLogPrice);
        Program.Expect(
            columns: data.Periods.Length * (data.Decisions.Length + (2 * data.Points.Length)),
            entries: data.Periods.Length * data.Decisions.Sum(decision => 4 + (3 * decision.Gives.Length)));
        Variables = new MillVariables(data, Program);

        Lots = LotCount.AddAll(this);
        Balances = this.StockBalances(real);
        CapacityLimits = this.LoadsStayWithinCapacity();
        Demands = this.DemandIsShippedOrLate();
        this.BoardsFitTheSheds();

        SoftLimits = this.PassingASoftLimitHasAPrice();
        this.ChangingAnOrderHasAPrice();
        MissingBuffers = this.BoardsCoverTheWorstLoss();
    }

    public MillData Data { get; }

    public LinearProgram Program { get; }

    public MillVariables Variables { get; }

    public LotCount[] Lots { get; }

    public ByPeriod<Board, Row> Demands { get; }

    /// <summary>Filled only for a case with log sizes, since only new patterns are priced from it.</summary>
    public List<LossRow> LossRows { get; } = [];

    public List<Variable> MissingBuffers { get; }

    public ByPeriod<StockPoint, Row> Balances { get; }

    public ByPeriod<Capacity, Row> CapacityLimits { get; }

    /// <summary>In the order of <see cref="MillData.SoftLimits"/>.</summary>
    public Row[] SoftLimits { get; }

    public void Deconstruct(out MillData data, out LinearProgram program, out MillVariables variables)
    {
        data = Data;
        program = Program;
        variables = Variables;
    }
}
