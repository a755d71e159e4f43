using System.Diagnostics;
using Google.OrTools.ModelBuilder;

namespace PlanningService.Optimization;

/// <summary>Solves a linear program to optimality with OR-Tools.</summary>
internal static class ExactSolver
{
    /// <summary>Past this many entries the simplex method stalls on these models, and the interior point method does not.</summary>
    private const int MostEntriesForSimplex = 40_000;
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(5);

    public static bool SuitsSimplex(LinearProgram program) => program.EntryColumn.Count <= MostEntriesForSimplex;

    public static Solution Solve(LinearProgram program, TimeSpan limit, SolveOptions options)
    {
        if (!SuitsSimplex(program))
        {
            return InteriorPoint(program, limit, options);
        }

        // GLOP gives up on some badly scaled cases that it takes without presolve, or that HiGHS takes.
        return Run(program, "glop", "use_dual_simplex:true", limit, options.Cancel)
            ?? Run(program, "glop", "use_preprocessing:false", limit, options.Cancel)
            ?? InteriorPoint(program, limit, options);
    }

    /// <summary>Leaves the optimum's basis in <paramref name="live"/>, from which a changed limit takes only a few pivots.</summary>
    public static Solution Solve(LinearProgram program, LiveProgram live, TimeSpan limit, SolveOptions options)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.Cancel);
        stop.CancelAfter(limit);
        try
        {
            return live.Solve(stop.Token);
        }
        catch (OperationCanceledException) when (!options.Cancel.IsCancellationRequested)
        {
            throw SolverException.OutOfTime(limit);
        }
        catch (SolverException)
        {
            return InteriorPoint(program, limit, options);
        }
    }

    /// <summary>HiGHS cannot be interrupted. It runs on a thread of its own, and a cancelled solve ignores that thread's result.</summary>
    private static Solution InteriorPoint(LinearProgram program, TimeSpan limit, SolveOptions options)
    {
        var clock = Stopwatch.StartNew();
        var solving = Task.Factory.StartNew(
            () => Run(program, "highs", "solver=ipm\noutput_flag=false", limit, CancellationToken.None),
            options.Cancel,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        while (Task.WaitAny([solving], (int)ReportEvery.TotalMilliseconds, options.Cancel) < 0)
        {
            options.Progress?.Invoke($"Solving exactly: {clock.Elapsed.TotalSeconds:0} s.");
        }

        return solving.GetAwaiter().GetResult() ?? throw SolverException.NoOptimum();
    }

    private static Solution? Run(LinearProgram program, string name, string parameters, TimeSpan limit, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        using var model = Load(program);
        using var solver = new ModelSolverHelper(name);
        solver.SetSolverSpecificParameters(parameters);
        solver.SetTimeLimitInSeconds(limit.TotalSeconds);
        var started = Stopwatch.StartNew();
        using (cancel.Register(() => solver.InterruptSolve()))
        {
            solver.Solve(model);
        }

        cancel.ThrowIfCancellationRequested();
        if (solver.Status() != SolveStatus.OPTIMAL)
        {
            return started.Elapsed < limit ? null : throw SolverException.OutOfTime(limit);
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
            $"{name.ToUpperInvariant()}, OR-Tools {typeof(ModelSolverHelper).Assembly.GetName().Version?.ToString(3)}");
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
