using System.Diagnostics;

namespace PlanningService.Optimization;

/// <summary>The one way from a case to a mill plan: build, solve, check.</summary>
internal static class MillPlanner
{
    /// <summary>A company with no more yields than this is solved exactly, however long its horizon and whatever its protection.</summary>
    private const int MostYieldsAlwaysExact = 600;

    /// <summary>The gap at which duals are close enough to quote.</summary>
    private const double GapForDuals = 1e-4;

    /// <exception cref="SolverException">There is no plan, or the solver's plan failed its check.</exception>
    public static MillPlan Plan(Case c, Level level, SolveOptions? options = null)
    {
        options ??= new SolveOptions();
        var data = new MillData(c, level);
        var plan = Solved(new MillModel(data), options);
        plan = ByMonth.Of(data, Checked(data, WholeLoads.Matter(data) ? InWholeLoads(c, data, plan, options) : plan));
        return options.Explain && level == Level.Operational ? ForTheShifts(c, plan, options) : plan;
    }

    /// <summary>The weeks, under what a tactical plan hands over.</summary>
    public static MillPlan PlanWeeks(Case c, MillPlan tactical, SolveOptions? options = null)
    {
        var weekly = Plan(HandOver.Weekly(c, tactical), Level.Operational, options);
        return weekly with { Warnings = [.. weekly.Warnings, .. HandOver.Disagreements(tactical, weekly)] };
    }

    /// <summary>The plan before its check.</summary>
    public static MillPlan Solved(MillModel model, SolveOptions options)
    {
        var data = model.Data;
        var limit = TimeSpan.FromSeconds(model.Data.Settings.TimeLimit);
        return model.Runs.Length > 0 ? InRuns(model, limit, options)
            : data.Settings.Gap == 0
            || ExactSolver.SuitsSimplex(model.Program)
            || data.Decisions.Sum(decision => decision.Takes is null ? 0 : decision.Gives.Length) <= MostYieldsAlwaysExact
            ? Exactly(model, limit, options)
            : WithinGap(model, limit, options);
    }

    public static MillPlan WithinGap(MillModel model, TimeSpan limit, SolveOptions options)
    {
        var clock = Stopwatch.StartNew();
        var solver = new LargeMillSolver(model, model.Data.Settings.Gap);
        var (solution, ending, steps, saved) = solver.Solve(limit, options);
        if (ending == Ending.Stalled && limit - clock.Elapsed is { Ticks: > 0 } left)
        {
            options.Progress?.Invoke("The gap has stopped closing, so the case is being solved exactly.");
            try
            {
                return Exactly(model, left, options, solution);
            }
            catch (SolverException) when (double.IsFinite(solution.Gap))
            {
                // A plan with a wider gap is better than none.
            }
        }

        if (solver.Outcome is null || !double.IsFinite(solution.Gap))
        {
            throw SolverException.OutOfTime(limit);
        }

        var plan = Explained(
            model,
            solution,
            PlanLines.Of(solver.Outcome) with { Gap = solution.Gap, Solver = $"{solution.Solver}, {steps} steps", WarmStart = saved },
            options);
        return ending == Ending.GapMet ? plan : OutOfTime(plan);
    }

    private static MillPlan OutOfTime(MillPlan plan) => plan with
    {
        Status = "feasible",
        Warnings =
        [
            .. plan.Warnings,
            Say($"The solve ended with a plan that is only proven within {100 * plan.Gap:0.####}% of the optimum. "
                + $"Raise the time_limit setting."),
        ],
    };

