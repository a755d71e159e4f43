namespace PlanningService.Domain;

/// <summary>Something that happened in the forest. It names what the harvest case defines.</summary>
internal abstract record ForestFact(string Id, DateTimeOffset At) : TimedFact(Id, At)
{
    /// <summary>By the table that a column names.</summary>
    public static Dictionary<string, Names> NamesIn(HarvestCase forest) => new()
    {
        ["stands"] = new(forest.Stands.Select(row => row.Stand)),
        ["yards"] = new(forest.Yards.Select(row => row.Yard)),
        ["stand_yields"] = new(forest.GrownLogs().Concat(forest.YardStock.Select(row => row.Log))),
    };
}

internal sealed record HarvestedStand(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The stand.", In = "stands")] string Stand,
    [Column("Hectares cut.")] double Area) : ForestFact(Id, At);

internal sealed record YardMovement(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The yard.", In = "yards")] string Yard,
    [Column("The kind of log.", In = "stand_yields")] string Log,
    [Column("m³ that came in. Negative for what left.", Min = -1e12)] double Volume) : ForestFact(Id, At);

internal sealed record YardCount(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The yard.", In = "yards")] string Yard,
    [Column("The kind of log.", In = "stand_yields")] string Log,
    [Column("m³ counted.")] double Volume) : ForestFact(Id, At);
