namespace PlanningService.Tests;

/// <param name="Sizes">Each is sold green, dry, select and common.</param>
/// <param name="Patterns">For each log class.</param>
/// <param name="Margin">What a m³ of log earns beyond its cost, as a share of that cost.</param>
internal sealed record WideShape(int Mills, int LogClasses, int Sizes, int Patterns, double Margin)
{
    public double MinRun { get; init; } = 60;

    public double Changeover { get; init; } = 15;

    public double Load { get; init; } = 30;

    /// <summary>Demand as a share of what the saws can make.</summary>
    public double Demand { get; init; } = 0.9;

    /// <summary>The logs are bought as they come, and sorted into their classes.</summary>
    public bool Sorts { get; init; }

    public int FixedRuns { get; init; }
}

/// <summary>Synthetic companies of a real mill's shape: many products, thin margins, runs, whole trucks, kilns and a planer.</summary>
internal sealed class SyntheticWideMill(WideShape shape, Random random)
{
    private const double LogPrice = 55;
    private const double SawCost = 18;
    private const double Recovery = 0.52;
    private const string Unsorted = "sawlog";

    private static readonly (string Name, double Share, double Price)[] Grades =
        [("green", 0.4, 1), ("dry", 0.3, 1.2), ("select", 0.16, 1.7), ("common", 0.1, 1.15)];

    private readonly DateOnly asOf = new DateOnly(2027, 1, 4).AddDays(random.Next(300));
    private readonly string[] mills = [.. Enumerable.Range(1, shape.Mills).Select(n => $"Mill {n}")];
    private readonly string[] classes = [.. Enumerable.Range(0, shape.LogClasses).Select(n => $"D{16 + (2 * n)}")];
    private readonly string[] sizes = [.. Enumerable.Range(1, shape.Sizes).Select(n => $"S{n}")];
    private readonly double weekly = 200.0 * shape.LogClasses;

    private string[] Bought => shape.Sorts ? [Unsorted] : classes;

    private double MonthlyLogs => 4.35 * weekly * shape.Mills;

