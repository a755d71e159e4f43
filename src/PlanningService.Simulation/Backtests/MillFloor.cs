namespace PlanningService.Simulation;

/// <summary>What the mills really did in one week.</summary>
internal sealed record WorkedWeek(
    double Demand, double OnTime, double Made, Revenue Revenue, Costs Costs, double LateCost, IReadOnlyList<OutputRecord> Output);

/// <summary>Carries out the first week of a plan on what really arrives, and keeps the stock and the backlog.</summary>
internal sealed class MillFloor
{
    private readonly World world;
    private readonly MillData data;
    private readonly Dictionary<(string Mill, string Log, string Pattern), int> cuts;
    private readonly double[] logPrices;
    private readonly double[,] logs;
    private readonly double[,] boards;
    private readonly double[] backlog;

    public MillFloor(World world, int weeks)
    {
        this.world = world;
        data = new MillData(world.Case with { Settings = world.Case.Settings with { Weeks = weeks }, Backlog = [] }, Level.Operational);
        cuts = data.Cuts.Index()
            .ToDictionary(cut => (data.Mills[cut.Item.Mill].Mill, data.Logs[cut.Item.Log].Log, cut.Item.Pattern), cut => cut.Index);
        var prices = world.Case.LogPrices.ToLookup(row => row.Log, row => row.Price);
        logPrices = [.. data.Logs.Rows.Select(row => prices[row.Log].Order().DefaultIfEmpty().Average())];
        logs = (double[,])data.OpeningLogs.Clone();
        boards = (double[,])data.OpeningBoards.Clone();
        backlog = [.. data.Boards.Rows.Select(board => world.Case.Backlog.Where(row => row.Board == board.Board).Sum(row => row.Volume))];
    }

    public Period[] Weeks => data.Periods;

    public Position Position => new(
        logs.Cast<double>().Sum(),
        data.Logs.Each.Sum(log => logPrices[log] * data.Mills.Each.Sum(mill => logs[mill, log])),
        boards.Cast<double>().Sum(),
        backlog.Sum(),
        data.Boards.Each.Sum(board => data.Boards[board].Price * backlog[board]));

    public double MeanPrice(string log) => logPrices[data.Logs.Of(log)];

    /// <summary>
    /// The case as the service would fold it on a week's first day. What is unshipped of past sales orders is in the backlog.
    /// </summary>
    public Case Into(Case stated, DateOnly day) =>
        stated with
        {
            Settings = stated.Settings with { AsOf = day },
            LogStock =
            [
                .. from mill in data.Mills.Each
                from log in data.Logs.Each
                where logs[mill, log] > 0
                select new LogStockRow(data.Mills[mill].Mill, data.Logs[log].Log, CubicMetres.Round(logs[mill, log])),
            ],
            BoardStock =
            [
                .. from mill in data.Mills.Each
                from board in data.Boards.Each
                where boards[mill, board] > 0
                select new BoardStockRow(data.Mills[mill].Mill, data.Boards[board].Board, CubicMetres.Round(boards[mill, board])),
            ],
            Backlog =
            [
                .. data.Boards.Each.Where(board => backlog[board] > 0)
                    .Select(board => new BacklogRow(data.Boards[board].Board, CubicMetres.Round(backlog[board]))),
            ],
            SalesOrders =
            [
                .. stated.SalesOrders.Select(row => Period.Later(row.Due, stated.AsOf) < day ? row with { Shipped = row.Volume } : row),
            ],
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
        var lines = plan.Boards.Where(line => line.Period == 0)
            .Select(line => (Mill: data.Mills.Of(line.Mill), Board: data.Boards.Of(line.Board), Line: line))
            .ToList();
        var (output, processing, residue) = Saw(Weeks[week], plan);
        lines.ForEach(at => boards[at.Mill, at.Board] += at.Line.Outsourced);
        var outsideHelp =
            lines.Sum(at => data.Mills[at.Mill].OutsourceCost * at.Line.Outsourced)
            + plan.Loads.Where(line => line.Period == 0)
                .Sum(line => data.Mills[data.Mills.Of(line.Mill)].ContractDryingCost * line.Contracted);

        var (onTime, sales) = Ship(week, lines.ToDictionary(at => (at.Mill, at.Board), at => at.Line.Shipped));
        var surplus = lines.Sum(at => data.Boards[at.Board].SurplusPrice * Take(at.Mill, at.Board, at.Line.Surplus));
        var writeOffs = lines.Sum(at => data.Rates.WriteOff(at.Mill, at.Board) * Take(at.Mill, at.Board, at.Line.WrittenOff));
        LoseWhatTheShedsCannotHold();

        var holding = data.Mills.Each.Sum(mill =>
            data.Logs.Each.Sum(log => data.Mills[mill].LogHoldingCost * logs[mill, log])
            + data.Boards.Each.Sum(board => data.Rates.Holding(mill, board) * boards[mill, board]));
        return new(
            data.Boards.Each.Sum(board => data.Demand[board, week]),
            onTime,
            output.Sum(record => record.Boards.Values.Sum()) + lines.Sum(at => at.Line.Outsourced),
            new Revenue(sales, surplus, residue),
            new Costs(logBill, processing, outsideHelp, Weeks[week].Weeks * holding, writeOffs),
            Weeks[week].Weeks * data.Boards.Each.Sum(board => data.Rates.Late(board) * backlog[board]),
            output);
    }

