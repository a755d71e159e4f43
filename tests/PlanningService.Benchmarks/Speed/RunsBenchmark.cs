using System.Diagnostics;
using Google.OrTools.ModelBuilder;
using PlanningService.Optimization;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// The weekly plan in whole runs, beside the same integer model on HiGHS and SCIP. It takes cases, or makes two companies.
/// </summary>
internal sealed class RunsBenchmark : IBenchmark
{
    private const int PeerSeconds = 30;

    public string Name => "runs";

    public Task Run(string[] args)
    {
        var cases = args.Length > 0
            ? args.Select(path => (Name: Path.GetFileName(path), Case: MillCases.Read(Sources.At(path), new ReadOptions()).Value))
            : new[] { PineShape.Two, PineShape.Large }.Select(shape => (shape.Name, Case: new SyntheticPine(shape, 1).Case()));
        SpeedBenchmark.Heading("case", "Sawplan", "proven gap", "HiGHS", "SCIP");
        foreach (var (name, plain) in cases)
        {
            var c = plain with { Mills = [.. plain.Mills.Select(row => row with { MinRun = 120, Changeover = 30 })] };
            var clock = Stopwatch.StartNew();
            var plan = MillPlanner.Plan(c, Level.Operational);
            Console.WriteLine(
                $"| {name} | {clock.Elapsed.TotalSeconds:0.0} s | {100 * plan.Gap:0.000}% | {Peer("highs", c, plan)} | "
                    + $"{Peer("scip", c, plan)} |");
        }

        return Task.CompletedTask;
    }

    private static string Peer(string name, Case c, MillPlan ours)
    {
        var mill = new MillModel(new MillData(c, Level.Operational));
        using var model = ExactSolver.Load(mill.Program);
        Array.ForEach(mill.Lots, lots => model.SetVarIntegrality(lots.Count.Index, true));
        using var solver = new ModelSolverHelper(name);
        var gap = Math.Max(1e-4, ours.Gap);
        solver.SetSolverSpecificParameters(name == "highs" ? $"mip_rel_gap={gap}\noutput_flag=false" : $"limits/gap = {gap}");
        solver.SetTimeLimitInSeconds(PeerSeconds);
        var clock = Stopwatch.StartNew();
        solver.Solve(model);
        return solver.HasSolution()
            ? $"{clock.Elapsed.TotalSeconds:0.0} s, "
                + $"{100 * ((solver.ObjectiveValue() * mill.Program.MoneyUnit / ours.Objective) - 1):+0.000;-0.000}%"
            : $"no plan in {clock.Elapsed.TotalSeconds:0} s";
    }
}
