namespace PlanningService.Optimization;

internal enum CutState { Free, Open, Closed }

/// <summary>Some cuts opened, beside those that the case fixes, and which others that still allows.</summary>
internal sealed class CutChoices
{
    private readonly Forest forest;
    private readonly BareGround ground;
    private readonly bool[,] open;

    /// <summary>Stands that an opened cut takes whole, and the hectares that they take in each season.</summary>
    private readonly bool[] taken;

    private readonly double[] used;

    public CutChoices(Forest forest)
    {
        this.forest = forest;
        ground = new BareGround(forest);
        open = new bool[forest.Stands.Count, forest.Seasons.Count];
        taken = new bool[forest.Stands.Count];
        used = new double[forest.Seasons.Count];
        foreach (var (stand, season) in forest.FixedCuts)
        {
            Open(new(stand, season));
        }
    }

    public bool IsTaken(int stand) => taken[stand];

    public CutState Of(StandCut cut)
    {
        var (i, t) = cut;
        var tooLarge = forest.Settings.WholeStands && used[t] + forest.Standing(i) > forest.Seasons[t].MaxArea + 1e-9;
        return open[i, t] ? CutState.Open
            : taken[i] || tooLarge || !forest.CanCut(i, t) || !ground.Allows(i, t) ? CutState.Closed
            : CutState.Free;
    }

    /// <summary>The cut must be free, or open already.</summary>
    public void Open(StandCut cut)
    {
        var (i, t) = cut;
        if (open[i, t])
        {
            return;
        }

        open[i, t] = true;
        ground.Open(i, t);
        if (forest.Settings.WholeStands || forest.IsFixed(i, t))
        {
            taken[i] = true;
            used[t] += forest.Standing(i);
        }
    }
}
