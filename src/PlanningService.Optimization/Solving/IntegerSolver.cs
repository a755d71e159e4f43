using Google.OrTools.LinearSolver;

namespace PlanningService.Optimization;

/// <summary>Branch and bound by SCIP, which unlike HiGHS can be interrupted, takes a start, and reports a true bound.</summary>
internal static class IntegerSolver
{
    /// <param name="start">A feasible solution, or null.</param>
    /// <returns>Null where it found nothing in the time.</returns>
    public static Solution? Solve(
        LinearProgram program, IReadOnlyList<Variable> whole, double[]? start, double gap, TimeSpan limit, CancellationToken cancel)
    {
        using var solver = Solver.CreateSolver("SCIP");
        using var parameters = new MPSolverParameters();
        var columns = LiveProgram.Load(solver, program).Columns;
        whole.ToList().ForEach(variable => columns[variable.Index].SetInteger(true));
        solver.Objective().SetOffset(program.Constant / program.MoneyUnit);
        if (start is not null)
        {
            using var hinted = new MPVariableVector(columns);
            solver.SetHint(hinted, start);
        }

        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        solver.SetTimeLimit((long)Math.Max(1, limit.TotalMilliseconds));
        Solver.ResultStatus status;
        using (cancel.Register(() => solver.InterruptSolve()))
        {
            status = solver.Solve(parameters);
        }

        cancel.ThrowIfCancellationRequested();
        return status is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE
            ? new(
                solver.Objective().Value() * program.MoneyUnit,
                solver.Objective().BestBound() * program.MoneyUnit,
                [.. columns.Select(column => column.SolutionValue())],
                null,
                "SCIP")
            : null;
    }
}
