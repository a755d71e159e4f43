namespace PlanningService.Domain;

/// <summary>Everything that a harvest plan depends on.</summary>
internal sealed record HarvestCase
{
    public static Schema<HarvestCase> Schema { get; } = new();

    public HarvestSettings Settings { get; init; } = new();

    [Table("The seasons, in time order.", Required = true)]
    public IReadOnlyList<SeasonRow> Seasons { get; init; } = [];

    [Table("The stands that may be cut.", Required = true)]
    public IReadOnlyList<StandRow> Stands { get; init; } = [];

    [Table("What a hectare of each stand gives. Stands that have a curve need no rows.", Across = "log")]
    public IReadOnlyList<StandYieldRow> StandYields { get; init; } = [];

    [Table("What a hectare gives at each age, for the stands that name a curve.", Across = "log")]
    public IReadOnlyList<YieldCurveRow> YieldCurves { get; init; } = [];

    [Table("Stands that touch. Either order, once or twice.")]
    public IReadOnlyList<NeighbourRow> Neighbours { get; init; } = [];

    [Table("Where logs can wait for a later season.")]
    public IReadOnlyList<YardRow> Yards { get; init; } = [];

    [Table("What the yards hold before the first season.")]
    public IReadOnlyList<YardStockRow> YardStock { get; init; } = [];

    [Table("Where trucks can go. No row, no road.", Required = true)]
    public IReadOnlyList<RouteRow> Routes { get; init; } = [];

    [Table("What each destination takes. No row, no delivery.", Required = true)]
    public IReadOnlyList<LogDemandRow> LogDemand { get; init; } = [];

    [Table("Where a stand differs in one season.")]
    public IReadOnlyList<StandSeasonRow> StandSeasons { get; init; } = [];

    [Table("Where a yard differs in one season.")]
    public IReadOnlyList<YardSeasonRow> YardSeasons { get; init; } = [];

    [Table("For the service: the destination at which each mill takes its logs.")]
    public IReadOnlyList<MillDestinationRow> MillDestinations { get; init; } = [];

    [Table("For the service: the forest's log that fills an order for each of the mills' log classes.")]
    public IReadOnlyList<LogProductRow> LogProducts { get; init; } = [];

    /// <summary>By their dates where they have them, so that a store which forgets the order of rows does no harm.</summary>
    public IReadOnlyList<SeasonRow> SeasonsInOrder() =>
        Seasons.All(row => row.From is not null) ? [.. Seasons.OrderBy(row => row.From)] : Seasons;

    /// <summary>The logs that stand_yields or a curve names.</summary>
    public IEnumerable<string> GrownLogs() => StandYields.Select(row => row.Log).Union(YieldCurves.Select(row => row.Log));
}
