namespace PlanningService.Domain;

/// <summary>
/// The forecast, the sales orders and the backlog, as updates come in and shipments close them. A shipment that names less than
/// a line is matched to the oldest that is open, and gives way when one that names more is recorded later.
/// </summary>
internal sealed class DemandBook
{
    /// <summary>For this long, a shipment that closed nothing can still close an order that was due when it left.</summary>
    public const int DaysToMatch = 31;

    /// <summary>A shipment that names no order can close one that is due at most this many days after it left.</summary>
    public const int DaysEarly = 21;

    private readonly Zone zone;
    private readonly BookRules rules;
    private readonly Dictionary<(string, Month), ForecastRow> forecast;
    private readonly Dictionary<string, double> backlog;
    private readonly Dictionary<string, OrderLines> orders;
    private readonly HashSet<OrderLines> open;
    private readonly HashSet<SalesLineKey> onTop;
    private readonly Dictionary<string, List<Unmatched>> waiting;

    public DemandBook(Books start, Zone zone, BookRules rules = Editions.Latest)
    {
        this.zone = zone;
        this.rules = rules;
        forecast = start.Forecast.ToDictionary(row => (row.Board, row.Month));
        backlog = start.Backlog.ToDictionary(row => row.Board, row => row.Volume);
        var matches = start.Matches.ToLookup(match => KeyOf(match.Order, match.Board));
        orders = start.SalesOrders.GroupBy(row => KeyOf(row.Order, row.Board))
            .ToDictionary(rows => rows.Key, rows => new OrderLines(rows.First().Order, rows.First().Board, rows, matches[rows.Key]));
        open = [.. orders.Values.Where(order => order.IsOpen)];
        onTop = [.. start.OnTop];
        waiting = start.Unmatched.GroupBy(left => KeyOf(left.Order ?? "", left.Board)).ToDictionary(same => same.Key, same =>
            same.ToList());
    }

    /// <summary>Identifies all the lines of one sales order for one board, however its number is spelt.</summary>
    public static string KeyOf(string order, string board) => $"{board}\n{Names.Key(order)}";

    public static string? KeyOf(Fact? fact) => fact switch
    {
        SalesOrder order => KeyOf(order.Order, order.Board),
        Shipment { Order: { } named } shipment => KeyOf(named, shipment.Board),
        StockMovement { Order: { } named, Board: { } board } => KeyOf(named, board),
        _ => null,
    };

    /// <summary>A shipment closes demand, and a return that names its order opens it again.</summary>
    public static bool IsMovedBy(TimedFact fact) => fact is Shipment or StockMovement { Order: not null };

    public static bool IsOpen(SalesOrderRow row) => row.Shipped < row.Volume;

    /// <summary>The orders that closed books hold, each with all its lines and shipments.</summary>
    public static IEnumerable<string> KeysIn(Books books) =>
        books.SalesOrders.Select(row => KeyOf(row.Order, row.Board))
            .Concat(books.Unmatched.Where(left => left.Order is not null).Select(left => KeyOf(left.Order!, left.Board)));

    /// <summary>Drops the orders that were settled before last month, and the shipments that can no longer close one.</summary>
    public static Books WithoutOld(Books books, DateOnly today)
    {
        var from = Month.Of(today).Plus(-1).First;
        var kept = KeysIn(books with
        {
            SalesOrders = [.. books.SalesOrders.Where(row => IsOpen(row) || row.Due >= from)],
            Unmatched = [.. books.Unmatched.Where(left => left.Day >= from)],
        }).ToHashSet();
        bool IsKept(Unmatched left) =>
            left.Order is null ? left.Day.AddDays(DaysToMatch) >= today : kept.Contains(KeyOf(left.Order, left.Board));
        return books with
        {
            Forecast = [.. books.Forecast.Where(row => row.Month >= Month.Of(today))],
            SalesOrders = [.. books.SalesOrders.Where(row => kept.Contains(KeyOf(row.Order, row.Board)))],
            Matches = [.. books.Matches.Where(match => kept.Contains(KeyOf(match.Order, match.Board)))],
            Unmatched = [.. books.Unmatched.Where(IsKept)],
            OnTop = [.. books.OnTop.Where(line => kept.Contains(line.OrderAndBoard))],
        };
    }

    public IReadOnlyList<SalesOrderRow> LinesOf(string order, string board) =>
        [.. orders.GetValueOrDefault(KeyOf(order, board))?.Rows ?? []];

    public bool Takes(Shipment named) => orders.GetValueOrDefault(KeyOf(named)!)?.Takes(named.Line) == true;

    /// <summary>The shipments of a board that named no order and closed none.</summary>
    public IReadOnlyList<Unmatched> Unnamed(string board) => waiting.GetValueOrDefault(KeyOf("", board)) ?? [];

