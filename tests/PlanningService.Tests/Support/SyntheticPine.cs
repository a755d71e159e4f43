namespace PlanningService.Tests;

/// <param name="Sizes">Each is sold green, dry, select and common.</param>
/// <param name="Patterns">Per log class and mill.</param>
internal sealed record PineShape(string Name, int Mills, int Sizes, int Patterns)
{
    public static readonly PineShape Two = new("pine", 2, 6, 4);
    public static readonly PineShape Large = new("large pine", 6, 21, 10);
    public static readonly PineShape FiveTimes = new("five times that", 15, 45, 16);
}

/// <summary>Synthetic companies that sort, saw, dry, plane and haul, with work weeks and a contract.</summary>
internal sealed class SyntheticPine(PineShape shape, int seed)
{
    private static readonly DateOnly AsOf = new(2027, 3, 10);
    private static readonly string[] Classes = ["thin", "middle", "thick", "pruned"];
    private static readonly (string Name, double Share, double Price)[] Grades =
        [("green", 0.42, 1), ("dry", 0.28, 1.25), ("select", 0.18, 1.8), ("common", 0.09, 1.3)];

    private readonly Random random = new(seed);

    public Case Case()
    {
        var month = Month.Of(AsOf);
        var mills = Enumerable.Range(1, shape.Mills).Select(n => Mill($"Mill {n}", Around(5000, 0.3), n)).ToList();
        var sawn = 4.35 * mills.Sum(mill => mill.SawCapacity);
        var sizes = Enumerable.Range(1, shape.Sizes)
            .Select(n => (Name: $"S{n}", Price: Around(205, 0.1), Days: 5 + (n % 4), Monthly: Around(0.42 * sawn / shape.Sizes, 0.25)))
            .ToList();
        var boards = (from size in sizes
                      from grade in Grades
                      select (Name: $"{size.Name} {grade.Name}", Price: size.Price * grade.Price, Monthly: size.Monthly * grade.Share))
            .ToList();
        return new()
        {
            Settings = new() { AsOf = AsOf, DiscountRate = 0.08, YieldDeviation = 0.06, SupplyDeviation = 0.15, FirmThrough = month },
            Mills = mills,
            Machines = [.. mills.Select(mill => new MachineRow(mill.Mill, "planer", Around(0.16 * mill.SawCapacity, 0.2), "mon-fri"))],
            Logs =
            [
                new("sawlog", KeepDays: 21),
                .. Classes.Select((log, n) => new LogRow(log, SawEffort: 1.12 - (0.07 * n), KeepDays: 21)),
            ],
            Boards =
            [
                .. boards.Select(board => new BoardRow(
                    board.Name, board.Name.EndsWith("green", StringComparison.Ordinal) ? Finish.Green : Finish.Dry, board.Price,
                    0.7 * board.Price, 0.03 * board.Monthly, 0.3 * board.Price)),
            ],
            Yields =
            [
                .. from mill in mills
                   from log in Classes.Index()
                   from pattern in Enumerable.Range(1, shape.Patterns)
                   from made in Shares(sizes.Select(size => size.Name), Around(0.47 + (0.035 * log.Index), 0.04))
                   select new YieldRow(mill.Mill, log.Item, $"P{pattern}", $"{made.Size} green", made.Yield),
            ],
            Processes = [new(null, "sort", "sawlog", Cost: 1.3), .. sizes.SelectMany(size => Processes(size.Name, size.Days, mills))],
            ProcessYields =
            [
                .. Classes.Zip([0.28, 0.45, 0.25], (log, share) => new ProcessYieldRow("sort", "sawlog", log, share)),
                .. sizes.SelectMany(size => Yields(size.Name)),
            ],
            Suppliers = [new("forestry", SwingCost: 3), new("woodlots", Terms.Spot)],
            LogPrices =
            [
                new("woodlots", null, "sawlog", null, 70),
                .. mills.Select(mill => new LogPriceRow("forestry", mill.Mill, "sawlog", null, Around(54, 0.04))),
                .. mills.Select(mill => new LogPriceRow("forestry", mill.Mill, "pruned", null, Around(76, 0.04))),
            ],
            LogLimits = [new("woodlots", "sawlog", null, 0.12 * sawn)],
            Contracts = [new("forestry", null, month, month.Plus(17), 17 * sawn, 12 * sawn, UnderCost: 12)],
            Forecast =
            [
                .. from board in boards
                   from n in Enumerable.Range(0, 28)
                   select new ForecastRow(board.Name, month.Plus(n), Around(board.Monthly * (1 + (0.1 * Math.Cos(n * Math.PI / 6))), 0.06)),
            ],
            BoardPrices =
            [
                .. from board in boards
                   where board.Name.EndsWith("select", StringComparison.Ordinal)
                   from n in Enumerable.Range(0, 28)
                   select new BoardPriceRow(board.Name, month.Plus(n), Around(board.Price, 0.05)),
            ],
            LogStock =
            [
                .. from mill in mills from log in Classes select new LogStockRow(mill.Mill, log, Around(0.3 * mill.SawCapacity, 0.3)),
            ],
            BoardStock =
            [
                .. from mill in mills
                   from board in boards
                   select new BoardStockRow(mill.Mill, board.Name, Around(0.35 * board.Monthly / shape.Mills, 0.5)),
            ],
            InProcess =
            [
                .. from mill in mills
                   from size in sizes
                   select new InProcessRow(
                       mill.Mill, "dry", $"{size.Name} green", 0.1 * size.Monthly / shape.Mills, AsOf.AddDays(random.Next(6))),
            ],
            Deliveries =
            [
                .. mills.Select(mill => new DeliveryRow("forestry", mill.Mill, "sawlog", AsOf, month.Last, 2.4 * mill.SawCapacity)),
            ],
            Downtime =
            [
                .. from mill in mills
                   let stop = AsOf.AddDays(random.Next(60, 250))
                   select new DowntimeRow(mill.Mill, null, stop, stop.AddDays(6)),
            ],
        };
    }

