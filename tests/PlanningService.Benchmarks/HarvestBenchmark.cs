using System.Diagnostics;
using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <summary>
/// Each argument is a case folder or a number of synthetic stands. A forest of the thesis's size is solved to 0.1%, and so is its
/// printed model on each of OR-Tools' solvers. A larger one is solved to 0.5%.
/// </summary>
internal sealed class HarvestBenchmark : IBenchmark
{
    private const int MostStandsForThePrintedModel = 1000;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public string Name => "harvest";

    public Task Run(string[] args)
    {
        // The large forest goes first, so that the peak of memory is its own.
        foreach (var name in args.Length > 0 ? args : ["3800", "380"])
        {
            var c = int.TryParse(name, out var count) ? SyntheticForest.Of(count, seed: 1) : HarvestCases.Read(Sources.At(name), new ReadOptions()).Value;
            var gap = c.Stands.Count <= MostStandsForThePrintedModel ? 0.001 : 0.005;
            Console.WriteLine($"{name}: {c.Stands.Count} stands, to a gap of {gap:P1}");
            var (plan, ours) = Timed(() => HarvestPlanner.Plan(c, gap, Patience));
            Console.WriteLine($"  Sawplan: {ours}, {plan.Status}, objective {plan.Objective:N0}, bound {plan.Bound:N0}, gap {plan.Gap:P3}, peak memory {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB");
            if (c.Stands.Count <= MostStandsForThePrintedModel)
            {
                Compare(new HarvestModel(new Forest(c), Formulation.Printed), gap, plan, ours);
            }
        }

        return Task.CompletedTask;
    }

    /// <summary>Sawplan's time includes building and checking, and the others' does not. A solver is stopped once it is slower than the best of them.</summary>
    private static void Compare(HarvestModel printed, double gap, HarvestPlan plan, Times ours)
    {
        var best = new Times(Patience, Patience);
        Console.WriteLine($"  The printed model has {printed.Program.Columns:N0} variables and {printed.Program.Rows:N0} rows.");
        foreach (var solver in MixedSolver.Names)
        {
            var (objective, times) = Timed(() => MixedSolver.Solve(solver, printed.Program, printed.Openings.Select(x => printed.Opened[x.Stand, x.Season]), gap, best.Wall));
            Console.WriteLine($"  {solver}: {times}, {(objective is null ? "gap not reached" : $"objective {objective:N0}")}");
            best = objective is not null && times.Wall < best.Wall ? times : best;
            if (objective > plan.Bound + (1e-6 * Math.Abs(plan.Bound)))
            {
                throw new InvalidOperationException($"{solver} beat a bound that should be proven.");
            }
        }

        Console.WriteLine($"  Sawplan is {(best.Wall == Patience ? "over " : "")}{best.Wall / ours.Wall:0.0} times as fast as the fastest, and {best.Cpu / ours.Cpu:0.0} times by CPU.");
    }

    private static (T Result, Times Times) Timed<T>(Func<T> work)
    {
        var (wall, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        return (work(), new(wall.Elapsed, Environment.CpuUsage.TotalTime - cpu));
    }

    private sealed record Times(TimeSpan Wall, TimeSpan Cpu)
    {
        public override string ToString() => $"{Wall.TotalSeconds:0.0} s ({Cpu.TotalSeconds:0.0} s of CPU)";
    }
}
