using System.Runtime.InteropServices;

namespace PlanningService.Optimization;

/// <summary>
/// Simulated annealing over which stands are cut when, priced by a relaxed optimum. At first wood and hectares have their relaxed prices,
/// so stands move freely to where they are worth most. As it cools, each season must more and more meet its own demand and area.
/// </summary>
internal sealed class Annealing
{
    private const int MostStages = 1000;

    /// <summary>A smaller share of a stand is not worth a cut.</summary>
    private const double Sliver = 0.01;

    /// <summary>Temperatures, as shares of what a typical stand sells for.</summary>
    private const double Hottest = 0.008, Coldest = 0.0007;

    /// <summary>The first stiffness of <see cref="SeasonValue"/>. The last is 1.</summary>
    private const double Softest = 0.005;

    private readonly Forest forest;
    private readonly SeasonValue[] values;
    private readonly HarvestSchedule schedule;
    private readonly bool[,] allowed;
    private readonly int[][] choices;
    private readonly double[] areas;

    /// <summary>The stands that can move. Large ones are in it more often, since they decide the worst losses and the splits.</summary>
    private readonly int[] lottery;

    private readonly bool maySplit;
    private ulong luck;

    /// <param name="cuts">All that the case allows.</param>
    /// <param name="start">A sound plan.</param>
    public Annealing(StandCut[] cuts, HarvestOutcome relaxed, ShadowPrices prices, HarvestOutcome start, int seed)
    {
        forest = relaxed.Forest;
        values = [.. forest.EachSeason.Select(t => new SeasonValue(relaxed, prices, t))];
        schedule = new HarvestSchedule(start, values);
        luck = (ulong)seed;
        maySplit = !forest.Settings.WholeStands;
        areas = [.. forest.Stands.Each.Select(forest.Standing)];
        var seasons = cuts.Where(cut => !forest.IsFixed(cut.Stand, cut.Season))
            .ToLookup(cut => cut.Stand, cut => cut.Season);
        choices = [.. forest.Stands.Each.Select(i => seasons.Contains(i) ? [.. seasons[i], schedule.Standing] : Array.Empty<int>())];
        allowed = Grid.Of(forest.Stands.Count, schedule.Standing + 1, (i, t) => choices[i].Contains(t));
        var typical = StandRules.TypicalArea(forest);
        lottery = [.. seasons.SelectMany(stand => Enumerable.Repeat(stand.Key, 1 + (int)Math.Min(8, areas[stand.Key] / typical)))];
    }

    /// <summary>The cuts that it ends with, which keep every rule between them.</summary>
    public IEnumerable<StandCut> Run(long moves, CancellationToken cancel)
    {
        var typicalSale = forest.TypicalPrice * forest.TypicalYield * StandRules.TypicalArea(forest);
        var stages = (int)Math.Clamp(moves / 200, 10, MostStages);
        for (var stage = 0; stage < stages && lottery.Length > 0; stage++)
        {
            cancel.ThrowIfCancellationRequested();
            var progress = stage / (stages - 1.0);
            var temperature = typicalSale * Hottest * Math.Pow(Coldest / Hottest, progress);
            Array.ForEach(values, season => season.Stiffen(Math.Pow(Softest, 1 - progress)));
            for (var move = moves / stages; move >= 0; move--)
            {
                Move(temperature);
            }


        }

        return forest.EachSeason.SelectMany(t => WithinArea(t).Select(i => new StandCut(i, t)));
    }

    /// <summary>
    /// Parts of stands are trimmed later, by the solver. Whole ones that do not fit are left out here, the smallest first.
    /// </summary>
    private IEnumerable<int> WithinArea(int season)
    {
        var room = maySplit ? null : forest.Seasons[season].MaxArea + 1e-9;
        foreach (var i in schedule.StandsIn[season].OrderByDescending(i => forest.IsFixed(i, season)).ThenByDescending(i => areas[i]))
        {
            if (!(areas[i] > room))
            {
                room -= areas[i];
                yield return i;
            }
        }
    }

    private void Move(double temperature)
    {
        var stand = Pick<int>(lottery);
        var own = CollectionsMarshal.AsSpan(schedule.SeasonsOf[stand]);
        var from = Pick<int>(own);
        var to = own.Length > 1 && Chance(0.5) ? Pick<int>(own) : Pick<int>(choices[stand]);
        if (to == from)
        {
            return;
        }

        var first = new Shift(stand, from, to, schedule.Share(stand, from));
        if (maySplit && Chance(schedule.Share(stand, to) > 0 ? 0.8 : 0.15))
        {
            first = schedule.Whole(
                first with { Share = Math.Max(Sliver, first.Share * Draw() * Draw()) }, Sliver);
        }

        var second = Chance(0.75) ? InReturn(first) : default;
        var gain = schedule.Gain(first, second);
        if (gain >= 0 || (gain > -12 * temperature && Chance(Math.Exp(gain / temperature))))
        {
            schedule.Try(first, second);
        }
    }

    /// <summary>
    /// Makes room for a shift: a neighbour or any other stand leaves the season that it goes to, mostly for the one it left.
    /// </summary>
    private Shift InReturn(in Shift first)
    {
        var others = Chance(0.2) ? forest.Neighbours[first.Stand] : CollectionsMarshal.AsSpan(schedule.StandsIn[first.To]);
        var stand = others.Length > 0 ? Pick<int>(others) : first.Stand;
        if (stand == first.Stand || choices[stand].Length == 0 || schedule.Share(stand, first.To) == 0)
        {
            return default;
        }

        var to = Chance(0.85) ? first.From : Pick<int>(choices[stand]);
        if (to == first.To || !allowed[stand, to])
        {
            return default;
        }

        var second = new Shift(stand, first.To, to, schedule.Share(stand, first.To));
        return maySplit && Chance(schedule.Share(stand, to) > 0 ? 0.8 : 0.15)
            ? schedule.Whole(second with { Share = Math.Max(Sliver, first.Share * areas[first.Stand] / areas[stand]) }, Sliver)
            : second;
    }

    private T Pick<T>(ReadOnlySpan<T> from) => from[(int)(Draw() * from.Length)];

    private bool Chance(double of) => Draw() < of;

    /// <summary>From 0 up to 1, by a linear congruence: a seeded <see cref="Random"/> is slower, and a move takes about ten.</summary>
    private double Draw()
    {
        luck = unchecked((luck * 6364136223846793005) + 1442695040888963407);
        return (long)(luck >> 11) * (1.0 / (1L << 53));
    }
}
