namespace PlanningService.Optimization;

/// <summary>
/// Solves the flows again once the wood is known, to deliver as much of the demand as roads and yards allow.
/// It is the harvest model with no money but the shortfall, so stands that reach the same places can be pooled.
/// </summary>
internal sealed class Redirection : IDisposable
{
    private readonly HarvestModel model;
    private readonly LiveProgram program;
    private readonly Dictionary<int, int> pools;

    /// <param name="stands">Those that are cut.</param>
    public Redirection(Forest forest, IEnumerable<int> stands)
    {
        var alike = stands
            .Distinct()
            .GroupBy(i => string.Join(';', forest.EachSeason.Select(t => string.Join(',', forest.Roads(i, t).Select(road => road.To)))))
            .ToList();
        var c = forest.Case;
        HashSet<string> sources = [.. alike.Select(pool => forest.Stands[pool.First()].Stand), .. c.Yards.Select(row => row.Yard)];
        var pooled = new Forest(
            new HarvestCase
            {
                Settings = new() { Protection = Protection.None, ShortCost = 1 },
                Seasons = [.. forest.Seasons.Select(row => row with { MaxArea = null })],
                Stands = [.. alike.Select(pool => new StandRow(forest.Stands[pool.First()].Stand, Area: 1))],
                StandYields =
                [
                    .. alike
                        .Take(1)
                        .SelectMany(pool =>
                            forest.Logs.Rows.Select(log => new StandYieldRow(forest.Stands[pool.First()].Stand, log, null, 0))),
                ],
                Yards = [.. c.Yards.Select(row => row with { HoldingCost = 0 })],
                YardSeasons = [.. c.YardSeasons.Select(row => row with { HoldingCost = 0 })],
                YardStock = c.YardStock,
                Routes = [.. c.Routes.Where(row => sources.Contains(row.From)).Select(row => row with { Cost = 0 })],
                LogDemand = [.. c.LogDemand.Select(row => row with { Price = 0 })],
            });
        model = new HarvestModel(pooled, Formulation.Printed);
        program = new LiveProgram(model.Program);
        pools = alike.SelectMany(pool => pool.Select(i => (i, pooled.Stands.Of(forest.Stands[pool.First()].Stand)))).ToDictionary();
    }

    /// <summary>The least m³ of demand that must fall short.</summary>
    /// <param name="wood">m³ felled, by stand, log and season.</param>
    public double Shortfall(double[,,] wood, CancellationToken cancel)
    {
        var pooled = new double[model.Forest.Stands.Count, model.Forest.Logs.Count, model.Forest.Seasons.Count];
        foreach (var (stand, pool) in pools)
        {
            foreach (var (k, t) in Grid.Cells(pooled.GetLength(1), pooled.GetLength(2)))
            {
                pooled[pool, k, t] += wood[stand, k, t];
            }
        }

        foreach (var (pool, k, t) in Grid.Cells(pooled.GetLength(0), pooled.GetLength(1), pooled.GetLength(2)))
        {
            if (model.YieldLimits[pool, k, t] is { Exists: true } limit)
            {
                program.Bound(limit, double.NegativeInfinity, pooled[pool, k, t] / model.Unit);
            }
        }

        return Math.Max(0, -program.Solve(cancel).Objective);
    }

    public void Dispose() => program.Dispose();
}
