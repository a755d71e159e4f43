using PlanningService.Simulation;

namespace PlanningService.Benchmarks;

/// <summary>What the default price on changing an order buys and costs against no price, with and without a closing buffer.</summary>
internal sealed class SteadyOrdersBenchmark : IBenchmark
{
    public string Name => "steady-orders";

    public async Task Run(string[] args)
    {
        foreach (var name in RiskCases.Names)
        {
            // One trial, so that both are measured against the same calm run.
            var priced = RiskCases.Read(name);
            var free = priced with { Settings = priced.Settings with { OrderChangeCost = 0 } };
            var openEnded = priced with { Settings = priced.Settings with { ClosingBuffer = false } };
            var scores = await new Trial(free, new TrialOptions(), 0, null, null).Score(
                Wording.Verbatim(name), [("no price", free), ("default", priced), ("open end", openEnded)], default);
            Console.WriteLine($"{name}\n  {RiskCases.Line(scores[0])}");
            foreach (var score in scores[1..])
            {
                Console.WriteLine(
                    $"  {RiskCases.Line(score)}: {100 * score.OrderMovement / scores[0].OrderMovement:0}% of the movement, for "
                        + $"{RiskCases.CostOver(score, scores[0])}");
            }
        }
    }
}