    private static MillPlan InRuns(MillModel model, TimeSpan limit, SolveOptions options)
    {
        var clock = Stopwatch.StartNew();
        using var live = new LiveProgram(model.Program, primalFirst: true);
        var solution = new RunSearch(model, live, options).Solve(limit);
        var volumes = model.Variables.VolumesIn(solution);
        Array.ForEach(model.Runs, run => volumes[run.Decision, run.Week] *= Math.Round(solution[run.On]));
        var isProven = solution.Gap <= model.Data.Settings.Gap;
        var plan = PlanLines.Of(new Outcome(model.Data, volumes)) with
        {
            Gap = solution.Gap,
            Solver = $"{solution.Solver}, in whole runs",
            Status = isProven ? "optimal" : "feasible",
        };
        plan = !isProven && clock.Elapsed >= 0.9 * limit ? OutOfTime(plan) : plan;
        return Explained(
            model, solution with { Bound = solution.Objective }, plan, options, ExactSolver.SuitsSimplex(model.Program) ? live : null);
    }

    /// <summary>
    /// The rest is planned again around the rounded orders. What holds the plan back is read from the one that could order freely.
    /// </summary>
    private static MillPlan InWholeLoads(Case c, MillData data, MillPlan free, SolveOptions options)
    {
        var settled = new WholeLoads(data, PlanLines.VolumesOf(data, free)).Orders();
        var plan = Solved(new MillModel(new MillData(c, data.Level, settled: settled)), options with { Previous = free });
        var bound = free.Objective + (free.Gap * Math.Abs(free.Objective));
        var gap = Math.Max(0, bound - plan.Objective) / Math.Max(1, Math.Abs(plan.Objective));
        var reasons = free.Explanations?.Late.ToDictionary(reason => (reason.Period, reason.Board));
        LateReason Reason(LateReason own) => reasons!.GetValueOrDefault((own.Period, own.Board), own) with { Volume = own.Volume };
        return plan with
        {
            Gap = gap < 1e-9 ? 0 : gap,
            Status = gap <= Math.Max(1e-9, c.Settings.Gap) ? "optimal" : "feasible",
            WarmStart = free.WarmStart,
            Explanations = plan.Explanations is { } why && free.Explanations is { } freely
                ? freely with { Late = [.. why.Late.Select(Reason)] }
                : null,
        };
    }

    private static MillPlan ForTheShifts(Case c, MillPlan weekly, SolveOptions options)
    {
        var isFixed = c.FixedRuns.Any(row => row.Week >= Period.MondayOf(c.AsOf) && row.Week <= weekly.Periods[^1].To);
        var left = isFixed ? Plan(c with { FixedRuns = [] }, Level.Operational, options with { Explain = false }) : null;
        return DayList.Into(weekly, c) with
        {
            CostOfFixedRuns = left is null ? null : Math.Max(0, left.Objective - weekly.Objective - weekly.Money.Penalties.FixedRuns),
        };
    }

    /// <param name="near">A solution whose duals will do if the exact solver gives none.</param>
    private static MillPlan Exactly(MillModel model, TimeSpan limit, SolveOptions options, Solution? near = null)
    {
        using var live =
            options.Explain && ExactSolver.SuitsSimplex(model.Program) ? new LiveProgram(model.Program, primalFirst: true) : null;
        var solution = live is null
            ? ExactSolver.Solve(model.Program, limit, options)
            : ExactSolver.Solve(model.Program, live, limit, options);
        var plan = PlanLines.Of(new Outcome(model.Data, model.Variables.VolumesIn(solution))) with
        {
            Objective = solution.Objective,
            Solver = solution.Solver,
        };
        if (options.Explain && solution.Duals is null)
        {
            near ??= new LargeMillSolver(model, GapForDuals).Solve(limit, options).Solution;
            solution = solution with { Duals = near.Duals, Bound = near.Bound };
        }

        return Explained(model, solution, plan, options, live);
    }

    private static MillPlan Explained(MillModel model, Solution solution, MillPlan plan, SolveOptions options, LiveProgram? live = null) =>
        options.Explain && solution.Duals is not null
            ? plan with { Explanations = new Explainer(model, solution, live, options.Cancel).Explain(plan) }
            : plan;

    private static MillPlan Checked(MillData data, MillPlan plan) => PlanCheck.Faults(data, plan) is [var first, ..] faults
        ? throw new SolverException(Say($"The solver's plan breaks {faults.Count} of the case's rules and is not shown. {first}"))
        : plan;
}
