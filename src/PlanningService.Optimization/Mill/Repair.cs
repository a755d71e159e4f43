namespace PlanningService.Optimization;

/// <summary>
/// Makes a solver's nearly feasible volumes exactly feasible, period by period, as a mill would: it saws only the logs that it
/// has, and ships only the boards that it has. Whatever then falls short has a price, so every repair is a valid plan.
/// </summary>
/// <param name="volumes">Not below zero, and within each decision's own bounds. They are changed in place.</param>
/// <param name="smallest">Work and lateness below this many m³ are dropped, as are orders below ten times as much.</param>
internal sealed class Repair(MillData data, ByPeriod<Decision, double> volumes, double smallest)
{
    private readonly MillState state = new(data);
    private readonly ILookup<bool, Decision> byIsOutflow = data.Decisions.ToLookup(decision => decision.RemovesBoards);

    /// <param name="late">The lateness that the solver meant to leave.</param>
    public ByPeriod<Decision, double> Run(ByPeriod<Board, double> late)
    {
        RoundOrders();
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
            var orders = change == 0 ? [] : limit.Users.ConvertAll(user => user.Decision);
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
                runs.Add(new(decision, volumes[decision, period]));
            }
        }

        state.FitToStock(period, runs);
        runs.ForEach(run => volumes[run.Decision, period] = run.Volume);
        foreach (var capacity in data.Capacities.Where(capacity => capacity.Least(period) < 0))
        {
            FitToCapacity(capacity, period);
        }

        runs.ForEach(run => run.Volume = volumes[run.Decision, period]);
        state.Work(period, runs);
        runs.ForEach(run => volumes[run.Decision, period] = run.Volume);
    }

    /// <summary>Relief, such as contract drying, is bought as far as it is needed. Then all that loads it shrinks by one share.</summary>
    private void FitToCapacity(Capacity capacity, int period)
    {
        var load = data.Risk.Reserve(capacity, volumes, period);
        var room = capacity.Most(period);
        foreach (var (user, rate) in capacity.Users)
        {
            load += Math.Max(0, rate) * volumes[user, period];
        }

        foreach (var (relief, rate) in capacity.Users)
        {
            if (rate < 0)
            {
                volumes[relief, period] = Math.Clamp((load - room) / -rate, 0, relief.Most(period));
                room -= rate * volumes[relief, period];
            }
        }

        foreach (var (user, rate) in load > room ? capacity.Users : [])
        {
            volumes[user, period] *= rate > 0 ? room / load : 1;
        }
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
