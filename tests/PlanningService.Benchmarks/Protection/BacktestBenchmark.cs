using System.Diagnostics;
using PlanningService.Simulation;

namespace PlanningService.Benchmarks;

/// <summary>How long 20 runs of one policy take, from a cold start.</summary>
internal sealed class BacktestBenchmark : IBenchmark
{
    public string Name => "backtest";

    public async Task Run(string[] args)
    {
        var clock = Stopwatch.StartNew();
        var result = await Backtest.Run(RiskCases.Read("risk-even"), new BacktestOptions { Policies = [Policies.Current] });
        Console.WriteLine(RiskCases.Line(result.Policies[0]));
        Console.WriteLine(
            $"{result.Options.Runs} runs of {result.Options.Weeks} weeks on risk-even: {clock.Elapsed.TotalSeconds:0.0} s on "
                + $"{Environment.ProcessorCount} cores, "
                + $"{Environment.CpuUsage.TotalTime.TotalSeconds:0.0} s of processor time");
    }
}
