using static System.FormattableString;

namespace PlanningService.Domain;

/// <summary>
/// Checks a harvest plan, as its lines state it, against its case. It uses neither the solver nor the model that the solver saw.
/// </summary>
internal sealed class HarvestCheck(Forest forest, HarvestOutcome outcome)
{
    private readonly List<string> faults = [];

    /// <summary>Every rule that the plan breaks. Empty for a sound plan.</summary>
    public static IReadOnlyList<string> Faults(HarvestCase c, HarvestPlan plan) => Faults(new Forest(c), plan);

    public static IReadOnlyList<string> Faults(Forest forest, HarvestPlan plan)
    {
        if (plan.Cuts.Any(cut => !(cut.Area >= 0)) || plan.Flows.Any(flow => !(flow.Volume >= 0)))
        {
            return ["The plan has a negative cut or flow."];
        }

        try
        {
            var check = new HarvestCheck(forest, new HarvestOutcome(forest, HarvestLines.DecisionsOf(forest, plan)));
            check.Cuts();
            check.Openings();
            check.Flows();
            check.Figures(plan);
            return check.faults;
        }
        catch (KeyNotFoundException)
        {
            return ["The plan uses a stand, season, log or route that the case does not have."];
        }
    }

    private void Cuts()
    {
        var area = outcome.Decisions.Area;
        foreach (var (i, t, _) in outcome.Cuts)
        {
            var stand = forest.Stands[i].Stand;
            var season = forest.Seasons[t].Season;
            if (!forest.CanCut(i, t))
            {
                faults.Add($"{stand} is cut in {season}, when it is closed, gone or too young.");
            }

            if (forest.Settings.WholeStands)
            {
                AtMost(forest.Standing(i) - area[i, t], 0, () => $"The area that {season} leaves in {stand}, which must be cut whole,");
            }
        }

        foreach (var (i, t) in forest.FixedCuts)
        {
            AtMost(forest.Standing(i) - area[i, t], 0, () =>
                $"The area that {forest.Seasons[t].Season} leaves in {forest.Stands[i].Stand}, which is fixed there,");
        }

        foreach (var i in forest.Stands.Each)
        {
            AtMost(forest.EachSeason.Sum(t => area[i, t]), forest.Stands[i].Area, () => $"The area cut in {forest.Stands[i].Stand}");
        }

        foreach (var t in forest.EachSeason)
        {
            AtMost(forest.Stands.Each.Sum(i => area[i, t]), forest.Seasons[t].MaxArea, () =>
                $"The area cut in {forest.Seasons[t].Season}");
        }
    }

    private void Openings()
    {
        foreach (var opening in ForestOpenings.Of(forest, outcome.Decisions.Area))
        {
            if (opening is { IsPlanned: true, Stands.Length: > 1 } && !forest.AllowsOpening(opening.Area))
            {
                var stands = string.Join(" and ", opening.Stands.Select(i => forest.Stands[i].Stand));
                var season = forest.Seasons[opening.Season].Season;
                faults.Add(
                    forest.Settings.MaxOpening is { } most
                        ? Invariant($"{stands} make an opening of {opening.Area:0.###} ha in {season}, above {most:0.###}.")
                        : $"The neighbours {stands} are bare together in {season}.");
            }
        }
    }

    private void Flows()
    {
        foreach (var (k, t) in Grid.Cells(forest.Logs.Count, forest.Seasons.Count))
        {
            var what = $"{forest.Logs[k]} in {forest.Seasons[t].Season}";
            foreach (var i in forest.Stands.Each)
            {
                AtMost(outcome.Leaving[i, k, t], forest.Shippable(i, k, t) * outcome.Decisions.Area[i, t], () =>
                    $"The flow from {forest.Stands[i].Stand} of {what}");
            }

            foreach (var j in forest.Yards.Each)
            {
                var leaving = outcome.Leaving[forest.SourceOfYard(j), k, t];
                AtMost(leaving, leaving + outcome.Stock[j, k, t], () => $"The flow from {forest.Places[j]} of {what}");
            }

            foreach (var d in forest.Destinations)
            {
                AtMost(outcome.Arriving[d, k, t], forest.Demand[d, k, t] is { } row ? row.Limit : 0, () =>
                    $"The delivery to {forest.Places[d]} of {what}");
            }
        }

        foreach (var (j, t) in Grid.Cells(forest.Yards.Count, forest.Seasons.Count))
        {
            AtMost(outcome.Held(j, t), forest.YardCapacity(j, t) + forest.OpeningOverflow(j, t), () =>
                $"The stock at {forest.Places[j]} after {forest.Seasons[t].Season}");
        }
    }

    /// <summary>The stock, shortfalls and objective that the plan reports are those that its cuts and flows lead to.</summary>
    private void Figures(HarvestPlan plan)
    {
        var due = HarvestLines.Of(outcome);
        if (!plan.YardStock.SequenceEqual(due.YardStock)
            || !plan.Shortfalls.SequenceEqual(due.Shortfalls)
            || !plan.Cover.SequenceEqual(due.Cover))
        {
            faults.Add("The plan's yard stock, shortfalls or cover are not those that its cuts and flows lead to.");
        }

        if (!(Math.Abs(due.Objective - plan.Objective) <= 1e-9 * outcome.Money.Gross()))
        {
            faults.Add(Invariant($"The plan claims an objective of {plan.Objective}, and its lines add up to {due.Objective}."));
        }

        if (!(plan.Bound >= plan.Objective))
        {
            faults.Add(Invariant($"The plan's bound of {plan.Bound} is below its own objective."));
        }
    }

    /// <summary>The slack is a litre or ten square metres, plus what floating point loses on large figures.</summary>
    private void AtMost(double amount, double? most, Func<string> what)
    {
        if (amount > (most * (1 + 1e-7)) + 1e-3)
        {
            faults.Add(Invariant($"{what()} is {amount:0.###}, above {most:0.###}."));
        }
    }
}
