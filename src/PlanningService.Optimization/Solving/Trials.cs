using Google.OrTools.LinearSolver;

namespace PlanningService.Optimization;

/// <summary>Solves a small program again with one limit raised. Each trial starts from the last basis, and so takes only a few pivots.</summary>
internal sealed class Trials : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly LinearProgram program;
    private readonly Google.OrTools.LinearSolver.Variable[] columns;
    private readonly Constraint[] rows;

    public Trials(LinearProgram program)
    {
        this.program = program;

        // Presolve would hand the simplex method a different program each time, and the basis would be lost.
        solver.SetSolverSpecificParametersAsString("use_dual_simplex:true use_preprocessing:false");
        columns = [.. Enumerable.Range(0, program.Columns).Select(n => solver.MakeNumVar(program.Least[n], program.Most[n], ""))];
        rows = [.. Enumerable.Range(0, program.Rows).Select(r => solver.MakeConstraint(program.RowLeast[r], program.RowMost[r]))];
        var objective = solver.Objective();
        objective.SetMaximization();
        for (var n = 0; n < columns.Length; n++)
        {
            objective.SetCoefficient(columns[n], program.Worth[n] / program.MoneyUnit);
        }

        for (var r = 0; r < rows.Length; r++)
        {
            for (var e = program.RowStart[r]; e < program.RowStart[r + 1]; e++)
            {
                rows[r].SetCoefficient(columns[program.EntryColumn[e]], program.EntryWeight[e]);
            }
        }
    }

    /// <summary>The optimum with a row's upper limit raised, or both limits of a balance. Null where the solver gives up.</summary>
    /// <param name="watched">The variables whose values are wanted.</param>
    public (double Objective, double[] Values)? Raising(Row row, double by, bool bothLimits, IEnumerable<Variable> watched)
    {
        var (least, most) = (program.RowLeast[row.Index], program.RowMost[row.Index]);
        rows[row.Index].SetBounds(bothLimits ? least + by : least, most + by);
        (double, double[])? result = solver.Solve() == Solver.ResultStatus.OPTIMAL
            ? ((solver.Objective().Value() * program.MoneyUnit) + program.Constant, [.. watched.Select(variable => columns[variable.Index].SolutionValue())])
            : null;
        rows[row.Index].SetBounds(least, most);
        return result;
    }

    public void Dispose() => solver.Dispose();
}
