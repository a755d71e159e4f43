namespace PlanningService.Optimization;

/// <summary>The best plan so far. Its objective comes from its own cuts and hauls, never from the solver.</summary>
internal sealed class Incumbent(Forest forest, double gap)
{
    /// <summary>Making only the fixed cuts is always allowed.</summary>
    public HarvestOutcome Outcome { get; private set; } = new(
        forest, new(Grid.Of(forest.Stands.Count, forest.Seasons.Count, (i, t) => forest.IsFixed(i, t) ? forest.Standing(i) : 0), []));

    public double Objective => Outcome.Money.Objective;

    /// <summary>Plans that cannot beat this are within the gap, and need not be searched.</summary>
    public double Cutoff => Objective + (gap * Math.Max(Math.Abs(Objective), 1));

    /// <summary>Gives the offer's own objective.</summary>
    public double Offer(HarvestDecisions decisions)
    {
        var outcome = new HarvestOutcome(forest, decisions);
        Outcome = outcome.Money.Objective > Objective ? outcome : Outcome;
        return outcome.Money.Objective;
    }
}
