using PlanningService.Optimization;

namespace PlanningService.Tests;

/// <summary>
/// Tries every allowed set of openings, on a model written straight from the case's rows. It shares no code with the harvest model.
/// </summary>
internal static class BruteForce
{
    public static double Optimum(HarvestCase c)
    {
        List<(string Stand, string Season)> all =
        [
            .. from stand in c.Stands
            from season in c.Seasons
            where !c.StandSeasons.Any(row => (row.Stand, row.Season, row.Closed) == (stand.Stand, season.Season, true))
            select (stand.Stand, season.Season),
        ];
        return Enumerable.Range(0, 1 << all.Count)
            .Select(bits => all.Where((_, n) => ((bits >> n) & 1) == 1).ToHashSet())
            .Where(open =>
                !c.Neighbours.Any(pair =>
                    c.Seasons.Any(season => open.Contains((pair.Stand, season.Season)) && open.Contains((pair.Neighbour, season.Season)))))
            .Max(open => Best(c, open) - (open.Count * c.Settings.StandCost));
    }

    private static double Best(HarvestCase c, HashSet<(string Stand, string Season)> open)
    {
        var meanPrice = c.LogDemand.Select(row => row.Price).DefaultIfEmpty().Average();
        var (lp, shortCost) = (new LinearProgram(Math.Max(1, meanPrice)), c.Settings.ShortCost ?? 10 * meanPrice);
        var (logs, yards) = (
            c.StandYields.Select(row => row.Log).Union(c.LogDemand.Select(row => row.Log)).ToList(),
            c.Yards.Select(row => row.Yard).ToList());
        var cut = open.ToDictionary(
            x => x,
            x =>
                lp.Add(
                    -(
                        c.StandSeasons.FirstOrDefault(row => (row.Stand, row.Season) == x)?.HarvestCost
                        ?? c.Stands.Single(row => row.Stand == x.Stand).HarvestCost)));
        c.Stands.ToList()
            .ForEach(stand => lp.AtMost(Sum.Of(cut.Where(x => x.Key.Stand == stand.Stand).Select(x => x.Value)), stand.Area));
        var stock = new Dictionary<(string Yard, string Log), Variable>();
        foreach (var (season, maxArea, _, _) in c.Seasons)
        {
            lp.AtMost(Sum.Of(cut.Where(x => x.Key.Season == season).Select(x => x.Value)), maxArea);
            var routes = c.Routes.Where(row =>
                    row.Season == season
                    || (row.Season is null && !c.Routes.Any(other => (other.From, other.To, other.Season) == (row.From, row.To, season))))
                .ToList();
            YardSeasonRow? Special(string yard) => c.YardSeasons.FirstOrDefault(row => (row.Yard, row.Season) == (yard, season));
            foreach (var log in logs)
            {
                var demands = c.LogDemand.Where(row => (row.Log, row.Season) == (log, season)).ToDictionary(row => row.Destination);
                var flows = routes
                    .Where(route => yards.Contains(route.To) || demands.ContainsKey(route.To))
                    .Select(route => (route.From, route.To, Flow: lp.Add((demands.GetValueOrDefault(route.To)?.Price ?? 0) - route.Cost)))
                    .ToList();
                Sum Into(string place) => Sum.Of(flows.Where(x => x.To == place).Select(x => x.Flow));
                Sum OutOf(string place) => Sum.Of(flows.Where(x => x.From == place).Select(x => x.Flow));
                var (cover, losses) = (new Sum(), new List<Sum>());
                foreach (var stand in c.Stands)
                {
                    var (area, deviation) = (
                        cut.GetValueOrDefault((stand.Stand, season)), stand.YieldDeviation ?? c.Settings.YieldDeviation);
                    var yield = c.StandYields.FirstOrDefault(row => (row.Stand, row.Log) == (stand.Stand, log))?.Yield ?? 0;
                    lp.AtMost(
                        OutOf(stand.Stand)
                            .Plus(
                                area,
                                -yield
                                    * (c.Settings.Protection == Protection.Static ? 1 - (deviation * Math.Min(1, c.Settings.Gamma)) : 1)),
                        0);
                    cover.Plus(area, yield).Plus(OutOf(stand.Stand), -1);
                    losses.Add(Sum.Of(area, deviation * yield));
                }

                foreach (var yard in c.Yards)
                {
                    var closing = lp.Add(-(Special(yard.Yard)?.HoldingCost ?? yard.HoldingCost));
                    lp.Equal(Into(yard.Yard).Plus(OutOf(yard.Yard), -1).Plus(stock.GetValueOrDefault((yard.Yard, log))).Minus(closing), 0);
                    cover.Plus(stock[(yard.Yard, log)] = closing);
                }

                foreach (var demand in demands.Values)
                {
                    var met = Into(demand.Destination).Plus(lp.Add(-shortCost, 0, demand.Volume));
                    lp.AtLeast(met, demand.Volume);
                    lp.AtMost(Into(demand.Destination), demand.Limit);
                    cover.Plus(met);
                }

                if (c.Settings.Protection == Protection.Buffer && demands.Values.Sum(row => row.Volume) is > 0 and var volume)
                {
                    lp.AtLeast(cover.Plus(lp.Add(-0.25 * shortCost)).Plus(lp.Worst(losses, c.Settings.Gamma), -1), volume);
                }
            }

            c.Yards.ToList()
                .ForEach(yard =>
                    lp.AtMost(Sum.Of(logs.Select(log => stock[(yard.Yard, log)])), Special(yard.Yard)?.Capacity ?? yard.Capacity));
        }

        using var solver = new LiveProgram(lp);
        return solver.Solve(CancellationToken.None).Objective;
    }
}
