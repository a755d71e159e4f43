namespace PlanningService.Optimization;

/// <summary>Cover against poor yields. Static protection needs no rule: it is in <see cref="Forest.Shippable"/>.</summary>
internal static class BufferRules
{
    /// <summary>
    /// spare + missing ≥ worst(deviation · yield · area cut, Γ). Spare wood is delivered beyond demand, in a yard, or felled and not shipped.
    /// By the balances that is felled + stock before + short − volume, wherever the trucks go.
    /// </summary>
    public static List<LossRows> SpareWoodCoversTheWorstLoss(this HarvestModel model)
    {
        var (forest, program) = model;
        var waiting = new List<LossRows>();
        foreach (var (k, t) in Grid.Cells(forest.Logs.Count, forest.Seasons.Count).Where(x => forest.NeedsBuffer(x.Item1, x.Item2)))
        {
            double Whole(int i) => forest.Yield[i, k] * forest.Stands[i].Area / model.Unit;
            var wood = forest.Stands.Each.Aggregate(Sum.Of(program.Add(-forest.CoverCost * model.Unit)), (sum, i) => sum.Plus(model.Share[i, t], Whole(i)))
                .Plus(forest.Yards.Each.Where(_ => t > 0).Select(j => model.Stock[j, k, t - 1]))
                .Plus(forest.Destinations.Select(d => model.Short[d, k, t]));
            List<Sum> losses = [.. forest.Stands.Each.Select(i => Sum.Of(model.Share[i, t], forest.Deviation(i) * Whole(i))).Where(loss => loss.Terms.Count > 0)];
            var (gamma, wanted) = (forest.Settings.Gamma, forest.Wanted(k, t) / model.Unit);
            var later = model.Formulation == Formulation.Lean && gamma < losses.Count ? new LossRows(program, losses, gamma, wood, wanted) : null;
            program.AtLeast(new Sum().Plus(wood).Plus(later?.Worst ?? program.Worst(losses, gamma), -1), wanted);
            waiting.AddRange(later is null ? [] : [later]);
        }

        return waiting;
    }
}

/// <summary>The rows λ + ρᵢ ≥ ℓᵢ of <see cref="WorstLossRows"/>, held back until a solution breaks them. Only the largest cuts ever do.</summary>
internal sealed class LossRows
{
    private readonly List<Sum> losses;
    private readonly Variable threshold;
    private readonly Variable[] excess;
    private readonly (Sum Wood, double Wanted) cover;
    private readonly double gamma;
    private readonly HashSet<int> added = [];

    public LossRows(LinearProgram program, List<Sum> losses, double gamma, Sum wood, double wanted)
    {
        (this.losses, this.gamma, cover) = (losses, gamma, (wood, wanted));
        threshold = program.Add(0);
        excess = [.. losses.Select(_ => program.Add(0))];
        Worst = Sum.Of(threshold, gamma).Plus(excess);
    }

    public Sum Worst { get; }

    /// <summary>Sums that must be at most 0, each given once. None where the solution has the cover that it needs.</summary>
    public IReadOnlyList<Sum> BrokenBy(Solution solution)
    {
        double Value(Sum sum) => sum.Terms.Sum(term => term.Weight * solution.Values[term.Column]);
        double[] lost = [.. losses.Select(Value)];
        if (Value(cover.Wood) - cover.Wanted >= WorstLoss.Of(lost, gamma) - 1e-9)
        {
            return [];
        }

        // Twice as many each time, so that a relaxation which keeps dodging to other stands is cornered in a few rounds.
        var broken = Enumerable.Range(0, lost.Length).Where(n => !added.Contains(n) && lost[n] > solution[threshold] + solution[excess[n]] + 1e-9)
            .OrderByDescending(n => lost[n]).Take((2 * (int)gamma) + 10 + added.Count).ToList();
        added.UnionWith(broken);
        return [.. broken.Select(n => new Sum().Plus(losses[n]).Minus(threshold).Minus(excess[n]))];
    }
}
