namespace PlanningService.Domain;

internal enum NoticeKind { NegativeStock, NoRecentOutput, ShortForecast, BeforeOpening, DeliveryLapsed, DaysSkipped }

/// <summary>A warning about a plan's inputs.</summary>
internal sealed record Notice(NoticeKind Kind, string? Mill = null, string? Item = null, double Volume = 0, DateOnly? Day = null)
{
    /// <summary>A lapsed delivery is spoken of until its month ends, and for at least this many days.</summary>
    private const int DaysOfNotice = 14;

    public Message Text => Kind switch
    {
        NoticeKind.NegativeStock => Say(
            $"The book stock of {Item} at {Mill} is negative, {Volume:0.#} m³, and is planned as zero. "
            + $"A ticket may be missing; a stock count mends it."),
        NoticeKind.NoRecentOutput => Say($"{Mill} has recorded no output since {Day}, so its stock may be stale."),
        NoticeKind.ShortForecast => Say($"The forecast ends on {Day}, before the horizon does."),
        NoticeKind.DeliveryLapsed => Say(
            $"{Volume:0.#} m³ of the opening delivery {Item} were due by {Day} and have not come. They have lapsed, and are no longer "
            + $"expected. If they will still come, amend that order."),
        NoticeKind.DaysSkipped => Say(
            $"This trial starts after {Day}. It takes the logs that are due until then as still to come, and nothing as sawn or shipped."),
        _ => Say($"The books open on {Day}, after this plan starts, so it plans with the opening stock."),
    };

    public static IEnumerable<Notice> About(Case c, Books books, Receipts receipts, Zone zone, DateOnly today)
    {
        // What has been removed cannot be counted, so a notice about it could never be cleared.
        var names = Case.Schema.NamesIn(c);
        bool Has(string table, string name) => names[table].Contains(name);
        bool IsRecent(DateOnly due) => due < today && (Month.Of(due) == Month.Of(today) || due.AddDays(DaysOfNotice) >= today);
        DateOnly LastOutput(string mill) => zone.DayOf(books.LastOutput.GetValueOrDefault(mill, books.OpenedAt));
        return
        [
            .. books.Logs.Where(row => row.Volume < -0.01 && Has("mills", row.Mill) && Has("logs", row.Log))
                .Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Log, row.Volume)),
            .. books.Boards.Where(row => row.Volume < -0.01 && Has("mills", row.Mill) && Has("boards", row.Board))
                .Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Board, row.Volume)),
            .. c.Mills.Where(row => row.SawCapacity > 0 && LastOutput(row.Mill).AddDays(c.Settings.StaleDays) <= today)
                .Select(row => new Notice(NoticeKind.NoRecentOutput, row.Mill, Day: LastOutput(row.Mill))),
            .. from line in receipts.Opening
               let open = line.Row.Volume - line.Received
               where open >= OrderRules.Crumb && IsRecent(line.Row.To ?? line.Row.From)
               select new Notice(NoticeKind.DeliveryLapsed, line.Row.Mill, line.Orders().Last().ToString(), open, line.Row.To),
            .. AboutDates(c, zone.DayOf(books.OpenedAt), today),
        ];
    }

    private static IEnumerable<Notice> AboutDates(Case c, DateOnly opened, DateOnly today)
    {
        var forecastEnd = c.Forecast.Max(row => (DateOnly?)row.Month.Last) ?? Month.Of(c.AsOf).First.AddDays(-1);
        if (forecastEnd < Month.Of(c.AsOf).Plus(c.Settings.Months - 1).Last)
        {
            yield return new(NoticeKind.ShortForecast, Day: forecastEnd);
        }

        if (opened > c.AsOf)
        {
            yield return new(NoticeKind.BeforeOpening, Day: opened);
        }

        if (today < c.AsOf)
        {
            yield return new(NoticeKind.DaysSkipped, Day: today);
        }
    }
}
