namespace PlanningService.Domain;

/// <summary>Which rules folded history into a plan's case. A plan that does not say was made by the first.</summary>
internal enum BookRules { First, Second }

/// <summary>
/// The fold of release 1.0, kept with its faults so that its plans replay. Nothing new is planned with it. Never change it.
/// </summary>
internal static class Release1Rules
{
    /// <param name="ledger">From the opening books on.</param>
    public static Situation On(DateOnly day, MasterData master, Ledger ledger, OrderBook orders)
    {
        var books = Morning(day, ledger);
        var month = Month.Of(day);
        var c = Situation.Stated(day, master, books) with
        {
            SalesOrders =
            [
                .. books.SalesOrders.Where(row => row.Volume > 0 && (row.Shipped < row.Volume || row.Due >= month.First))
                    .Select(row => row with { Shipped = Math.Min(row.Shipped, row.Volume) }),
            ],
            Deliveries = [.. books.OpeningDeliveries.Select(line => line.Row.StillExpected(day, line.Received)).OfType<DeliveryRow>()],
        };
        return new(WithOrders(Situation.OfKnownNames(c), orders, Delivered(books)), books, []);
    }

    public static Func<OrderKey, double> Delivered(Books books) =>
        books.Delivered.ToDictionary(line => line.Order, line => line.Volume).GetValueOrDefault;

    private static Books Morning(DateOnly day, Ledger ledger)
    {
        var start = ledger.Zone.StartOf(day);
        var deliveries = new Release1Deliveries(ledger.Start, ledger.Zone);
        var demand = new Release1Demand(ledger.Start, ledger.Zone);
        foreach (var arrival in ledger.InOrder(start).OfType<LogArrival>())
        {
            deliveries.Enter(arrival);
        }

        foreach (var (fact, _) in ledger.DemandInOrder(start, DateTimeOffset.MaxValue))
        {
            demand.Enter(fact);
        }

        return demand.Into(deliveries.Into(ledger.Morning(day)));
    }

    private static Case WithOrders(Case c, OrderBook book, Func<OrderKey, double> delivered)
    {
        var firmThrough = book.FirmMonths(c);
        var isFirm = book.Live(c).ToLookup(order => order.Key.Month <= firmThrough);
        var expected = isFirm[true].Select(order => order.StillExpected(c.AsOf, delivered(order.Key))).OfType<DeliveryRow>();
        var earlier =
            from order in isFirm[false]
            where order.Volume > 0 || order.Pinned || order.Limit is not null
            let key = order.Key
            let pinned = order.Pinned && order.Promised() == order.Volume
            select new EarlierOrderRow(key.Supplier, key.Mill, key.Log, key.Month, order.Volume, pinned, order.Limit);
        return c with
        {
            Settings = c.Settings with { FirmThrough = firmThrough },
            Deliveries = [.. c.Deliveries, .. expected],
            EarlierOrders = [.. earlier],
        };
    }
}
