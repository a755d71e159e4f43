namespace PlanningService.Optimization;

/// <summary>Connected groups of two or more stands that may not be bare together.</summary>
internal static class LargeGroups
{
    /// <summary>Every such group that has no smaller one within it, those of fewer stands first.</summary>
    public static IEnumerable<int[]> Smallest(Forest forest)
    {
        List<int[]> allowed = [.. forest.Stands.Each.Select(i => new[] { i })];
        while (allowed.Count > 0)
        {
            var seen = new HashSet<string>();
            var grown = allowed.SelectMany(group => group.SelectMany(i => forest.Neighbours[i]).Except(group)
                .Select(next => group.Append(next).Order().ToArray()));
            allowed = [];
            foreach (var group in grown.Where(group => seen.Add(string.Join(' ', group))))
            {
                if (!IsTooLarge(forest, group))
                {
                    allowed.Add(group);
                }
                else if (!Array.Exists(group, i => IsTooLargeWithout(forest, group, i)))
                {
                    yield return group;
                }
            }
        }
    }

    public static bool IsTooLarge(Forest forest, IReadOnlyCollection<int> group) =>
        group.Count > 1 && !forest.AllowsOpening(group.Sum(forest.WholeArea));

    /// <summary>Whether the rest are still connected, and too large.</summary>
    public static bool IsTooLargeWithout(Forest forest, IEnumerable<int> group, int stand)
    {
        var rest = group.Where(i => i != stand).ToList();
        if (!IsTooLarge(forest, rest))
        {
            return false;
        }

        var unreached = rest.Skip(1).ToHashSet();
        var reached = new Stack<int>([rest[0]]);
        while (reached.TryPop(out var at))
        {
            foreach (var next in forest.Neighbours[at].Where(unreached.Remove))
            {
                reached.Push(next);
            }
        }

        return unreached.Count == 0;
    }
}
