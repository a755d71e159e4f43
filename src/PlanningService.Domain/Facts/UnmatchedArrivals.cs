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
    public static (Message Cause, Message? Mend)? Of(LogArrival arrival, OrderBook book, Books opening, Zone zone)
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
