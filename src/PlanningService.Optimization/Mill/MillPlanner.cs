namespace PlanningService.Optimization;

/// <summary>The one way from a case to a mill plan: build, solve, explain, check. All of it keeps to one deadline.</summary>
internal static class MillPlanner
{
    /// <summary>Turning a solution into a checked plan takes about this many times as long as building its model did.</summary>
    private const double FinishingPerBuilding = 1.2;

    /// <summary>Stands for a gap that could not be bounded, since JSON has no infinity.</summary>
    private const double WidestGap = 1e9;

    /// <exception cref="SolverException">The plan failed its check, which only a fault in Sawplan can cause.</exception>
    public static MillPlan Plan(Case c, Level level, SolveOptions? options = null)
    {
        options ??= new SolveOptions();
        var deadline = options.DeadlineFor(c);
        if (level == Level.Tactical || !options.Explain)
        {
            return Plan(() => new MillData(c, level), options with { Deadline = deadline });
        }

        var lastDay = Period.WeeksFrom(c.AsOf, c.Settings.Weeks)[^1].To;
        var hasFixedRuns = c.FixedRuns.Any(row => row.Week >= Period.MondayOf(c.AsOf) && row.Week <= lastDay);
        var weekly = Plan(() => new MillData(c, level), options with { Deadline = deadline.Share(hasFixedRuns ? 0.55 : 0.95) });
        weekly = DayList.Into(weekly, c);
        return hasFixedRuns ? weekly with { CostOfFixedRuns = CostOfFixedRuns(c, weekly, options with { Deadline = deadline }) } : weekly;
    }

    /// <summary>The weeks, under what a tactical plan hands over.</summary>
    public static MillPlan PlanWeeks(Case c, MillPlan tactical, SolveOptions? options = null)
    {
        var weekly = Plan(HandOver.Weekly(c, tactical), Level.Operational, options);
        return weekly with { Warnings = [.. weekly.Warnings, .. HandOver.Disagreements(tactical, weekly)] };
    }

    /// <param name="layOut">Called here, so that its time counts.</param>
    public static MillPlan Plan(Func<MillData> layOut, SolveOptions options, Neighbourhood? near = null)
    {
        var building = (options.Deadline ?? Deadline.Never).Share(1);
        var data = layOut();
        options.Cancel.ThrowIfCancellationRequested();
        var model = new MillModel(data);
        options.Cancel.ThrowIfCancellationRequested();

        var deadline = options.DeadlineFor(data.Case).Keeping(FinishingPerBuilding * building.Spent);
        var plan = Solved(model, deadline, options, near);
        options.Cancel.ThrowIfCancellationRequested();
        var (faults, byMonth) = TwoCores.Run(() => PlanCheck.Faults(data, plan), () => ByMonth.Of(data, plan));
        if (faults is [var first, ..])
        {
            throw new SolverException(Say($"The solver's plan breaks {faults.Count} of the case's rules and is not shown. {first}"));
        }

        return byMonth;
    }

    /// <summary>The plan before its check.</summary>
    public static MillPlan Solved(MillModel model, Deadline deadline, SolveOptions options, Neighbourhood? near = null)
    {
        var gap = model.Data.Settings.Gap;
        var aim = new Aim(gap, Insists: gap < new Settings().Gap);
        using var solver = new LinearSolver(model, options);
        var lots = model.Lots.Length > 0 ? new LotSearch(model, solver, options, near) : null;
        var found = lots?.Find(aim, deadline) ?? solver.Solve(aim, deadline, inLots: true);

        var (lines, warmStart) = TwoCores.Run(() => PlanLines.Of(found.Outcome), solver.EndSearch);
        var plan = lines with
        {
            Objective = found.Objective,
            Gap = Math.Min(found.Solution.Gap, WidestGap),
            Status = found.Solution.Gap <= gap ? "optimal" : "feasible",
            Solver = found.Solution.Solver,
            WarmStart = warmStart,
        };
        if (found.Ending == Ending.OutOfTime)
        {
            var warning = Say($"The solve ended with a plan that is only proven within {100 * plan.Gap:0.####}% of the optimum. "
                + $"Raise the time_limit setting.");
            plan = plan with { Warnings = [.. plan.Warnings, warning] };
        }

        return options.Explain ? plan with { Explanations = Explained(model, plan, found, solver, lots, deadline, options) } : plan;
    }

    private static Explanations Explained(
        MillModel model, MillPlan plan, Candidate found, LinearSolver solver, LotSearch? lots, Deadline deadline, SolveOptions options)
    {
        var margins = lots?.WithPurchasesFree(found, deadline.WithGrace()) ?? found.Solution;
        if (margins.Duals is null)
        {
            var near = solver.Approximately(new(Aim.CloseEnough / 10, Insists: false), deadline, inLots: false).Solution;
            margins = margins with { Duals = near.Duals, DualsAreExact = false };
        }

        return new Explainer(model, margins, solver.Live, deadline.WithGrace(), options.Cancel).Explain(plan);
    }

    /// <summary>
    /// The other plan starts from this one's runs, or the luck of two searches would pass for a cost. Null where no time is left.
    /// </summary>
    private static double? CostOfFixedRuns(Case c, MillPlan weekly, SolveOptions options)
    {
        if (options.Deadline!.HasPassed)
        {
            return null;
        }

        var fixedLogs = c.FixedRuns.Select(row => (row.Mill, (string?)row.Log)).ToHashSet();
        var near = new Neighbourhood(weekly, decision => fixedLogs.Contains((decision.Mill.Name, decision.Item?.Name)));
        var free = Plan(() => new MillData(c with { FixedRuns = [] }, Level.Operational), options with { Explain = false }, near);
        return Math.Max(0, free.Objective - weekly.Objective - weekly.Money[Account.FixedRuns]);
    }
}
