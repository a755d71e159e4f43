using System.Diagnostics;
using Google.OrTools.LinearSolver;
using SolverColumn = Google.OrTools.LinearSolver.Variable;

namespace PlanningService.Optimization;

/// <summary>
/// A linear program that stays in GLOP while columns, rows and bounds change, so that each solve starts from the last basis.
/// Presolve and scaling would lose that basis, so they are off: the caller keeps its coefficients near one.
/// </summary>
internal sealed class LiveProgram : IDisposable
{
    private const string Warm = "use_preprocessing:false use_scaling:false ";
    private readonly Solver solver = Solver.CreateSolver("GLOP")
        ?? throw new SolverException(Say("OR-Tools has no GLOP on this platform."));
    private readonly List<SolverColumn> columns;
    private readonly List<Constraint> rows;
    private readonly Objective objective;
    private readonly double moneyUnit;
    private readonly double constant;
    private bool usePrimal;

    /// <param name="primalFirst">Starts with the primal simplex method, which is the quicker on a mill model.</param>
    public LiveProgram(LinearProgram program, bool primalFirst = false)
    {
        usePrimal = primalFirst;
        moneyUnit = program.MoneyUnit;
        constant = program.Constant;
        objective = solver.Objective();
        (columns, rows) = Load(solver, program);
    }

    public static string Name { get; } = $"GLOP, OR-Tools {typeof(Solver).Assembly.GetName().Version?.ToString(3)}";

    public static (List<SolverColumn> Columns, List<Constraint> Rows) Load(Solver solver, LinearProgram program)
    {
        var columns = new List<SolverColumn>();
        var rows = new List<Constraint>();
        var objective = solver.Objective();
        objective.SetMaximization();
        for (var n = 0; n < program.Columns; n++)
        {
            columns.Add(solver.MakeNumVar(program.Least[n], program.Most[n], ""));
            objective.SetCoefficient(columns[n], program.Worth[n] / program.MoneyUnit);
        }

        for (var r = 0; r < program.Rows; r++)
        {
            rows.Add(solver.MakeConstraint(program.RowLeast[r], program.RowMost[r]));
            for (var e = program.RowStart[r]; e < program.RowStart[r + 1]; e++)
            {
                rows[r].SetCoefficient(columns[program.EntryColumn[e]], program.EntryWeight[e]);
            }
        }

        return (columns, rows);
    }

    /// <param name="entries">At most one for each row.</param>
    public Variable AddColumn(double worth, IEnumerable<(Row Row, double Weight)> entries)
    {
        var column = solver.MakeNumVar(0, double.PositiveInfinity, "");
        objective.SetCoefficient(column, worth / moneyUnit);
        foreach (var (row, weight) in entries)
        {
            rows[row.Index].SetCoefficient(column, weight);
        }

        columns.Add(column);
        usePrimal = true;
        return new(columns.Count - 1);
    }

    /// <param name="sum">Names each variable at most once.</param>
    public Row AddAtMost(Sum sum, double most)
    {
        rows.Add(solver.MakeConstraint(double.NegativeInfinity, most));
        sum.Terms.ForEach(term => rows[^1].SetCoefficient(columns[term.Column], term.Weight));
        return new(rows.Count - 1);
    }

    public void SetWorth(Variable variable, double worth) => objective.SetCoefficient(columns[variable.Index], worth / moneyUnit);

    /// <summary>The pivots of the last solve.</summary>
    public long Pivots() => solver.Iterations();

    public void Bound(Variable variable, double least, double most) => columns[variable.Index].SetBounds(least, most);

    public void Bound(Row row, double least, double most) => rows[row.Index].SetBounds(least, most);

    /// <summary>From here on only the columns that were added have a worth.</summary>
    public void ForgetWorths(LinearProgram program) => columns[..program.Columns].ForEach(column => objective.SetCoefficient(column, 0));

    /// <summary>Null where the bounds leave no solution, or the solver gives up.</summary>
    public Solution? TrySolve(CancellationToken cancel) => Run(Warm + "use_dual_simplex:true", cancel) ? Read() : null;

    /// <summary>Null where the solver gives up, or the deadline passes.</summary>
    public Solution? TrySolve(Deadline deadline, CancellationToken cancel)
    {
        if (deadline.HasPassed)
        {
            return null;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        stop.CancelAfter(deadline.Left);
        try
        {
            return Solve(stop.Token);
        }
        catch (Exception e) when (e is SolverException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>The program must be feasible and bounded.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled before the optimum.</exception>
    public Solution Solve(CancellationToken cancel, bool primal = false)
    {
        // New columns leave the last basis primal feasible; new rows and bounds leave it dual feasible.
        var solved =
            Run(Warm + (usePrimal || primal ? "use_dual_simplex:false" : "use_dual_simplex:true"), cancel)
            || Afresh("use_dual_simplex:true", cancel)
            || Afresh("use_preprocessing:false", cancel);
        return solved ? Read() : throw SolverException.NoOptimum();
    }

    private Solution Read()
    {
        usePrimal = false;
        var value = (objective.Value() * moneyUnit) + constant;
        return new(
            value,
            value,
            [.. columns.Select(column => column.SolutionValue())],
            [.. rows.Select(row => row.DualValue() * moneyUnit)],
            Name)
        {
            DualsAreExact = true,
        };
    }

    public void Dispose() => solver.Dispose();

    private bool Afresh(string parameters, CancellationToken cancel)
    {
        solver.Reset();
        return Run(parameters, cancel);
    }

    private bool Run(string parameters, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (!solver.SetSolverSpecificParametersAsString(parameters))
        {
            throw new UnreachableException($"GLOP refused '{parameters}'.");
        }

        Solver.ResultStatus status;
        using (cancel.Register(() => solver.InterruptSolve()))
        {
            status = solver.Solve();
        }

        cancel.ThrowIfCancellationRequested();
        return status == Solver.ResultStatus.OPTIMAL;
    }
}