    /// <summary>A company of any size up to the one given, with any mixture of runs, loads and settings.</summary>
    public static Case Any(Random random, int mostClasses, int mostSizes)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        var shape = new WideShape(
            Pick(1, 1, 2), random.Next(2, mostClasses + 1), random.Next(4, mostSizes + 1), random.Next(2, 7),
            Pick(-0.05, 0, 0.03, 0.1, 0.3))
        {
            MinRun = Pick(0, 30, 60, 150, 400),
            Changeover = Pick(0, 10, 15, 60),
            Load = Pick(0, 28, 30, 30),
            Demand = Pick(0.3, 0.8, 1, 1.3),
            Sorts = Pick(true, false),
            FixedRuns = Pick(0, 0, 1, 4),
        };
        var c = new SyntheticWideMill(shape, random).Case();
        var settings = c.Settings with
        {
            Months = Pick(1, 3, 6),
            Weeks = Pick(1, 2, 4, 4, 6),
            LookAhead = Pick(0, 0, 2),
            TimeDetail = Pick(TimeDetail.Months, TimeDetail.Weeks),
            Protection = Pick(Protection.Buffer, Protection.Buffer, Protection.None, Protection.Static),
            DemandDeviation = Pick(0, 0.15),
        };
        return c with { Settings = settings };
    }

    public Case Case()
    {
        var month = Month.Of(asOf);
        var boards = Boards();
        var share = 1.0 / Bought.Length;
        ProcessRow[] sorting = shape.Sorts ? [new(null, "sort", Unsorted, Cost: 1)] : [];
        return new()
        {
            Settings = new() { AsOf = asOf, YieldDeviation = 0.06, SupplyDeviation = 0.15, FirmThrough = month },
            Mills = [.. mills.Select(Mill)],
            Machines = [new(null, "planer", Around(0.15 * weekly, 0.2), "mon-fri")],
            Logs = [.. classes.Union(Bought).Select(log => new LogRow(log, SawEffort: Around(1, 0.15), KeepDays: 28))],
            Boards = [.. boards.Select(board => board.Row)],
            Yields = [.. classes.SelectMany(Yields)],
            Processes = [.. sizes.SelectMany(Processes), .. sorting],
            ProcessYields =
            [
                .. sizes.SelectMany(ProcessYields),
                .. classes.Where(_ => shape.Sorts)
                    .Select(log => new ProcessYieldRow("sort", Unsorted, log, Math.Round(0.97 / classes.Length, 4))),
            ],
            Suppliers = [new("forestry", SwingCost: 2, Load: shape.Load), new("woodlots", Terms.Spot, Load: shape.Load)],
            LogPrices =
            [
                .. Bought.Select(log => new LogPriceRow("forestry", null, log, null, Around(LogPrice, 0.05))),
                .. Bought.Select(log => new LogPriceRow("woodlots", null, log, null, Around(1.2 * LogPrice, 0.05))),
            ],
            LogLimits =
            [
                .. Bought.Select(log => new LogLimitRow("forestry", log, null, Around(1.3 * share * MonthlyLogs, 0.2))),
                .. Bought.Select(log => new LogLimitRow("woodlots", log, null, Around(0.25 * share * MonthlyLogs, 0.5))),
            ],
            Contracts = [new("forestry", null, month, month.Plus(8), Around(8.5 * MonthlyLogs, 0.1), 4 * MonthlyLogs)],
            Forecast =
            [
                .. from board in boards
                   from later in Enumerable.Range(0, 18)
                   select new ForecastRow(board.Row.Board, month.Plus(later), Around(board.Monthly, 0.15)),
            ],
            SalesOrders =
            [
                .. from board in boards
                   from n in Enumerable.Range(1, random.Next(4))
                   select new SalesOrderRow($"SO-{n}", board.Row.Board, asOf.AddDays(random.Next(-3, 50)), Around(board.Monthly / 4, 0.8)),
            ],
            LogStock = [.. from mill in mills from log in classes select new LogStockRow(mill, log, Around(200, 1))],
            BoardStock =
            [
                .. from mill in mills
                   from board in boards
                   select new BoardStockRow(mill, board.Row.Board, Around(0.4 * board.Monthly / mills.Length, 1)),
            ],
            Deliveries =
            [
                .. from mill in mills
                   from log in Bought
                   let days = month.Last.DayNumber - asOf.DayNumber + 1
                   select new DeliveryRow("forestry", mill, log, asOf, month.Last, Around(0.9 * share * weekly * days / 7, 0.3)),
            ],
            Downtime = [.. mills.Select(Stop)],
            FixedRuns = [.. Enumerable.Range(0, shape.FixedRuns).Select(_ => FixedRun()).DistinctBy(row => row with { Volume = 0 })],
        };
    }

    private List<(BoardRow Row, double Monthly)> Boards()
    {
        var greenPrice = (1 + shape.Margin) * (LogPrice + SawCost) / Recovery;
        List<(BoardRow, double)> boards = [];
        foreach (var size in sizes)
        {
            var monthly = Around(shape.Demand * Recovery * MonthlyLogs / sizes.Length, 0.8);
            foreach (var grade in Grades)
            {
                var price = Around(greenPrice * grade.Price, 0.08);
                var finish = grade.Name == "green" ? Finish.Green : Finish.Dry;
                boards.Add((new($"{size} {grade.Name}", finish, price, 0.6 * price, 0.03 * monthly, 0.3 * price), monthly * grade.Share));
            }
        }

        return boards;
    }

    private IEnumerable<YieldRow> Yields(string log)
    {
        foreach (var pattern in Enumerable.Range(1, shape.Patterns))
        {
            var made = sizes.OrderBy(_ => random.Next()).Take(4).Select(size => (Size: size, Part: 0.2 + random.NextDouble())).ToList();
            var perPart = Around(Recovery, 0.06) / made.Sum(each => each.Part);
            foreach (var (size, part) in made)
            {
                yield return new(null, log, $"P{pattern}", $"{size} green", Math.Round(part * perPart, 4));
            }
        }
    }

    private IEnumerable<ProcessRow> Processes(string size)
    {
        var days = random.Next(2, 9);
        yield return new(null, "dry", $"{size} green", "kiln", days / 5.0, 10 + days, days);
        yield return new(null, "plane", $"{size} dry", "planer", 1, 14, 1, Deviation: 0.1);
        yield return new(null, "downgrade", $"{size} select");
    }

    private static IEnumerable<ProcessYieldRow> ProcessYields(string size) =>
    [
        new("dry", $"{size} green", $"{size} dry", 0.97),
        new("plane", $"{size} dry", $"{size} select", 0.55),
        new("plane", $"{size} dry", $"{size} common", 0.37),
        new("downgrade", $"{size} select", $"{size} common", 1),
    ];

    private MillRow Mill(string name) => new(
        name, weekly, KilnCapacity: Around(0.33 * weekly, 0.2), LogYardCapacity: 3 * weekly, GreenCapacity: weekly, DryCapacity: 2 * weekly,
        SawCost: SawCost, LogHoldingCost: 0.2, GreenHoldingCost: 0.8, DryHoldingCost: 0.7, ResiduePrice: 20, WorkDays: "mon-fri",
        ShipCost: 12, MinRun: shape.MinRun, Changeover: shape.Changeover);

    private DowntimeRow Stop(string mill)
    {
        var from = asOf.AddDays(random.Next(90));
        return new(mill, null, from, from.AddDays(random.Next(9)));
    }

    /// <summary>Forbidden, shorter than the mill would choose, ordinary, or more than there are logs for.</summary>
    private FixedRunRow FixedRun() => new(
        random.GetItems(mills, 1)[0], random.GetItems(classes, 1)[0], $"P{random.Next(1, shape.Patterns + 1)}",
        Period.MondayOf(asOf).AddDays(7 * random.Next(2)), random.GetItems<double>([0, 20, 150, 5000], 1)[0]);

    private double Around(double size, double spread) => Math.Round(size * (1 + (spread * ((2 * random.NextDouble()) - 1))), 3);
}
