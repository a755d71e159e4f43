namespace PlanningService.Simulation;

/// <summary>A backtest plans far beyond the horizon that a case is written for.</summary>
internal static class Outlook
{
    /// <summary>The last month that the last plan of a run sees.</summary>
    public static Month LastMonth(Case c, int weeks) =>
        new[]
        {
            Month.Of(c.AsOf.AddDays(7 * weeks)).Plus(c.Settings.Months - 1),
            Month.Of(c.AsOf.AddDays(7 * (weeks + c.Settings.Weeks))),
        }.Max();

    public static IEnumerable<Message> Warnings(Case c, int weeks)
    {
        if (c.Forecast.Max(row => (Month?)row.Month) is { } end && end < LastMonth(c, weeks))
        {
            yield return Say($"The forecast ends in {end} and the runs plan up to {LastMonth(c, weeks)}. "
                + $"Later months repeat the year before, or the last month where there is no such year.");
        }

        if (!c.DeliveriesStray())
        {
            yield return Say("No log has a supply_deviation, so every delivery comes in full.");
        }
    }

    /// <summary>Continues the forecast, and the prices that are stated by the month only.</summary>
    public static Case Extended(Case c, int weeks)
    {
        var standing = c.LogPrices.Where(row => row.Month is null).Select(row => (row.Supplier, row.Log)).ToHashSet();
        var monthly = c.LogPrices.Where(row => !standing.Contains((row.Supplier, row.Log)));
        return c with
        {
            Forecast =
            [
                .. c.Forecast,
                .. Repeated(c.Forecast, row => row.Month, (row, month) => row with { Month = month }, LastMonth(c, weeks)),
            ],
            BoardPrices =
            [
                .. c.BoardPrices,
                .. Repeated(c.BoardPrices, row => row.Month, (row, month) => row with { Month = month }, LastMonth(c, weeks)),
            ],
            LogPrices =
            [
                .. c.LogPrices,
                .. Repeated(monthly, row => row.Month!.Value, (row, month) => row with { Month = month }, LastMonth(c, weeks)),
            ],
        };
    }

    private static IEnumerable<T> Repeated<T>(IEnumerable<T> rows, Func<T, Month> monthOf, Func<T, Month, T> moved, Month through)
    {
        var byMonth = rows.ToLookup(monthOf);
        if (byMonth.Count == 0)
        {
            yield break;
        }

        var first = byMonth.Min(month => month.Key);
        var last = byMonth.Max(month => month.Key);
        for (var month = last.Plus(1); month <= through; month = month.Plus(1))
        {
            var like = month;
            while (like > last)
            {
                like = like.Plus(-12);
            }

            foreach (var row in byMonth[like < first ? last : like])
            {
                yield return moved(row, month);
            }
        }
    }
}
