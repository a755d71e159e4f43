namespace PlanningService.Domain;

/// <summary>
/// Which stands are bare in each season, as cuts are added and taken away, and whether one more keeps green-up and the largest opening.
/// </summary>
internal sealed class BareGround
{
    private readonly Forest forest;
    private readonly int seasons;
    private readonly int greenUp;
    private readonly double[] areas;

    /// <summary>By stand and season: how many cuts, those of the past included, leave it bare.</summary>
    private readonly int[,] causes;

    private readonly List<int> group = [];
    private readonly long[] seenIn;
    private long search;

    /// <summary>With only the cuts of the past.</summary>
    public BareGround(Forest forest)
    {
        this.forest = forest;
        seasons = forest.Seasons.Count;
        greenUp = forest.Settings.GreenUp;
        areas = [.. forest.Stands.Each.Select(forest.WholeArea)];
        causes = Grid.Of(forest.Stands.Count, seasons, (i, t) => t < forest.BareAtFirst(i) ? 1 : 0);
        seenIn = new long[forest.Stands.Count];
    }

    public static BareGround With(Forest forest, IEnumerable<(int Stand, int Season)> cuts)
    {
        var ground = new BareGround(forest);
        foreach (var (stand, season) in cuts)
        {
            ground.Open(stand, season);
        }

        return ground;
    }

    public bool IsBare(int stand, int season) => causes[stand, season] > 0;

    public void Open(int stand, int season) => Count(stand, season, 1);

    public void Close(int stand, int season) => Count(stand, season, -1);

    public bool Allows(int stand, int season) => FirstClash(stand, season) < 0;

    /// <summary>The first season in which opening the stand would break the rule, or -1.</summary>
    public int FirstClash(int stand, int season)
    {
        for (var t = season; t < seasons && t < season + greenUp; t++)
        {
            if (!Gather(stand, t, stopAtClash: true))
            {
                return t;
            }
        }

        return -1;
    }

    /// <summary>The stand, and then the bare stands that it joins or would join.</summary>
    public int[] OpeningWith(int stand, int season)
    {
        Gather(stand, season, stopAtClash: false);
        return [.. group];
    }

    private bool Gather(int stand, int season, bool stopAtClash)
    {
        var hectares = areas[stand];
        seenIn[stand] = ++search;
        group.Clear();
        group.Add(stand);
        for (var n = 0; n < group.Count; n++)
        {
            foreach (var next in forest.Neighbours[group[n]])
            {
                if (causes[next, season] > 0 && seenIn[next] != search)
                {
                    seenIn[next] = search;
                    group.Add(next);
                    hectares += areas[next];
                    if (stopAtClash && !forest.AllowsOpening(hectares))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    private void Count(int stand, int season, int change)
    {
        for (var t = season; t < seasons && t < season + greenUp; t++)
        {
            causes[stand, t] += change;
        }
    }
}
