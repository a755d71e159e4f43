namespace PlanningService.Domain;

internal enum StandStatus { Cut, Bare, Regrowing, Waiting, Young }

/// <param name="Opening">The bare ground that it is part of, numbered from 1 within the season.</param>
/// <param name="Why">For a stand that is waiting.</param>
internal sealed record StandState(StandStatus Status, (int Number, Clearing Ground)? Opening, WaitLine? Why)
{
    public static Message NameOf(StandStatus status) => status switch
    {
        StandStatus.Cut => Say("Being cut"),
        StandStatus.Bare => Say("Bare"),
        StandStatus.Regrowing => Say("Regrowing"),
        StandStatus.Waiting => Say("Ripe, waiting"),
        _ => Say("Too young"),
    };
}

/// <summary>How a plan leaves each stand in a season.</summary>
internal sealed class StandStates
{
    private readonly HarvestOutcome outcome;
    private readonly StandWaits waits;
    private readonly Dictionary<(int Stand, int Season), (int, Clearing)> openings = [];

    public StandStates(HarvestCase c, HarvestPlan plan)
    {
        Forest = new Forest(c);
        outcome = new HarvestOutcome(Forest, HarvestLines.DecisionsOf(Forest, plan));
        waits = new StandWaits(outcome);
        Openings = ForestOpenings.Of(Forest, outcome.Decisions.Area).ToLookup(opening => opening.Season);
        foreach (var (n, opening) in Openings.SelectMany(season => season.Index()))
        {
            Array.ForEach(opening.Stands, i => openings[(i, opening.Season)] = (n + 1, opening));
        }
    }

    public Forest Forest { get; }

    /// <summary>By season.</summary>
    public ILookup<int, Clearing> Openings { get; }

    /// <summary>As the case spells it.</summary>
    public static string SeasonNamed(HarvestCase c, string season, string place) =>
        new Names(c.Seasons.Select(row => row.Season)).Find(season)
        ?? throw new BadInputException(
            place, null, Say($"'{season}' is not a season of this plan."), Say($"Use {Either(c.Seasons.Select(row => row.Season))}."));

    /// <param name="season">Null is the first.</param>
    public StandState Of(string stand, string? season)
    {
        var i = Forest.Stands.Of(stand);
        var t = season is null ? 0 : Forest.SeasonOf(season);
        (int, Clearing)? opening = openings.TryGetValue((i, t), out var found) ? found : null;
        var why = waits.Of(i, t);
        var status =
            outcome.Decisions.Area[i, t] > 0 ? StandStatus.Cut
            : opening is not null ? StandStatus.Bare
            : why is not null ? StandStatus.Waiting
            : Forest.Stands[i].CutAgo is not null || outcome.Left(i, t) < Forest.Standing(i) ? StandStatus.Regrowing
            : StandStatus.Young;
        return new(status, opening, why);
    }
}
