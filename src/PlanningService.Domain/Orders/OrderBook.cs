using System.Collections.Immutable;

namespace PlanningService.Domain;

/// <summary>The fold of the order events.</summary>
internal sealed record OrderBook(Month? FirmThrough, int RevisionFloor, ImmutableDictionary<OrderKey, LogOrder> Orders)
{
    public static OrderBook Empty { get; } = new(null, 0, []);

    public OrderBook After(IEnumerable<OrderEvent> events) => events.Aggregate(this, (book, e) => book.After(e));

    public OrderBook After(OrderEvent e) =>
        e switch
        {
            OrderRevised revised => With(revised.Order),
            MonthsFirmed firmed => this with { FirmThrough = firmed.Through },
            OrderPinned pin => With(Orders[pin.Key] with { Pinned = pin.Pinned, Limit = null }),
            OrderAnswered { Stale: false } answer when Orders[answer.Key] is var order => With(
                order with
                {
                    Confirmed = answer.Volume,
                    Limit =
                        answer.Volume < order.Volume ? answer.Volume
                        : order.Limit < answer.Volume ? null
                        : order.Limit,
                }),
            OrderLapsed lapsed => With(Orders[lapsed.Key] with { Shortfall = lapsed.Shortfall }),
            RevisionsRaised raised => this with { RevisionFloor = raised.Floor },
            _ => this,
        };

    /// <summary>Adds what the book means for a plan: firm orders are deliveries, and forecast ones are the earlier orders.</summary>
    public Case Into(Case c, Func<OrderKey, double> delivered)
    {
        var (suppliers, mills, logs) = (
            c.Suppliers.Select(row => row.Supplier).ToHashSet(),
            c.Mills.Select(row => row.Mill).ToHashSet(),
            c.Logs.Select(row => row.Log).ToHashSet());
        var firmThrough = new[] { FirmThrough, c.Settings.FirmThrough }.Max();
        var live = InOrder()
            .Where(order =>
                order.Key.Month.Last >= c.AsOf
                && suppliers.Contains(order.Key.Supplier)
                && mills.Contains(order.Key.Mill)
                && logs.Contains(order.Key.Log))
            .ToList();
        bool IsFirm(LogOrder order) => order.Key.Month <= firmThrough;
        return c with
        {
            Settings = c.Settings with { FirmThrough = firmThrough },
            Deliveries =
            [
                .. c.Deliveries,
                .. live.Where(IsFirm).Select(order => order.StillExpected(c.AsOf, delivered(order.Key))).OfType<DeliveryRow>(),
            ],
            EarlierOrders =
            [
                .. live.Where(order => !IsFirm(order) && (order.Volume > 0 || order.Pinned || order.Limit is not null))
                    .Select(order => new EarlierOrderRow(
                        order.Key.Supplier,
                        order.Key.Mill,
                        order.Key.Log,
                        order.Key.Month,
                        order.Volume,
                        order.Pinned && order.Promised() == order.Volume,
                        order.Limit)),
            ],
        };
    }

    public IEnumerable<LogOrder> InOrder() =>
        Orders.Values.OrderBy(order => order.Key.Month).ThenBy(order => order.Key.ToString(), StringComparer.Ordinal);

    /// <summary>The next revision of an order. A confirmation stands only while the volume does.</summary>
    public OrderRevised Revise(LogOrder order, OrderStatus status, double volume, DateTimeOffset now, string? reason = null) => new(
        order with
        {
            Revision = Math.Max(order.Revision, RevisionFloor) + 1,
            Status = status,
            Volume = volume,
            IssuedAt = now,
            Confirmed = volume == order.Volume || volume == order.Confirmed ? order.Confirmed : null,
        },
        reason);

    private OrderBook With(LogOrder order) => this with { Orders = Orders.SetItem(order.Key, order) };
}
