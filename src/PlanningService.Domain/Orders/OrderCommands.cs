using static System.FormattableString;

namespace PlanningService.Domain;

/// <summary>What suppliers and planners can do to one order. Each is a pure decision: events, or a refusal with its reason.</summary>
internal static class OrderCommands
{
    /// <param name="volume">What the supplier will deliver: all of it confirms, less reduces, and 0 declines.</param>
    public static OrderAnswered Answer(LogOrder order, string id, int revision, double volume, string? note)
    {
        if (revision > order.Revision)
        {
            throw new BadInputException(
                "order-confirmation", "revision", $"{order.Key} has no revision {revision}.", $"Its latest is {order.Revision}.");
        }

        var stale = revision < order.Revision || order.Shortfall is not null;
        return stale || OrderRules.Round(volume) <= order.Volume
            ? new(id, order.Key, revision, OrderRules.Round(volume), note, stale)
            : throw new BadInputException(
                "order-confirmation",
                "volume",
                Invariant($"{volume} m³ is more than the {order.Volume} m³ ordered."),
                "Confirm at most the ordered volume.");
    }

    public static bool IsMaterialCut(LogOrder before, OrderAnswered answer, Settings settings) =>
        !answer.Stale && before.Promised() - answer.Volume is > 0 and var cut && cut >= settings.ReplanShare * before.Volume;

    /// <summary>A volume of 0 cancels. A month that is firm with no order can be given one.</summary>
    public static IReadOnlyList<OrderEvent> Amend(
        OrderBook book, Case master, OrderKey key, double volume, string reason, DateOnly today, DateTimeOffset now)
    {
        if (!IsFirm(book, master, key))
        {
            throw new ConflictException($"{key} is not firm yet, so the next plan would move it. Pin it instead.");
        }

        var order = Open(book, master, key, today);
        volume = OrderRules.Round(volume);
        return volume == order.Volume
            ? []
            :
            [
                book.Revise(
                    order with { Limit = null, Confirmed = null },
                    volume > 0 ? OrderStatus.Firm : OrderStatus.Cancelled,
                    volume,
                    now,
                    reason),
            ];
    }

    /// <summary>Plans keep a pinned order at its volume until it is unpinned or turns firm.</summary>
    public static IReadOnlyList<OrderEvent> Pin(
        OrderBook book, Case master, OrderKey key, bool pinned, double? volume, string reason, DateOnly today, DateTimeOffset now)
    {
        if (IsFirm(book, master, key))
        {
            throw new ConflictException($"{key} is firm, so no plan moves it. Amend it instead.");
        }

        var order = Open(book, master, key, today);
        var wanted = pinned ? OrderRules.Round(volume ?? order.Volume) : order.Volume;
        OrderEvent[] revised =
            wanted != order.Volume || (pinned && order.Revision == 0)
                ? [book.Revise(order, wanted > 0 ? OrderStatus.Forecast : OrderStatus.Cancelled, wanted, now, reason)]
                : [];
        return revised.Length == 0 && pinned == order.Pinned && order.Limit is null
            ? []
            : [.. revised, new OrderPinned(key, pinned, reason)];
    }

    /// <summary>An order that no plan made: firm in a firm month, and pinned in a later one. It never takes another's place.</summary>
    public static IReadOnlyList<OrderEvent> Add(
        OrderBook book, Case master, OrderKey key, double volume, string reason, DateOnly today, DateTimeOffset now)
    {
        if (book.Orders.GetValueOrDefault(key) is { Volume: > 0 } standing)
        {
            throw new ConflictException(Invariant($"{key} is already on order, for {standing.Volume} m³. Open that order to change it."));
        }

        return IsFirm(book, master, key)
            ? Amend(book, master, key, volume, reason, today, now)
            : Pin(book, master, key, pinned: true, volume, reason, today, now);
    }

    /// <summary>
    /// After a restore, consumers may hold revisions and whole orders that the database has lost. Every order that can
    /// still matter is issued again above them, and every one that could have been made since is cancelled.
    /// </summary>
    public static IReadOnlyList<OrderEvent> Reissue(OrderBook book, Case master, DateOnly today, DateTimeOffset now)
    {
        // No order is revised once a second, so the clock outruns any lost revision, however often one backup is restored.
        var floor = Math.Max(
            (int)(now - new DateTimeOffset(2025, 1, 1, 0, 0, 0, TimeSpan.Zero)).TotalSeconds,
            book.Orders.Values.Max(order => (int?)order.Revision) ?? 0);
        var raised = book with { RevisionFloor = floor };
        var possible =
            from supplier in master.Suppliers.Where(row => row.Terms == Terms.Contract)
            from mill in master.Mills
            from log in master.Logs
            from month in Period.Months(today, master.Settings.Months)
            let key = new OrderKey(supplier.Supplier, mill.Mill, log.Log, month.Month)
            where !book.Orders.ContainsKey(key) && !IsFirm(book, master, key)
            select Unordered(master, key, today);
        var orders = book.InOrder()
            .Where(order => order.Shortfall is null && (order.Volume > 0 || order.Key.Month.Last >= today))
            .Concat(possible.OfType<LogOrder>());
        return
        [
            new RevisionsRaised(floor),
            .. orders.Select(order =>
                raised.Revise(order, order.Status, order.Volume, now, "Issued again after the database was restored.")),
        ];
    }

    public static bool IsFirm(OrderBook book, Case master, OrderKey key) =>
        key.Month <= book.FirmThrough || key.Month <= master.Settings.FirmThrough;

    private static LogOrder Open(OrderBook book, Case master, OrderKey key, DateOnly today) =>
        key.Month.Last < today
            ? throw new ConflictException($"The month of {key} is over.")
            : book.Orders.GetValueOrDefault(key)
                ?? Unordered(master, key, today)
                ?? throw new BadInputException(
                    "order", "orderId", $"No contract supplier offers {key}.", "Check the names against suppliers and log_prices.");

    private static LogOrder? Unordered(Case master, OrderKey key, DateOnly today) =>
        master.Suppliers.Any(row => row.Supplier == key.Supplier && row.Terms == Terms.Contract)
        && master.Mills.Any(row => row.Mill == key.Mill)
        && master.LogPrices.Where(row =>
                (row.Supplier, row.Mill ?? key.Mill, row.Log, row.Month ?? key.Month) == (key.Supplier, key.Mill, key.Log, key.Month))
            .MaxBy(row => (row.Month is not null, row.Mill is not null))
            is { } offer
            ? new()
            {
                Key = key,
                From = Period.Later(key.Month.First, today),
                Status = OrderStatus.Cancelled,
                Price = offer.Price,
                Currency = master.Settings.Currency,
            }
            : null;
}
