using PlanningService.Simulation;

namespace PlanningService.Benchmarks;

/// <summary>A mill whose stated yields are 6% too high, before and after it learns from one simulated run.</summary>
internal sealed class LearningBenchmark : IBenchmark
{
    private const double Overstated = 1.06;

    /// <summary>Not the seed of the runs that judge what was learned.</summary>
    private const int HistorySeed = 99;

    public string Name => "learning";

    public async Task Run(string[] args)
    {
        var truth = RiskCases.Read("risk-even");
        var stated = truth with { Yields = [.. truth.Yields.Select(row => row with { Yield = Overstated * row.Yield })] };
        var proposal = Calibration.Propose(
            stated, ClosedLoop.Run(new(stated, HistorySeed, 0) { Truth = truth, KeepHistory = true }).History!);
        Console.WriteLine($"The true yield factor is {1 / Overstated:0.000}");
        foreach (var log in proposal.Logs)
        {
            Console.WriteLine(
                $"  {log.Log}: {log.YieldFactor.Proposed:0.000} proposed, from {log.YieldFactor.Months} months and {log.Sawn:0} m³");
        }

        var scores = await new Trial(stated, new TrialOptions(), 0, null, null, truth).Score(
            Wording.Verbatim(Name), [("stated", stated), ("learned", Calibration.Apply(stated, proposal))], default);
        Console.WriteLine(
            $"{RiskCases.Line(scores[0])}\n{RiskCases.Line(scores[1])}\nLearning makes {RiskCases.CostOver(scores[1], scores[0])}");
    }
}
