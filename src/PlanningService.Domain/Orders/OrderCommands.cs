namespace PlanningService.Domain;

/// <summary>What a supplier's answer and a restore do to the book. Each is a pure decision: events, or a refusal with its reason.</summary>
internal static class OrderCommands
{
    /// <param name="volume">What the supplier will deliver: all of it confirms, less reduces, and 0 declines.</param>
    public static OrderAnswered Answer(LogOrder order, string id, int revision, double volume, string? note)
    {
        if (revision > order.Revision)
        {
            throw new BadInputException(
                "order-confirmation", "revision", Say($"{order.Key} has no revision {revision}."), Say($"Its latest is {order.Revision}."));
        }

        var stale = revision < order.Revision || order.Shortfall is not null;
        return stale || OrderRules.Round(volume) <= order.Volume
            ? new(id, order.Key, revision, OrderRules.Round(volume), note, stale)
            : throw new BadInputException(
                "order-confirmation",
                "volume",
                Say($"{volume} m³ is more than the {order.Volume} m³ ordered."),
                Say("Confirm at most the ordered volume."));
    }

    public static bool IsMaterialCut(LogOrder before, OrderAnswered answer, Settings settings) =>
        !answer.Stale && before.Promised() - answer.Volume is > 0 and var cut && cut >= settings.ReplanShare * before.Volume;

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

    /// <summary>Cancels all that is still to come.</summary>
    public static IReadOnlyList<OrderEvent> SetAside(
        OrderBook book, Func<OrderKey, double> delivered, string reason, DateOnly today, DateTimeOffset now)
    {
        List<OrderEvent> cancelled =
        [
            .. from order in book.InOrder()
               let came = Math.Min(order.Volume, delivered(order.Key))
               where order.Volume > came && order.Key.Month.Last >= today
               select book.Revise(order, came > 0 ? order.Status : OrderStatus.Cancelled, came, now, reason),
        ];
        return
        [
            .. cancelled,
            new OrdersSetAside(book.After(cancelled).Orders.Values.Select(order => order.Revision).Append(book.RevisionFloor).Max()),
        ];
    }

    public static bool IsFirm(OrderBook book, Case master, OrderKey key) =>
        key.Month <= book.FirmThrough || key.Month <= master.Settings.FirmThrough;

    public static LogOrder? Unordered(Case master, OrderKey key, DateOnly today) =>
        master.OfferFor(key) is { } offer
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
