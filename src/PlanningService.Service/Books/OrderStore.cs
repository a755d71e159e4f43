using System.Collections.Immutable;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>The order book's read model, and the one way to change the book.</summary>
internal static class OrderStore
{
    /// <summary>Every new revision goes to the outbox in the same commit.</summary>
    public static Task Append(Change change, string by, IReadOnlyList<OrderEvent> events, MasterData master)
    {
        change.Append(Streams.Orders, by, events);
        return Outbox.Add(change, events.OfType<OrderRevised>().Select(e => Messages.Of(e.Order, master)));
    }

    public static ReadModel ReadModel { get; } = new(stream => stream == Streams.Orders, Apply);

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> stored)
    {
        static bool ChangesKeys(StoredEvent e) => e.Is<OrdersRenamed>() || e.Is<OrdersSetAside>();

        for (var done = 0; done < stored.Count;)
        {
            var plain = stored.Skip(done).TakeWhile(e => !ChangesKeys(e)).ToList();
            await (plain.Count > 0 ? Enter(db, plain) : Rekey(db, (OrderEvent)stored[done].Read()));
            done += Math.Max(1, plain.Count);
        }
    }

    private static async Task Rekey(Sql db, OrderEvent e)
    {
        var book = (await All(db)).After(e);
        var keys = (e as OrdersRenamed)?.Keys ?? [];
        await db.Run("delete from orders");
        await Save(db, book);
        await db.Run(
            "update order_events set order_id = new.id from unnest($1, $2) as new (was, id) where order_id = new.was",
            keys.Select(key => key.From.ToString()).ToArray(),
            keys.Select(key => key.To.ToString()).ToArray());
        await db.Run("delete from order_events where $1", e is OrdersSetAside);
    }

    private static async Task Enter(Sql db, IReadOnlyList<StoredEvent> stored)
    {
        var events = stored.Select(e => (e.Version, Event: (OrderEvent)e.Read())).ToList();
        var named = events
            .Where(e => KeyOf(e.Event) is not null)
            .Select(e => (e.Version, Id: KeyOf(e.Event).ToString()!, Answer: (e.Event as OrderAnswered)?.Id))
            .ToList();
        var book = (await Book(db, "id = any ($1)", [named.Select(e => e.Id).ToArray()])).After(events.Select(e => e.Event));
        await Save(db, book);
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

    public static Task<OrderBook> All(Sql db) => Book(db, "true");

    public static Task<OrderBook> OfSupplier(Sql db, string supplier) => Book(db, "supplier = $1", supplier);

    public static Task<OrderBook> OfMonths(Sql db, Month from, Month before) =>
        Book(db, "month >= $1 and month < $2", from.First, before.First);

    /// <summary>Those that have ever had an order.</summary>
    public static async Task<List<string>> Suppliers(Sql db) =>
        await db.List("select distinct supplier from orders", row => row.GetString(0));

    public static Task<List<StoredEvent>> History(Sql db, OrderKey key) => Events(db, "order_id", key.ToString());

    /// <summary>The answers that any supplier has sent under this id.</summary>
    public static async Task<IEnumerable<OrderAnswered>> Answers(Sql db, string id) =>
        (await Events(db, "answer_id", id)).Select(e => (OrderAnswered)e.Read());

    private static async Task Save(Sql db, OrderBook book)
    {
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
    }

    private static async Task<OrderBook> Book(Sql db, string condition, params object?[] values)
    {
        var head = await ReadModels.Document<Head>(db, Streams.Orders);
        var orders = await db.Bodies<LogOrder>($"select body from orders where {condition}", values);
        return new(head?.FirmThrough, head?.RevisionFloor ?? 0, orders.ToImmutableDictionary(order => order.Key));
    }

    private static async Task<List<StoredEvent>> Events(Sql db, string column, string value) =>
        await db.List($"select version from order_events where {column} = $1", row => row.GetInt64(0), value) is [_, ..] versions
            ? await db.Events.Of(Streams.Orders, [.. versions]).Read().ToListAsync()
            : [];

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
