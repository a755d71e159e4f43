using static System.FormattableString;

namespace PlanningService.Optimization;

internal enum Ending { GapMet, CloseEnough, OutOfTime, Stalled }

/// <summary>How close a solve should come to the optimum.</summary>
/// <param name="Insists">The proof was asked for, so it is waited for even when more time buys little.</param>
internal readonly record struct Aim(double Gap, bool Insists)
{
    /// <summary>Within this gap, a plan is as good as a mill can tell, and only quick improvements are waited for.</summary>
    public const double CloseEnough = 1e-3;
}

/// <param name="Solution">The approximate values whose repair is best, with that objective, and the duals of the best bound.</param>
internal sealed record SearchResult(Solution Solution, Ending Ending, int Steps);

/// <summary>
/// Searches until a repaired solution and a <see cref="DualBound"/> are within the gap of each other.
/// Both are valid whatever the search returns, so the search's rounding errors cannot make a plan or its gap wrong.
/// The program's worths and bounds may change between two calls, and the search then goes on from where it was.
/// </summary>
internal sealed class FirstOrderSolver
{
    public const string Name = "Sawplan PDHG";

    private const double UsualGap = 1e-4;
    private const int FirstCheckCold = 600;
    private const int FirstCheckWarm = 320;

    /// <summary>Taken even when time is up. They cost less than building the model did, and fewer give a plan of no use.</summary>
    private const int FewestSteps = 200;

    /// <summary>From this many steps on, the gap must halve each time the steps double.</summary>
    private const int StepsBeforeStallTest = 32_000;

    /// <summary>Steps times matrix entries: several seconds' work. A count, and not a time, so that a case always gets one plan.</summary>
    private const double PatienceOnceClose = 1e10;

    /// <summary>Repairing and bounding take about as long as this many steps.</summary>
    private const int StepsForAProof = 250;

    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(2);

    private readonly LinearProgram program;
    private readonly SparseMatrix rows;
    private readonly SparseMatrix columns;
    private readonly Search search;
    private readonly Tightening tightening;
    private readonly double[] implied;
    private readonly SolveOptions options;
    private bool hasSearched;

    /// <param name="series">Variables by period. They make the steps quicker and name what a warm start carries over.</param>
    /// <param name="useful">For each column, a value that an optimum stays below. Infinite where the rows imply one.</param>
    public FirstOrderSolver(
        LinearProgram program, IReadOnlyList<Series> series, Func<double[]> useful, SolveOptions options, WarmStart? start)
    {
        this.program = program;
        this.options = options;
        rows = SparseMatrix.RowsOf(program);
        (columns, var layout) = TwoCores.Run(() => rows.Transposed(program.Columns), () => new BlockLayout(program, series));
        tightening = new(program, columns);
        (search, implied) = TwoCores.Run(
            () => new Search(program, rows, columns, layout, tightening, start),
            () => ImpliedBounds.Tighten(program, rows, columns, useful()));
    }

    /// <summary>Where the search is, for a later <see cref="WarmStart"/>.</summary>
    public string Saved() => search.Saved();

    /// <summary>Values and duals after some more steps. They are only near an optimum, and nothing about them is proven.</summary>
    public Solution Approach(int steps)
    {
        tightening.Gap = UsualGap;
        search.Resume();
        while (search.Steps < steps)
        {
            options.Cancel.ThrowIfCancellationRequested();
            search.Advance();
        }

        var (values, duals) = search.Now();
        return new(Lagrangian(values, duals), double.PositiveInfinity, values, InMoney(duals), Name);
    }

    /// <summary>Takes back the steps since an earlier <see cref="Approach"/>.</summary>
    public void ReturnTo(Solution earlier) =>
        search.MoveTo(new([.. earlier.Values], Array.ConvertAll(earlier.Duals!, dual => dual / program.MoneyUnit)));

    /// <summary>What one more unit of a column earns, after the prices of all its rows but some.</summary>
    public double Margin(Variable variable, Solution at, Row[] unpriced)
    {
        var margin = program.Worth[variable.Index];
        for (var e = columns.Start[variable.Index]; e < columns.Start[variable.Index + 1]; e++)
        {
            var row = new Row(columns.Index[e]);
            margin -= unpriced.Contains(row) ? 0 : columns.Weight[e] * at.Dual(row);
        }

        return margin;
    }