    private static IEnumerable<ProcessRow> Processes(string size, int days, List<MillRow> mills) =>
    [
        new(null, "dry", $"{size} green", "kiln", days / 6.0, 9 + days, days),
        new(null, "plane", $"{size} dry", "planer", 1, 14, 1, Deviation: 0.1),
        new(null, "downgrade", $"{size} select"),
        .. mills.Chunk(2).Where(pair => pair.Length == 2)
            .Select(pair => new ProcessRow(pair[1].Mill, "haul", $"{size} green", Cost: 7, Days: 2, ToMill: pair[0].Mill)),
    ];

    private static IEnumerable<ProcessYieldRow> Yields(string size) =>
    [
        new("dry", $"{size} green", $"{size} dry", 0.96),
        new("plane", $"{size} dry", $"{size} select", 0.62),
        new("plane", $"{size} dry", $"{size} common", 0.28),
        new("downgrade", $"{size} select", $"{size} common", 1),
    ];

    private MillRow Mill(string name, double saw, int number) => new(
        name, saw, KilnCapacity: (number % 2 == 1 ? 0.38 : 0.24) * saw, ContractDryingCapacity: 0.03 * saw, LogYardCapacity: 3 * saw,
        GreenCapacity: saw, DryCapacity: 2 * saw, SawCost: Around(20, 0.1), ContractDryingCost: 25, LogHoldingCost: 0.3,
        GreenHoldingCost: 1.1, DryHoldingCost: 0.9, ResiduePrice: 9, WorkDays: number % 2 == 1 ? "mon-fri" : "mon-sat",
        ShipCost: Around(13, 0.1));

    private IEnumerable<(string Size, double Yield)> Shares(IEnumerable<string> sizes, double total)
    {
        var picked = sizes.OrderBy(_ => random.Next()).Take(4).Select(size => (Size: size, Share: 0.1 + random.NextDouble())).ToList();
        return picked.Select(each => (each.Size, Math.Round(total * each.Share / picked.Sum(other => other.Share), 4)));
    }

    private double Around(double size, double spread) => Math.Round(size * (1 + (spread * ((2 * random.NextDouble()) - 1))), 3);
}
