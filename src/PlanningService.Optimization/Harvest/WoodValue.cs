namespace PlanningService.Optimization;

/// <summary>
/// What a season's harvest of one log is worth, as a curve through a relaxed optimum: steep while demand falls short, and flat once the
/// buyers are full. It takes the yards to do as they do in that optimum, and the stands' own haulage to be counted apart.
/// </summary>
internal sealed class WoodValue
{
    /// <summary>The curve's straight pieces: where each starts, its value there, and its slope.</summary>
    private readonly (double From, double Value, double Slope)[] pieces;

    private readonly double fromYards;
    private readonly double leastSpare;
    private readonly double spareBeforeCutting;
    private readonly double coverCost;

    /// <summary>The tangent's slopes: per m³ felled, and per m³ of the worst loss.</summary>
    private double woodPrice;

    private double coverPrice;

    public WoodValue(HarvestOutcome relaxed, ShadowPrices prices, int log, int season)
    {
        var forest = relaxed.Forest;
        var cuts = relaxed.Cuts.Where(cut => cut.Season == season)
            .Select(cut => (cut.Stand, Volume: cut.Area * forest.Shippable(cut.Stand, log, season)))
            .ToList();
        var felled = cuts.Sum(cut => cut.Volume);
        var shipped = cuts.Sum(cut => relaxed.Leaving[cut.Stand, log, season]);
        double Margin(int stand) => ShadowPrices.BestRoad(forest.Roads(stand, season), prices.Wood, log, season).Margin;
        Price = felled <= 0 ? forest.Stands.Each.Average(Margin)
            : shipped < 0.99 * felled ? 0
            : cuts.Sum(cut => cut.Volume * Margin(cut.Stand)) / felled;
        fromYards = forest.Destinations.Sum(d => relaxed.Arriving[d, log, season]) - shipped;
        leastSpare = forest.Yards.Each.Sum(j => relaxed.Stock[j, log, season]);
        spareBeforeCutting = forest.Yards.Each.Sum(j => relaxed.StockBefore(j, log, season)) - forest.Wanted(log, season);
        coverCost = forest.NeedsBuffer(log, season) ? forest.CoverCost : 0;
        coverPrice = prices.Cover[log, season];
        woodPrice = Price + coverPrice;

        var buyers = new List<(double Volume, double Slope)>();
        foreach (var d in forest.Destinations)
        {
            if (forest.Demand[d, log, season] is { } row)
            {
                var limit = row.Limit ?? 1e9;
                var slope = Price + row.Price - prices.Wood[d, log, season];
                buyers.AddRange((Math.Min(row.Volume, limit), slope + forest.ShortCost), (limit - row.Volume, slope));
            }
        }

        var sorted = buyers.Where(buyer => buyer is { Volume: > 0, Slope: > 0 }).OrderByDescending(buyer => buyer.Slope).ToList();
        List<(double From, double Value, double Slope)> curve = [(0, 0, Math.Max(Price, sorted.FirstOrDefault().Slope))];
        var from = 0.0;
        foreach (var (volume, slope) in sorted.Append((0, 0)))
        {
            curve.Add((from, curve[^1].Value + ((from - curve[^1].From) * curve[^1].Slope), slope));
            from += volume;
        }

        pieces = [.. curve];
    }

    /// <summary>What a m³ from an average stand earns in the relaxed optimum.</summary>
    public double Price { get; }

    /// <param name="stiffness">1 is the curve itself, and 0 its tangent.</param>
    public double Of(double felled, double worstLoss, double stiffness)
    {
        var tangent = (woodPrice * felled) - (coverPrice * worstLoss);
        return tangent + (stiffness * (Curve(felled, worstLoss) - tangent));
    }

    /// <summary>Turns the tangent a step towards the curve's slope here, so that wood which keeps falling short gets dearer.</summary>
    public void Learn(double felled, double worstLoss, double step)
    {
        const double Litre = 1e-3;
        var here = Curve(felled, worstLoss);
        woodPrice += step * (((Curve(felled + Litre, worstLoss) - here) / Litre) - woodPrice);
        coverPrice += step * (((here - Curve(felled, worstLoss + Litre)) / Litre) - coverPrice);
    }

    private double Curve(double felled, double worstLoss)
    {
        var sold = felled + fromYards;
        var n = 0;
        while (n + 1 < pieces.Length && pieces[n + 1].From <= sold)
        {
            n++;
        }

        var missing = worstLoss - double.MaxNative(leastSpare, felled + spareBeforeCutting);
        return pieces[n].Value + ((sold - pieces[n].From) * pieces[n].Slope) - (missing > 0 ? coverCost * missing : 0);
    }
}
