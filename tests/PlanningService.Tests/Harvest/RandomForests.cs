namespace PlanningService.Tests;

/// <summary>Small valid forests that use every table, extremes included.</summary>
internal static class RandomForests
{
    /// <param name="openings">The most stands times seasons.</param>
    public static HarvestCase Of(Random random, int openings)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        double Around(double size) => Math.Round(size * (0.5 + random.NextDouble()), 2);
        string[] Named(string prefix, int count) => [.. Enumerable.Range(1, count).Select(n => prefix + n)];
        var seasons = Named("T", random.Next(1, 4));
        var (stands, logs, yards, buyers) = (
            Named("S", openings / seasons.Length),
            Named("L", random.Next(1, 4)),
            Named("Y", random.Next(3)),
            Named("D", random.Next(1, 4)));
        var (money, crowding, each) = (
            Pick(1, 1, 900), Pick(1.5, 3, 3) / stands.Length, 250.0 * stands.Length / seasons.Length / buyers.Length);
        return new()
        {
            Settings = new()
            {
                Protection = Pick(Protection.None, Protection.Static, Protection.Buffer, Protection.Buffer),
                Gamma = Pick(0, 0.5, 1, 2.5, 50),
                YieldDeviation = Pick(0.05, 0.3),
                StandCost = money * Pick(0, 2000, 15_000),
                ShortCost = money * Pick<double?>(null, null, 0, 20),
                Gap = 0,
            },
            Seasons =
            [
                .. seasons.Select(season => new SeasonRow(season, Pick<double?>(null, Around(4.0 * stands.Length / seasons.Length)))),
            ],
            Stands =
            [
                .. stands.Select(stand => new StandRow(
                    stand, random.Next(20) == 0 ? 0 : Around(10), money * Around(2000), Pick<double?>(null, null, 0, 0.5))),
            ],
            StandYields =
            [
                .. from stand in stands from log in logs where random.Next(8) > 0 select new StandYieldRow(stand, log, null, Around(80)),
            ],
            Neighbours =
            [
                .. from a in stands
                from b in stands
                where string.CompareOrdinal(a, b) < 0 && random.NextDouble() < crowding
                select new NeighbourRow(a, b),
            ],
            Yards = [.. yards.Select(yard => new YardRow(yard, Pick<double?>(null, 0, 300), money * Around(1)))],
            Routes =
            [
                .. from start in stands.Concat(yards)
                from end in yards.Concat(buyers)
                from season in new[] { null, Pick(seasons) }
                where start != end && random.Next(4) > (season is null ? 0 : 2)
                select new RouteRow(start, end, season, money * Around(8)),
            ],
            LogDemand =
            [
                .. from buyer in buyers
                from log in logs
                from season in seasons
                where random.Next(6) > 0
                select new LogDemandRow(
                    buyer, log, season, money * Around(50), Pick(0, Around(each)), Pick<double?>(null, Around(1.5 * each))),
            ],
            StandSeasons = [new(Pick(stands), Pick(seasons), money * Around(3000), Pick(true, false))],
            YardSeasons =
            [
                .. yards.Take(1).Select(yard => new YardSeasonRow(yard, Pick(seasons), Pick<double?>(null, 100), money * Around(2))),
            ],
        };
    }

    /// <summary>The same, with growth, past cuts, opening stock, fixed and planned cuts, and any mix of the rules of bare ground.</summary>
    public static HarvestCase UnderEveryRule(Random random, int openings)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        double Around(double size) => Math.Round(size * (0.5 + random.NextDouble()), 2);
        var c = Of(random, openings);
        var money = c.Stands.Max(row => row.HarvestCost) / 2000;
        string[] logs = [.. c.GrownLogs().DefaultIfEmpty("L1")];
        StandRow[] gone =
        [
            .. Enumerable.Range(1, random.Next(3)).Select(n =>
                new StandRow($"G{n}", Around(10), StandingValue: 99, CutAgo: random.Next(3))),
        ];
        var onACurve = c.Stands[0].Stand;
        c = c with
        {
            Settings = c.Settings with
            {
                GreenUp = Pick(1, 2, 2, 3),
                MaxOpening = Pick<double?>(null, Around(18), Around(28)),
                WholeStands = Pick(false, false, true),
                MinAge = Pick(0, 22),
                SeasonYears = 3,
                ChangeCost = money * Around(500),
            },
            Stands =
            [
                .. c.Stands.Select(row => row with
                {
                    StandingValue = money * Pick(0, Around(3000)),
                    OpenedAgo = Pick<int?>(null, null, null, null, 0, 1),
                    Cleared = Pick(0, 0, Around(4)),
                    Age = row.Stand == onACurve ? 20 : null,
                    Curve = row.Stand == onACurve ? "pine" : null,
                }),
                .. gone,
            ],
            StandYields =
            [
                .. c.StandYields.Where(row => row.Stand != onACurve || random.Next(3) == 0),
                .. c.StandYields.Where(_ => random.Next(3) == 0).Select(row =>
                    row with { Season = Pick([.. c.Seasons]).Season, Yield = Around(100) }),
            ],
            YieldCurves = [.. from log in logs from age in new[] { 10, 25 } select new YieldCurveRow("pine", age, log, Around(4 * age))],
            Neighbours =
            [
                .. c.Neighbours,
                .. gone.Select(row => new NeighbourRow(row.Stand, Pick([.. c.Stands]).Stand)),
                .. gone.Skip(1).Select(row => new NeighbourRow(row.Stand, gone[0].Stand)),
            ],
            YardStock = [.. c.Yards.Select(row => new YardStockRow(row.Yard, Pick(logs), Pick(0, Around(250))))],
            StandSeasons =
            [
                .. c.StandSeasons.Concat(Enumerable.Range(0, 2).Select(_ =>
                        new StandSeasonRow(
                            Pick([.. c.Stands]).Stand, Pick([.. c.Seasons]).Season, Fixed: Pick(true, false, false), Planned: Around(8))))
                    .DistinctBy(row => (row.Stand, row.Season)),
            ],
        };
        return FixedStands.Clashes(new Forest(c)).Any()
            ? c with { StandSeasons = [.. c.StandSeasons.Select(row => row with { Fixed = false })] }
            : c;
    }
}
