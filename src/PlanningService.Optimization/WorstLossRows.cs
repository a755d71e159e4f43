namespace PlanningService.Optimization;

internal static class WorstLossRows
{
    /// <summary>
    /// A sum that is at least the worst that Γ of the losses can add up to, and can equal it:
    /// Γ·λ + Σ ρᵢ with λ + ρᵢ ≥ ℓᵢ (Bertsimas and Sim, 2004).
    /// </summary>
    /// <param name="rows">Gets the row of each loss in turn. There are none where all losses count, or none does.</param>
    public static Sum Worst(this LinearProgram program, IReadOnlyList<Sum> losses, double gamma, List<Row>? rows = null)
    {
        if (gamma == 0)
        {
            return new Sum();
        }

        if (gamma >= losses.Count)
        {
            return losses.Aggregate(new Sum(), (all, loss) => all.Plus(loss));
        }

        var threshold = program.Add(0);
        var worst = Sum.Of(threshold, gamma);
        foreach (var loss in losses)
        {
            var excess = program.Add(0);
            var row = program.AtLeast(Sum.Of(threshold).Plus(excess).Plus(loss, -1), 0);
            rows?.Add(row);
            worst.Plus(excess);
        }

        return worst;
    }
}
