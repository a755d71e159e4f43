namespace PlanningService.Tests;

/// <summary>Small valid cases that use every table, extremes included.</summary>
internal static class RandomCases
{
    /// <summary>A few in CI. SAWPLAN_TEST_COMPANIES asks for more.</summary>
    public static int Companies(int usually) =>
        int.TryParse(Environment.GetEnvironmentVariable("SAWPLAN_TEST_COMPANIES"), out var many) ? many : usually;

    /// <summary>Runs a property on a fixed series of seeds. A failure names its seed.</summary>
    public static void ForSeeds(int count, Action<Random> property)
    {
        foreach (var seed in Enumerable.Range(1, count))
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception e)
            {
                throw new InvalidOperationException($"Seed {seed}: {e.Message}", e);
            }
        }
    }

    public static Case Mill(Random random)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        double Around(double size) => Math.Round(size * (0.5 + random.NextDouble()), 2);
        string[] Named(string prefix, int most) => [.. Enumerable.Range(1, random.Next(1, most + 1)).Select(n => prefix + n)];
        var (mills, logs, boards) = (Named("M", 3), Named("L", 4), Named("B", 4));
        var asOf = new DateOnly(2027, 11, 1).AddDays(random.Next(130));
        var demand = Pick(0, 300, 300, 300, 30_000);
        DateOnly Day() => asOf.AddDays(random.Next(-20, 70));
        return new Case
        {
            Settings = new()
            {
                AsOf = asOf,
                Months = random.Next(1, 5),
                Weeks = random.Next(1, 6),
                FirmThrough = Pick<Month?>(null, Month.Of(asOf)),
                Protection = Pick(Protection.None, Protection.Static, Protection.Buffer),
                Gamma = Pick(0, 0.5, 1, 2.5, 20),
                YieldDeviation = Pick(0.05, 0.2),
                SupplyDeviation = Pick(0, 0.2),
                UncertaintyBy = Pick(UncertaintyBy.Log, UncertaintyBy.Pattern),
                ProtectCapacity = Pick(true, false),
                DiscountRate = Pick(0, 0.1),
            },
            Mills =
            [
                .. mills.Select(mill => new MillRow(
                    mill, Pick(0, 200, 600, 600), Pick<double?>(null, 0, 60), Pick<double?>(null, 80), Pick(0, 10), Pick(0, 20),
                    Pick<double?>(null, 0, 500), Pick<double?>(null, 0, 200), Pick<double?>(null, 200), Around(15), Around(10),
                    Around(5), Around(250), Around(20), Around(0.3), Around(1), Around(1), Pick(0, 5))),
            ],
            Logs = [.. logs.Select(log => new LogRow(log, Pick<double?>(null, 0, 0.1), null, Pick(0, 2), Pick(1, 1.3)))],
            Boards =
            [
                .. boards.Select(board => new BoardRow(
                    board, Pick(Finish.Green, Finish.Dry), Pick(0, Around(200)), Pick(0, Around(100)), Pick<double?>(null, 20),
                    Pick<double?>(null, Around(60)), Pick(0, 0.3), Pick(0, 30))),
            ],
            Yields =
            [
                .. from log in logs
                from pattern in Named("P", 3)
                from board in boards
                where random.Next(4) > 0
                select new YieldRow(null, log, pattern, board, Around(0.15)),
            ],
            Suppliers = [new("contract"), new("spot", Terms.Spot)],
            LogPrices =
            [
                .. logs.SelectMany(log =>
                    new LogPriceRow[] { new("contract", null, log, null, Around(50)), new("spot", Pick(mills), log, null, Around(70)) }),
            ],
            LogLimits = [new("contract", Pick(logs), null, 900, Pick(0, 400)), new("spot", Pick(logs), null, 150)],
            Forecast =
            [
                .. from board in boards
                from n in Enumerable.Range(0, 5)
                select new ForecastRow(board, Month.Of(asOf).Plus(n), Around(demand)),
            ],
            SalesOrders = [new("SO1", Pick(boards), Day(), Around(demand / 3.0))],
            Backlog = [new(Pick(boards), Around(demand / 10.0))],
            StockTargets = [new(Pick(boards), Day(), Around(80))],
            LogStock = [new(Pick(mills), Pick(logs), Around(400))],
            BoardStock = [new(Pick(mills), Pick(boards), Around(300))],
            Deliveries = [new("contract", Pick(mills), Pick(logs), Day(), asOf.AddDays(70), Around(900))],
            Downtime = [new(Pick(mills), Pick<Stage?>(null, Stage.Kiln), Day(), asOf.AddDays(70), Pick(1, 0.4))],
            EarlierOrders =
            [
                new("contract", Pick(mills), Pick(logs), Month.Of(asOf).Plus(1), Around(800), Pick(true, false), Pick<double?>(null, 100)),
            ],
        };
    }

    /// <summary>Half of the seeds give a mill with processes, calendars and contracts.</summary>
    public static Case Any(Random random) => random.Next(2) == 0 ? Mill(random) : RealMill(random);

    public static Case RealMill(Random random)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        double Around(double size) => Math.Round(size * (0.5 + random.NextDouble()), 2);

        var c = Mill(random);
        var month = Month.Of(c.AsOf);
        string[] mills = [.. c.Mills.Select(row => row.Mill)];
        string[] logs = [.. c.Logs.Select(row => row.Log)];
        var green = Pick([.. c.Boards]).Board;
        var stop = c.AsOf.AddDays(random.Next(-10, 40));
        return c with
        {
            Mills = [.. c.Mills.Select(row => row with { WorkDays = Pick(null, "mon-fri", "sat"), ShipCost = Pick(0, Around(10)) })],
            Logs = [.. c.Logs.Select(row => row with { KeepDays = Pick<int?>(null, 0, 10, 50) }), new("unsorted")],
            Boards =
            [
                .. c.Boards,
                new("dried", Finish.Dry, Around(250), Pick(0, Around(100))),
                new("planed", Finish.Dry, Around(350), MinStock: Pick(0, 20)),
            ],
            Machines = [new(Pick(null, mills[0]), "planer", Pick(0, 40, 400), Pick(null, "mon,wed"))],
            Processes =
            [
                new(null, "sort", "unsorted", Pick(null, "saw"), 0.1, Around(1), Pick(0, 0, 2)),
                new(null, "dry", green, "kiln", Around(1), Around(15), Pick(0, 6, 45), Deviation: Pick(0, 0.05)),
                new(null, "plane", "dried", "planer", 1, Around(12), Pick(0, 1), Deviation: Pick(0, 0.1)),
                new(null, "downgrade", "planed"),
                new(Pick(mills), "haul", Pick(green, logs[0]), Cost: Around(6), Days: Pick(0, 2), ToMill: Pick(mills)),
            ],
            ProcessYields =
            [
                .. logs.Select(log => new ProcessYieldRow("sort", "unsorted", log, Math.Floor(100.0 / logs.Length) / 100)),
                new("dry", green, "dried", Pick(1, 0.95)),
                new("plane", "dried", "planed", 0.6),
                new("plane", "dried", "dried", Pick(0, 0.3)),
                new("downgrade", "planed", "dried", 1),
            ],
            InProcess = [new(Pick(mills), "dry", green, Around(50), c.AsOf.AddDays(random.Next(-3, 12)))],
            Patterns = [.. c.Yields.Take(1).Select(row => new PatternRow(null, row.Log, row.Pattern, Around(1), Around(2)))],
            BoardPrices = [new("planed", month.Plus(1), Around(350), Pick<double?>(null, 90), Pick<double?>(null, 5))],
            Suppliers = [new("contract", SwingCost: Pick(0, 3)), new("spot", Terms.Spot)],
            LogPrices = [.. c.LogPrices, new("contract", null, "unsorted", null, Around(40))],
            Contracts =
            [
                new("contract", Pick(null, "unsorted"), month.Plus(-1), month.Plus(Pick(1, 12)), 3000, Pick(0, 2000), Pick(0, 3500)),
            ],
            SupplierStops = [new(Pick("contract", "spot"), stop, stop.AddDays(Pick(0, 9, 45)))],
            Forecast =
            [
                .. c.Forecast,
                .. from board in (string[])["dried", "planed"]
                   from n in Enumerable.Range(0, 5)
                   select new ForecastRow(board, month.Plus(n), Around(80)),
            ],
            Downtime = [.. c.Downtime, new(null, Pick<Stage?>(null, new Stage("planer")), stop, stop.AddDays(3), Pick(1, 0.5))],
        };
    }
}
