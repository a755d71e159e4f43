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
                select new StandYieldRow(stand.Stand, log.Name, Math.Round(0.95 * log.Yield * growth * Skewed(0.25), 1)),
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
}
