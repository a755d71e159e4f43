namespace PlanningService.Optimization;

/// <summary>
/// A guess at what each destination must pay on top of its price to draw its volume from a given harvest, or knock off to keep
/// within its limit. Dispatches chosen at these prices spare the relaxation its first and slowest rounds.
/// </summary>
internal static class FirstPrices
{
    private const int Sweeps = 12;

    /// <summary>By place, log and season. Yards are left out.</summary>
    /// <param name="area">Hectares cut, by stand and season.</param>
    public static double[,,] Of(Forest forest, double[,] area)
    {
        var prices = Grid.Of(forest.Places.Length, forest.Logs.Count, forest.Seasons.Count, (d, k, t) =>
            forest.Demand[d, k, t]?.Price ?? double.NegativeInfinity);
        foreach (var (k, t) in Grid.Cells(forest.Logs.Count, forest.Seasons.Count))
        {
            int[] cut = [.. forest.Stands.Each.Where(i => area[i, t] * forest.Shippable(i, k, t) > 0)];
            int[] buyers = [.. forest.Destinations.Where(d => forest.Demand[d, k, t] is not null)];
            var asked = new double[cut.Length];
            var volumes = new double[cut.Length];
            foreach (var d in Enumerable.Repeat(buyers, Sweeps).SelectMany(sweep => sweep))
            {
                for (var n = 0; n < cut.Length; n++)
                {
                    asked[n] = PriceToWin(forest.Roads(cut[n], t), d, prices, k, t);
                    volumes[n] = area[cut[n], t] * forest.Shippable(cut[n], k, t);
                }

                Array.Sort(asked, volumes);
                var demand = forest.Demand[d, k, t]!;
                var least =
                    demand.Volume > 0
                        ? Math.Clamp(PriceOf(demand.Volume, asked, volumes), demand.Price, demand.Price + forest.ShortCost)
                        : demand.Price;
                prices[d, k, t] = demand.Limit is { } limit ? Math.Min(least, PriceOf(limit, asked, volumes)) : least;
            }
        }

        return prices;
    }

    /// <summary>What a destination must pay for a stand to prefer it to every other, and to leaving the logs.</summary>
    private static double PriceToWin(Road[] roads, int destination, double[,,] prices, int k, int t)
    {
        var haulage = double.PositiveInfinity;
        var elsewhere = 0.0;
        foreach (var road in roads)
        {
            (haulage, elsewhere) =
                road.To == destination ? (road.Cost, elsewhere) : (haulage, Math.Max(elsewhere, prices[road.To, k, t] - road.Cost));
        }

        return haulage + elsewhere;
    }

    /// <summary>The price at which the cheapest stands add up to the volume.</summary>
    private static double PriceOf(double volume, double[] asked, double[] volumes)
    {
        for (var n = 0; n < asked.Length; n++)
        {
            if ((volume -= volumes[n]) < 0)
            {
                return asked[n];
            }
        }

        return double.PositiveInfinity;
    }
}
