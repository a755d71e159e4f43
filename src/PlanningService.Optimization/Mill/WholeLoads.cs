namespace PlanningService.Optimization;

/// <summary>
/// Rounds a plan's orders to whole trucks. Each yard gets in all at least what the plan wanted by then, and the part of a load that is
/// too much comes off its next order. Limits and contracts come first.
/// </summary>
internal sealed class WholeLoads(MillData data, ByPeriod<Decision, double> wanted)
{
    private readonly ByKey<Decision, double> owed = new(data.Decisions);
    private readonly ByPeriod<Decision, double> rounded =
        new(data.Decisions, data.Periods.Length, (order, period) => wanted[order, period]);
    private readonly List<ContractTerm> contracts = [.. ContractTerm.AllOf(data).Where(term => term.Most is not null)];

    public static bool Matter(MillData data) => data.Supply.Offers.Any(offer => offer.Supplier.Load > 0);

    /// <summary>The volume of every order that is to be whole loads. Months that are only looked ahead to are left as they are.</summary>
    public Dictionary<(OrderKey, int Period), double> Orders()
    {
        var free = data.Supply.Offers.Where(offer =>
            offer.Supplier.Load > 0 && offer.Least < offer.Most && offer.Period < data.Horizon.ShownPeriods).ToList();
        foreach (var offers in free.GroupBy(offer => (offer.Period, offer.Supplier.Supplier, offer.Point.Item)).OrderBy(same =>
            same.Key.Period))
        {
            Round([.. offers.Select(data.OrderOf)], offers.Key.Period, offers.First().Supplier.Load, data.Supply.LimitOf(
                offers.Key.Supplier, offers.Key.Item));
        }

        contracts.ForEach(term => Trim(term, free));
        return free.ToDictionary(offer => (data.Supply.KeyOf(offer), offer.Period), offer => rounded[data.OrderOf(offer), offer.Period]);
    }

    private void Round(List<Decision> orders, int period, double load, Capacity limit)
    {
        foreach (var order in orders)
        {
            owed[order] += wanted[order, period];
            var loads = Math.Min(Math.Ceiling((owed[order] - LateLine.Noticeable) / load), Math.Floor((order.Most(period) + 1e-9) / load));
            rounded[order, period] = Math.Max(0, loads) * load;
        }

        double Short(Decision order) => owed[order] - rounded[order, period];
        while (Taken(limit, period) < limit.Least(period) - 1e-6
            && orders.Where(order => rounded[order, period] + load <= order.Most(period)).MaxBy(Short) is { } raised)
        {
            rounded[raised, period] += load;
        }

        while (Taken(limit, period) > limit.Most(period) + 1e-6
            && orders.Where(order => rounded[order, period] > 0).MinBy(Short) is { } cut)
        {
            rounded[cut, period] -= load;
        }

        // Where no number of loads lies between a supplier's least and most, those outrank the load.
        var noneFits = Taken(limit, period) < limit.Least(period) - 1e-6;
        foreach (var order in orders)
        {
            rounded[order, period] = noneFits ? wanted[order, period] : rounded[order, period];
            owed[order] -= rounded[order, period];
        }
    }

    /// <summary>Rounding must not take a plan over a contract. The latest loads go first.</summary>
    private void Trim(ContractTerm term, List<Offer> free)
    {
        var room = Math.Max(term.Most!.Value - term.Deliveries, term.Orders.Sum(order => wanted[order.Decision, order.Period]));
        var over = term.Orders.Sum(order => order.Period < data.Horizon.ShownPeriods ? rounded[order.Decision, order.Period] : 0) - room;
        foreach (var offer in free.Where(offer => term.Orders.Contains((data.OrderOf(offer), offer.Period))).OrderByDescending(offer =>
            offer.Period))
        {
            var load = offer.Supplier.Load;
            var limit = data.Supply.LimitOf(offer.Supplier.Supplier, offer.Point.Item);
            ref var volume = ref rounded[data.OrderOf(offer), offer.Period];
            while (over > 1e-6 && volume >= load - 1e-9 && Taken(limit, offer.Period) - load >= limit.Least(offer.Period) - 1e-6)
            {
                volume = Math.Max(0, volume - load);
                over -= load;
            }
        }
    }

    private double Taken(Capacity limit, int period) => limit.Users.Sum(user => rounded[user.Decision, period]);
}
