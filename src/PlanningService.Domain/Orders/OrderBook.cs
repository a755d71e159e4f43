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
            OrdersRenamed renamed => this with
            {
                Orders = Orders.RemoveRange(renamed.Keys.Select(key => key.From)).SetItems(
                    renamed.Keys.Select(key =>
                        KeyValuePair.Create(key.To, Orders[key.From] with { Key = key.To, FirstId = Orders[key.From].Id() }))),
            },
            OrdersSetAside end => Empty with { RevisionFloor = end.Floor },
            _ => this,
        };

    /// <summary>
    /// Adds what the book means for a plan: firm orders are deliveries, and forecast ones are the earlier orders. What has been
    /// delivered is stock, and so is in neither.
    /// </summary>
    /// <param name="expectedFrom">Null is the case's as_of.</param>
    public Case Into(Case c, Func<OrderKey, double> delivered, DateOnly? expectedFrom = null)
    {
        var day = expectedFrom ?? c.AsOf;
        var firmThrough = FirmMonths(c);

        // A plan can only hold a pinned order where it could buy.
        var isFixed = Live(c, day).ToLookup(order =>
            order.Key.Month <= firmThrough || (order.Pinned && c.OfferFor(order.Key) is null));
        var earlier =
            from order in isFixed[false]
            where order.Volume > 0 || order.Pinned || order.Limit is not null
            let key = order.Key
            let came = order.Volume > 0 ? delivered(key) : 0
            let open = Math.Max(0, CubicMetres.Round((order.Pinned ? order.Promised() : order.Volume) - came))
            let limit = order.Limit is { } most ? Math.Max(0, CubicMetres.Round(most - came)) : order.Limit
            select new EarlierOrderRow(key.Supplier, key.Mill, key.Log, key.Month, open, order.Pinned, limit);
        return c with
        {
            Settings = c.Settings with { FirmThrough = firmThrough },
            Deliveries =
            [
                .. c.Deliveries,
                .. isFixed[true].Select(order => order.StillExpected(day, delivered(order.Key), c.CalendarOf(order.Key.Supplier)))
                    .OfType<DeliveryRow>(),
            ],
            EarlierOrders = [.. earlier],
        };
    }

    /// <summary>The last month that is firm, by a plan or by the setting.</summary>
    public Month? FirmMonths(Case c) => new[] { FirmThrough, c.Settings.FirmThrough }.Max();

    /// <summary>The orders whose month is not over, and whose names the case still has.</summary>
    public IEnumerable<LogOrder> Live(Case c, DateOnly? day = null)
    {
        var suppliers = c.Suppliers.Select(row => row.Supplier).ToHashSet();
        var mills = c.Mills.Select(row => row.Mill).ToHashSet();
        var logs = c.Logs.Select(row => row.Log).ToHashSet();
        return InOrder().Where(order =>
            order.Key.Month.Last >= (day ?? c.AsOf)
            && suppliers.Contains(order.Key.Supplier)
            && mills.Contains(order.Key.Mill)
            && logs.Contains(order.Key.Log));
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
