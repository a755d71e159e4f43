namespace PlanningService.Domain;

/// <summary>How release 1.0 matched arrivals: first to the deliveries that the books opened with, then to the order.</summary>
internal sealed class Release1Deliveries(Books start, Zone zone)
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

    public Books Into(Books books) =>
        books with { OpeningDeliveries = opening, Delivered = [.. delivered.Select(line => new Delivered(line.Key, line.Value))] };
}
