namespace PlanningService.Optimization;

/// <summary>The one way from a case to a mill plan: build, solve, check.</summary>
internal static class MillPlanner
{
    /// <exception cref="SolverException">There is no plan, or the solver's plan failed its check.</exception>
    public static MillPlan Plan(Case c, Level level, SolveOptions? options = null)
    {
        options ??= new SolveOptions();
        var model = new MillModel(new MillData(c, level));
        var solution = ExactSolver.Solve(model.Program, TimeSpan.FromSeconds(c.Settings.TimeLimit), options.Cancel);
        var plan = PlanLines.Of(new Outcome(model.Data, model.Variables.DecisionsIn(solution))) with
        {
            Objective = solution.Objective,
            Solver = solution.Solver,
        };
        if (options.Explain && solution.Duals is not null)
        {
            plan = plan with { Explanations = Explainer.Explain(model, solution, plan, options.Cancel) };
        }

        return PlanCheck.Faults(model.Data, plan) is [var first, ..] faults
            ? throw new SolverException($"The solver's plan breaks {faults.Count} of the case's rules and is not shown. {first}")
            : plan;
    }

    /// <summary>The weeks, under what a tactical plan hands over.</summary>
    public static MillPlan PlanWeeks(Case c, MillPlan tactical, SolveOptions? options = null)
    {
        var weekly = Plan(HandOver.Weekly(c, tactical), Level.Operational, options);
        return weekly with { Warnings = [.. HandOver.Disagreements(tactical, weekly)] };
    }
}
