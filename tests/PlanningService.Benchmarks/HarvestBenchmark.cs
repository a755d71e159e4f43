using System.Diagnostics;
using System.Globalization;
using PlanningService.Optimization;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// Prints the tables of docs/harvest.md. Each argument is a case, or a synthetic forest as STANDS:SEED or map:STANDS:SEED, and then any
/// settings after commas. With two or three seasons it is solved to 0.1%, or to 0.5% above 1,000 stands, and with more to 1%.
/// So is its printed model, on OR-Tools' solvers (CBC only with few seasons), unless the first argument is "alone".
/// </summary>
internal sealed class HarvestBenchmark : IBenchmark
{
    private const int MostStandsForThePrintedModel = 1000;

    /// <summary>No other solver gets more than this many times Sawplan's time, or a minute if that is longer.</summary>
    private const double Patience = 10;

    public string Name => "harvest";

    public Task Run(string[] args)
    {
        // Sawplan solves them all first, so that the peaks of memory are its own. Its first solve also pays for compiling the code.
        var alone = args is ["alone", ..];
        args = alone ? args[1..] : args;
        string[] usual = ["380:1", "380:2", "380:3", "3800:1", "map:500:1", "map:500:2,green_up=2,max_opening=40"];
        List<Solved> forests = [.. (args.Length > 0 ? args : usual).Select(Solve)];
        Console.WriteLine(
            $"| forest | gap asked | gap proven | Sawplan | peak memory | {string.Join(" | ", MixedSolver.Names)} | times as fast |");
        Console.WriteLine(string.Concat(Enumerable.Repeat("|---", 6 + MixedSolver.Names.Count)) + "|");
        foreach (var ours in forests)
        {
            var others =
                !alone && ours.Case.Stands.Count <= MostStandsForThePrintedModel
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
        var parts = argument.Split(',');
        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        var (name, sources) = parts[0].Split(':') switch
        {
            ["map", var count, var seed] => ($"map of {count}, seed {seed}", Files(SyntheticForest.Mapped(Number(count), Number(seed)))),
            [var count, var seed] when count.All(char.IsAsciiDigit) =>
                ($"{Number(count):N0} stands, seed {seed}", Files(SyntheticForest.Of(Number(count), Number(seed)))),
            _ => (Path.GetFileName(Path.TrimEndingDirectorySeparator(parts[0])), Sources.At(parts[0])),
        };
        name = string.Join(", ", [name, .. parts[1..]]);
        var c = HarvestCases.Read(sources, new ReadOptions { Overrides = parts[1..] }).Value;
        var gap = c.Seasons.Count > 3 ? 0.01 : c.Stands.Count <= MostStandsForThePrintedModel ? 0.001 : 0.005;
        var (plan, times) = Measure(() => HarvestPlanner.Plan(c, gap));
        Console.Error.WriteLine($"{name}, Sawplan: {times}, {plan.Status}, objective {plan.Objective:N0}, bound {plan.Bound:N0}");
        using var process = Process.GetCurrentProcess();
        return new(name, c, gap, plan, times, process.PeakWorkingSet64 >> 20);
    }

    private static IReadOnlyList<Source> Files(HarvestCase c) => CaseTables.AsSources(HarvestCase.Schema, c);

    /// <summary>A cell for each solver, then the ratio. A solver is stopped once it is slower than the best so far.</summary>
    private static List<string> Compare(Solved ours)
    {
        var printed = new HarvestModel(new Forest(ours.Case), Formulation.Printed);
        var (best, reached, cells) = (
            TimeSpan.FromSeconds(Math.Max(60, Patience * ours.Times.Wall.TotalSeconds)), false, new List<string>());
        foreach (var solver in MixedSolver.Names)
        {
            if (solver == "CBC" && ours.Case.Seasons.Count > 3)
            {
                cells.Add("");
                continue;
            }

            var (objective, times) = Measure(() =>
                MixedSolver.Solve(
                    solver, printed.Program, printed.Cuts.Select(x => printed.Opened[x.Stand, x.Season]), ours.Gap, best));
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
