using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <summary>The two synthetic mills on which protection is measured.</summary>
internal static class RiskCases
{
    public static readonly IReadOnlyList<string> Names = ["risk-even", "risk-uneven"];

    public static Case Read(string name) => MillCases.Read(Sources.At(Path.Combine("tests", "cases", name)), new ReadOptions()).Value;

    public static string Line(Score score) =>
        $"{score.Name,-12} on time {100 * score.OnTime:0.00} ± {100 * score.OnTimeError:0.00}%, extra cost {100 * score.ExtraCost:0.00} ± "
            + $"{100 * score.ExtraCostError:0.00}%, "
        + $"orders move {100 * score.OrderMovement:0.0} ± {100 * score.OrderMovementError:0.0}%";

    /// <summary>Run by run, since both met the same luck.</summary>
    public static string CostOver(Score score, Score other)
    {
        double[] more = [.. score.ExtraCosts.Zip(other.ExtraCosts, (own, others) => own - others)];
        return $"{100 * more.Average():+0.000;-0.000} ± {100 * Score.StandardError(more):0.000} points of cost";
    }
}
