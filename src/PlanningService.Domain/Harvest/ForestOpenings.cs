namespace PlanningService.Domain;

/// <summary>Bare stands that touch, in one season.</summary>
/// <param name="Area">The whole area of its stands.</param>
/// <param name="IsPlanned">The plan adds to it. One that the past alone left breaks no rule.</param>
internal sealed record Clearing(int Season, int[] Stands, double Area, bool IsPlanned);

/// <summary>
/// The openings that a plan leaves. The plan check reads these, so they do not use the search's <see cref="BareGround"/>.
/// </summary>
internal static class ForestOpenings
{
    /// <param name="area">Hectares cut, by stand and season.</param>
    public static IEnumerable<Clearing> Of(Forest forest, double[,] area)
    {
        foreach (var t in forest.EachSeason)
        {
            var window = forest.EachSeason.Where(s => s <= t && t - s < forest.Settings.GreenUp).ToList();
            var planned = forest.Stands.Each.Where(i => window.Exists(s => area[i, s] > 0)).ToHashSet();
            var bare = forest.Stands.Each.Where(i => planned.Contains(i) || t < forest.BareAtFirst(i)).ToList();
            var left = bare.ToHashSet();
            foreach (var first in bare.Where(left.Remove))
            {
                List<int> stands = [first];
                for (var n = 0; n < stands.Count; n++)
                {
                    stands.AddRange([.. forest.Neighbours[stands[n]].Where(left.Remove)]);
                }

                stands.Sort();
                yield return new(t, [.. stands], stands.Sum(forest.WholeArea), stands.Exists(planned.Contains));
            }
        }
    }
}
