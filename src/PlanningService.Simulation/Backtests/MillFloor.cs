namespace PlanningService.Simulation;

/// <summary>What the mills really did in one week.</summary>
internal sealed record WorkedWeek(double Demand, double OnTime, double Made, Revenue Revenue, Costs Costs, double LateCost, IReadOnlyList<OutputRecord> Output);

/// <summary>Carries out the first week of a plan on what really arrives, and keeps the stock and the backlog.</summary>
internal sealed class MillFloor
{
    private readonly World world;
    private readonly MillData data;
    private readonly Dictionary<(string, string, string), int> cuts;
    private readonly double[] logPrices;
    private readonly double[,] logs;
    private readonly double[,] boards;
    private readonly double[] backlog;

    public MillFloor(World world, int weeks)
    {
        this.world = world;
        data = new MillData(world.Case with { Settings = world.Case.Settings with { Weeks = weeks }, Backlog = [] }, Level.Operational);
        cuts = data.Cuts.Index().ToDictionary(cut => (data.Mills[cut.Item.Mill].Mill, data.Logs[cut.Item.Log].Log, cut.Item.Pattern), cut => cut.Index);
        var prices = world.Case.LogPrices.ToLookup(row => row.Log, row => row.Price);
        logPrices = [.. data.Logs.Rows.Select(row => prices[row.Log].Order().DefaultIfEmpty().Average())];
        (logs, boards) = ((double[,])data.OpeningLogs.Clone(), (double[,])data.OpeningBoards.Clone());
        backlog = [.. data.Boards.Rows.Select(board => world.Case.Backlog.Where(row => row.Board == board.Board).Sum(row => row.Volume))];
    }

    public Period[] Weeks => data.Periods;

    public Position Position => new(
        logs.Cast<double>().Sum(),
        data.Logs.Each.Sum(k => logPrices[k] * data.Mills.Each.Sum(j => logs[j, k])),
        boards.Cast<double>().Sum(),
        backlog.Sum(),
        data.Boards.Each.Sum(m => data.Boards[m].Price * backlog[m]));

    public double MeanPrice(string log) => logPrices[data.Logs.Of(log)];

    /// <summary>The case as the service would fold it on a week's first day. What is unshipped of past sales orders is in the backlog.</summary>
    public Case Into(Case stated, DateOnly day) => stated with
    {
        Settings = stated.Settings with { AsOf = day },
        LogStock = [.. from j in data.Mills.Each from k in data.Logs.Each where logs[j, k] > 0 select new LogStockRow(data.Mills[j].Mill, data.Logs[k].Log, PlanLines.Round(logs[j, k]))],
        BoardStock = [.. from j in data.Mills.Each from m in data.Boards.Each where boards[j, m] > 0 select new BoardStockRow(data.Mills[j].Mill, data.Boards[m].Board, PlanLines.Round(boards[j, m]))],
        Backlog = [.. data.Boards.Each.Where(m => backlog[m] > 0).Select(m => new BacklogRow(data.Boards[m].Board, PlanLines.Round(backlog[m])))],
        SalesOrders = [.. stated.SalesOrders.Select(row => Period.Later(row.Due, stated.AsOf) < day ? row with { Shipped = row.Volume } : row)],
        Deliveries =
        [
            .. from row in stated.Deliveries
               let days = row.DaysLeft(stated.AsOf)
               where days.To >= day
               let left = days with { From = Period.Later(days.From, day) }
               select row with { From = left.From, To = left.To, Volume = row.Volume * left.Days / days.Days },
        ],
    };

    public void Receive(string mill, string log, double volume) => logs[data.Mills.Of(mill), data.Logs.Of(log)] += volume;

