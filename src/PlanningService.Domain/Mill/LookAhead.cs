namespace PlanningService.Domain;

/// <summary>Fills in the months that a plan looks ahead to, where the case says nothing of them.</summary>
internal static class LookAhead
{
    public static Case Into(Case c, Horizon horizon) =>
        horizon.Wholes.Skip(horizon.Shown.Length).Aggregate(c, (filled, month) => LikeTheMonthBefore(filled, month.Month));

    private static Case LikeTheMonthBefore(Case c, Month month)
    {
        var before = month.Plus(-1);
        var priced = c.LogPrices.Where(row => row.Month is null).Select(row => (row.Supplier, row.Log)).ToHashSet();
        var limited = c.LogLimits.Where(row => row.Month is null).Select(row => (row.Supplier, row.Log)).ToHashSet();
        IReadOnlyList<T> Filled<T>(IReadOnlyList<T> rows, Func<T, Month?> monthOf, Func<T, T> moved) =>
            rows.Any(row => monthOf(row) == month) ? rows : [.. rows, .. rows.Where(row => monthOf(row) == before).Select(moved)];

        // A price or limit for every month goes on by itself.
        return c with
        {
            Forecast = Filled(c.Forecast, row => row.Month, row =>
                row with { Month = month, Volume = row.Volume * month.Days / before.Days }),
            BoardPrices = Filled(c.BoardPrices, row => row.Month, row => row with { Month = month }),
            LogPrices = Filled(c.LogPrices, row => priced.Contains((row.Supplier, row.Log)) ? null : row.Month, row =>
                row with { Month = month }),
            LogLimits = Filled(c.LogLimits, row => limited.Contains((row.Supplier, row.Log)) ? null : row.Month, row =>
                row with { Month = month }),
        };
    }
}
