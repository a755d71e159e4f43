namespace PlanningService.Domain;

/// <summary>Says which orders a shipment that names none has closed before they are due. It may have been a sale at the gate.</summary>
internal static class EarlyClosings
{
    /// <summary>A truck often leaves a day or two before the order is due.</summary>
    private const int UsualDaysEarly = 3;

    /// <summary>The due days of the orders that a shipment could close early. A late ticket can push later ones on to others.</summary>
    public static Period DueDays(DateOnly shipped, DateOnly today) =>
        new(shipped.AddDays(UsualDaysEarly + 1), Period.Later(shipped, today).AddDays(DemandBook.DaysEarly));

    /// <summary>One look at many senders' shipments together, which spares looking at each where none closes anything early.</summary>
    public static bool AnyAmong(IReadOnlyList<FactHistory> shipments, Ledger without)
    {
        var firstDay = without.Zone.DayOf(shipments.Min(each => ((Shipment)each.Original).At));
        double ShippedEarly(Ledger ledger) =>
            ledger.Demand().SalesOrders.Where(line => firstDay.AddDays(UsualDaysEarly) < line.Due).Sum(line => line.Shipped);
        return ShippedEarly(without with { Facts = [.. without.Facts, .. shipments] }) - ShippedEarly(without) >= LateLine.Noticeable;
    }

    public static IEnumerable<FactWarning> Review(IReadOnlyList<ProposedFact> facts, Ledger without, Ledger with)
    {
        var unnamed = facts.Where(each => each.Fact is Shipment { Order: null }).ToLookup(each => ((Shipment)each.Fact).Board);
        var hasOrders = without.Start.SalesOrders.Any(row => unnamed.Contains(row.Board))
            || without.Facts.Any(fact => fact.Current is SalesOrder order && unnamed.Contains(order.Board));
        if (!hasOrders)
        {
            yield break;
        }

        var before = without.Demand().SalesOrders.ToDictionary(SalesLineKey.From, row => row.Shipped);
        var namedToo = facts.Select(each => DemandBook.KeyOf(each.Fact)).ToHashSet();
        foreach (var line in with.Demand().SalesOrders.Where(row => !namedToo.Contains(DemandBook.KeyOf(row.Order, row.Board))))
        {
            var closed = line.Shipped - before.GetValueOrDefault(SalesLineKey.From(line));
            var last = unnamed[line.Board].MaxBy(each => ((Shipment)each.Fact).At);
            if (closed >= LateLine.Noticeable && last?.Fact is Shipment sent && with.Zone.DayOf(sent.At).AddDays(UsualDaysEarly) < line.Due)
            {
                var cause = Say($"It names no order, so {closed:0.###} m³ count against {line.Order}, which is not due until {line.Due}.");
                yield return new(last, new("order", cause, Say("If it was another sale, record that as an order and name it here.")));
            }
        }
    }
}
