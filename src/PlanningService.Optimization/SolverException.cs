namespace PlanningService.Optimization;

/// <summary>There is no plan to show.</summary>
internal sealed class SolverException(Domain.Message reason) : Domain.ExplainedException(reason)
{
    public static SolverException NoOptimum() =>
        new(Say("The solver found no optimum. Look for figures in the case that are many orders of magnitude apart."));

    public static SolverException OutOfTime(TimeSpan limit) =>
        new(Say($"The solver found no optimum within {limit.TotalSeconds:0} s. Raise the time_limit setting."));
}
