using Google.OrTools.LinearSolver;

namespace PlanningService.Optimization;

/// <summary>Branch and bound by SCIP, which unlike HiGHS can be interrupted, takes a start, and reports a true bound.</summary>
internal static class IntegerSolver
{
    /// <summary>Left to itself, SCIP takes Ctrl-C from the program and prints to standard output.</summary>
    private const string Quiet = "misc/catchctrlc = FALSE\n";

    /// <param name="start">A feasible solution.</param>
    /// <returns>Null where it found nothing in the time.</returns>
    public static Solution? Solve(
        LinearProgram program, Variable[] whole, double[] start, double gap, Deadline deadline, SolveOptions options) =>
        NativeCall.Within(
            deadline,
            () => Run(program, whole, start, gap, deadline, options.Cancel),
            spent => options.Progress?.Invoke(FormattableString.Invariant($"Choosing runs and loads: {spent.TotalSeconds:0} s.")),
            options.Cancel);

    private static Solution? Run(
        LinearProgram program, Variable[] whole, double[] start, double gap, Deadline deadline, CancellationToken cancel)
    {
        using var solver = Solver.CreateSolver("SCIP");
        using var parameters = new MPSolverParameters();
        var columns = LiveProgram.Load(solver, program).Columns;
        foreach (var column in whole)
        {
            columns[column.Index].SetInteger(true);
        }

        solver.Objective().SetOffset(program.Constant / program.MoneyUnit);
        using var hinted = new MPVariableVector(columns);
        solver.SetHint(hinted, start);
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        solver.SetSolverSpecificParametersAsString(Quiet);
        solver.SetTimeLimit((long)Math.Max(1, deadline.Left.TotalMilliseconds));
        Solver.ResultStatus status;
        using (cancel.Register(() => solver.InterruptSolve()))
        {
            status = solver.Solve(parameters);
        }

        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
        {
            return null;
        }

        var objective = solver.Objective();
        double[] values = [.. columns.Select(column => column.SolutionValue())];
        return new(objective.Value() * program.MoneyUnit, objective.BestBound() * program.MoneyUnit, values, null, "SCIP");
    }
}