    /// <summary>Where a log runs short, all its patterns get the same share of their plan.</summary>
    private (List<OutputRecord> Output, double Processing, double Residue) Saw(Period week, MillPlan plan)
    {
        var output = new List<OutputRecord>();
        var processing = 0.0;
        var residue = 0.0;
        foreach (var lines in plan.Sawing.Where(line => line.Period == 0).GroupBy(line => (line.Mill, line.Log)))
        {
            var mill = data.Mills.Of(lines.Key.Mill);
            var log = data.Logs.Of(lines.Key.Log);
            var rates = data.Mills[mill];
            var reach = Math.Min(1, logs[mill, log] / lines.Sum(line => line.Volume));
            foreach (var line in lines.Where(_ => reach > 0))
            {
                var sawn = reach * line.Volume;
                var made = new Dictionary<string, double>();
                foreach (var (board, yield) in data.Cuts[cuts[(line.Mill, line.Log, line.Pattern)]].Yields)
                {
                    var volume = made[data.Boards[board].Board] =
                        sawn * yield * world.YieldFactor(line.Log, data.Boards[board].Board, week.Month);
                    boards[mill, board] += volume;
                    processing +=
                        volume
                        * (
                            (rates.KilnCost * data.Stages.Share(Stage.Kiln, board))
                            + (rates.ReprocessCost * data.Stages.Share(Stage.Reprocess, board)));
                }

                logs[mill, log] = Math.Max(0, logs[mill, log] - sawn);
                processing += sawn * (rates.SawCost + data.Logs[log].ExtraSawCost);
                residue += rates.ResiduePrice * Math.Max(0, sawn - made.Values.Sum());
                output.Add(new(week.From, line.Mill, line.Log, line.Pattern, sawn, made));
            }
        }

        return (output, processing, residue);
    }

    /// <summary>From the mills that the plan names first, then from any that has the board.</summary>
    private (double OnTime, double Sales) Ship(int week, Dictionary<(int Mill, int Board), double> planned)
    {
        var onTime = 0.0;
        var sales = 0.0;
        foreach (var board in data.Boards.Each)
        {
            var owed = backlog[board] + data.Demand[board, week];
            backlog[board] = data.Mills.Each.Aggregate(owed, (left, mill) =>
                left - Take(mill, board, Math.Min(left, planned.GetValueOrDefault((mill, board)))));
            backlog[board] = data.Mills.Each.Aggregate(backlog[board], (left, mill) => left - Take(mill, board, left));
            onTime += Math.Max(0, data.Demand[board, week] - backlog[board]);
            sales += data.Boards[board].Price * (owed - backlog[board]);
        }

        return (onTime, sales);
    }

    private void LoseWhatTheShedsCannotHold()
    {
        foreach (var (mill, shed) in data.Mills.Each.SelectMany(mill => data.Boards.Each.GroupBy(data.IsDry).Select(shed => (mill, shed))))
        {
            var stock = shed.Sum(board => boards[mill, board]);
            if ((shed.Key ? data.Mills[mill].DryCapacity : data.Mills[mill].GreenCapacity) is { } room && stock > room)
            {
                shed.ToList().ForEach(board => boards[mill, board] *= room / stock);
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
