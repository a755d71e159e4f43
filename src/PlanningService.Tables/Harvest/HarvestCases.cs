namespace PlanningService.Tables;

/// <summary>Reads harvest cases.</summary>
internal static class HarvestCases
{
    public static Loaded<HarvestCase> Read(IReadOnlyList<Source> sources, ReadOptions options, HarvestCase? onRecord = null) =>
        new CaseReader<HarvestCase>(HarvestCase.Schema, c => [.. HarvestRules.Check(c), .. StandShapes.Check(c)], options)
        {
            OnRecord = onRecord,
            Complete = SpeltAlike,
        }.Read(sources);

    /// <summary>A case to fill in, with the given heading over its notes.</summary>
    public static IReadOnlyList<ReportTable> Template(HarvestCase c, Message heading) =>
        [.. CaseTables.Template(HarvestCase.Schema, c).Select(table => table.Title is null ? table : table with { Title = heading })];

    /// <summary>The two kinds of case share no table but settings, so the kind with more of its tables there is meant.</summary>
    public static bool IsHarvest(IReadOnlyList<Source> sources) =>
        Sources.CountOf(sources, HarvestCase.Schema.Tables) > Sources.CountOf(sources, Case.Schema.Tables);

    public static bool IsSawmill(IReadOnlyList<Source> sources) =>
        Sources.CountOf(sources, Case.Schema.Tables) > Sources.CountOf(sources, HarvestCase.Schema.Tables);

    /// <summary>No table defines destinations or logs, so the reader cannot match their spellings across columns.</summary>
    private static HarvestCase SpeltAlike(HarvestCase c)
    {
        var places = new Names([.. c.Yards.Select(row => row.Yard), .. c.LogDemand.Select(row => row.Destination)]);
        var logs = new Names([.. c.GrownLogs(), .. c.LogDemand.Select(row => row.Log)]);


        // A row that needs no change stays the same object, by which the reader knows its number.
        return c with
        {
            Settings = c.Settings with { Currency = c.Settings.Currency.ToUpperInvariant() },
            MillDestinations =
            [
                .. c.MillDestinations.Select(row =>
                    places.Add(row.Destination) is var name && name != row.Destination ? row with { Destination = name } : row),
            ],

            Routes = [.. c.Routes.Select(row => places.Find(row.To) is { } name && name != row.To ? row with { To = name } : row)],
            LogProducts =
            [
                .. c.LogProducts.Select(row => logs.Add(row.Log) is var name && name != row.Log ? row with { Log = name } : row),
            ],
        };
    }
}
