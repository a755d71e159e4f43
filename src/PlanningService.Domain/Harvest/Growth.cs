namespace PlanningService.Domain;

/// <summary>How old the stands are in each season, and what a hectare of them then gives.</summary>
internal static class Growth
{
    private const double DaysInAYear = 365.25;

    public static double YearsBetween(DateOnly from, DateOnly to) => (to.DayNumber - from.DayNumber) / DaysInAYear;

    /// <summary>From the start of the first season to the start of each.</summary>
    public static double[] YearsTo(IReadOnlyList<SeasonRow> seasons, double seasonYears) =>
    [
        .. seasons.Select((row, t) => row.From is { } day && seasons[0].From is { } first ? YearsBetween(first, day) : t * seasonYears),
    ];

    /// <summary>By stand, log and season. A row that names the season beats one that does not, and either beats the curve.</summary>
    public static double[,,] Yields(Forest forest)
    {
        var yields = new double[forest.Stands.Count, forest.Logs.Count, forest.Seasons.Count];
        var curves = forest.Case.YieldCurves.GroupBy(row => (row.Curve, row.Log))
            .ToLookup(points => Names.Key(points.Key.Curve), points => points.OrderBy(row => row.Age).ToArray());
        foreach (var (i, t) in Grid.Cells(forest.Stands.Count, forest.Seasons.Count))
        {
            if (forest.Stands[i].Curve is { } curve && forest.Age(i, t) is { } age)
            {
                foreach (var points in curves[Names.Key(curve)])
                {
                    yields[i, forest.Logs.Of(points[0].Log), t] = At(points, age);
                }
            }
        }

        foreach (var row in forest.Case.StandYields.OrderBy(row => row.Season is not null))
        {
            foreach (var t in row.Season is null ? forest.EachSeason : [forest.SeasonOf(row.Season)])
            {
                yields[forest.Stands.Of(row.Stand), forest.Logs.Of(row.Log), t] = row.Yield;
            }
        }

        return yields;
    }

    /// <summary>Straight between points, and level past the last. Before the first there is nothing to sell.</summary>
    private static double At(YieldCurveRow[] points, double age)
    {
        var next = Array.FindIndex(points, point => point.Age > age);
        if (next <= 0)
        {
            return next == 0 ? 0 : points[^1].Yield;
        }

        var before = points[next - 1];
        return before.Yield + ((points[next].Yield - before.Yield) * (age - before.Age) / (points[next].Age - before.Age));
    }
}
