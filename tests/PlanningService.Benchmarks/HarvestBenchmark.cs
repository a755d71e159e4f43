using System.Diagnostics;
using PlanningService.Optimization;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// Prints the table of docs/harvest.md. Each argument is a case, or a synthetic forest as STANDS or STANDS:SEED. A forest of the
/// thesis's size is solved to 0.1%, and so is its printed model on each of OR-Tools' solvers. A larger one is solved to 0.5%.
/// </summary>
internal sealed class HarvestBenchmark : IBenchmark
{
    private const int MostStandsForThePrintedModel = 1000;

    /// <summary>No other solver gets more than this many times Sawplan's time.</summary>
    private const double Patience = 40;

    public string Name => "harvest";

    public Task Run(string[] args)
    {
        // Sawplan solves them all first, so that the peaks of memory are its own. Its first solve also pays for compiling the code.
        List<Solved> forests = [.. (args.Length > 0 ? args : ["380:1", "380:2", "380:3", "3800:1"]).Select(Solve)];
        Console.WriteLine(
            $"| forest | gap asked | gap proven | Sawplan | peak memory | {string.Join(" | ", MixedSolver.Names)} | times as fast |");
        Console.WriteLine(string.Concat(Enumerable.Repeat("|---", 6 + MixedSolver.Names.Count)) + "|");
        foreach (var ours in forests)
        {
            var others =
                ours.Case.Stands.Count <= MostStandsForThePrintedModel
                    ? Compare(ours)
                    : Enumerable.Repeat("", MixedSolver.Names.Count + 1);
            Console.WriteLine(
                $"| {ours.Name} | {100 * ours.Gap:0.#}% | {100 * ours.Plan.Gap:0.000}% | {ours.Times.Wall.TotalSeconds:0.0} s | "
                    + $"{ours.Megabytes} MB | {string.Join(" | ", others)} |");
        }

        return Task.CompletedTask;
    }

    private static Solved Solve(string argument)
    {
        var parts = argument.Split(':');
        var seed = parts is [_, var second] && int.TryParse(second, out var given) ? given : 1;
        var (name, c) = int.TryParse(parts[0], out var count)
            ? ($"{count:N0} stands, seed {seed}", SyntheticForest.Of(count, seed))
            : (
                Path.GetFileName(Path.TrimEndingDirectorySeparator(argument)),
                HarvestCases.Read(Sources.At(argument), new ReadOptions()).Value);
        var gap = c.Stands.Count <= MostStandsForThePrintedModel ? 0.001 : 0.005;
        var (plan, times) = Measure(() => HarvestPlanner.Plan(c, gap));
        Console.Error.WriteLine($"{name}, Sawplan: {times}, {plan.Status}, objective {plan.Objective:N0}, bound {plan.Bound:N0}");
        using var process = Process.GetCurrentProcess();
        return new(name, c, gap, plan, times, process.PeakWorkingSet64 >> 20);
    }

    /// <summary>A cell for each solver, then the ratio. A solver is stopped once it is slower than the best so far.</summary>
    private static List<string> Compare(Solved ours)
    {
        var printed = new HarvestModel(new Forest(ours.Case), Formulation.Printed);
        var (best, reached, cells) = (Patience * ours.Times.Wall, false, new List<string>());
        foreach (var solver in MixedSolver.Names)
        {
            var (objective, times) = Measure(() =>
                MixedSolver.Solve(
                    solver, printed.Program, printed.Openings.Select(x => printed.Opened[x.Stand, x.Season]), ours.Gap, best));
            Console.Error.WriteLine(
                $"{ours.Name}, {solver} on {printed.Program.Columns:N0} variables: {times}, "
                    + $"{(objective is null ? "gap not reached" : $"objective {objective:N0}")}");
            if (objective > ours.Plan.Bound + (1e-6 * Math.Abs(ours.Plan.Bound)))
            {
                throw new InvalidOperationException($"{solver} beat a bound that should be proven.");
            }

            var spent = objective is null && best < times.Wall ? best : times.Wall;
            cells.Add($"{(objective is null ? "over " : "")}{spent.TotalSeconds:0.0} s");
            (best, reached) = objective is not null && times.Wall < best ? (times.Wall, true) : (best, reached);
        }

        return [.. cells, $"{(reached ? "" : "over ")}{best / ours.Times.Wall:0.0}"];
    }

    private static (T Result, Times Times) Measure<T>(Func<T> work)
    {
        var (wall, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        return (work(), new(wall.Elapsed, Environment.CpuUsage.TotalTime - cpu));
    }

    private sealed record Solved(string Name, HarvestCase Case, double Gap, HarvestPlan Plan, Times Times, long Megabytes);

    private sealed record Times(TimeSpan Wall, TimeSpan Cpu)
    {
        public override string ToString() => $"{Wall.TotalSeconds:0.0} s ({Cpu.TotalSeconds:0.0} s of CPU)";
    }
}
