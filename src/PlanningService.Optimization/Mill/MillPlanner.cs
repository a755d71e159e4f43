using System.Diagnostics;
using static System.FormattableString;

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
        var model = new MillModel(new MillData(c, level));
        return Checked(model.Data, Solved(model, options ?? new SolveOptions()));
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
        return
            data.Settings.Gap == 0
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
        return ending == Ending.GapMet
            ? plan
            : plan with
            {
                Status = "feasible",
                Warnings =
                [
                    Say(
                        $"The solve ended with a plan that is only proven within {100 * plan.Gap:0.####}% of the optimum. Raise the "
                            + $"time_limit setting."),
                ],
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
