using PlanningService.Optimization;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// Memory over a thousand solves in one process, each of a new case. Every tenth is large enough for the first-order method.
/// </summary>
internal static class ManySolves
{
    private static readonly Shape Small = new("small", 1, 4, 6, 2);
    private static readonly Shape Large = new("large", 3, 10, 20, 8);

    public static void Print()
    {
        SpeedBenchmark.Heading("solves", "managed heap", "whole process");
        for (var solves = 1; solves <= 1000; solves++)
        {
            MillPlanner.Plan(
                SyntheticCases.Of(solves % 10 == 0 ? Large : Small, solves), Level.Tactical, new SolveOptions { Explain = true });
            if (solves is 100 or 250 or 500 or 750 or 1000)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                Console.WriteLine(
                    $"| {solves:N0} | {GC.GetTotalMemory(forceFullCollection: false) / 1e6:0.0} MB | "
                        + $"{Environment.WorkingSet / 1e6:0} MB |");
            }
        }
    }
}
