namespace PlanningService.Optimization;

/// <summary>Σ shares ≤ most</summary>
internal sealed record LateRow(Sum Sum, double Most);

/// <summary>
/// The rows that keep bare stands apart, found when a solution breaks them. A stand is at least as bare as the sum of its shares in the
/// seasons of green-up, which is a tighter statement than one for each season.
/// </summary>
internal sealed class BareRows
{
    /// <summary>A row that is broken by less is left to branching.</summary>
    private const double LeastExcess = 1e-3;

    private readonly HarvestModel model;
    private readonly Forest forest;
    private readonly int[][] cliques;

    public BareRows(HarvestModel model)
    {
        this.model = model;
        forest = model.Forest;
        Rivals = [.. forest.Stands.Each.Select(i => Array.FindAll(forest.Neighbours[i], n => LargeGroups.IsTooLarge(forest, [i, n])))];
        cliques = [.. Cliques.Covering(Rivals)];
    }

    /// <summary>For each stand, the neighbours that may never be bare with it.</summary>
    public int[][] Rivals { get; }

    /// <summary>The seasons whose cuts leave a stand bare in this one.</summary>
    public static IEnumerable<int> Window(Forest forest, int season) =>
        Enumerable.Range(0, Math.Min(season + 1, forest.Settings.GreenUp)).Select(back => season - back);

    public List<LateRow> BrokenBy(Solution solution)
    {
        var rows = new List<LateRow>();
        foreach (var t in forest.EachSeason)
        {
            int[] window = [.. Window(forest, t)];
            double[] bare = [.. forest.Stands.Each.Select(i => window.Sum(s => solution[model.Share[i, s]]))];
            Sum Shares(IEnumerable<int> stands) => Sum.Of(stands.SelectMany(i => window.Select(s => model.Share[i, s])));

            // An earlier season's window is within this one's, and so are its rows.
            if (t >= Math.Min(forest.Settings.GreenUp, forest.Seasons.Count) - 1)
            {
                rows.AddRange(
                    cliques.Where(stands => stands.Sum(i => bare[i]) > 1 + LeastExcess).Select(stands => new LateRow(Shares(stands), 1)));
            }

            if (forest.Settings.MaxOpening is not null)
            {
                rows.AddRange(BrokenGroups(bare, t).Select(group => new LateRow(Shares(group), group.Count - 1)));
            }
        }

        return rows;
    }

    /// <summary>Groups that are too large and all but entirely bare, each without its stands that the past left bare.</summary>
    private IEnumerable<List<int>> BrokenGroups(double[] bare, int season)
    {
        bool IsPast(int i) => season < forest.BareAtFirst(i);
        double[] covered = [.. forest.Stands.Each.Select(i => IsPast(i) ? 0 : Math.Max(0, 1 - bare[i]))];
        var seen = new HashSet<string>();
        foreach (var start in forest.Stands.Each.Where(i => !IsPast(i) && bare[i] > 0.5))
        {
            if (Grown(start, covered) is not { } group)
            {
                continue;
            }

            foreach (var stand in group.OrderByDescending(i => covered[i]).ThenBy(forest.WholeArea).ToList())
            {
                if (group.Exists(i => i != stand && !IsPast(i)) && LargeGroups.IsTooLargeWithout(forest, group, stand))
                {
                    group.Remove(stand);
                }
            }

            // Pairs are in the cliques.
            if (group.Count > 2 && seen.Add(string.Join(' ', group.Order())))
            {
                yield return group.FindAll(i => !IsPast(i));
            }
        }
    }

    /// <summary>Takes in the neighbour that adds most hectares for its cover. Null once the cover adds up to a whole stand.</summary>
    private List<int>? Grown(int start, double[] covered)
    {
        List<int> group = [start];
        var room = 1 - LeastExcess - covered[start];
        while (!LargeGroups.IsTooLarge(forest, group))
        {
            var next = group.SelectMany(i => forest.Neighbours[i])
                .Where(i => covered[i] < room && !group.Contains(i))
                .OrderBy(i => (covered[i] + 0.01) / (forest.WholeArea(i) + 1e-9))
                .FirstOrDefault(-1);
            if (next < 0)
            {
                return null;
            }

            group.Add(next);
            room -= covered[next];
        }

        return group;
    }
}
