namespace PlanningService.Domain;

/// <summary>The harvest case, whole. Its stands have their full areas: what has been cut is in the facts.</summary>
internal sealed record ForestLoaded(HarvestCase Forest)
{
    /// <summary>What changed it, where that was a rule and not a file.</summary>
    public StandRule? Rule { get; init; }

    /// <summary>Or the new name of a mill, log or supplier that it has followed.</summary>
    public Renamed? Rename { get; init; }

    public static HarvestCase Required(HarvestCase? forest) =>
        forest
        ?? throw new ConflictException(
            Say("No harvest case is loaded yet. Load one on the Harvest page, or with PUT /api/v1/harvest-case."));
}
