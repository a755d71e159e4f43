namespace PlanningService.Simulation;

/// <summary>
/// Trucks keep to the plan.
/// A stand or yard that has less than planned loads all its trucks short by the same share, and one that has more sends no more.
/// </summary>
internal sealed class FixedFlows(HarvestOutcome planned)
{
    private readonly Forest forest = planned.Forest;
    private readonly ILookup<(int Log, int Season, bool FromYard), Haul> hauls =
        planned.Decisions.Hauls.ToLookup(haul => (haul.Log, haul.Season, haul.Source >= planned.Forest.Stands.Count));

    /// <summary>The m³ of demand that fall short.</summary>
    /// <param name="wood">m³ felled, by stand, log and season.</param>
    public double Shortfall(double[,,] wood)
    {
        var shortfall = 0.0;
        foreach (var log in forest.Logs.Each)
        {
            double[] stock = [.. forest.Yards.Each.Select(yard => forest.OpeningStock[yard, log])];
            foreach (var season in forest.EachSeason)
            {
                double[] direct = [.. stock, .. forest.Destinations.Select(_ => 0.0)];
                foreach (var haul in hauls[(log, season, false)])
                {
                    direct[haul.Road.To] +=
                        haul.Volume * Math.Min(1, wood[haul.Source, log, season] / planned.Leaving[haul.Source, log, season]);
                }

                var present = ThroughYards(direct, log, season);
                stock =
                [
                    .. forest.Yards.Each.Select(yard =>
                        Math.Max(0, present[yard] - planned.Leaving[forest.SourceOfYard(yard), log, season])),
                ];
                shortfall += forest.Destinations.Sum(place =>
                    Math.Max(0, (forest.Demand[place, log, season]?.Volume ?? 0) - present[place]));
            }
        }

        return shortfall;
    }

    /// <summary>What reaches each place. Yards may feed yards, so it takes a pass for each to reach the end of the longest chain.</summary>
    private double[] ThroughYards(double[] direct, int log, int season)
    {
        var present = direct;
        foreach (var _ in forest.Yards.Each)
        {
            double[] next = [.. direct];
            foreach (var haul in hauls[(log, season, true)])
            {
                next[haul.Road.To] +=
                    haul.Volume * Math.Min(1, present[haul.Source - forest.Stands.Count] / planned.Leaving[haul.Source, log, season]);
            }

            present = next;
        }

        return present;
    }
}
