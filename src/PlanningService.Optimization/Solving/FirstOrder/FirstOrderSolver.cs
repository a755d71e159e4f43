using System.Diagnostics;
using static System.FormattableString;

namespace PlanningService.Optimization;

internal enum Ending { GapMet, OutOfTime, Stalled }

/// <summary>
/// A program in which nearly feasible values can always be repaired, with what <see cref="FirstOrderSolver"/> needs to know of it.
/// </summary>
/// <param name="Series">Variables by period. They make the steps quicker and name what a warm start carries over.</param>
/// <param name="Most">For each column, a value that an optimum stays below. Infinite where the rows imply one.</param>
/// <param name="RepairedObjective">The objective of a feasible solution made from approximate values.</param>
internal sealed record RepairableProgram(
    LinearProgram Program, IReadOnlyList<Series> Series, double[] Most, Func<double[], double> RepairedObjective);

/// <param name="Solution">The approximate values whose repair is best, with that objective, and the duals of the best bound.</param>
/// <param name="Saved">For a later <see cref="WarmStart"/>.</param>
internal sealed record SearchResult(Solution Solution, Ending Ending, int Steps, string Saved);

/// <summary>
/// Searches until a repaired solution and a <see cref="DualBound"/> are within the gap of each other.
/// Both are valid whatever the search returns, so the search's rounding errors cannot make a plan or its gap wrong.
/// </summary>
internal static class FirstOrderSolver
{
    private const int FirstCheckCold = 600;
    private const int FirstCheckWarm = 320;

    /// <summary>From this many steps on, the gap must halve each time the steps double.</summary>
    private const int StepsBeforeStallTest = 32_000;
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(2);

    public static SearchResult Solve(RepairableProgram problem, double gap, TimeSpan limit, SolveOptions options, WarmStart? start)
    {
        var program = problem.Program;
        var clock = Stopwatch.StartNew();
        var lastReport = TimeSpan.Zero;
        var rows = SparseMatrix.RowsOf(program);
        var columns = rows.Transposed(program.Columns);
        var (search, dualBound) = TwoCores.Run(
            () => new Search(
                program, rows, columns, new BlockLayout(program, problem.Series), new Tightening(program, columns, gap), start),
            () => new DualBound(program, rows, columns, ImpliedBounds.Tighten(program, rows, columns, problem.Most)));
        var best = new Solution(double.NegativeInfinity, double.PositiveInfinity, [], null, "Sawplan PDHG");
        var nextCheck = search.IsWarm ? FirstCheckWarm : (double)FirstCheckCold;
        var milestone = StepsBeforeStallTest / 2;
        var gapAtMilestone = double.PositiveInfinity;
        while (true)
        {
            do
            {
                options.Cancel.ThrowIfCancellationRequested();
                search.Advance();
                if (clock.Elapsed - lastReport >= ReportEvery)
                {
                    lastReport = clock.Elapsed;
                    var standing = double.IsFinite(best.Gap) ? Invariant($"within {100 * best.Gap:0.######}% of the optimum and ") : "";
                    options.Progress?.Invoke(
                        Invariant($"Solving: {lastReport.TotalSeconds:0} s, {standing}aiming for a gap of {100 * gap:0.######}%."));
                }
            } while (search.Steps < nextCheck && clock.Elapsed < limit);

            var (values, duals) = search.Polish();
            var (objective, bound) = TwoCores.Run(() => problem.RepairedObjective(values), () => dualBound.From(duals));
            best = objective > best.Objective ? best with { Objective = objective, Values = values } : best;
            best =
                bound < best.Bound
                    ? best with { Bound = bound, Duals = Array.ConvertAll(duals, dual => dual * program.MoneyUnit) }
                    : best;
            var stalled = search.Steps >= milestone && (!double.IsFinite(bound) || !(best.Gap <= gapAtMilestone / 2));
            if (best.Gap <= gap || stalled || clock.Elapsed >= limit)
            {
                return new(
                    best,
                    best.Gap <= gap ? Ending.GapMet
                        : stalled ? Ending.Stalled
                        : Ending.OutOfTime,
                    search.Steps,
                    search.Saved());
            }

            if (search.Steps >= milestone)
            {
                milestone = 2 * search.Steps;
                gapAtMilestone = best.Gap;
            }

            // Polishing and bounding cost as much as several hundred steps, so the wider the gap, the later the next check.
            nextCheck = search.Steps * (1 + Math.Min(1, 0.25 + (0.2 * Math.Log(best.Gap / gap))));
        }
    }
}
