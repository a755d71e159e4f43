namespace PlanningService.Tests;

/// <param name="Patterns">Per log and mill.</param>
/// <param name="Demand">Demand as a share of what the saws can make.</param>
internal sealed record Shape(string Name, int Mills, int Logs, int Boards, int Patterns, double Demand = 0.8)
{
    public static readonly Shape Three = new("three-mills", 3, 6, 7, 3);
    public static readonly Shape Ten = new("ten-times", 5, 12, 40, 10);
    public static readonly Shape Hundred = new("hundred-times", 10, 20, 120, 25);
}

/// <summary>Synthetic companies of any size, with seasonal demand, a tight kiln, a contract supplier and a spot market.</summary>
internal static class SyntheticCases
{
    public static Case Of(Shape shape, int seed)
    {
        var random = new Random(seed);
        double Around(double size, double spread) => Math.Round(size * (1 + (spread * ((2 * random.NextDouble()) - 1))), 2);
        var asOf = new DateOnly(2027, 3, 10);
        var month = Month.Of(asOf);
        MillRow[] mills =
        [
            .. Enumerable.Range(1, shape.Mills)
                .Select(j => (Name: $"M{j}", Saw: Around(5400, 0.3)))
                .Select(mill => new MillRow(
                    mill.Name, mill.Saw, Around(0.34 * mill.Saw, 0.08), Around(0.21 * mill.Saw, 0.1), 0.02 * mill.Saw,
                    0.06 * mill.Saw, 3 * mill.Saw, mill.Saw, 2 * mill.Saw, Around(19, 0.1), Around(16, 0.15), Around(8, 0.25),
                    275, 24, 0.3, 1.1, 0.9)),
        ];
        LogRow[] logs = [.. Enumerable.Range(1, shape.Logs).Select(k => new LogRow($"L{k}", k % 2 == 0 ? Around(0.065, 0.4) : null))];
        var saws = mills.Sum(mill => mill.SawCapacity);
        var weekly = Enumerable.Range(0, shape.Boards).Select(_ => Around(shape.Demand * 0.52 * saws / shape.Boards, 0.25)).ToArray();
        BoardRow[] boards =
        [
            .. weekly
                .Select(
                    (volume, m) =>
                        (
                            Number: m + 1,
                            Volume: volume,
                            Price: Around(165 + (155.0 * m / shape.Boards), 0.04),
                            Green: m < 0.3 * shape.Boards))
                .Select(x => new BoardRow(
                    $"B{x.Number}",
                    x.Green ? Finish.Green : Finish.Dry,
                    x.Price,
                    0.7 * x.Price,
                    0.1 * x.Volume,
                    0.3 * x.Price,
                    x.Green ? 1 : 0.2,
                    0.1 * x.Volume)),
        ];
        var monthly = saws * 4.35 / shape.Logs;
        double Price(int k) => 44 + (36.0 * k / shape.Logs);

        // Thicker logs yield more, and lean towards the dearer boards.
        IEnumerable<YieldRow> Pattern(MillRow mill, int k, int pattern)
        {
            var centre = (k + 0.5) / shape.Logs * shape.Boards;
            var picked = boards
                .Index()
                .OrderBy(board => Math.Abs(board.Index - centre) + (0.9 * shape.Boards * random.NextDouble()))
                .Take(shape.Boards / 40 + 4 + (shape.Boards is >= 20 and < 80 ? 1 : 0))
                .Select(board => (board.Item.Board, Share: 0.1 + random.NextDouble()))
                .ToList();
            var scale = Around(0.44 + (0.18 * k / shape.Logs), 0.05) / picked.Sum(board => board.Share);
            return picked.Select(board => new YieldRow(
                mill.Mill, logs[k].Log, $"P{pattern}", board.Board, Math.Round(board.Share * scale, 4)));
        }

        return new Case
        {
            Settings = new() { AsOf = asOf, DiscountRate = 0.08, SupplyDeviation = 0.15, FirmThrough = month },
            Mills = mills,
            Logs = logs,
            Boards = boards,
            Yields =
            [
                .. from mill in mills
                from k in Enumerable.Range(0, shape.Logs)
                from pattern in Enumerable.Range(1, shape.Patterns)
                from row in Pattern(mill, k, pattern)
                select row,
            ],
            Suppliers = [new("forestry"), new("smallholders", Terms.Spot)],
            LogPrices =
            [
                .. from mill in mills
                from log in logs.Index()
                let price = Around(Price(log.Index), 0.03)
                from row in new LogPriceRow[]
                {
                    new("forestry", mill.Mill, log.Item.Log, null, price),
                    new("forestry", mill.Mill, log.Item.Log, month.Plus(3), 1.12 * price),
                }
                select row,
                .. logs.Select((log, k) => new LogPriceRow("smallholders", null, log.Log, null, 1.35 * Price(k))),
            ],
            LogLimits =
            [
                .. logs.SelectMany(log =>
                    new LogLimitRow[]
                    {
                        new("forestry", log.Log, null, 1.5 * monthly, 0.2 * monthly),
                        new("forestry", log.Log, month.Plus(4), 0.7 * monthly),
                        new("smallholders", log.Log, null, 0.2 * monthly),
                    }),
            ],
            Forecast =
            [
                .. boards.SelectMany(
                    (board, m) =>
                        Enumerable.Range(0, 26)
                            .Select(n => new ForecastRow(
                                board.Board,
                                month.Plus(n),
                                Around(4.35 * weekly[m] * (1 + (0.12 * Math.Cos((n + 2) * Math.PI / 6))), 0.06)))),
            ],
            SalesOrders =
            [
                .. boards.SelectMany(
                    (board, m) =>
                        Enumerable.Range(1, 3)
                            .Select(n => new SalesOrderRow(
                                $"SO-{board.Board}-{n}", board.Board, asOf.AddDays(random.Next(35)), Around(0.6 * weekly[m], 0.5)))),
            ],
            LogStock =
            [
                .. from mill in mills
                from log in logs
                select new LogStockRow(mill.Mill, log.Log, Around(1.2 * mill.SawCapacity / shape.Logs, 0.4)),
            ],
            BoardStock =
            [
                .. from mill in mills
                from board in boards.Index()
                select new BoardStockRow(mill.Mill, board.Item.Board, Around(0.35 * weekly[board.Index] / shape.Mills, 0.7)),
            ],
            Deliveries =
            [
                .. from mill in mills
                from log in logs
                select new DeliveryRow("forestry", mill.Mill, log.Log, asOf, month.Last, Around(2.4 * mill.SawCapacity / shape.Logs, 0.2)),
            ],
            Downtime =
            [
                .. mills
                    .Select(mill => (mill.Mill, Stop: asOf.AddDays(random.Next(60, 200))))
                    .SelectMany(x =>
                        new DowntimeRow[]
                        {
                            new(x.Mill, null, x.Stop, x.Stop.AddDays(9)),
                            new(x.Mill, Stage.Kiln, asOf.AddDays(5), asOf.AddDays(11), 0.5),
                        }),
            ],
        };
    }

