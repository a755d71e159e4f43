using System.Diagnostics;

namespace PlanningService.Optimization;

/// <summary>The one way from a harvest case to its plan: search, then check.</summary>
internal static class HarvestPlanner
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromSeconds(3);

    /// <summary>At the time limit or on cancellation it gives the best plan so far, and its status says so.</summary>
    /// <param name="gap">Null takes the case's setting, as a null time limit does.</param>
    /// <exception cref="SolverException">The solver failed, or its plan failed the check.</exception>
    public static HarvestPlan Plan(HarvestCase c, double? gap = null, TimeSpan? timeLimit = null, SolveOptions? options = null)
    {
        options ??= new SolveOptions();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.Cancel);
        stop.CancelAfter(timeLimit ?? TimeSpan.FromSeconds(c.Settings.TimeLimit));
        var forest = new Forest(c);
        using var search = new HarvestSearch(forest, gap ?? c.Settings.Gap, stop.Token);
        var status = HarvestPlan.Optimal;
        try
        {
            search.Run(NowAndThen(options.Progress));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            status =
                search.IsWithinGap ? HarvestPlan.Optimal
                : options.Cancel.IsCancellationRequested ? HarvestPlan.Stopped
                : HarvestPlan.OutOfTime;
        }

        var plan = HarvestLines.Explained(search.Best.Outcome);
        plan = plan with
        {
            Status = status,
            Bound = search.Bound,
            Gap = HarvestPlan.GapBetween(plan.Objective, search.Bound),
            Solver = $"Branch and price on {LiveProgram.Name}",
        };
        return HarvestCheck.Faults(forest, plan) is [var first, ..] faults
            ? throw new SolverException(Say($"The solver's plan breaks {faults.Count} of the case's rules and is not shown. {first}"))
            : plan with { Warnings = status == HarvestPlan.Optimal ? [] : [Unfinished(plan)] };
    }

    private static Message Unfinished(HarvestPlan plan) => Joined(
        " ",
        plan.Status == HarvestPlan.Stopped ? Say("The search was stopped.") : Say("The search reached its time limit."),
        Say($"This is the best plan so far, and the optimum may be up to {100 * plan.Gap:0.###}% higher."));

    private static Action<string> NowAndThen(Action<string>? progress)
    {
        var since = Stopwatch.StartNew();
        return line =>
        {
            if (since.Elapsed >= BetweenReports)
            {
                progress?.Invoke(line);
                since.Restart();
            }
        };
    }
}
