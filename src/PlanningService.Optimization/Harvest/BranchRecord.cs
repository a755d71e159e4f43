namespace PlanningService.Optimization;

/// <summary>
/// Pseudo-costs: how far the bound fell when a stand was opened or closed before, as a guide to which cut to settle next.
/// </summary>
internal sealed class BranchRecord(Forest forest)
{
    private readonly Dictionary<(StandCut, bool), (double Fall, int Count)> falls = [];
    private readonly (double Fall, double Hectares)[] all = new (double, double)[2];

    public void Learn(Node node, double bound)
    {
        if (node.Split is { } split && node.Choices.Peek() is var choice)
        {
            var fall = Math.Max(0, node.Bound - bound) / Math.Max(0.01, choice.Open ? 1 - split.Share : split.Share);
            var own = falls.GetValueOrDefault(choice);
            var side = choice.Open ? 1 : 0;
            falls[choice] = (own.Fall + fall, own.Count + 1);
            all[side] = (all[side].Fall + fall, all[side].Hectares + forest.Stands[split.Cut.Stand].Area);
        }
    }

    /// <summary>The product of the falls to expect, so that both children must gain.</summary>
    public double Promise(UnsettledCut cut) =>
        (1e-6 + (Expected(cut.Cut, true) * (1 - cut.Share))) * (1e-6 + (Expected(cut.Cut, false) * cut.Share));

    /// <summary>A stand not yet tried is taken to matter as much per hectare as the others did.</summary>
    private double Expected(StandCut cut, bool open) => falls.TryGetValue((cut, open), out var own) ? own.Fall / own.Count
        : forest.Stands[cut.Stand].Area * (all[open ? 1 : 0] is { Fall: > 0 } seen ? seen.Fall / seen.Hectares : 1);
}
