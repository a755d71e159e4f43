namespace PlanningService.Domain;

internal sealed record SeasonRow(
    [Column("The season's name.", Key = true)] string Season,
    [Column("The most hectares cut in it. Blank: unlimited.")] double? MaxArea = null,
    [Column("Its first day. The service needs it.")] DateOnly? From = null,
    [Column("Its last day. The service needs it.")] DateOnly? To = null)
{
    public Period? Days() => From is { } first && To is { } last ? new(first, last) : null;
}

internal sealed record StandRow(
    [Column("The stand's name.", Key = true)] string Stand,
    [Column("Hectares.")] double Area,
    [Column("Per hectare.")] double HarvestCost = 0,
    [Column("How far yields may stray, as a share. Blank: the setting.", Max = 1, Share = true)] double? YieldDeviation = null,
    [Column("East, for the map.", Min = -1e12)] double? X = null,
    [Column("North, for the map.", Min = -1e12)] double? Y = null,
    [Column("Its outline as WKT, for the map. 'sawplan stands' fills it in.", Longest = StandRow.LongestShape)] string? Shape = null,
    [Column("Earned for each hectare left standing at the end.")] double StandingValue = 0,
    [Column("The stand is gone, and was last opened this many seasons before the first.", Max = 1e4)] int? CutAgo = null,
    [Column("Part of it stands, and it was last opened this many seasons before the first.", Max = 1e4)] int? OpenedAgo = null,
    [Column("Hectares of it that were cut before, beside area. They count in an opening.")] double Cleared = 0,
    [Column("Years, at the start of the first season.", Max = 1e4)] double? Age = null,
    [Column("Its curve in yield_curves. It needs an age.")] string? Curve = null)
{
    /// <summary>What a cell of a workbook holds.</summary>
    public const int LongestShape = 32_000;
}

internal sealed record StandYieldRow(
    [Column("The stand.", Key = true, In = "stands")] string Stand,
    [Column("The kind of log.", Key = true)] string Log,
    [Column("Blank: every season.", Key = true, In = "seasons")] string? Season,
    [Column("m³ per hectare.", Max = 1e5)] double Yield);

internal sealed record YieldCurveRow(
    [Column("The curve's name.", Key = true)] string Curve,
    [Column("Years.", Key = true, Max = 1e4)] double Age,
    [Column("The kind of log.", Key = true)] string Log,
    [Column("m³ per hectare at that age.", Max = 1e5)] double Yield);

internal sealed record NeighbourRow(
    [Column("A stand.", In = "stands")] string Stand,
    [Column("The stand next to it.", In = "stands")] string Neighbour);

internal sealed record YardRow(
    [Column("The yard's name.", Key = true)] string Yard,
    [Column("m³ on hand at a season's end. Blank: unlimited.")] double? Capacity = null,
    [Column("Per m³ and season.")] double HoldingCost = 0);

internal sealed record YardStockRow(
    [Column("The yard.", Key = true, In = "yards")] string Yard,
    [Column("The kind of log.", Key = true)] string Log,
    [Column("m³ on hand before the first season.")] double Volume);

internal sealed record RouteRow(
    [Column("A stand or a yard.", Key = true, In = "stands|yards")] string From,
    [Column("A yard or a destination.", Key = true)] string To,
    [Column("Blank: every season.", Key = true, In = "seasons")] string? Season,
    [Column("Per m³.")] double Cost);

internal sealed record LogDemandRow(
    [Column("A mill, a port or another buyer.", Key = true)] string Destination,
    [Column("The kind of log.", Key = true)] string Log,
    [Column("The season.", Key = true, In = "seasons")] string Season,
    [Column("Per m³ delivered.")] double Price,
    [Column("The least m³ to deliver.")] double Volume = 0,
    [Column("The most m³ that it takes. Blank: unlimited.")] double? Limit = null);

internal sealed record StandSeasonRow(
    [Column("The stand.", Key = true, In = "stands")] string Stand,
    [Column("The season.", Key = true, In = "seasons")] string Season,
    [Column("Per hectare. Blank: the stand's.")] double? HarvestCost = null,
    [Column("yes: it cannot be cut in this season.")] bool Closed = false,
    [Column("yes: all of it must be cut in this season.")] bool Fixed = false,
    [Column("Hectares that an earlier plan cut here. Each one that is given up costs change_cost.")] double Planned = 0);

internal sealed record YardSeasonRow(
    [Column("The yard.", Key = true, In = "yards")] string Yard,
    [Column("The season.", Key = true, In = "seasons")] string Season,
    [Column("m³ on hand at the season's end. Blank: the yard's.")] double? Capacity = null,
    [Column("Per m³. Blank: the yard's.")] double? HoldingCost = null);

internal sealed record MillDestinationRow(
    [Column("The mill, as the sawmill case names it.", Key = true)] string Mill,
    [Column("Its destination, as routes names it.")] string Destination);

internal sealed record LogProductRow(
    [Column("The log class, as the sawmill case names it.", Key = true)] string LogClass,
    [Column("The forest's log, as stand_yields names it.")] string Log);
