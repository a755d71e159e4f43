namespace PlanningService.Optimization;

/// <summary>
/// The rows λ + ρᵢ ≥ ℓᵢ of <see cref="WorstLossRows"/> for one log and season, held back until a solution breaks them. Only the largest
/// cuts ever do. The solver cannot take new rows and new columns at once, so a few columns ρ wait ready for their rows.
/// </summary>
internal sealed class LossRows
{
    private readonly HarvestModel model;
    private readonly int log;
    private readonly int season;
    private readonly List<Sum> losses;
    private readonly Sum wood;
    private readonly double wanted;
    private readonly Variable threshold;
    private readonly Queue<Variable> ready;
    private readonly HashSet<int> added = [];

    public LossRows(HarvestModel model, int log, int season, List<Sum> losses, Sum wood, double wanted)
    {
        this.model = model;
        this.log = log;
        this.season = season;
        this.losses = losses;
        this.wood = wood;
        this.wanted = wanted;
        threshold = model.Program.Add(0);
        ready = new([.. Enumerable.Range(0, Batch).Select(_ => model.Program.Add(0))]);
        Worst = Sum.Of(threshold, Gamma).Plus(ready);
    }

    public Sum Worst { get; }

    private double Gamma => model.Forest.Settings.Gamma;

    /// <summary>More each time, so that a relaxation which keeps dodging to other stands is cornered in a few rounds.</summary>
    private int Batch => Math.Min(losses.Count - added.Count, (2 * (int)Gamma) + 6 + (added.Count / 2));

    /// <summary>The penalty for missing cover that the solution escapes for want of rows.</summary>
    public double Escaped(Solution solution) =>
        Math.Max(0, WorstLoss.Of(losses.Select(loss => Value(loss, solution)).Where(loss => loss > 0), Gamma) - Value(wood, solution)
            + wanted - 1e-9)
        * model.Unit * model.Forest.CoverCost;

    /// <summary>
    /// The rows of the largest losses that the solution leaves out, as far as there are columns ready. Each is given once.
    /// </summary>
    public List<LateRow> BrokenBy(Solution solution)
    {
        var broken = Enumerable.Range(0, losses.Count)
            .Where(n => Value(losses[n], solution) > solution[threshold] + 1e-9 && !added.Contains(n))
            .OrderByDescending(n => Value(losses[n], solution))
            .Take(ready.Count)
            .ToList();
        added.UnionWith(broken);
        return broken.ConvertAll(n => new LateRow(new Sum().Plus(losses[n]).Minus(threshold).Minus(ready.Dequeue()), 0));
    }

    /// <summary>The number of columns that it added.</summary>
    public int MakeReady(LiveProgram program)
    {
        var lacking = Math.Max(0, Batch - ready.Count);
        for (var n = 0; n < lacking; n++)
        {
            ready.Enqueue(program.AddColumn(0, [(model.Covers[log, season], -1)]));
        }

        return lacking;
    }

    private static double Value(Sum sum, Solution solution)
    {
        var value = 0.0;
        foreach (var (column, weight) in sum.Terms)
        {
            value += weight * solution.Values[column];
        }

        return value;
    }
}
