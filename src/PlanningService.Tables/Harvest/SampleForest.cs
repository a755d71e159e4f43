using static System.FormattableString;

namespace PlanningService.Tables;

/// <summary>The synthetic forests that are built into the program.</summary>
internal static class SampleForest
{
    private const int Across = 14;
    private const int Down = 10;
    private const double Side = 480;

    /// <summary>Sixty stands with their own buyers.</summary>
    public static HarvestCase Standalone() => HarvestCases.Read(SampleCase.Sources("forest-60"), new ReadOptions()).Value;

    public static IReadOnlyList<ReportTable> Template() =>
        HarvestCases.Template(
            Standalone(),
            Say("The sample figures are synthetic: replace them with yours. Areas are hectares, and volumes are solid m³ under bark."));

    /// <summary>The forest that supplies <see cref="SampleCase.Pine"/>, in three half-years from the month of the given day.</summary>
    public static HarvestCase ForTheMills(DateOnly day)
    {
        var random = new Random(6);
        double Around(double size, double spread, int decimals) =>
            Math.Round(size * (1 + (spread * ((2 * random.NextDouble()) - 1))), decimals);
        var corners = Grid.Of(Across + 1, Down + 1, (x, y) =>
            (X: (x * Side) + Around(Side, 0.33, 0), Y: (y * Side) + Around(Side, 0.33, 0)));
        List<(int X, int Y)> cells = [.. Grid.Cells(Across, Down)];
        static string Name(int x, int y) => Invariant($"{(char)('A' + x)}{y + 1:00}");
        List<StandRow> stands =
        [
            .. cells.Select(cell => Stand(Name(cell.X, cell.Y), corners, cell.X, cell.Y) with { HarvestCost = Around(9000, 0.15, 0) }),
        ];
        (string Name, double X, double Y)[] places =
        [
            ("Hillside", -20, 10),
            ("Riverside", 15, 35),
            ("pulp-mill", 10, -45),
            ("landing", 4, 3),
        ];
        (string Log, double Yield)[] logs = [("sawlog", 420), ("pulp", 110)];
        double Haulage(double x, double y, double toX, double toY) => Math.Round(4 + (0.16 * double.Hypot(x - toX, y - toY)), 2);
        List<SeasonRow> seasons =
        [
            .. Enumerable.Range(0, 3)
                .Select(n => Month.Of(day).Plus(6 * n))
                .Select(first => new SeasonRow($"{first} to {first.Plus(5)}", 600, first.First, first.Plus(5).Last)),
        ];
        return new()
        {
            Settings = new() { Supplier = "forestry", YieldDeviation = 0.1, StandCost = 2500, Gap = 0.005 },
            Seasons = seasons,
            Stands = stands,
            StandYields =
            [
                .. from stand in stands from log in logs select new StandYieldRow(stand.Stand, log.Log, null, Around(log.Yield, 0.35, 1)),
            ],
            Neighbours =
            [
                .. from cell in cells
                from next in new[] { (X: cell.X + 1, Y: cell.Y), (X: cell.X, Y: cell.Y + 1) }
                where next is { X: < Across, Y: < Down }
                select new NeighbourRow(Name(cell.X, cell.Y), Name(next.X, next.Y)),
            ],
            Yards = [new("landing", 15_000, 1.5)],
            Routes =
            [
                .. from stand in stands
                from place in places
                select new RouteRow(stand.Stand, place.Name, null, Haulage(stand.X!.Value / 1000, stand.Y!.Value / 1000, place.X, place.Y)),
                .. places[..^1]
                    .Select(place => new RouteRow("landing", place.Name, null, Haulage(places[^1].X, places[^1].Y, place.X, place.Y))),
            ],
            LogDemand = [.. seasons.Select(season => new LogDemandRow("pulp-mill", "pulp", season.Season, Price: 28))],
            MillDestinations = [new("Hillside", "Hillside"), new("Riverside", "Riverside")],
            LogProducts = [new("sawlog", "sawlog")],
        };
    }

    private static StandRow Stand(string name, (double X, double Y)[,] corners, int x, int y)
    {
        (double X, double Y)[] ring = [corners[x, y], corners[x + 1, y], corners[x + 1, y + 1], corners[x, y + 1], corners[x, y]];
        var squareMetres = ring.Zip(ring[1..], (a, b) => (a.X * b.Y) - (b.X * a.Y)).Sum() / 2;
        return new(
            name,
            Math.Round(squareMetres / 10_000, 1),
            X: ring[1..].Average(corner => corner.X),
            Y: ring[1..].Average(corner => corner.Y),
            Shape: $"POLYGON (({string.Join(", ", ring.Select(corner => Invariant($"{corner.X} {corner.Y}")))}))");
    }
}