    /// <summary>
    /// The case a week on. The mills followed the plan with yields, arrivals and sales up to 5% off, one forecast in five moved by
    /// up to 10%, orders within the lead time became firm, and the others have a price on changing them.
    /// </summary>
    public static Case AWeekLater(Case c, MillPlan plan, int seed)
    {
        var random = new Random(seed);
        double Near(double volume, double spread) => Math.Max(0, volume * (1 + (spread * ((2 * random.NextDouble()) - 1))));
        var asOf = c.AsOf.AddDays(7);
        var week = new Period(c.AsOf, asOf.AddDays(-1));
        double Passed(int period) => (double)plan.Periods[period].DaysShared(week) / plan.Periods[period].Days;
        var firmThrough = Month.Of(asOf.AddDays(c.Settings.OrderLeadDays));
        var logs = plan.Logs.ToLookup(line => (line.Mill, line.Log), line => Passed(line.Period) * (line.Arriving - line.Sawn));
        var boards = plan.Boards.ToLookup(
            line => (line.Mill, line.Board),
            line => Passed(line.Period) * (line.Made + line.Outsourced - line.Shipped - line.Surplus - line.WrittenOff));
        var contracts = plan.Orders.Where(line => line.Terms == Terms.Contract)
            .ToLookup(line => plan.Periods[line.Period].Month <= firmThrough);
        var coming = c.Deliveries.Concat(
            contracts[true]
                .Select(line => new DeliveryRow(
                    line.Supplier, line.Mill, line.Log, plan.Periods[line.Period].From, plan.Periods[line.Period].To, line.Volume)));
        return c with
        {
            Settings = c.Settings with { AsOf = asOf, FirmThrough = firmThrough },
            LogStock = [.. c.LogStock.Select(row => row with { Volume = Near(row.Volume + logs[(row.Mill, row.Log)].Sum(), 0.05) })],
            BoardStock =
            [
                .. c.BoardStock.Select(row => row with { Volume = Near(row.Volume + boards[(row.Mill, row.Board)].Sum(), 0.05) }),
            ],
            Deliveries =
            [
                .. coming
                    .Where(row => (row.To ?? row.From) >= asOf)
                    .Select(row => row with { Volume = Near(row.Volume * row.DaysLeft(asOf).Days / row.DaysLeft(c.AsOf).Days, 0.05) }),
            ],
            SalesOrders = [.. c.SalesOrders.Select(row => row.Due < asOf ? row with { Shipped = row.Volume } : row)],
            Backlog = [],
            EarlierOrders =
            [
                .. contracts[false]
                    .Select(line => new EarlierOrderRow(line.Supplier, line.Mill, line.Log, plan.Periods[line.Period].Month, line.Volume)),
            ],
            Forecast = [.. c.Forecast.Select(row => random.Next(5) == 0 ? row with { Volume = Near(row.Volume, 0.1) } : row)],
        };
    }
}
