namespace PlanningService.Optimization;

/// <summary>The rules that no plan may break: how stock moves, and what limits it.</summary>
internal static class FlowOfWood
{
    /// <summary>stock + Σ taken − stock before − Σ given, now or by earlier starts = deliveries + what was under way</summary>
    public static ByPeriod<StockPoint, Row> StockBalances(this MillModel model, RealYields? real)
    {
        var (data, program, variables) = model;
        return new(data.Points, data.Periods.Length, (point, period) =>
        {
            var sum = Sum.Of(variables.Stock[point, period]).Minus(period > 0 ? variables.Stock[point, period - 1] : default);
            foreach (var taker in point.Takers)
            {
                sum.Plus(variables.Volume[taker, period]);
            }

            foreach (var (giver, yield) in point.Givers)
            {
                for (var start = giver.Days == 0 ? data.Horizon.PartsOfWhole(period)[0] : 0; start <= period; start++)
                {
                    foreach (var (ready, share) in data.ReadyIn(giver, start))
                    {
                        sum.Plus(
                            variables.Volume[giver, start], ready == period ? -share * (real?.Invoke(giver, point, start) ?? yield) : 0);
                    }
                }
            }

            return program.Equal(
                sum, data.Supply.Arriving[point, period] + data.UnderWay[point, period] + (period == 0 ? point.Opening : 0));
        });
    }

    /// <summary>least ≤ Σ rate · volume + Σ rate · lots + worst(extra load, Γ) ≤ most, counting earlier starts that still last</summary>
    public static ByPeriod<Capacity, Row> LoadsStayWithinCapacity(this MillModel model)
    {
        var (data, program, variables) = model;
        var ofLots = model.Lots.SelectMany(lots => lots.Lot.Loads, (lots, load) => (Lots: lots, Load: load))
            .ToLookup(each => each.Load.Capacity);
        return new(data.Capacities, data.Periods.Length, (capacity, period) =>
        {
            var least = capacity.Least(period);
            var most = capacity.Most(period);
            if (least <= 0 && double.IsPositiveInfinity(most))
            {
                return default;
            }

            var reserve = program.Worst(variables.Losses(data.Risk.ExtraLoads(capacity), period), data.Settings.Gamma);
            var sum = new Sum();
            foreach (var user in capacity.Users)
            {
                for (var start = user.Days > 1 ? 0 : period; start <= period; start++)
                {
                    sum.Plus(variables.Volume[user.Decision, start], user.Rate * data.ShareHeld(user.Days, start, period));
                }
            }

            foreach (var (lots, load) in ofLots[capacity])
            {
                sum.Plus(lots.Count, load.Rate * data.ShareHeld(load.Days, lots.Period, period));
            }

            return program.Between(least, sum.Plus(reserve), most);
        });
    }

    /// <summary>late + Σ shipped − late before = demand</summary>
    public static ByPeriod<Board, Row> DemandIsShippedOrLate(this MillModel model)
    {
        var (data, program, variables) = model;
        var meeting = data.Decisions.Where(decision => decision.Meets is not null).ToLookup(decision => decision.Meets!);
        return new(data.Boards, data.Periods.Length, (board, period) =>
        {
            var sum = Sum.Of(variables.Late[board, period]).Plus(meeting[board].Select(decision => variables.Volume[decision, period]));
            return program.Equal(sum.Minus(period > 0 ? variables.Late[board, period - 1] : default), data.Demand[board, period]);
        });
    }

    /// <summary>Σ green stock ≤ green_capacity, and Σ dry stock ≤ dry_capacity</summary>
    public static void BoardsFitTheSheds(this MillModel model)
    {
        var (data, program, variables) = model;
        foreach (var (shed, period) in data.Sheds.SelectMany(_ => data.EachPeriod, (shed, period) => (shed, period)))
        {
            program.AtMost(Sum.Of(shed.Points.Select(point => variables.Stock[point, period])), shed.Capacity);
        }
    }
}
