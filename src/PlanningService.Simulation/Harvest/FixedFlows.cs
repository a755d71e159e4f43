namespace PlanningService.Simulation;

/// <summary>Trucks keep to the plan. A stand or yard that has less than planned loads all its trucks short by the same share, and one that has more sends no more.</summary>
internal sealed class FixedFlows(HarvestOutcome planned)
{
    private readonly Forest forest = planned.Forest;
    private readonly ILookup<(int Log, int Season, bool FromYard), Haul> hauls = planned.Decisions.Hauls.ToLookup(haul => (haul.Log, haul.Season, haul.Source >= planned.Forest.Stands.Count));

    /// <summary>The m³ of demand that fall short.</summary>
    /// <param name="wood">m³ felled, by stand, log and season.</param>
    public double Shortfall(double[,,] wood)
    {
        var shortfall = 0.0;
        foreach (var k in forest.Logs.Each)
        {
            var stock = new double[forest.Yards.Count];
            foreach (var t in forest.EachSeason)
            {
                double[] direct = [.. stock, .. forest.Destinations.Select(_ => 0.0)];
                foreach (var haul in hauls[(k, t, false)])
                {
                    direct[haul.Road.To] += haul.Volume * Math.Min(1, wood[haul.Source, k, t] / planned.Leaving[haul.Source, k, t]);
                }

                var present = ThroughYards(direct, k, t);
                stock = [.. forest.Yards.Each.Select(j => Math.Max(0, present[j] - planned.Leaving[forest.SourceOfYard(j), k, t]))];
                shortfall += forest.Destinations.Sum(d => Math.Max(0, (forest.Demand[d, k, t]?.Volume ?? 0) - present[d]));
            }
        }

        return shortfall;
    }

    /// <summary>What reaches each place. Yards may feed yards, so it takes a pass for each to reach the end of the longest chain.</summary>
    private double[] ThroughYards(double[] direct, int k, int t)
    {
        var present = direct;
        foreach (var _ in forest.Yards.Each)
        {
            double[] next = [.. direct];
            foreach (var haul in hauls[(k, t, true)])
            {
                next[haul.Road.To] += haul.Volume * Math.Min(1, present[haul.Source - forest.Stands.Count] / planned.Leaving[haul.Source, k, t]);
            }

            present = next;
        }

        return present;
    }
}
