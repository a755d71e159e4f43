namespace PlanningService.Domain;

/// <summary>How release 1.0 matched arrivals: first to the deliveries that the books opened with, then to the order.</summary>
internal sealed class ArrivalsInTurn(Books start, Zone zone)
{
    private readonly OpeningDelivery[] opening = [.. start.OpeningDeliveries];
    private readonly ILookup<(string, string, string), int> openingByLog = start.OpeningDeliveries.Index()
        .ToLookup(x => (x.Item.Row.Supplier, x.Item.Row.Mill, x.Item.Row.Log), x => x.Index);
    private readonly Dictionary<OrderKey, double> delivered = start.Delivered.ToDictionary(line => line.Order, line => line.Volume);

    public void Enter(LogArrival arrival)
    {
        var order = arrival.Order(zone);
        var left = arrival.Accepted();
        foreach (var n in openingByLog[(arrival.Supplier, arrival.Mill, arrival.Log)])
        {
            var (row, received) = opening[n];
            if (Month.Of(row.From) <= order.Month && order.Month <= Month.Of(row.To ?? row.From))
            {
                var taken = Math.Min(left, row.Volume - received);
                opening[n] = new(row, CubicMetres.Round(received + taken));
                left -= taken;
            }
        }

        if (left > 0)
        {
            delivered[order] = CubicMetres.Round(delivered.GetValueOrDefault(order) + left);
        }
    }

    /// <summary>A forecast order stays whole, whatever has come of it, and suppliers have no stops.</summary>
    public static Case WithOrders(Case c, Books books, OrderBook book)
    {
        var delivered = DeliveredIn(books);
        var firmThrough = book.FirmMonths(c);
        var isFirm = book.Live(c).ToLookup(order => order.Key.Month <= firmThrough);
        var expected = books.OpeningDeliveries.Select(line => line.Row.StillExpected(c.AsOf, line.Received))
            .Concat(isFirm[true].Select(order => order.StillExpected(c.AsOf, delivered(order.Key))));
        var earlier =
            from order in isFirm[false]
            where order.Volume > 0 || order.Pinned || order.Limit is not null
            let key = order.Key
            let pinned = order.Pinned && order.Promised() == order.Volume
            select new EarlierOrderRow(key.Supplier, key.Mill, key.Log, key.Month, order.Volume, pinned, order.Limit);
        return c with
        {
            Settings = c.Settings with { FirmThrough = firmThrough },
            Deliveries = [.. expected.OfType<DeliveryRow>()],
            EarlierOrders = [.. earlier],
        };
    }

    public static Func<OrderKey, double> DeliveredIn(Books books) =>
        books.Delivered.ToDictionary(line => line.Order, line => line.Volume).GetValueOrDefault;

    public Books Into(Books books) =>
        books with { OpeningDeliveries = opening, Delivered = [.. delivered.Select(line => new Delivered(line.Key, line.Value))] };
}
