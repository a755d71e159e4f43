namespace PlanningService.Tables;

/// <summary>Reads sawmill cases.</summary>
internal static class MillCases
{
    public static Loaded<Case> Read(IReadOnlyList<Source> sources, ReadOptions options, Case? onRecord = null) => new CaseReader<Case>(Case.Schema, CaseRules.Check, options)
    {
        OnRecord = onRecord,
        Complete = c => c with
        {
            Settings = c.Settings with
            {
                AsOf = c.Settings.AsOf ?? (Zone.Find(c.Settings.TimeZone) ?? new Zone(TimeZoneInfo.Utc)).DayOf(options.Clock.GetUtcNow()),
                Currency = c.Settings.Currency.ToUpperInvariant(),
            },
        },
    }.Read(sources);
}