    /// <param name="at">When it counts from: see <see cref="FactHistory.Latest"/>.</param>
    public void Enter(Fact fact, DateTimeOffset at)
    {
        switch (fact)
        {
            case DemandUpdate update:
                forecast[(update.Board, update.Month)] = new(update.Board, update.Month, update.Volume);
                break;
            case SalesOrder order:
                State(order, zone.DayOf(at));
                break;
            case StockMovement back when orders.TryGetValue(KeyOf(back)!, out var returned):
                returned.Return(back.Volume);
                Settle(returned, 0, default);
                break;
            case Shipment shipment:
                Ship(new(shipment.Board, shipment.Order, shipment.Line, zone.DayOf(shipment.At), shipment.Volume));
                break;
        }
    }

    public Books Into(Books books) => books with
    {
        Forecast = [.. forecast.Values],
        SalesOrders = [.. orders.Values.SelectMany(order => order.Rows)],
        OnTop = [.. onTop],
        Matches = [.. orders.Values.SelectMany(order => order.Matches)],
        Unmatched = [.. waiting.Values.SelectMany(same => same)],
        Backlog = [.. backlog.Where(line => line.Value > 0).Select(line => new BacklogRow(line.Key, line.Value))],
    };

    private void State(SalesOrder stated, DateOnly today)
    {
        if (stated.OnTop == true)
        {
            onTop.Add(SalesLineKey.From(stated));
        }
        else if (stated.OnTop == false)
        {
            onTop.Remove(SalesLineKey.From(stated));
        }

        var key = KeyOf(stated.Order, stated.Board);
        var order = orders.GetValueOrDefault(key) ?? (orders[key] = new OrderLines(stated.Order, stated.Board, [], []));
        Settle(order, order.State(stated.Line, stated.Due, stated.Volume, stated.Customer), today);
        if (waiting.Remove(key, out var named))
        {
            named.ForEach(Ship);
        }

        // Boards do not leave before they are due, as a rule, so an order that is not due yet is left open.
        if (order.IsOpen && waiting.TryGetValue(KeyOf("", stated.Board), out var unnamed))
        {
            foreach (var (n, left) in unnamed.Index().Where(x => x.Item.Day.AddDays(DaysToMatch) >= today).ToList())
            {
                unnamed[n] = left with { Volume = order.TakeUnnamed(stated.Line, left.Volume, dueBy: left.Day) };
            }

            unnamed.RemoveAll(left => left.Volume <= 0);
            Settle(order, 0, today);
        }
    }

    private void Ship(Unmatched shipment)
    {
        if (shipment.Order is null)
        {
            Wait(shipment with { Volume = ShipOldestFirst(shipment.Board, shipment.Volume, shipment.Day) });
        }
        else if (orders.GetValueOrDefault(KeyOf(shipment.Order, shipment.Board)) is { } order && order.Takes(shipment.Line))
        {
            Settle(order, order.Ship(shipment.Line, shipment.Volume), shipment.Day);
        }
        else
        {
            Wait(shipment);
        }
    }

    /// <param name="freed">m³ of unnamed shipments that the order has given back.</param>
    private void Settle(OrderLines order, double freed, DateOnly day)
    {
        _ = order.IsOpen ? open.Add(order) : open.Remove(order);
        if (freed > 0)
        {
            Ship(new(order.Board, null, null, day, freed));
        }
    }

    private void Wait(Unmatched shipment)
    {
        if (shipment.Volume > 0)
        {
            var key = KeyOf(shipment.Order ?? "", shipment.Board);
            (waiting.GetValueOrDefault(key) ?? (waiting[key] = [])).Add(shipment);
        }
    }

    /// <returns>What is left over, which met forecast demand or an order that is still to be recorded.</returns>
    private double ShipOldestFirst(string board, double volume, DateOnly day)
    {
        var dueBy = rules.SparesOrdersNotYetDue ? day.AddDays(DaysEarly) : DateOnly.MaxValue;
        var overdue = Math.Min(volume, backlog.GetValueOrDefault(board));
        backlog[board] = CubicMetres.Round(backlog.GetValueOrDefault(board) - overdue);
        volume = CubicMetres.Round(volume - overdue);
        var lines = open.Where(order => order.Board == board).SelectMany(order => order.Rows.Where(IsOpen), (order, row) => (order, row));
        foreach (var (order, row) in lines.OrderBy(x => x.row.Due).ThenBy(x => x.row.Order, StringComparer.Ordinal).ToList())
        {
            volume = order.TakeUnnamed(row.Line, volume, dueBy);
            Settle(order, 0, default);
        }

        return volume;
    }
}
