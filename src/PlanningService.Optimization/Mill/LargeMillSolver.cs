namespace PlanningService.Optimization;

/// <summary>
/// Puts a mill model to the <see cref="FirstOrderSolver"/>, and keeps the best plan that repairing its approximate values gives.
/// </summary>
internal sealed class LargeMillSolver(MillModel model, double gap)
{
    /// <summary>Dropping tiny volumes costs a little. After this many repairs it drops ever fewer, so that the gap can close.</summary>
    private const int RepairsThatDropFreely = 3;
    private double smallest = Math.Min(0.01, 100 * gap);
    private double best = double.NegativeInfinity;
    private int attempts;

    /// <summary>The plan that has the solution's objective.</summary>
    public Outcome? Outcome { get; private set; }

    public RepairableProgram Problem() => new(model.Program, model.Variables.AsSeries(), UsefulBounds.Of(model), RepairedObjective);

    public SearchResult Solve(TimeSpan limit, SolveOptions options) =>
        FirstOrderSolver.Solve(Problem(), gap, limit, options, StartFrom(options.Previous));

    /// <summary>
    /// Each period starts from the earlier plan's period that held its last day, and those beyond that plan from its last.
    /// </summary>
    private WarmStart? StartFrom(MillPlan? previous) => previous?.WarmStart is { } saved
        ? new(saved, [.. model.Data.Periods.Select(period => (previous.Solved ?? previous).Periods.Count(then => then.To < period.To))])
        : null;

    private double RepairedObjective(double[] values)
    {
        var (data, _, variables) = model;
        var approximate = new Solution(0, 0, values, null, "");
        smallest /= ++attempts > RepairsThatDropFreely ? 4 : 1;
        var late =
            new ByPeriod<Board, double>(data.Boards, data.Periods.Length, (board, period) => approximate[variables.Late[board, period]]);
        var outcome = new Outcome(data, new Repair(data, variables.VolumesIn(approximate), smallest).Run(late));
        var worth = Money.Of(outcome).Objective;
        if (worth > best)
        {
            best = worth;
            Outcome = outcome;
        }

        return worth;
    }
}
