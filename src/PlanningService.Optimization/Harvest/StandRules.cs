namespace PlanningService.Optimization;

/// <summary>Which stands may be cut, and how much of them.</summary>
internal static class StandRules
{
    /// <summary>share ≤ opened</summary>
    public static void OnlyOpenedStandsAreCut(this HarvestModel model)
    {
        foreach (var (i, t) in model.Openings)
        {
            model.Program.AtMost(Sum.Of(model.Share[i, t]).Minus(model.Opened[i, t]), 0);
        }
    }

    /// <summary>Σ seasons share ≤ 1</summary>
    public static void AStandIsCutOnce(this HarvestModel model)
    {
        foreach (var i in model.Forest.Stands.Each)
        {
            model.Program.AtMost(Sum.Of(model.Forest.EachSeason.Select(t => model.Share[i, t])), 1);
        }
    }

    /// <summary>Σ stands area · share ≤ max_area</summary>
    public static void SeasonsStayWithinTheirArea(this HarvestModel model)
    {
        var (forest, program) = model;
        var typical = forest.Stands.Rows.Select(row => row.Area).Where(area => area > 0).DefaultIfEmpty(1).Average();
        foreach (var t in forest.EachSeason)
        {
            program.AtMost(
                forest.Stands.Each.Aggregate(new Sum(), (sum, i) => sum.Plus(model.Share[i, t], forest.Stands[i].Area / typical)),
                forest.Seasons[t].MaxArea / typical);
        }
    }

    /// <summary>
    /// Σ opened ≤ 1 over stands that all touch each other. Pairs alone allow the same plans,
    /// but let the relaxation open half of each of three stands that meet.
    /// </summary>
    public static void NeighboursAreNotOpenedTogether(this HarvestModel model)
    {
        var (forest, program) = model;
        var groups = model.Formulation == Formulation.Printed ? Cliques.Pairs(forest.Neighbours) : Cliques.Covering(forest.Neighbours);
        var sums = groups.SelectMany(stands => forest.EachSeason.Select(t => Sum.Of(stands.Select(i => model.Opened[i, t]))));
        foreach (var opened in sums.Where(sum => sum.Terms.Count > 1))
        {
            program.AtMost(opened, 1);
        }
    }
}
