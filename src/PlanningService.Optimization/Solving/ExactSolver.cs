using Google.OrTools.ModelBuilder;

namespace PlanningService.Optimization;

/// <summary>Solves a linear program to optimality with OR-Tools.</summary>
internal static class ExactSolver
{
    /// <summary>Past this many entries the simplex method stalls on these models, and the interior point method does not.</summary>
    private const int MostEntriesForSimplex = 40_000;

    public static bool SuitsSimplex(LinearProgram program) => program.EntryColumn.Count <= MostEntriesForSimplex;

    /// <summary>Null where every method gives up, or time runs out.</summary>
    public static Solution? TrySolve(LinearProgram program, Deadline deadline, SolveOptions options)
    {
        // GLOP gives up on some badly scaled cases that it takes without presolve, or that HiGHS takes.
        Solution? solution = null;
        if (SuitsSimplex(program))
        {
            solution = Run(program, "glop", "use_dual_simplex:true", deadline, options.Cancel)
                ?? Run(program, "glop", "use_preprocessing:false", deadline, options.Cancel);
        }

        return solution ?? InteriorPoint(program, deadline, options);
    }

    private static Solution? InteriorPoint(LinearProgram program, Deadline deadline, SolveOptions options)
    {
        // The solve may outlive this call, and the caller may then change its bounds.
        var own = program.Copy();
        return NativeCall.Within(
            deadline,
            () => Run(own, "highs", "solver=ipm\noutput_flag=false", deadline, CancellationToken.None),
            spent => options.Progress?.Invoke(FormattableString.Invariant($"Solving exactly: {spent.TotalSeconds:0} s.")),
            options.Cancel);
    }

    private static Solution? Run(LinearProgram program, string name, string parameters, Deadline deadline, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        using var model = Load(program);
        if (deadline.Left is not { Ticks: > 0 } left)
        {
            return null;
        }

        using var solver = new ModelSolverHelper(name);
        solver.SetSolverSpecificParameters(parameters);
        solver.SetTimeLimitInSeconds(left.TotalSeconds);
        using (cancel.Register(() => solver.InterruptSolve()))
        {
            solver.Solve(model);
        }

        cancel.ThrowIfCancellationRequested();
        if (solver.Status() != SolveStatus.OPTIMAL)
        {
            return null;
        }

        var objective = (solver.ObjectiveValue() * program.MoneyUnit) + program.Constant;
        double[] values =
        [
            .. Enumerable.Range(0, program.Columns).Select(n => Math.Clamp(solver.VariableValue(n), program.Least[n], program.Most[n])),
        ];

        // Through OR-Tools, HiGHS reports a row's activity as its dual.
        double[]? duals =
            name == "glop" ? [.. Enumerable.Range(0, program.Rows).Select(r => solver.DualValue(r) * program.MoneyUnit)] : null;
        return new Solution(
            objective,
            objective,
            values,
            duals,
            $"{name.ToUpperInvariant()}, OR-Tools {typeof(ModelSolverHelper).Assembly.GetName().Version?.ToString(3)}")
        {
            DualsAreExact = duals is not null,
        };
    }

    public static ModelBuilderHelper Load(LinearProgram program)
    {
        var model = new ModelBuilderHelper();
        model.SetMaximize(true);
        for (var n = 0; n < program.Columns; n++)
        {
            model.AddVar();
            model.SetVarLowerBound(n, program.Least[n]);
            model.SetVarUpperBound(n, program.Most[n]);
            model.SetVarObjectiveCoefficient(n, program.Worth[n] / program.MoneyUnit);
        }

        for (var r = 0; r < program.Rows; r++)
        {
            model.AddLinearConstraint();
            model.SetConstraintLowerBound(r, program.RowLeast[r]);
            model.SetConstraintUpperBound(r, program.RowMost[r]);
            for (var e = program.RowStart[r]; e < program.RowStart[r + 1]; e++)
            {
                model.AddConstraintTerm(r, program.EntryColumn[e], program.EntryWeight[e]);
            }
        }

        return model;
    }
}
