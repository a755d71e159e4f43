namespace PlanningService.Optimization;

/// <summary>
/// The columns that ship wood from stands. A dispatch sends all of each of a stand's logs down one road, or leaves it in the forest.
/// Mixes of dispatches make every flow that the printed model allows, and the optimum needs few, so they are priced in.
/// </summary>
internal sealed class Dispatches(HarvestModel model, LiveProgram program)
{
    private readonly Forest forest = model.Forest;
    private readonly List<(Variable Variable, Haul[] Hauls)> columns = [];
    private readonly HashSet<string> known = [];

    /// <summary>The dispatches of a plan, so that the first prices are not those of empty mills.</summary>
    public void Seed(HarvestDecisions plan)
    {
        foreach (var cut in plan.Hauls.GroupBy(haul => new Opening(haul.Source, haul.Season)))
        {
            var share = plan.Area[cut.Key.Stand, cut.Key.Season] / forest.Stands[cut.Key.Stand].Area;
            Haul[] hauls = [.. cut.Select(haul => haul with { Volume = haul.Volume / share })];
            if (hauls.GroupBy(haul => haul.Log).All(log => log.Sum(haul => haul.Volume) <= Whole(cut.Key.Stand, log.Key) + 1e-6))
            {
                Add(cut.Key, hauls);
            }
        }
    }

    /// <summary>What a m³ is worth on arrival, by place, log and season: its price, and what the balance there would pay for it.</summary>
    public double[,,] Prices(Solution solution) =>
        Grid.Of(forest.Places.Length, forest.Logs.Count, forest.Seasons.Count, (place, k, t) =>
            forest.Takes(place, k, t)
                ? (forest.Demand[place, k, t]?.Price ?? 0) - (solution.Dual(model.Arrivals[place, k, t]) / model.Unit)
                : double.NegativeInfinity);

    /// <summary>What the best dispatch earns at these prices. With a list, also its hauls.</summary>
    public double Best(Opening opening, double[,,] prices, List<Haul>? hauls = null)
    {
        var (i, t) = opening;
        var worth = 0.0;
        for (var k = 0; k < forest.Logs.Count; k++)
        {
            var best = default(Road);
            var margin = 0.0;
            foreach (var road in forest.Roads(i, t))
            {
                if (prices[road.To, k, t] - road.Cost > margin)
                {
                    best = road;
                    margin = prices[road.To, k, t] - road.Cost;
                }
            }

            if (margin > 0 && Whole(i, k) is > 0 and var volume)
            {
                worth += margin * volume;
                hauls?.Add(new(i, best, k, t, volume));
            }
        }

        return worth;
    }

    /// <summary>False where the program has it already.</summary>
    public bool AddBest(Opening opening, double[,,] prices)
    {
        var hauls = new List<Haul>();
        Best(opening, prices, hauls);
        if (hauls.Count == 0
            || !known.Add(
                $"{opening.Stand} {opening.Season} "
                    + $"{string.Join(' ', hauls.Select(haul => (haul.Road.To * forest.Logs.Count) + haul.Log))}"))
        {
            return false;
        }

        Add(opening, [.. hauls]);
        return true;
    }

    public IEnumerable<Haul> HaulsIn(Solution solution) =>
        columns
            .Where(column => column.Variable.Index < solution.Values.Length && solution[column.Variable] > 0)
            .SelectMany(column => column.Hauls.Select(haul => haul with { Volume = haul.Volume * solution[column.Variable] }));

    private double Whole(int stand, int log) => forest.Shippable(stand, log) * forest.Stands[stand].Area;

    private void Add(Opening opening, Haul[] hauls)
    {
        var worth = hauls.Sum(haul => haul.Volume * forest.Margin(haul.Road, haul.Log, haul.Season));
        var arrivals = hauls.Select(haul => (model.Arrivals[haul.Road.To, haul.Log, haul.Season], haul.Volume / model.Unit));
        columns.Add((program.AddColumn(worth, [(model.YieldLimits[opening.Stand, 0, opening.Season], 1), .. arrivals]), hauls));
    }
}