    /// <param name="repaired">The objective of a feasible solution made from approximate values.</param>
    public SearchResult Solve(Aim aim, Deadline deadline, Func<double[], double> repaired)
    {
        tightening.Gap = double.IsFinite(aim.Gap) ? Math.Min(aim.Gap, Aim.CloseEnough) : UsualGap;
        search.Resume();
        var dualBound = new DualBound(program, rows, columns, WithinBounds(implied));
        var best = new Solution(double.NegativeInfinity, double.PositiveInfinity, [], null, Name);
        double nextCheck = search.IsWarm || hasSearched ? FirstCheckWarm : FirstCheckCold;
        var fewest = hasSearched ? 0 : FewestSteps;
        hasSearched = true;
        var milestone = StepsBeforeStallTest / 2;
        var gapAtMilestone = double.PositiveInfinity;
        var pace = new Pace(deadline);
        while (true)
        {
            var until = best.Values.Length == 0 ? deadline.WithGrace() : deadline;
            StepUntil(nextCheck, fewest, until, pace, best, aim);
            var isLast = search.Steps < nextCheck;
            var (values, duals) = search.Polish(Math.Clamp(pace.StepsLeft(until) / 2, FewestSteps / 4, PolishSteps()));
            var (objective, bound) = TwoCores.Run(() => repaired(values), () => dualBound.From(duals));
            options.Cancel.ThrowIfCancellationRequested();
            if (objective > best.Objective || best.Values.Length == 0)
            {
                best = best with { Objective = objective, Values = values };
            }

            if (bound < best.Bound)
            {
                best = best with { Bound = bound, Duals = InMoney(duals) };
            }

            // Polishing and bounding cost as much as several hundred steps, so the wider the gap, the later the next check.
            var tooWide = best.Gap > aim.Gap ? best.Gap / aim.Gap : 1;
            nextCheck = search.Steps * (1 + Math.Min(1, 0.25 + (0.2 * Math.Log(tooWide))));
            var isStalled = search.Steps >= milestone && (!double.IsFinite(bound) || !(best.Gap <= gapAtMilestone / 2));
            if (best.Gap <= aim.Gap)
            {
                return new(best, Ending.GapMet, search.Steps);
            }

            if (!aim.Insists && IsClose(best) && (isStalled || nextCheck * rows.Index.Length > PatienceOnceClose))
            {
                return new(best, Ending.CloseEnough, search.Steps);
            }

            if (isLast || pace.StepsLeft(deadline) <= StepsForACheck())
            {
                return new(best, Ending.OutOfTime, search.Steps);
            }

            if (isStalled)
            {
                return new(best, Ending.Stalled, search.Steps);
            }

            if (search.Steps >= milestone)
            {
                milestone = 2 * search.Steps;
                gapAtMilestone = best.Gap;
            }
        }
    }

    /// <summary>Stops early where there would be no time left to make a plan of the steps.</summary>
    private void StepUntil(double steps, int fewest, Deadline deadline, Pace pace, Solution best, Aim aim)
    {
        while (search.Steps < fewest || (search.Steps < steps && !deadline.HasPassed))
        {
            options.Cancel.ThrowIfCancellationRequested();
            pace.Time(search.Advance, Search.StepsBetweenChecks);
            if (pace.IsTimeToReport(ReportEvery))
            {
                var standing = double.IsFinite(best.Gap) ? Invariant($"within {100 * best.Gap:0.######}% of the optimum and ") : "";
                options.Progress?.Invoke(
                    Invariant($"Solving: {pace.Spent.TotalSeconds:0} s, {standing}aiming for a gap of {100 * aim.Gap:0.######}%."));
            }

            if (search.Steps >= fewest && pace.StepsLeft(deadline) < StepsForACheck())
            {
                return;
            }
        }
    }

    /// <summary>
    /// The objective with every row's breach priced in. Its error is the product of those of the values and the duals, and so far smaller.
    /// </summary>
    private double Lagrangian(double[] values, double[] duals)
    {
        var sum = program.Constant;
        for (var n = 0; n < values.Length; n++)
        {
            sum += program.Worth[n] * values[n];
        }

        for (var r = 0; r < duals.Length; r++)
        {
            if (duals[r] != 0)
            {
                var limit = duals[r] > 0 ? program.RowMost[r] : program.RowLeast[r];
                sum += program.MoneyUnit * duals[r] * (limit - rows.Times(r, values));
            }
        }

        return sum;
    }

    private double[] WithinBounds(double[] most)
    {
        var within = new double[most.Length];
        for (var n = 0; n < most.Length; n++)
        {
            within[n] = Math.Clamp(most[n], program.Least[n], program.Most[n]);
        }

        return within;
    }

    private int PolishSteps() => 2 * Math.Clamp(search.Steps / 7, 100, 2000);

    /// <summary>A polish has only one core for each side, so its steps take longer.</summary>
    private int StepsForACheck() => (2 * Math.Min(PolishSteps(), search.Steps)) + StepsForAProof;

    private bool IsClose(Solution best) => best.Bound - best.Objective <= Aim.CloseEnough * program.ScaleOf(best);

    private double[] InMoney(double[] duals) => Array.ConvertAll(duals, dual => dual * program.MoneyUnit);
}
