namespace PlanningService.Tests;

/// <summary>A small synthetic company that uses most tables. Its books open on Monday 1 February 2027.</summary>
internal static class TwoMills
{
    private static readonly DateOnly First = Tiny.February.First;

    public static HarvestCase Forest { get; } = new()
    {
        Settings = new() { Protection = Protection.None, Supplier = "Woods" },
        Seasons = [new("summer", null, First, Tiny.March.Last), new("winter", null, Tiny.March.Plus(1).First, Tiny.March.Plus(9).Last)],
        Stands = [new("A", 40, HarvestCost: 100), new("B", 30, HarvestCost: 100)],
        StandYields = [new("A", "saw", null, 100), new("B", "saw", null, 120)],
        Routes = [new("A", "gate", null, 2), new("B", "gate", null, 3)],
        MillDestinations = [new("North", "gate")],
        LogProducts = [new("Pine", "saw")],
    };

    /// <summary>With other prices, yields, costs or processes.</summary>
    public static Case Changed(Case c, Random random)
    {
        double UpTo(int most) => random.Next(1, most + 1);
        return random.Next(8) switch
        {
            0 => c with { Boards = [.. c.Boards.Select(row => row with { Price = UpTo(300), ForecastFactor = UpTo(4) / 2 })] },
            1 => c with { LogPrices = [.. c.LogPrices.Select(row => row with { Price = 5 + UpTo(20) })] },
            2 => c with { Mills = [.. c.Mills.Select(row => row with { SawCost = UpTo(9) })] },
            3 => c with { Yields = [.. c.Yields.Select(row => row with { Yield = UpTo(30) / 100 })] },
            4 => c with { BoardPrices = [.. c.Boards.Select(row => new BoardPriceRow(row.Board, Tiny.February, UpTo(300)))] },
            5 => c with { Processes = [.. c.Processes.Select(row => row with { Days = random.Next(8), Cost = UpTo(20) })] },
            _ => c with { ProcessYields = [.. c.ProcessYields.Select(row => row with { Yield = (20 + UpTo(25)) / 100 })] },
        };
    }

    public static Case Case(Random random)
    {
        var plain = new Case
        {
            Settings = new()
            {
                AsOf = First,
                Months = 3,
                TimeZone = random.Next(2) == 0 ? "UTC" : "America/Santiago",
                Protection = random.Next(2) == 0 ? Protection.None : Protection.Buffer,
            },
            Mills =
            [
                new("North", 700, SawCost: 3, LogHoldingCost: 0.1, GreenHoldingCost: 0.3),
                new("South", 350, SawCost: 4, LogHoldingCost: 0.12, GreenHoldingCost: 0.35),
            ],
            Logs = [new("Pine"), new("Fir")],
            Boards = [new("Plank", Price: 200, LateCost: 20), new("Slat", Price: 120, LateCost: 15)],
            Yields =
            [
                new(null, "Pine", "Wide", "Plank", 0.4), new(null, "Pine", "Wide", "Slat", 0.1), new(null, "Fir", "Thin", "Slat", 0.5),
            ],
            Suppliers = [new("Woods"), new("Dealer", Terms.Spot)],
            LogPrices = [new("Woods", null, "Pine", null, 10), new("Woods", null, "Fir", null, 9), new("Dealer", null, "Pine", null, 25)],
            LogLimits = [new("Woods", "Pine", null, 900)],
            Forecast = [.. Enumerable.Range(0, 9).Select(n => new ForecastRow("Plank", Tiny.February.Plus(n), 100 + random.Next(200)))],
            SalesOrders = [new("A", "Plank", First.AddDays(20), 60, 10)],
            Backlog = [new("Slat", 15)],
            LogStock = [new("North", "Pine", 300), new("South", "Fir", 100)],
            BoardStock = [new("North", "Plank", 200), new("South", "Plank", 150)],
            Deliveries = [new("Woods", "North", "Pine", First, First.AddDays(random.Next(5, 45)), 200)],
        };
        return plain with
        {
            Settings = plain.Settings with { TimeDetail = random.Next(2) == 0 ? TimeDetail.Months : TimeDetail.Weeks },
            Boards = [.. plain.Boards, new("Dry", Price: 260), new("Select", Price: 400), new("Common", Price: 250)],
            Machines = [new(null, "planer", 350, "mon-fri")],
            Processes = [new(null, "dry", "Plank", "kiln", Cost: 15, Days: 6), new(null, "plane", "Dry", "planer", Cost: 10)],
            ProcessYields = [new("dry", "Plank", "Dry", 0.9), new("plane", "Dry", "Select", 0.6), new("plane", "Dry", "Common", 0.3)],
            InProcess = [new("North", "dry", "Plank", 30, First.AddDays(3))],
            Contracts = [new("Woods", null, Tiny.February, Tiny.February.Plus(5), 6000, Delivered: 50)],
            SupplierStops = [new("Woods", First.AddDays(33), First.AddDays(39))],
        };
    }
}