    /// <param name="logBill">What the week's arrivals cost.</param>
    public WorkedWeek Work(int week, MillPlan plan, double logBill)
    {
        var lines = plan.Boards.Where(line => line.Period == 0).Select(line => (Mill: data.Mills.Of(line.Mill), Board: data.Boards.Of(line.Board), Line: line)).ToList();
        var (output, processing, residue) = Saw(Weeks[week], plan);
        lines.ForEach(at => boards[at.Mill, at.Board] += at.Line.Outsourced);
        var outsideHelp = lines.Sum(at => data.Mills[at.Mill].OutsourceCost * at.Line.Outsourced)
            + plan.Loads.Where(line => line.Period == 0).Sum(line => data.Mills[data.Mills.Of(line.Mill)].ContractDryingCost * line.Contracted);

        var (onTime, sales) = Ship(week, lines.ToDictionary(at => (at.Mill, at.Board), at => at.Line.Shipped));
        var surplus = lines.Sum(at => data.Boards[at.Board].SurplusPrice * Take(at.Mill, at.Board, at.Line.Surplus));
        var writeOffs = lines.Sum(at => data.Rates.WriteOff(at.Mill, at.Board) * Take(at.Mill, at.Board, at.Line.WrittenOff));
        LoseWhatTheShedsCannotHold();

        var holding = data.Mills.Each.Sum(j => data.Logs.Each.Sum(k => data.Mills[j].LogHoldingCost * logs[j, k]) + data.Boards.Each.Sum(m => data.Rates.Holding(j, m) * boards[j, m]));
        return new(
            data.Boards.Each.Sum(m => data.Demand[m, week]),
            onTime,
            output.Sum(record => record.Boards.Values.Sum()) + lines.Sum(at => at.Line.Outsourced),
            new Revenue(sales, surplus, residue),
            new Costs(logBill, processing, outsideHelp, Weeks[week].Weeks * holding, writeOffs),
            Weeks[week].Weeks * data.Boards.Each.Sum(m => data.Rates.Late(m) * backlog[m]),
            output);
    }

    /// <summary>Where a log runs short, all its patterns get the same share of their plan.</summary>
    private (List<OutputRecord> Output, double Processing, double Residue) Saw(Period week, MillPlan plan)
    {
        var (output, processing, residue) = (new List<OutputRecord>(), 0.0, 0.0);
        foreach (var lines in plan.Sawing.Where(line => line.Period == 0).GroupBy(line => (line.Mill, line.Log)))
        {
            var (j, k) = (data.Mills.Of(lines.Key.Mill), data.Logs.Of(lines.Key.Log));
            var (mill, reach) = (data.Mills[j], Math.Min(1, logs[j, k] / lines.Sum(line => line.Volume)));
            foreach (var line in lines.Where(_ => reach > 0))
            {
                var (sawn, made) = (reach * line.Volume, new Dictionary<string, double>());
                foreach (var (m, yield) in data.Cuts[cuts[(line.Mill, line.Log, line.Pattern)]].Yields)
                {
                    var volume = made[data.Boards[m].Board] = sawn * yield * world.YieldFactor(line.Log, data.Boards[m].Board, week.Month);
                    boards[j, m] += volume;
                    processing += volume * ((mill.KilnCost * data.Stages.Share(Stage.Kiln, m)) + (mill.ReprocessCost * data.Stages.Share(Stage.Reprocess, m)));
                }

                logs[j, k] = Math.Max(0, logs[j, k] - sawn);
                processing += sawn * (mill.SawCost + data.Logs[k].ExtraSawCost);
                residue += mill.ResiduePrice * Math.Max(0, sawn - made.Values.Sum());
                output.Add(new(week.From, line.Mill, line.Log, line.Pattern, sawn, made));
            }
        }

        return (output, processing, residue);
    }

    /// <summary>From the mills that the plan names first, then from any that has the board.</summary>
    private (double OnTime, double Sales) Ship(int week, Dictionary<(int, int), double> planned)
    {
        var (onTime, sales) = (0.0, 0.0);
        foreach (var m in data.Boards.Each)
        {
            var owed = backlog[m] + data.Demand[m, week];
            backlog[m] = data.Mills.Each.Aggregate(owed, (left, j) => left - Take(j, m, Math.Min(left, planned.GetValueOrDefault((j, m)))));
            backlog[m] = data.Mills.Each.Aggregate(backlog[m], (left, j) => left - Take(j, m, left));
            onTime += Math.Max(0, data.Demand[m, week] - backlog[m]);
            sales += data.Boards[m].Price * (owed - backlog[m]);
        }

        return (onTime, sales);
    }

    private void LoseWhatTheShedsCannotHold()
    {
        foreach (var (j, shed) in data.Mills.Each.SelectMany(j => data.Boards.Each.GroupBy(data.IsDry).Select(shed => (j, shed))))
        {
            var stock = shed.Sum(m => boards[j, m]);
            if ((shed.Key ? data.Mills[j].DryCapacity : data.Mills[j].GreenCapacity) is { } room && stock > room)
            {
                shed.ToList().ForEach(m => boards[j, m] *= room / stock);
            }
        }
    }

    private double Take(int mill, int board, double wanted)
    {
        var taken = Math.Min(wanted, boards[mill, board]);
        boards[mill, board] -= taken;
        return taken;
    }
}
