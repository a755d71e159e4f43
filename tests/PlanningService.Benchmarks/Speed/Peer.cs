using System.Diagnostics;
using Google.OrTools.ModelBuilder;
using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <summary>What an analyst would run instead: the same model on the HiGHS interior point method. Only its solve is timed, and it is spared the crossover.</summary>
internal sealed class Peer : IBenchmark
{
    public string Name => "peer";

    /// <summary>In a process of its own, so that its memory can be told apart.</summary>
    public static async Task<(double Seconds, double CpuSeconds, double Objective, double Megabytes)> On(string folder)
    {
        var run = await Timed.Run(Environment.ProcessPath!, ["peer", folder]);
        var figures = Json.Read<double[]>(run.Output.Trim().Split('\n')[^1]);
        return (figures[0], figures[1], figures[2], run.Megabytes);
    }

    /// <summary>Takes a case, and prints the seconds, the processor seconds and the objective.</summary>
    public Task Run(string[] args)
    {
        var program = new MillModel(new MillData(MillCases.Read(Sources.At(args[0]), new ReadOptions()).Value, Level.Tactical)).Program;
        using var model = ExactSolver.Load(program);
        using var solver = new ModelSolverHelper("highs");
        solver.SetSolverSpecificParameters("solver=ipm\nrun_crossover=off\noutput_flag=false");
        var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        solver.Solve(model);
        Console.WriteLine(solver.Status() == SolveStatus.OPTIMAL
            ? Json.Write(new[] { clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds, (solver.ObjectiveValue() * program.MoneyUnit) + program.Constant })
            : throw new InvalidOperationException($"HiGHS ended as {solver.Status()}."));
        return Task.CompletedTask;
    }
}
