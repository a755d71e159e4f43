using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <summary>
/// Forests of the thesis's shape: 5 logs, 5 yards, 17 destinations and 2 seasons, with a road from every stand to every place.
/// </summary>
internal static class SyntheticForest
{
    private static readonly (string Name, double Yield, double Price)[] Logs =
    [
        ("pruned", 27, 97),
        ("thick-saw", 59, 64),
        ("thin-saw", 48, 49),
        ("short-saw", 27, 41),
        ("pulp", 59, 30),
    ];
    private static readonly string[] Seasons = ["winter", "summer"];

    public static HarvestCase Of(int count, int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        double Skewed(double spread) => Math.Exp(spread * (Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6));
        (string Name, double X, double Y)[] Scatter(string prefix, int many) =>
        [
            .. Enumerable.Range(1, many)
                .Select(n => ($"{prefix}{n:0000}", Math.Round(Between(0, 100), 2), Math.Round(Between(0, 100), 2))),
        ];
        static double Apart((string Name, double X, double Y) a, (string Name, double X, double Y) b) =>
            double.Hypot(a.X - b.X, a.Y - b.Y);
        IEnumerable<RouteRow> Roads(
            (string Name, double X, double Y)[] starts, (string Name, double X, double Y)[] ends, double loading, double perKilometre) =>
            from start in starts
            from end in ends
            select new RouteRow(start.Name, end.Name, null, Math.Round(loading + (perKilometre * Apart(start, end)), 2));

        var (sites, yards, buyers) = (Scatter("S", count), Scatter("Y", 5), Scatter("D", 17));
        List<StandRow> stands =
        [
            .. sites.Select(site => new StandRow(
                site.Name,
                Math.Round(Math.Min(60, 10 * Skewed(0.65)), 1),
                Math.Round(Between(2200, 3600)),
                X: site.X,
                Y: site.Y)),
        ];
        var perSeason = Math.Round(0.215 * stands.Sum(stand => stand.Area));
        return new()
        {
            Settings = new() { Protection = Protection.Static, Gamma = 0.5, YieldDeviation = 0.1, StandCost = 2500 },
            Seasons = [.. Seasons.Select(season => new SeasonRow(season, perSeason))],
            Stands = stands,
            StandYields =
            [
                .. from stand in stands
                let growth = Skewed(0.22)
                from log in Logs
                select new StandYieldRow(stand.Stand, log.Name, null, Math.Round(0.95 * log.Yield * growth * Skewed(0.25), 1)),
            ],
            Neighbours =
            [
                .. sites.SelectMany(site =>
                    sites
                        .Where(other => other != site)
                        .OrderBy(other => Apart(site, other))
                        .Take(3)
                        .Select(other => new NeighbourRow(site.Name, other.Name))),
            ],
            Yards = [.. yards.Select(yard => new YardRow(yard.Name, 2 * perSeason, 0.8))],
            Routes = [.. Roads(sites, yards, 1.5, 0.12), .. Roads(sites, buyers, 2.5, 0.13), .. Roads(yards, buyers, 1, 0.1)],
            LogDemand =
            [
                .. from season in Seasons
                from buyer in buyers
                from log in Logs
                select new LogDemandRow(
                    buyer.Name,
                    log.Name,
                    season,
                    Math.Round(log.Price * Between(0.92, 1.08), 1),
                    Math.Round(0.78 * perSeason * log.Yield / buyers.Length * Between(0.35, 1.65))),
            ],
        };
    }

    /// <summary>
    /// Twelve seasons on a map of Voronoi cells, with 4 destinations and buffer protection. The stands grow along a curve and three in ten
    /// are too young. Demand for pruned logs is nearly all that the seasons' area can give.
    /// </summary>
    public static HarvestCase Mapped(int count, int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        double Skewed(double spread) => Math.Exp(spread * (Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6));

        // Sites that crowd towards one corner give stands from about 1 ha to about 50.
        var side = Math.Sqrt(count * 100_000.0);
        var sites = Enumerable.Range(0, count).Select(_ =>
            new Coordinate(side * Math.Pow(random.NextDouble(), 1.4), side * Math.Pow(random.NextDouble(), 1.4)));
        var voronoi = new VoronoiDiagramBuilder();
        voronoi.SetSites([.. sites]);
        var land = GeometryFactory.Default.ToGeometry(new(0, side, 0, side));
        var cells = voronoi.GetDiagram(GeometryFactory.Default).Geometries.Select((cell, n) =>
            new MapFeature(n + 1, cell.Intersection(land), new Dictionary<string, string> { ["stand"] = $"S{n:0000}" }));
        var c = StandMap.Read(new MapFile("synthetic", [.. cells], "EPSG:32718", DegreesByDefault: false), new()).Value.Into(new()).Value;

        string[] seasons = [.. Enumerable.Range(1, 12).Select(n => $"T{n:00}")];
        (string Name, double X, double Y)[] buyers =
        [
            .. Enumerable.Range(1, 4).Select(n => ($"D{n}", Between(-4, 5) * side, Between(-4, 5) * side)),
        ];
        List<StandRow> stands =
        [
            .. c.Stands.Select(row => row with
            {
                HarvestCost = Math.Round(Between(2200, 3600)),
                StandingValue = Math.Round(Between(1500, 3000)),
                Age = Math.Round(random.Next(10) < 3 ? Between(1, 11) : Between(18, 30)),
                Curve = row.Stand,
            }),
        ];
        c = c with
        {
            Settings = c.Settings with { YieldDeviation = 0.1, StandCost = 2500, MinAge = 18, SeasonYears = 0.5 },
            Seasons = [.. seasons.Select(name => new SeasonRow(name, Math.Round(0.04 * stands.Sum(row => row.Area))))],
            Stands = stands,
            YieldCurves =
            [
                .. from stand in stands
                let site = Skewed(0.22)
                from log in Logs
                let mature = 2 * log.Yield * site * Skewed(log.Name == "pruned" ? 0.5 : 0.25)
                from point in new[] { (Age: 15, Share: 0.6), (Age: 25, Share: 1), (Age: 40, Share: 1.2) }
                select new YieldCurveRow(stand.Stand, point.Age, log.Name, Math.Round(mature * point.Share, 1)),
            ],
            Routes =
            [
                .. from stand in stands
                from buyer in buyers
                select new RouteRow(
                    stand.Stand, buyer.Name, null,
                    Math.Round(2.5 + (0.13e-3 * double.Hypot(stand.X!.Value - buyer.X, stand.Y!.Value - buyer.Y)), 2)),
            ],
        };
        var forest = new Forest(c);
        double All(string log) =>
            forest.Stands.Each.Where(i => forest.CanCut(i, 6)).Sum(i => forest.Standing(i) * forest.Yield[i, forest.Logs.Of(log), 6]);
        return c with
        {
            LogDemand =
            [
                .. from log in Logs
                let each = All(log.Name) * (log.Name == "pruned" ? 0.78 : 0.5) / seasons.Length / buyers.Length
                from season in seasons
                from buyer in buyers
                let volume = Math.Round(each * Between(0.6, 1.4))
                select new LogDemandRow(
                    buyer.Name, log.Name, season, Math.Round(log.Price * Between(0.92, 1.08), 1), volume, Math.Round(1.2 * volume)),
            ],
        };
    }
}
