namespace PlanningService.Domain;

/// <summary>What a person can do to one order. Each is a pure decision: events, or a refusal with its reason.</summary>
/// <param name="Books">With every ticket on record, today's too.</param>
internal sealed record OrderChange(OrderBook Book, Case Master, Books Books, OrderKey Key, DateOnly Today, DateTimeOffset Now)
{
    private bool IsFirm => OrderCommands.IsFirm(Book, Master, Key);

    public LogOrder? Standing => Book.Orders.GetValueOrDefault(Key);

    /// <summary>What the books opened with for the order's month.</summary>
    public double OpeningVolume => OrderRules.Round(
        Books.OpeningDeliveries.Where(line => line.Covers(Key))
            .SelectMany(line => line.Row.ByMonth())
            .Where(part => Month.Of(part.From) == Key.Month)
            .Sum(part => part.Volume));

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

    /// <summary>
    /// A month has one order of a supplier, mill and log. So an order that stands beside the opening delivery takes it in, and keeps
    /// its own volume on top.
    /// </summary>
    public IReadOnlyList<OrderEvent> AmendOpening(double volume, string reason)
    {
        if (OpeningVolume == 0 || Standing?.ReplacesOpening == true)
        {
            throw new ConflictException(Say($"{Key} has no opening delivery that is not already an order. Amend the order."));
        }

        if (Standing is not { Volume: > 0 } beside)
        {
            return Amend(volume, reason);
        }

        var both = Open() with
        {
            Since = null,
            Volume = OpeningVolume + beside.Volume,
            ReplacesOpening = true,
            Confirmed = null,
            Limit = null,
        };
        var revised = Revise(both, volume + beside.Volume, reason);
        return IsFirm ? [revised] : [revised, new OrderPinned(Key, true, reason)];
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

    /// <summary>Where the supplier has cut the order, the same volume asks for it again.</summary>
    private IReadOnlyList<OrderEvent> AmendFirm(double volume, string reason)
    {
        var order = Open();
        var revised = Revise(order, volume, reason).Order with { Limit = null, Confirmed = null };
        var wasCut = order.Confirmed < order.Volume;
        return revised.Volume == order.Volume && !wasCut ? [] : [new OrderRevised(revised, reason)];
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
        var volume = OpeningVolume;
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
