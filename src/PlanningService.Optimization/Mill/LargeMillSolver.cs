namespace PlanningService.Optimization;

/// <summary>Puts a mill model to the <see cref="FirstOrderSolver"/>, and keeps the best plan that its rough values lead to.</summary>
internal sealed class LargeMillSolver(MillModel model, double gap)
{
    private const int TidyAttempts = 3;
    private double crumb = Math.Min(0.01, 100 * gap);
    private double best = double.NegativeInfinity;
    private int attempts;

    /// <summary>The plan that has the solution's objective.</summary>
    public Outcome? Outcome { get; private set; }

    public RepairableProgram Problem() => new(model.Program, MillSeries.Of(model), MostWorthHaving(), RepairedObjective);

    public SearchResult Solve(TimeSpan limit, SolveOptions options) =>
        FirstOrderSolver.Solve(Problem(), gap, limit, options, StartFrom(options.Previous));

    /// <summary>
    /// Each period starts from the earlier plan's period that held its last day, and those beyond that plan from its last.
    /// </summary>
    private WarmStart? StartFrom(MillPlan? previous) => previous?.WarmStart is { } saved
        ? new(saved, [.. model.Data.Periods.Select(period => previous.Periods.Count(then => then.To < period.To))])
        : null;

    private double RepairedObjective(double[] values)
    {
        var (data, _, v) = model;
        var rough = new Solution(0, 0, values, null, "");

        // Dropping crumbs has a cost, which must not keep the gap open for ever.
        crumb /= ++attempts > TidyAttempts ? 4 : 1;
        var outcome = new Outcome(
            data,
            Repair.Of(data, v.DecisionsIn(rough), Grid.Of(data.Boards.Count, data.Periods.Length, (m, t) => rough[v.Late[m, t]]), crumb));
        var worth = Money.Of(outcome).Objective;
        if (worth > best)
        {
            best = worth;
            Outcome = outcome;
        }

        return worth;
    }

    /// <summary>
    /// No row limits an order from a supplier without limits. But logs beyond all that the mill could saw, and their cover,
    /// only earn the closing credit, which is below every price. So no optimum needs more, unless it is held to more.
    /// </summary>
    private double[] MostWorthHaving()
    {
        var data = model.Data;
        var usable = Grid.Of(data.Mills.Count, data.Logs.Count, (j, k) =>
            data.EachPeriod.Sum(t => data.Stages.Capacity(j, Stage.Saw, t) / data.Logs[k].SawEffort * (1 + data.Risk.LogCover(k, t))));
        var promised = data.Supply.Limits.Select(limit => limit.Least).DefaultIfEmpty().Max();
        double[] most = [.. model.Program.Most];
        foreach (var (n, offer) in data.Supply.Offers.Index())
        {
            most[model.Variables.Ordered[n].Index] = Math.Min(
                offer.Most, usable[offer.Mill, offer.Log] + promised + offer.Least + (offer.Earlier ?? 0));
        }

        return most;
    }
}
