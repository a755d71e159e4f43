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
            where stand.CutAgo is null && Row(c, stand.Stand, season.Season) is not { Closed: true }
            where !(AgeIn(c, stand, season.Season) < c.Settings.MinAge)
            select (stand.Stand, season.Season),
        ];
        return Enumerable.Range(0, 1 << all.Count)
            .Select(bits => all.Where((_, n) => ((bits >> n) & 1) == 1).ToHashSet())
            .Where(open => c.StandSeasons.Where(row => row.Fixed).All(row => open.Contains((row.Stand, row.Season))))
            .Where(open => c.Seasons.All(season => KeepsApart(c, open, season.Season)))
            .Max(open => Best(c, open) - (open.Count * c.Settings.StandCost));
    }

    private static StandSeasonRow? Row(HarvestCase c, string stand, string season) =>
        c.StandSeasons.FirstOrDefault(row => (row.Stand, row.Season) == (stand, season));

    private static int Number(HarvestCase c, string season) => c.Seasons.TakeWhile(row => row.Season != season).Count();

    private static double? AgeIn(HarvestCase c, StandRow stand, string season) => stand.Age + (Number(c, season) * c.Settings.SeasonYears);

    /// <summary>The random curves have two points, one at or before every stand's age.</summary>
    private static double Yield(HarvestCase c, StandRow stand, string log, string season)
    {
        var rows = c.StandYields.Where(row => (row.Stand, row.Log) == (stand.Stand, log)).ToList();
        return (rows.Find(row => row.Season == season) ?? rows.Find(row => row.Season is null))?.Yield
            ?? (c.YieldCurves.Where(row => (row.Curve, row.Log) == (stand.Curve, log)).ToList() is [var young, var old]
                ? double.Lerp(young.Yield, old.Yield, Math.Min(1, (AgeIn(c, stand, season)!.Value - young.Age) / (old.Age - young.Age)))
                : 0);
    }

    private static bool KeepsApart(HarvestCase c, HashSet<(string Stand, string Season)> open, string season)
    {
        var now = Number(c, season);
        var planned = open.Where(x => now - Number(c, x.Season) is >= 0 and var since && since < c.Settings.GreenUp).Select(x => x.Stand)
            .ToList();
        var bare = c.Stands.Where(row => planned.Contains(row.Stand) || now + (row.CutAgo ?? row.OpenedAgo) < c.Settings.GreenUp).ToList();
        return planned.TrueForAll(start =>
        {
            var group = bare.FindAll(row => row.Stand == start);
            bool Touch(StandRow a, StandRow b) =>
                c.Neighbours.Contains(new(a.Stand, b.Stand)) || c.Neighbours.Contains(new(b.Stand, a.Stand));
            bare.ForEach(_ => group = bare.FindAll(row => group.Exists(member => member == row || Touch(member, row))));
            return group.Count == 1 || group.Sum(row => row.Area + row.Cleared) <= c.Settings.MaxOpening;
        });
    }

    /// <summary>Minus infinity where the whole stands do not fit.</summary>
    private static double Best(HarvestCase c, HashSet<(string Stand, string Season)> open)
    {
        var meanPrice = c.LogDemand.Select(row => row.Price).DefaultIfEmpty().Average();
        var (lp, shortCost) = (new LinearProgram(Math.Max(1, meanPrice)), c.Settings.ShortCost ?? 10 * meanPrice);
        var (logs, yards) = (
            c.GrownLogs().Union(c.LogDemand.Select(row => row.Log)).Union(c.YardStock.Select(row => row.Log)).ToList(),
            c.Yards.Select(row => row.Yard).ToList());
        var cut = open.ToDictionary(x => x, x =>
        {
            var (stand, row) = (c.Stands.Single(row => row.Stand == x.Stand), Row(c, x.Stand, x.Season));
            return lp.Add(-(row?.HarvestCost ?? stand.HarvestCost), c.Settings.WholeStands || row is { Fixed: true } ? stand.Area : 0);
        });
        foreach (var stand in c.Stands.Where(row => row.CutAgo is null))
        {
            lp.Equal(Sum.Of(cut.Where(x => x.Key.Stand == stand.Stand).Select(x => x.Value)).Plus(lp.Add(stand.StandingValue)), stand.Area);
        }

        foreach (var row in c.StandSeasons.Where(row => row.Planned > 0))
        {
            lp.AtLeast(Sum.Of(cut.GetValueOrDefault((row.Stand, row.Season))).Plus(lp.Add(-c.Settings.ChangeCost!.Value)), row.Planned);
        }

        var stock = c.YardStock.ToDictionary(row => (row.Yard, row.Log), row => lp.Add(0, row.Volume, row.Volume));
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
                    var yield = Yield(c, stand, log, season);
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

            foreach (var yard in c.Yards)
            {
                var capacity = Special(yard.Yard)?.Capacity ?? yard.Capacity;
                var over = Math.Max(0, c.YardStock.Where(row => row.Yard == yard.Yard).Sum(row => row.Volume) - capacity ?? 0);
                var overflow = lp.Add(-Math.Max(shortCost, 10 * (meanPrice > 0 ? meanPrice : shortCost > 0 ? shortCost / 10 : 1)), 0, over);
                lp.AtMost(Sum.Of(logs.Select(log => stock[(yard.Yard, log)])).Minus(overflow), capacity);
            }
        }

        using var solver = new LiveProgram(lp);
        return solver.TrySolve(CancellationToken.None)?.Objective ?? double.NegativeInfinity;
    }
}
