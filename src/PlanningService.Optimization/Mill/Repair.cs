namespace PlanningService.Optimization;

/// <summary>
/// Makes a solver's nearly feasible volumes exactly feasible, period by period, as a mill would: it saws only the logs that it
/// has, and ships only the boards that it has. Whatever then falls short has a price, so every repair is a valid plan.
/// </summary>
/// <param name="volumes">Not below zero, and within each decision's own bounds. They are changed in place.</param>
/// <param name="smallest">Work and lateness below this many m³ are dropped, as are orders below ten times as much.</param>
/// <param name="inLots">False leaves runs and loads in fractions, as the linear program has them.</param>
internal sealed class Repair(MillData data, ByPeriod<Decision, double> volumes, double smallest, bool inLots)
{
    private readonly CapacityFit capacities = new(data, volumes);
    private readonly MillState state = new(data);
    private readonly ILookup<bool, Decision> byIsOutflow = data.Decisions.ToLookup(decision => decision.RemovesBoards);

    /// <param name="late">The lateness that the solver meant to leave.</param>
    public ByPeriod<Decision, double> Run(ByPeriod<Board, double> late)
    {
        RoundOrders();
        if (inLots)
        {
            LotRounding.RoundPurchases(data, volumes);
        }

        for (var period = 0; period < data.Periods.Length; period++)
        {
            FitOrdersToSupply(period);
            state.Begin(period);
            Work(period);
            Sell(period, late);
        }

        return volumes;
    }

    /// <summary>An order that is within a crumb of the earlier one is left as that was, so that its supplier hears nothing.</summary>
    private void RoundOrders()
    {
        foreach (var offer in data.Supply.Offers)
        {
            if (inLots && offer.Truck is not null)
            {
                continue;
            }

            ref var ordered = ref volumes[data.OrderOf(offer), offer.Period];
            var rounded =
                offer.Earlier is { } earlier && Math.Abs(ordered - earlier) < 10 * smallest ? earlier
                : ordered < 10 * smallest ? 0
                : ordered;
            ordered = Math.Clamp(rounded, offer.Least, offer.Most);
        }
    }

    /// <summary>The largest orders that are changing anyway take up the difference.</summary>
    private void FitOrdersToSupply(int period)
    {
        foreach (var limit in data.Supply.Limits.Values)
        {
            var total = limit.Users.Sum(user => volumes[user.Decision, period]);
            var change = Math.Max(Math.Min(total, limit.Most(period)), limit.Least(period)) - total;
            if (Math.Abs(change) < 1e-9)
            {
                continue;
            }

            var orders = limit.Users.Select(user => user.Decision).Where(order => !inLots || order.Lots(period) is null);
            bool Stands(Decision order) => data.Supply.Of(order, period)?.Earlier == volumes[order, period];
            foreach (var order in orders.OrderBy(order => Stands(order) ? 0 : -volumes[order, period]).ToList())
            {
                var moved = Math.Clamp(volumes[order, period] + change, order.Least(period), order.Most(period));
                change -= moved - volumes[order, period];
                volumes[order, period] = moved;
            }
        }
    }

    private void Work(int period)
    {
        var runs = new List<Run>();
        foreach (var decision in byIsOutflow[false])
        {
            if (decision.Takes is not null && volumes[decision, period] < smallest)
            {
                volumes[decision, period] = 0;
            }
            else if (volumes[decision, period] > 0 && (decision.Takes is not null || decision.Gives.Length > 0))
            {
                runs.Add(RunFor(decision, period));
            }
        }

        if (runs.Exists(run => run.Least > 0))
        {
            // Where a stock does not reach, the first give way.
            runs = [.. runs.OrderBy(run => (run.IsFixed, run.Volume))];
        }

        state.FitToStock(period, runs);
        capacities.Fit(period, runs);
        state.Work(period, runs);
        runs.ForEach(run => volumes[run.Decision, period] = run.Volume);
    }

    /// <summary>A last lot that is all but full enough is filled up. Any other part of one is dropped.</summary>
    private Run RunFor(Decision decision, int period)
    {
        var volume = volumes[decision, period];
        var isFixed = decision.Fixed(period) is not null;
        if (!inLots || decision.Lots(period) is not { } lot)
        {
            return new(decision, volume) { IsFixed = isFixed };
        }

        var least = lot.CountFor(volume) * lot.Least;
        var isNear = volume < least && volume > least - (0.05 * lot.Least) && least <= decision.Most(period);
        return new(decision, lot.RoundedDown(isNear ? least : volume)) { Lot = lot, IsFixed = isFixed };
    }

    private void Sell(int period, ByPeriod<Board, double> late)
    {
        var meant = new ByKey<Decision, double>(data.Decisions);
        void Done(Decision decision, double volume) => volumes[decision, period] += volume;
        foreach (var decision in byIsOutflow[true])
        {
            meant[decision] = volumes[decision, period];
            volumes[decision, period] = 0;
        }

        foreach (var board in data.Boards)
        {
            state.Ship(board, decision => meant[decision], Done, late[board, period] < smallest ? 0 : late[board, period]);
        }

        foreach (var decision in byIsOutflow[true])
        {
            Done(decision, decision.Meets is null ? state.Take(decision, meant[decision]) : 0);
        }

        state.FitSheds(Done);
    }
}
