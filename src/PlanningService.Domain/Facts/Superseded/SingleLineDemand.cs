namespace PlanningService.Domain;

/// <summary>How release 1.0 closed sales orders: an order had one line for a board, and a match was never undone.</summary>
internal sealed class SingleLineDemand(Books start, Zone zone)
{
    private readonly Dictionary<(string, Month), ForecastRow> forecast = start.Forecast.ToDictionary(row => (row.Board, row.Month));
    private readonly Dictionary<string, double> backlog = start.Backlog.ToDictionary(row => row.Board, row => row.Volume);
    private readonly Dictionary<(string Order, string Board), SalesOrderRow> orders = start.SalesOrders.ToDictionary(row =>
        (Names.Key(row.Order), row.Board));
    private readonly HashSet<(string Order, string Board)> open =
    [
        .. start.SalesOrders.Where(DemandBook.IsOpen).Select(row => (Names.Key(row.Order), row.Board)),
    ];

    /// <summary>What was shipped beyond an order was no demand.</summary>
    public static IEnumerable<SalesOrderRow> SalesOrders(Books books) =>
        books.SalesOrders.Where(row => row.Volume > 0).Select(row => row with { Shipped = Math.Min(row.Shipped, row.Volume) });

    public void Enter(Fact fact)
    {
        switch (fact)
        {
            case DemandUpdate update:
                forecast[(update.Board, update.Month)] = new(update.Board, update.Month, update.Volume);
                break;
            case SalesOrder order:
                Put(Line(order.Order, order.Board, order.Due) with { Due = order.Due, Volume = order.Volume });
                break;

            // The shipment may be on record before its order is.
            case Shipment { Order: { } named } shipment:
                Ship(Line(named, shipment.Board, zone.DayOf(shipment.At)), shipment.Volume);
                break;
            case Shipment shipment:
                ShipOldestFirst(shipment.Board, shipment.Volume);
                break;
        }
    }

    public Books Into(Books books) => books with
    {
        Forecast = [.. forecast.Values],
        SalesOrders = [.. orders.Values],
        Backlog = [.. backlog.Where(line => line.Value > 0).Select(line => new BacklogRow(line.Key, line.Value))],
    };

    private SalesOrderRow Line(string order, string board, DateOnly due) =>
        orders.GetValueOrDefault((Names.Key(order), board)) ?? new(order, board, due, 0);

    private void Ship(SalesOrderRow line, double volume) => Put(line with { Shipped = CubicMetres.Round(line.Shipped + volume) });

    private void Put(SalesOrderRow line)
    {
        var key = (Names.Key(line.Order), line.Board);
        orders[key] = line;
        if (DemandBook.IsOpen(line))
        {
            open.Add(key);
        }
        else
        {
            open.Remove(key);
        }
    }

    /// <summary>What is left over met forecast demand.</summary>
    private void ShipOldestFirst(string board, double volume)
    {
        var overdue = Math.Min(volume, backlog.GetValueOrDefault(board));
        backlog[board] = CubicMetres.Round(backlog.GetValueOrDefault(board) - overdue);
        volume -= overdue;
        var lines = open.Where(key => key.Board == board).Select(key => orders[key]);
        foreach (var line in lines.OrderBy(row => row.Due).ThenBy(row => row.Order, StringComparer.Ordinal).ToList())
        {
            var taken = Math.Min(volume, line.Volume - line.Shipped);
            Ship(line, taken);
            volume -= taken;
        }
    }
}
