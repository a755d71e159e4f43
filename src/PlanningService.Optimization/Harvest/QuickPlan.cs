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
        double Cutting(int i, int t) => forest.Logs.Each.Sum(k => forest.Shippable(i, k, t) * best[k]) - forest.HarvestCost(i, t);
        return forest.Stands.Each.Sum(i =>
            forest.Standing(i) * Math.Max(forest.Stands[i].StandingValue, forest.EachSeason.Max(t => Cutting(i, t))))
            + Grid.Map(forest.Yards.Count, forest.Logs.Count, (j, k) => forest.OpeningStock[j, k] * best[k]).Sum();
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
            forest.Logs.Each.Where(k => market[k, t] > 0).Sum(k => forest.Shippable(i, k, t) * PerCubicMetre(i, k, t))
            - forest.HarvestCost(i, t) - forest.Stands[i].StandingValue;
        var turns = forest.EachSeason.SelectMany(t =>
            forest.Stands.Each.Where(i => forest.CanCut(i, t)).OrderByDescending(i => PerHectare(i, t)).Select((i, rank) => (i, t, rank)));
        var chosen = new CutChoices(forest);
        var inOrder = turns.OrderByDescending(turn => forest.IsFixed(turn.i, turn.t))
            .ThenByDescending(turn => Math.Round(liking(turn.i, turn.t), 3))
            .ThenBy(turn => turn.rank);
        foreach (var (i, t, _) in inOrder.ToList())
        {
            var state = chosen.Of(new(i, t));
            var hectares = state == CutState.Open || forest.Settings.WholeStands
                ? forest.Standing(i)
                : Math.Min(forest.Standing(i), room[t]);
            if (state == CutState.Open
                || (state == CutState.Free && !taken[i] && hectares > 1e-6 && hectares * PerHectare(i, t) > forest.Settings.StandCost))
            {
                chosen.Open(new(i, t));
                area[i, t] = hectares;
                taken[i] = true;
                room[t] -= hectares;
                foreach (var k in forest.Logs.Each)
                {
                    wanted[k, t] -= hectares * forest.Shippable(i, k, t);
                    market[k, t] -= hectares * forest.Shippable(i, k, t);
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
        double[] left = [.. forest.Stands.Each.Select(i => area[i, t] * forest.Shippable(i, k, t))];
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
