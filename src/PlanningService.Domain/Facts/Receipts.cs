namespace PlanningService.Domain;

/// <summary>
/// Matches arrivals to what was ordered, so that each m³ counts once: against a delivery that the books opened with, or against
/// its month's order. Logs that came before the order was made were stock when it was, and count against nothing.
/// </summary>
internal sealed class Receipts
{
    private readonly OrderBook orders;
    private readonly OpeningDelivery[] opening;
    private readonly Dictionary<OrderKey, double> delivered = [];

    public Receipts(Books books, OrderBook orders)
    {
        this.orders = orders;
        opening = [.. books.OpeningDeliveries];
        var openingByLog = opening.Index().ToLookup(x => (x.Item.Row.Supplier, x.Item.Row.Mill, x.Item.Row.Log), x => x.Index);
        foreach (var (key, days) in books.Arrived.OrderBy(arrived => arrived.Order.Month))
        {
            var order = orders.Orders.GetValueOrDefault(key);
            var replaced = order?.ReplacesOpening == true;
            var earlier = openingByLog[(key.Supplier, key.Mill, key.Log)].Where(n => opening[n].Covers(key)).ToList();
            foreach (var (day, volume) in days.OrderBy(arrival => arrival.Key))
            {
                // Once an opening delivery is overdue, a later order may stand in for it, and so goes first.
                var left = volume;
                foreach (var n in earlier.Where(n => !replaced && !(day > opening[n].Row.To && day >= order?.Since)))
                {
                    var taken = Math.Clamp(opening[n].Row.Volume - opening[n].Received, 0, left);
                    opening[n] = opening[n] with { Received = CubicMetres.Round(opening[n].Received + taken) };
                    left -= taken;
                }

                delivered[key] = CubicMetres.Round(delivered.GetValueOrDefault(key) + (day < order?.Since ? 0 : left));
            }
        }
    }

    /// <summary>The deliveries that the books opened with, less those that an amendment has wholly made into orders.</summary>
    public IEnumerable<OpeningDelivery> Opening => opening.Where(line => line.Orders().Any(key => !IsReplaced(key)));

    public double Delivered(OrderKey key) => delivered.GetValueOrDefault(key);

    public IEnumerable<DeliveryRow> OpeningExpected(DateOnly asOf, Case master) => opening.SelectMany(line =>
        line.Row.StillExpected(asOf, line.Received, master.CalendarOf(line.Row.Supplier)) is not { } row ? []
        : line.Orders().Any(IsReplaced)
            ? row.ByMonth().Where(part => !IsReplaced(new(row.Supplier, row.Mill, row.Log, Month.Of(part.From))))
        : [row]);

    /// <summary>What has not come of those that are not overdue, less the months that have been made into orders.</summary>
    public double OpeningBalance(DateOnly today) => Opening.Where(line => line.Row.To >= today).Sum(line => Math.Max(
        0,
        line.Row.ByMonth().Where(part => !IsReplaced(new(part.Supplier, part.Mill, part.Log, Month.Of(part.From)))).Sum(part => part.Volume)
            - line.Received));

    private bool IsReplaced(OrderKey key) => orders.Orders.GetValueOrDefault(key)?.ReplacesOpening == true;
}
