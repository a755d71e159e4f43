namespace PlanningService.Optimization;

/// <summary>
/// The rows λ + ρᵢ ≥ ℓᵢ of <see cref="WorstLossRows"/>, held back until a solution breaks them. Only the largest cuts ever do.
/// </summary>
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
        this.losses = losses;
        this.gamma = gamma;
        cover = (wood, wanted);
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
        var broken = Enumerable.Range(0, lost.Length)
            .Where(n => !added.Contains(n) && lost[n] > solution[threshold] + solution[excess[n]] + 1e-9)
            .OrderByDescending(n => lost[n])
            .Take((2 * (int)gamma) + 10 + added.Count)
            .ToList();
        added.UnionWith(broken);
        return [.. broken.Select(n => new Sum().Plus(losses[n]).Minus(threshold).Minus(excess[n]))];
    }
}
