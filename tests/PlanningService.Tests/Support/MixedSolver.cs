using Google.OrTools.LinearSolver;
using PlanningService.Optimization;
using Variable = PlanningService.Optimization.Variable;

namespace PlanningService.Tests;

/// <summary>
/// Hands a program with whole variables to one of OR-Tools' own solvers. It is what the harvest search is measured against.
/// </summary>
internal static class MixedSolver
{
    public static IReadOnlyList<string> Names { get; } = ["CBC", "HIGHS", "SCIP"];

    /// <summary>The objective, or null where the solver did not reach the gap in time.</summary>
    public static double? Solve(string name, LinearProgram program, IEnumerable<Variable> whole, double gap, TimeSpan limit)
    {
        using var solver = Solver.CreateSolver(name) ?? throw new SolverException(Wording.Say($"OR-Tools has no {name} on this platform."));
        var (columns, _) = LiveProgram.Load(solver, program);
        whole.ToList().ForEach(variable => columns[variable.Index].SetInteger(true));
        solver.Objective().SetOffset(program.Constant / program.MoneyUnit);
        solver.SetTimeLimit((long)limit.TotalMilliseconds);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        if (name == "HIGHS")
        {
            // HiGHS takes its gap only this way.
            solver.SetSolverSpecificParametersAsString(FormattableString.Invariant($"mip_rel_gap={gap}\noutput_flag=false"));
        }

        return solver.Solve(parameters) == Solver.ResultStatus.OPTIMAL
            ? solver.Objective().Value() * program.MoneyUnit
            : null;
    }
}
