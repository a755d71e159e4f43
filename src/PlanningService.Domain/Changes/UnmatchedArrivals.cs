namespace PlanningService.Domain;

/// <summary>Tickets that count against no order, or against an unlikely one.</summary>
internal static class UnmatchedArrivals
{
    /// <summary>The order that a ticket counts against, and then those that it could have meant, the likeliest first.</summary>
    public static OrderKey[] Candidates(LogArrival arrival, Zone zone)
    {
        var own = arrival.Order(zone);
        var month = Month.Of(zone.DayOf(arrival.At));
        return [own, own with { Month = month }, own with { Month = month.Plus(-1) }, own with { Month = month.Plus(1) }];
    }

    /// <param name="book">With every candidate that exists.</param>
    public static IEnumerable<FactWarning> Review(IReadOnlyList<ProposedFact> facts, OrderBook book, MasterData master, Zone zone)
    {
        var contracts = master.Tables.Suppliers.Where(row => row.Terms == Terms.Contract).Select(row => row.Supplier).ToHashSet();
        var seen = new HashSet<(OrderKey, string?, DateOnly)>();
        foreach (var each in facts)
        {
            // One day's tickets for one order all get the same warning.
            var ticket = (LogArrival)each.Fact;
            var expectsAnOrder = ticket.OrderId is not null || contracts.Contains(ticket.Supplier);
            if (expectsAnOrder && seen.Add((ticket.Order(zone), ticket.OrderId, zone.DayOf(ticket.At)))
                && Mismatch(ticket, book, master.Opening!, zone) is var (cause, mend))
            {
                yield return new(each, new("order_id", cause, mend));
            }
        }
    }

    private static (Message Cause, Message? Mend)? Mismatch(LogArrival arrival, OrderBook book, Books opening, Zone zone)
    {
        bool IsOrdered(OrderKey key) =>
            book.Orders.GetValueOrDefault(key)?.Volume > 0 || opening.OpeningDeliveries.Any(line => line.Covers(key));
        var candidates = Candidates(arrival, zone);
        var own = candidates[0];
        var day = zone.DayOf(arrival.At);
        var likely = candidates.Skip(1).Where(IsOrdered).Select(key => Say($"Did you mean {key}? Correct the ticket's order_id."))
            .FirstOrDefault();
        if (!IsOrdered(own))
        {
            return arrival.OrderId is null && likely is null
                ? null
                : (Say($"Nothing is on order as {own}, so these logs are stock and count against no order."), likely);
        }

        if (!candidates.Skip(1).Contains(own))
        {
            return (Say($"{own} is months away from the day on which these logs came."), likely);
        }

        return book.Orders.GetValueOrDefault(own)?.Since is { } since && day < since
            && !opening.OpeningDeliveries.Any(line => line.Covers(own))
            ? (Say($"These logs came before {own} was ordered, on {since}, so they are stock and do not count against it."),
                Say("If fewer are needed now, amend the order."))
            : null;
    }
}
