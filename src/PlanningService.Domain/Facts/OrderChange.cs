namespace PlanningService.Domain;

/// <summary>What a person can do to one order. Each is a pure decision: events, or a refusal with its reason.</summary>
/// <param name="Books">With every ticket on record, today's too.</param>
internal sealed record OrderChange(OrderBook Book, Case Master, Books Books, OrderKey Key, DateOnly Today, DateTimeOffset Now)
{
    private bool IsFirm => OrderCommands.IsFirm(Book, Master, Key);

    private LogOrder? Standing => Book.Orders.GetValueOrDefault(Key);

    /// <summary>A volume of 0 cancels. A month that is firm with no order can be given one, and an opening delivery becomes one.</summary>
    public IReadOnlyList<OrderEvent> Amend(double volume, string reason)
    {
        if (FromOpening() is { } opening)
        {
            var revised = Revise(opening, volume, reason);
            return IsFirm ? [revised] : [revised, new OrderPinned(Key, true, reason)];
        }

        return IsFirm
            ? AmendFirm(volume, reason)
            : throw new ConflictException(Say($"{Key} is not firm yet, so the next plan would move it. Pin it instead."));
    }

    /// <summary>Plans keep a pinned order at its volume until it is unpinned or turns firm.</summary>
    public IReadOnlyList<OrderEvent> Pin(bool pinned, double? volume, string reason)
    {
        if (IsFirm)
        {
            throw new ConflictException(Say($"{Key} is firm, so no plan moves it. Amend it instead."));
        }

        var order = Open();
        var next = Revise(order, pinned ? volume ?? order.Volume : order.Volume, reason);
        OrderEvent[] revised = next.Order.Volume != order.Volume || (pinned && order.Revision == 0) ? [next] : [];
        return revised.Length == 0 && pinned == order.Pinned && order.Limit is null
            ? []
            : [.. revised, new OrderPinned(Key, pinned, reason)];
    }

    /// <summary>An order that no plan made: firm in a firm month, and pinned in a later one. It never takes another's place.</summary>
    public IReadOnlyList<OrderEvent> Add(double volume, string reason) =>
        Standing is { Volume: > 0 } standing
            ? throw new ConflictException(Say($"{Key} is already on order, for {standing.Volume} m³. Open that order to change it."))
            : IsFirm ? AmendFirm(volume, reason) : Pin(pinned: true, volume, reason);

    /// <summary>Where the events do other than what was asked.</summary>
    public IEnumerable<Problem> Warnings(IReadOnlyList<OrderEvent> events, double? asked)
    {
        var after = Book.After(events);
        var order = after.Orders.GetValueOrDefault(Key);
        var delivered = new Receipts(Books, after).Delivered(Key);
        if (order is not null && OrderRules.Round(asked ?? order.Volume) < delivered)
        {
            yield return new(
                "order", null, "volume",
                Say($"{delivered:0.###} m³ have already come, so the order stands at {order.Volume} m³ and no more is expected."));
        }

        if (order?.ReplacesOpening == true && Standing?.ReplacesOpening != true)
        {
            yield return new("order", null, null, Say($"The order takes the place of the opening deliveries of {Key}."));
        }
    }

    private IReadOnlyList<OrderEvent> AmendFirm(double volume, string reason)
    {
        var order = Open();
        var revised = Revise(order, volume, reason).Order with { Limit = null, Confirmed = null };
        return revised.Volume == order.Volume ? [] : [new OrderRevised(revised, reason)];
    }

    /// <summary>It never goes below what has come, which would tell the supplier that those logs were not ordered.</summary>
    private OrderRevised Revise(LogOrder order, double volume, string reason)
    {
        var delivered = new Receipts(Books, Book.After(new OrderRevised(order))).Delivered(Key);
        volume = OrderRules.Round(Math.Max(volume, Math.Min(delivered, order.Volume)));
        var status = volume == 0 ? OrderStatus.Cancelled : IsFirm ? OrderStatus.Firm : OrderStatus.Forecast;
        var ready = order.Volume == 0 && volume > 0
            ? order with { From = Period.Later(Key.Month.First, Today), Since = Today, Raised = 0, RaiseRate = 0 }
            : order.ReadyFor(volume, Today);
        return Book.Revise(ready, status, volume, Now, reason);
    }

    /// <summary>The month's opening deliveries as an order, where there is no other.</summary>
    private LogOrder? FromOpening()
    {
        var parts = Books.OpeningDeliveries.Where(line => line.Covers(Key)).SelectMany(line => line.Row.ByMonth());
        var volume = OrderRules.Round(parts.Where(part => Month.Of(part.From) == Key.Month).Sum(part => part.Volume));
        return volume > 0 && Standing is null or { Volume: 0, ReplacesOpening: false }
            ? Open() with { From = Period.Later(Key.Month.First, Today), Since = null, Volume = volume, ReplacesOpening = true }
            : null;
    }

    private LogOrder Open() =>
        Key.Month.Last < Today
            ? throw new ConflictException(Say($"The month of {Key} is over."))
            : Standing
                ?? OrderCommands.Unordered(Master, Key, Today)
                ?? throw new BadInputException(
                    "order", "orderId", Say($"No contract supplier offers {Key}."),
                    Say("Check the names against suppliers and log_prices."));
}
