namespace PlanningService.Optimization;

/// <summary>
/// Two cuts clash when rivals would be bare together, or they are of one stand. Around a ring of 2m + 1 clashes,
/// the shares of any plan add up to at most m, while the relaxation likes to take half of each.
/// </summary>
internal static class OddCycles
{
    /// <summary>A ring that is broken by less is not worth a row.</summary>
    private const double LeastExcess = 0.05;

    /// <summary>
    /// Rings whose shares add up to too much: the shortest odd walks, where a step is as long as its clash has slack
    /// (Grötschel, Lovász and Schrijver).
    /// </summary>
    public static IEnumerable<StandCut[]> BrokenBy(Forest forest, int[][] rivals, IReadOnlyDictionary<StandCut, double> partShares)
    {
        var used = new HashSet<StandCut>();
        foreach (var start in partShares.Keys.Where(start => !used.Contains(start)))
        {
            if (ShortestOddWalk(forest, rivals, partShares, start) is { } ring && ring.Distinct().Count() == ring.Length)
            {
                used.UnionWith(ring);
                yield return ring;
            }
        }
    }

    private static StandCut[]? ShortestOddWalk(Forest forest, int[][] rivals, IReadOnlyDictionary<StandCut, double> shares, StandCut start)
    {
        // The tiny length of every step prefers short rings, whose rows are stronger.
        const double Step = 1e-4;
        var before = new Dictionary<(StandCut At, bool Odd), (StandCut At, bool Odd)>();
        var queue = new PriorityQueue<((StandCut At, bool Odd) Here, (StandCut, bool) From), double>([(((start, false), default), 0)]);
        while (queue.TryDequeue(out var walk, out var length) && length < 1 - (2 * LeastExcess))
        {
            var (at, odd) = walk.Here;
            if (!before.TryAdd(walk.Here, walk.From))
            {
                continue;
            }

            if (at == start && odd)
            {
                var ring = new List<StandCut>();
                for (var here = walk.Here; here != (start, false); here = before[here])
                {
                    ring.Add(here.At);
                }

                return [.. ring];
            }

            var clashes = forest.EachSeason.Where(t => Math.Abs(t - at.Season) < forest.Settings.GreenUp)
                .SelectMany(t => rivals[at.Stand].Select(n => new StandCut(n, t)))
                .Concat(forest.EachSeason.Where(t => t != at.Season).Select(t => at with { Season = t }));
            foreach (var next in clashes.Where(shares.ContainsKey))
            {
                queue.Enqueue(((next, !odd), walk.Here), length + Step + Math.Max(0, 1 - shares[at] - shares[next]));
            }
        }

        return null;
    }
}
