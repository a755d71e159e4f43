namespace PlanningService.Domain;

/// <summary>Why a ripe stand is not cut in a season. Each reason is a fact about the plan, and the first that holds is given.</summary>
internal sealed class StandWaits(HarvestOutcome outcome)
{
    private readonly Forest forest = outcome.Forest;
    private readonly BareGround ground = BareGround.With(outcome.Forest, outcome.Cuts.Select(cut => (cut.Stand, cut.Season)));

    private readonly double[] cutIn =
    [
        .. outcome.Forest.EachSeason.Select(t => outcome.Forest.Stands.Each.Sum(i => outcome.Decisions.Area[i, t])),
    ];

    /// <summary>What is wrong with the stand being bare in the season.</summary>
    public static Message Clash(Forest forest, BareGround ground, int stand, int season)
    {
        var group = ground.OpeningWith(stand, season);
        var name = forest.Seasons[season].Season;
        var bare = string.Join(", ", group.Intersect(forest.Neighbours[stand]).Select(i => forest.Stands[i].Stand));
        return forest.Settings.MaxOpening is { } most
            ? Say($"Beside {bare} it would make an opening of {group.Sum(forest.WholeArea):0.#} ha in {name}, above {most:0.#}.")
            : Say($"It would be bare beside {bare} in {name}.");
    }

    /// <summary>Null for a stand that is not ripe, is cut in the season, or has been cut whole before it.</summary>
    public WaitLine? Of(int stand, int season) =>
        IsRipe(stand, season) && outcome.Decisions.Area[stand, season] == 0 && Why(stand, season) is var (reason, text)
            ? new(forest.Seasons[season].Season, forest.Stands[stand].Stand, reason, text)
            : null;

    private bool IsRipe(int stand, int season) =>
        outcome.Left(stand, season) >= HarvestHorizon.Remnant && !forest.IsTooYoung(stand, season) && forest.Volume(stand, season) > 0;

    private (WaitReason, Message) Why(int stand, int season)
    {
        var later = forest.EachSeason.FirstOrDefault(t => t > season && outcome.Decisions.Area[stand, t] > 0, -1);
        var name = later < 0 ? "" : forest.Seasons[later].Season;
        if (forest.IsClosed(stand, season))
        {
            return (WaitReason.Closed, Say("It is closed in this season."));
        }

        if (later >= 0 && forest.IsFixed(stand, later))
        {
            return (WaitReason.Fixed, Say($"It is fixed for {name}."));
        }

        if (ground.FirstClash(stand, season) is >= 0 and var clash)
        {
            return (forest.Settings.MaxOpening is null ? WaitReason.GreenUp : WaitReason.Opening, Clash(forest, ground, stand, clash));
        }

        if (later >= 0 && forest.Volume(stand, later) / forest.Volume(stand, season) - 1 is > 0.005 and var growth)
        {
            return (WaitReason.Growing, Say($"It is cut in {name}, when it has {100 * growth:0.#}% more wood."));
        }

        if (Gain(stand, season, withinLimits: false) <= 0)
        {
            return (WaitReason.DoesNotPay, Say("At this season's prices it would not pay for its cutting, haulage and standing value."));
        }

        var needed = forest.Settings.WholeStands ? forest.Standing(stand) : 0.01;
        return cutIn[season] + needed > forest.Seasons[season].MaxArea
                ? (WaitReason.SeasonFull, Say("Other stands take up the season's max_area."))
            : Gain(stand, season, withinLimits: true) <= 0 ? (WaitReason.NoBuyer, Say("The buyers have too little room left for its logs."))
            : later >= 0 ? (WaitReason.Later, Say($"Its wood is kept for {name}."))
            : (WaitReason.NoRule, Say("No rule holds it back. Fix it in this season to see what that changes."));
    }



    /// <summary>What the whole stand would add if each log went to the buyers that pay most.</summary>
    /// <param name="withinLimits">Counts only the room that the plan leaves under each buyer's limit.</param>
    private double Gain(int stand, int season, bool withinLimits)
    {
        var area = outcome.Left(stand, season);
        var gain = -forest.Settings.StandCost - (area * (forest.HarvestCost(stand, season) + forest.Stands[stand].StandingValue));
        foreach (var k in forest.Logs.Each)
        {
            var left = area * forest.Shippable(stand, k, season);
            foreach (var road in forest.Roads(stand, season).OrderByDescending(road => forest.Margin(road, k, season)))
            {
                var room = forest.Demand[road.To, k, season]?.Limit - outcome.Arriving[road.To, k, season];
                var sent = withinLimits ? Math.Clamp(room ?? left, 0, left) : left;
                gain += sent * Math.Max(0, forest.Margin(road, k, season));
                left -= sent;
            }
        }

        return gain;
    }
}
