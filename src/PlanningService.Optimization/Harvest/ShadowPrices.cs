namespace PlanningService.Optimization;

/// <summary>What one more unit of each scarce thing would add to a relaxed optimum.</summary>
/// <param name="Wood">A m³ on arrival, by place, log and season.</param>
/// <param name="Hectare">Of max_area, by season.</param>
/// <param name="Cover">A m³ of spare wood, by log and season.</param>
internal sealed record ShadowPrices(double[,,] Wood, double[] Hectare, double[,] Cover)
{
    /// <summary>The road on which a m³ earns most at these prices. The margin is 0 where it is best left in the forest.</summary>
    public static (Road Road, double Margin) BestRoad(Road[] roads, double[,,] prices, int log, int season)
    {
        var best = default(Road);
        var margin = 0.0;
        foreach (var road in roads)
        {
            if (prices[road.To, log, season] - road.Cost > margin)
            {
                best = road;
                margin = prices[road.To, log, season] - road.Cost;
            }
        }

        return (best, margin);
    }
}
