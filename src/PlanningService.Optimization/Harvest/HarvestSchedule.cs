namespace PlanningService.Optimization;

/// <summary>Part or all of a stand's share in one season, taken to another. The season after the last is being left standing.</summary>
internal readonly record struct Shift(int Stand, int From, int To, double Share);

/// <summary>How each stand is shared among the seasons. It takes only shifts that keep the rules of bare ground.</summary>
internal sealed class HarvestSchedule
{
    private readonly BareGround ground;
    private readonly SeasonValue[] values;
    private readonly double[,] shares;

    public HarvestSchedule(HarvestOutcome start, SeasonValue[] values)
    {
        var forest = start.Forest;
        this.values = values;
        Standing = forest.Seasons.Count;
        ground = new BareGround(forest);
        shares = Grid.Of(forest.Stands.Count, Standing + 1, (_, t) => t == Standing ? 1.0 : 0);
        SeasonsOf = [.. forest.Stands.Each.Select(_ => new List<int> { Standing })];
        StandsIn = [.. forest.EachSeason.Select(_ => new List<int>()), [.. forest.Stands.Each.Where(i => forest.Standing(i) > 0)]];
        foreach (var (i, t, area) in start.Cuts)
        {
            ground.Open(i, t);
            Apply(Whole(new(i, Standing, t, area / forest.Standing(i)), 1e-7));
        }
    }

    public int Standing { get; }

    /// <summary>For each stand, the seasons in which it has a share.</summary>
    public List<int>[] SeasonsOf { get; }

    public List<int>[] StandsIn { get; }

    public double Share(int stand, int season) => shares[stand, season];

    /// <summary>The shift, or all of its share where it would leave less than a sliver.</summary>
    public Shift Whole(Shift shift, double sliver) =>
        shares[shift.Stand, shift.From] - shift.Share < sliver ? shift with { Share = shares[shift.Stand, shift.From] } : shift;

    /// <param name="second">Of another stand, out of the season that the first goes to. The default is none.</param>
    public double Gain(in Shift first, in Shift second)
    {
        if (second.Share == 0)
        {
            return Gain(first.From, Leaving(first), default) + Gain(first.To, Joining(first), default);
        }

        return Gain(first.To, Joining(first), Leaving(second))
            + (second.To == first.From
                ? Gain(first.From, Leaving(first), Joining(second))
                : Gain(first.From, Leaving(first), default) + Gain(second.To, Joining(second), default));
    }

    /// <summary>Makes both shifts, or neither.</summary>
    public void Try(in Shift first, in Shift second)
    {
        Vacate(first, true);
        Vacate(second, true);
        if (TryOpen(first))
        {
            if (TryOpen(second))
            {
                Apply(first);
                Apply(second);
                return;
            }

            if (Opens(first))
            {
                ground.Close(first.Stand, first.To);
            }
        }

        Vacate(first, false);
        Vacate(second, false);
    }

    private double Gain(int season, in ShareChange first, in ShareChange second) => season == Standing
        ? 0
        : values[season].Gain(first, second);

    private ShareChange Leaving(in Shift shift) =>
        new(shift.Stand, shares[shift.Stand, shift.From], shares[shift.Stand, shift.From] - shift.Share);

    private ShareChange Joining(in Shift shift) =>
        new(shift.Stand, shares[shift.Stand, shift.To], shares[shift.Stand, shift.To] + shift.Share);

    private bool Opens(in Shift shift) => shift.Share > 0 && shift.To != Standing && shares[shift.Stand, shift.To] == 0;

    private bool TryOpen(in Shift shift)
    {
        if (!Opens(shift))
        {
            return true;
        }

        var allowed = ground.Allows(shift.Stand, shift.To);
        if (allowed)
        {
            ground.Open(shift.Stand, shift.To);
        }

        return allowed;
    }

    /// <summary>Closes the cut that the shift empties, or opens it again.</summary>
    private void Vacate(in Shift shift, bool close)
    {
        if (shift.Share == 0 || shift.From == Standing || shift.Share < shares[shift.Stand, shift.From])
        {
            return;
        }

        if (close)
        {
            ground.Close(shift.Stand, shift.From);
        }
        else
        {
            ground.Open(shift.Stand, shift.From);
        }
    }

    private void Apply(in Shift shift)
    {
        if (shift.Share > 0)
        {
            Apply(shift.From, Leaving(shift));
            Apply(shift.To, Joining(shift));
        }
    }

    private void Apply(int season, in ShareChange change)
    {
        var (stand, before, after) = change;
        shares[stand, season] = after;
        if (before == 0)
        {
            SeasonsOf[stand].Add(season);
            StandsIn[season].Add(stand);
        }
        else if (after == 0)
        {
            SeasonsOf[stand].Remove(season);
            StandsIn[season].Remove(stand);
        }

        if (season != Standing)
        {
            values[season].Apply(change);
        }
    }
}
