namespace PlanningService.Optimization;

/// <summary>Groups of stands that are all each other's neighbours.</summary>
internal static class Cliques
{
    public static IEnumerable<int[]> Pairs(int[][] neighbours) =>
        neighbours.SelectMany((next, i) => next.Where(n => n > i).Select(n => new[] { i, n }));

    /// <summary>
    /// Cliques that cannot grow, with every pair in at least one. Each pair is grown from a few of its common neighbours:
    /// on a map that finds them all, and on a dense list it stays in proportion to the pairs, where listing them all would not.
    /// </summary>
    /// <param name="neighbours">Each list in rising order.</param>
    public static IEnumerable<int[]> Covering(int[][] neighbours)
    {
        const int Tries = 3;
        var seen = new HashSet<string>();
        bool Touch(int a, int b) => Array.BinarySearch(neighbours[a], b) >= 0;
        foreach (var pair in Pairs(neighbours))
        {
            var common = Array.FindAll(neighbours[pair[0]], n => Touch(pair[1], n));
            for (var first = 0; first < Math.Clamp(common.Length, 1, Tries); first++)
            {
                List<int> clique = [.. pair];
                foreach (var n in common[first..].Concat(common[..first]).Where(n => clique.TrueForAll(member => Touch(member, n))))
                {
                    clique.Add(n);
                }

                clique.Sort();
                if (seen.Add(string.Join(' ', clique)))
                {
                    yield return [.. clique];
                }
            }
        }
    }
}
