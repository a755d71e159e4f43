using System.Diagnostics;
using PlanningService.Optimization;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>Where the time goes as a company grows, in a process that has warmed up.</summary>
internal static class Phases
{
    public static void Print(Func<Case, string> saved)
    {
        SpeedBenchmark.Heading("mills", "yields", "columns", "read", "build", "solve", "check", "store", "all but the solve, per yield");
        foreach (var mills in new[] { 2, 5, 10, 20, 40 })
        {
            var path = saved(SyntheticCases.Of(Shape.Hundred with { Mills = mills }, 1));
            var (c, read) = Quickest(3, () => MillCases.Read(Sources.At(path), new ReadOptions()).Value);
            var (model, build) = Quickest(3, () => new MillModel(new MillData(c, Level.Tactical)));
            var (plan, solve) = Quickest(1, () => MillPlanner.Solved(model, Deadline.Never, new SolveOptions { Explain = true }));
            var (faults, check) = Quickest(3, () => PlanCheck.Faults(model.Data, plan));
            var (_, store) = Quickest(3, () => (Case.Schema.Hash(c), Json.Write(c), Json.Write(plan)));
            Trace.Assert(faults.Count == 0, "The plan breaks a rule.");
            Console.WriteLine(
                $"| {mills} | {c.Yields.Count:N0} | {model.Program.Columns:N0} | {read:N0} ms | {build:N0} ms | {solve:N0} ms | "
                    + $"{check:N0} ms | {store:N0} ms "
                    + $"| {1000 * (read + build + check + store) / c.Yields.Count:0.0} µs |");
        }
    }

    public static (T Result, double Milliseconds) Quickest<T>(int runs, Func<T> work) => Enumerable.Range(0, runs).Select(_ =>
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        return (Result: work(), clock.Elapsed.TotalMilliseconds);
    }).MinBy(run => run.TotalMilliseconds);
}
