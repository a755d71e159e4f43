namespace PlanningService.Optimization;

/// <summary>A plan by rule of thumb, with no solver, so that there is one however early the search is stopped.</summary>
internal static class QuickPlan
{
    /// <param name="liking">By stand and season. Those with more go first.</param>
    public static HarvestDecisions Of(Forest forest, Func<int, int, double>? liking = null)
    {
        var area = BestStandsFirst(forest, liking ?? ((_, _) => 0));
        return HarvestLines.Rounded(
            area, Grid.Map(forest.Logs.Count, forest.Seasons.Count, (k, t) => Ship(forest, area, k, t)).SelectMany(hauls => hauls));
    }

    /// <summary>No plan beats cutting every stand that pays at the best price anywhere, with free trucks and nothing short.</summary>
    public static double Bound(Forest forest)
    {
        double BestPrice(int k) =>
            Grid.Map(forest.Places.Length, forest.Seasons.Count, (d, t) => forest.Demand[d, k, t]?.Price ?? 0).Append(0).Max();
        double[] best = [.. forest.Logs.Each.Select(BestPrice)];
        double Sales(int i) => forest.Logs.Each.Sum(k => forest.Shippable(i, k) * best[k]);
        double Cost(int i) => forest.EachSeason.Min(t => forest.HarvestCost(i, t));
        return forest.Stands.Each.Sum(i => forest.Stands[i].Area * Math.Max(0, Sales(i) - Cost(i)));
    }

    /// <summary>The seasons take turns to pick their most valuable hectares, for as long as the wood has buyers.</summary>
    private static double[,] BestStandsFirst(Forest forest, Func<int, int, double> liking)
    {
        var area = new double[forest.Stands.Count, forest.Seasons.Count];
        var taken = new bool[forest.Stands.Count];
        double[] room = [.. forest.Seasons.Select(row => row.MaxArea ?? double.PositiveInfinity)];
        var wanted = Grid.Of(forest.Logs.Count, forest.Seasons.Count, forest.Wanted);
        var market = Grid.Of(forest.Logs.Count, forest.Seasons.Count, (k, t) =>
            forest.Destinations.Sum(d => forest.Demand[d, k, t] is { } row ? row.Limit ?? double.PositiveInfinity : 0));
        double PerCubicMetre(int i, int k, int t) =>
            Outlets(forest, i, k, t)
                .Select(road => forest.Margin(road, k, t) + (wanted[k, t] > 0 ? forest.ShortCost : 0))
                .Append(0)
                .Max();
        double PerHectare(int i, int t) =>
            forest.Logs.Each.Where(k => market[k, t] > 0).Sum(k => forest.Shippable(i, k) * PerCubicMetre(i, k, t))
            - forest.HarvestCost(i, t);
        var turns = forest.EachSeason.SelectMany(t =>
            forest.Stands.Each.Where(i => forest.CanCut(i, t)).OrderByDescending(i => PerHectare(i, t)).Select((i, rank) => (i, t, rank)));
        foreach (var (i, t, _) in turns.OrderByDescending(turn => Math.Round(liking(turn.i, turn.t), 3)).ThenBy(turn => turn.rank).ToList())
        {
            var hectares = Math.Min(forest.Stands[i].Area, room[t]);
            if (!taken[i]
                && hectares > 1e-6
                && !Array.Exists(forest.Neighbours[i], n => area[n, t] > 0)
                && hectares * PerHectare(i, t) > forest.Settings.StandCost)
            {
                area[i, t] = hectares;
                taken[i] = true;
                room[t] = room[t] - hectares;
                foreach (var k in forest.Logs.Each)
                {
                    wanted[k, t] -= hectares * forest.Shippable(i, k);
                    market[k, t] -= hectares * forest.Shippable(i, k);
                }
            }
        }

        return area;
    }

    /// <summary>
    /// First what each destination must have, from the stands that give up least by it. Then the rest, to whoever pays most.
    /// </summary>
    private static IEnumerable<Haul> Ship(Forest forest, double[,] area, int k, int t)
    {
        double[] left = [.. forest.Stands.Each.Select(i => area[i, t] * forest.Shippable(i, k))];
        var delivered = new double[forest.Places.Length];
        var trips = forest.Stands.Each.Where(i => left[i] > 0)
            .SelectMany(i =>
            {
                var best = Outlets(forest, i, k, t).Select(road => forest.Margin(road, k, t)).Append(0).Max();
                return Outlets(forest, i, k, t)
                    .Select(road => (Stand: i, Road: road, Margin: forest.Margin(road, k, t), Regret: best - forest.Margin(road, k, t)));
            })
            .OrderBy(trip => trip.Regret)
            .ToList();
        var paying = trips.Where(trip => trip.Margin > 0);
        foreach (var (trip, due) in trips.Select(trip => (trip, true)).Concat(paying.Select(trip => (trip, false))))
        {
            var demand = forest.Demand[trip.Road.To, k, t]!;
            var volume = Math.Min(
                left[trip.Stand],
                Math.Min(due ? demand.Volume : double.PositiveInfinity, demand.Limit ?? double.PositiveInfinity) - delivered[trip.Road.To]);
            if (volume > 0)
            {
                left[trip.Stand] -= volume;
                delivered[trip.Road.To] += volume;
                yield return new(trip.Stand, trip.Road, k, t, volume);
            }
        }
    }

    private static IEnumerable<Road> Outlets(Forest forest, int stand, int log, int season) =>
        forest.Roads(stand, season).Where(road => forest.Demand[road.To, log, season] is not null);
}
