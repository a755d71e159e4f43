using System.Diagnostics;
using Google.OrTools.ModelBuilder;
using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <param name="CrossedOver">HiGHS reached no optimum without its crossover. Only the second attempt is timed.</param>
internal sealed record PeerRun(double Seconds, double CpuSeconds, double Objective, bool CrossedOver, double Megabytes = 0);

/// <summary>What an analyst would run instead: the same model on the HiGHS interior point method. Only its solve is timed.</summary>
internal sealed class Peer : IBenchmark
{
    public string Name => "peer";

    /// <summary>In a process of its own, so that its memory can be told apart.</summary>
    public static async Task<PeerRun> On(string folder)
    {
        var run = await Timed.Run(Environment.ProcessPath!, ["peer", folder]);
        return Json.Read<PeerRun>(run.Output.Trim().Split('\n')[^1]) with { Megabytes = run.Megabytes };
    }

    /// <summary>Takes a case, and prints its <see cref="PeerRun"/>.</summary>
    public Task Run(string[] args)
    {
        var c = MillCases.Read(Sources.At(args[0]), new ReadOptions()).Value;
        var program = new MillModel(new MillData(c, Level.Tactical)).Program;
        var run = Solve(program, crossover: false) ?? Solve(program, crossover: true);
        Console.WriteLine(Json.Write(run ?? throw new InvalidOperationException("HiGHS found no optimum.")));
        return Task.CompletedTask;
    }

    private static PeerRun? Solve(LinearProgram program, bool crossover)
    {
        using var model = ExactSolver.Load(program);
        using var solver = new ModelSolverHelper("highs");
        solver.SetSolverSpecificParameters($"solver=ipm\nrun_crossover={(crossover ? "on" : "off")}\noutput_flag=false");
        var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        solver.Solve(model);
        var (seconds, cpuSeconds) = (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds);
        return solver.Status() == SolveStatus.OPTIMAL
            ? new(seconds, cpuSeconds, (solver.ObjectiveValue() * program.MoneyUnit) + program.Constant, crossover)
            : null;
    }
}
