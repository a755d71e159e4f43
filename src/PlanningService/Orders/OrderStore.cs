using System.Collections.Immutable;
using PlanningService.Bus;
using PlanningService.Storage;

namespace PlanningService.Orders;

/// <summary>The order book's read model, and the one way to change the book.</summary>
internal static class OrderStore
{
    /// <summary>Every new revision goes to the outbox in the same commit.</summary>
    public static Task Append(Change change, string by, IReadOnlyList<OrderEvent> events, Zone zone)
    {
        change.Append(Streams.Orders, by, events);
        return Outbox.Add(change, events.OfType<OrderRevised>().Select(e => Messages.Of(e.Order, zone)));
    }

    public static async Task Apply(Sql db, IReadOnlyList<StoredEvent> stored)
    {
        var events = stored.Select(e => (e.Version, Event: (OrderEvent)e.Read())).ToList();
        var named = events
            .Where(e => KeyOf(e.Event) is not null)
            .Select(e => (e.Version, Id: KeyOf(e.Event).ToString()!, Answer: (e.Event as OrderAnswered)?.Id))
            .ToList();
        var book = (await Book(db, "id = any ($1)", [named.Select(e => e.Id).ToArray()])).After(events.Select(e => e.Event));
        var orders = book.Orders.Values.ToList();
        await ReadModels.PutDocument(db, Streams.Orders, new Head(book.FirmThrough, book.RevisionFloor));
        await db.Run(
            """
            insert into orders select * from unnest($1, $2, $3, $4, $5::json[]) on conflict (id)
            do update set is_open = excluded.is_open, body = excluded.body
            """,
            orders.Select(order => order.Key.ToString()).ToArray(),
            orders.Select(order => order.Key.Supplier).ToArray(),
            orders.Select(order => order.Key.Month.First).ToArray(),
            orders.Select(order => order.Status != OrderStatus.Cancelled && order.Shortfall is null).ToArray(),
            orders.Select(Json.Write).ToArray());
        await db.Run(
            "insert into order_events select * from unnest($1, $2, $3::text[])",
            named.Select(e => e.Version).ToArray(),
            named.Select(e => e.Id).ToArray(),
            named.Select(e => e.Answer).ToArray());
    }

    /// <summary>The orders that a plan from that month on can still touch.</summary>
    public static Task<OrderBook> Live(Sql db, Month from) => Book(db, "is_open or month >= $1", from.First);

    public static Task<OrderBook> Of(Sql db, params IEnumerable<OrderKey> keys) =>
        Book(db, "id = any ($1)", [keys.Distinct().Select(key => key.ToString()).ToArray()]);

    public static async Task<OrderBook> Book(Sql db, string condition, params object?[] values)
    {
        var head = await ReadModels.Document<Head>(db, Streams.Orders);
        var orders = await db.Bodies<LogOrder>($"select body from orders where {condition}", values);
        return new(head?.FirmThrough, head?.RevisionFloor ?? 0, orders.ToImmutableDictionary(order => order.Key));
    }

    public static IAsyncEnumerable<StoredEvent> Events(Sql db, string condition, params object?[] values) =>
        StoredEvent.Where(
            db, $"stream_id = 'orders' and version in (select version from order_events where {condition}) order by version", values);

    private static OrderKey? KeyOf(OrderEvent e) => e switch
    {
        OrderRevised revised => revised.Order.Key,
        OrderPinned pinned => pinned.Key,
        OrderAnswered answered => answered.Key,
        OrderLapsed lapsed => lapsed.Key,
        _ => null,
    };

    private sealed record Head(Month? FirmThrough, int RevisionFloor);
}
