namespace PlanningService.Optimization;

/// <summary>A stand's share in one season, before and after a move.</summary>
internal readonly record struct ShareChange(int Stand, double Before, double After);

/// <summary>The cuts of one season and about what they are worth, kept up to date as <see cref="Annealing"/> moves them.</summary>
internal sealed class SeasonValue
{
    /// <summary>A hectare above max_area costs twice its relaxed price, and this share of what a typical one sells for.</summary>
    private const double ExcessShare = 0.6;

    /// <summary>The most that a price moves towards its curve's slope in one stage.</summary>
    private const double LargestStep = 0.0125;

    private readonly int logs;
    private readonly WoodValue[] wood;
    private readonly LargestLosses?[] losses;
    private readonly double[] felled;
    private readonly Offer[] offers;

    /// <summary>m³ of the whole stand, by stand and then log.</summary>
    private readonly double[] volumes;

    private readonly double maxArea;

    private readonly double excessPrice;
    private readonly double standCost;
    private readonly double changeCost;
    private double hectarePrice;
    private double area;
    private double stiffness;
    private double pooled;

    public SeasonValue(HarvestOutcome relaxed, ShadowPrices prices, int season)
    {
        var forest = relaxed.Forest;
        logs = forest.Logs.Count;
        wood = [.. forest.Logs.Each.Select(k => new WoodValue(relaxed, prices, k, season))];
        losses = [.. forest.Logs.Each.Select(k => forest.NeedsBuffer(k, season) ? new LargestLosses(forest.Settings.Gamma) : null)];
        felled = new double[logs];
        volumes = [.. Grid.Map(forest.Stands.Count, logs, (i, k) => forest.Standing(i) * forest.Shippable(i, k, season))];
        double AboveAverage(int i, int k) =>
            volumes[(i * logs) + k] * (ShadowPrices.BestRoad(forest.Roads(i, season), prices.Wood, k, season).Margin - wood[k].Price);
        offers =
        [
            .. forest.Stands.Each.Select(i => new Offer(
                forest.Standing(i),
                forest.Logs.Each.Sum(k => AboveAverage(i, k))
                    - (forest.Standing(i) * (forest.HarvestCost(i, season) + forest.Stands[i].StandingValue)),
                forest.Deviation(i),
                forest.Planned(i, season))),
        ];
        maxArea = forest.Seasons[season].MaxArea ?? double.PositiveInfinity;
        hectarePrice = prices.Hectare[season];
        excessPrice = (2 * hectarePrice) + (ExcessShare * forest.TypicalPrice * forest.TypicalYield);
        standCost = forest.Settings.StandCost;
        changeCost = forest.ChangeCost;
    }



    /// <summary>
    /// At 0 wood and hectares have one price, however many there are. At 1 shortfalls and excess cost in full. Each call also moves those
    /// prices a step towards what the season lacks, as in the method of multipliers.
    /// </summary>
    public void Stiffen(double to)
    {
        stiffness = to;
        var step = Math.Min(to / 4, LargestStep);
        hectarePrice += step * ((area > maxArea ? excessPrice : 0) - hectarePrice);
        for (var k = 0; k < logs; k++)
        {
            wood[k].Learn(felled[k], losses[k]?.WorstAfter(default, default) ?? 0, step);
        }

        pooled = Pooled(default, default);
    }

    public double Gain(in ShareChange first, in ShareChange second) => Pooled(first, second) - pooled + Own(first) + Own(second);

    public void Apply(in ShareChange change)
    {
        var (i, before, after) = change;
        area += (after - before) * offers[i].Area;
        for (var k = 0; k < logs; k++)
        {
            felled[k] += (after - before) * volumes[(i * logs) + k];
            losses[k]?.Apply(Loss(change, k));
        }

        pooled = Pooled(default, default);
    }

    private double Own(in ShareChange change)
    {
        var (i, before, after) = change;
        ref var offer = ref offers[i];
        var gain = ((after - before) * offer.Worth) + (before > 0 ? standCost : 0) - (after > 0 ? standCost : 0);
        return offer.Planned > 0
            ? gain + (changeCost * (Math.Min(offer.Planned, after * offer.Area) - Math.Min(offer.Planned, before * offer.Area)))
            : gain;
    }

    private double Pooled(in ShareChange first, in ShareChange second)
    {
        var firstMore = first.After - first.Before;
        var secondMore = second.After - second.Before;
        var hectares = area + (firstMore * offers[first.Stand].Area) + (secondMore * offers[second.Stand].Area);
        var value = -((1 - stiffness) * hectarePrice * hectares) - (hectares > maxArea
            ? stiffness * excessPrice * (hectares - maxArea)
            : 0);
        for (var k = 0; k < logs; k++)
        {
            var volume = felled[k] + (firstMore * volumes[(first.Stand * logs) + k]) + (secondMore * volumes[(second.Stand * logs) + k]);
            value += wood[k].Of(volume, losses[k]?.WorstAfter(Loss(first, k), Loss(second, k)) ?? 0, stiffness);
        }

        return value;
    }

    private LossChange Loss(in ShareChange change, int log)
    {
        var whole = offers[change.Stand].Deviation * volumes[(change.Stand * logs) + log];
        return new(whole * change.Before, whole * change.After);
    }

    /// <param name="Worth">Of the whole stand, beyond what its wood would earn from an average stand.</param>
    private readonly record struct Offer(double Area, double Worth, double Deviation, double Planned);
}
