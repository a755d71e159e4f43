namespace PlanningService.Tables;

/// <summary>Reads sawmill cases.</summary>
internal static class MillCases
{
    public static Loaded<Case> Read(IReadOnlyList<Source> sources, ReadOptions options, Case? onRecord = null)
    {
        // Once a company is on record, its deliveries come from its orders and not from the file.
        var statesDeliveries = onRecord is not { Mills.Count: > 0 };
        var (read, warnings) = new CaseReader<Case>(Case.Schema, c => CaseRules.Check(c, statesDeliveries), options)
        {
            OnRecord = onRecord,
            Complete = c => c with
            {
                Settings = c.Settings with
                {
                    AsOf = c.Settings.AsOf
                        ?? (Zone.Find(c.Settings.TimeZone) ?? Zone.Utc).DayOf(options.Clock.GetUtcNow()),
                    Currency = c.Settings.Currency.ToUpperInvariant(),
                },
            },
        }.Read(sources);
        return new(read, [.. warnings, .. LostPrices(read, warnings)]);
    }

    /// <summary>A case may have no prices on purpose, but not beside a column of prices that was left unread.</summary>
    private static IEnumerable<Problem> LostPrices(Case c, IEnumerable<Problem> warnings) =>
        from warning in warnings
        where warning is { Table: "boards", Column: { } heading } && Headings.SpeaksOf(heading, "price")
        where c.Boards.All(row => row.Price == 0) && Oversights.Unpriced(c).Any()
        select new Problem(
            "boards", null, "price", Say("No board has a price, so sales count for nothing."),
            Say($"If '{warning.Column}' holds the prices, rename it to price."));
}
