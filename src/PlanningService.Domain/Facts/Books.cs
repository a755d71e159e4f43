namespace PlanningService.Domain;

internal sealed record Delivered(OrderKey Order, double Volume);

/// <summary>The m³ that tickets give to one order, by the day on which they came. The order need not exist.</summary>
internal sealed record Arrived(OrderKey Order, IReadOnlyDictionary<DateOnly, double> Days);

/// <summary>The part of a line's shipped m³ that named only its order, and the part that named only its board.</summary>
internal sealed record ShipmentMatch(string Order, string Board, string? Line, double ByOrder, double ByBoard);

/// <summary>Shipped m³ that have closed no sales order.</summary>
internal sealed record Unmatched(string Board, string? Order, string? Line, DateOnly Day, double Volume);

/// <summary>A delivery that was already on order when the books were opened.</summary>
internal sealed record OpeningDelivery(DeliveryRow Row, double Received)
{
    /// <summary>The orders that it stands for: one for each of its months.</summary>
    public IEnumerable<OrderKey> Orders() =>
        Row.ByMonth().Select(part => new OrderKey(Row.Supplier, Row.Mill, Row.Log, Month.Of(part.From)));

    public bool Covers(OrderKey key) => Orders().Contains(key);
}

/// <summary>
/// Everything that the facts before <paramref name="At"/> add up to. Folding the later facts onto closed books gives
/// the same as folding all of them onto the opening ones, so years of history need not be read again.
/// </summary>
internal sealed record Books(DateTimeOffset OpenedAt, DateTimeOffset At)
{
    /// <summary>Book stock, which missing tickets can make negative.</summary>
    public IReadOnlyList<LogStockRow> Logs { get; init; } = [];

    public IReadOnlyList<BoardStockRow> Boards { get; init; } = [];

    /// <summary>The soonest ready first.</summary>
    public IReadOnlyList<Batch> InProcess { get; init; } = [];

    /// <summary>Since the books opened.</summary>
    public IReadOnlyList<InferredRun> Inferred { get; init; } = [];

    public IReadOnlyList<ForecastRow> Forecast { get; init; } = [];

    public IReadOnlyList<SalesOrderRow> SalesOrders { get; init; } = [];

    /// <summary>The lines of <see cref="SalesOrders"/> that come on top of <see cref="Forecast"/>.</summary>
    public IReadOnlyList<SalesLineKey> OnTop { get; init; } = [];

    public IReadOnlyList<ShipmentMatch> Matches { get; init; } = [];

    public IReadOnlyList<Unmatched> Unmatched { get; init; } = [];

    public IReadOnlyList<BacklogRow> Backlog { get; init; } = [];

    /// <summary>As they were stated. <see cref="Receipts"/> knows what has come of them.</summary>
    public IReadOnlyList<OpeningDelivery> OpeningDeliveries { get; init; } = [];

    public IReadOnlyList<Arrived> Arrived { get; init; } = [];

    /// <summary>Filled only by <see cref="ArrivalsInTurn"/>.</summary>
    public IReadOnlyList<Delivered> Delivered { get; init; } = [];

    /// <summary>By mill.</summary>
    public IReadOnlyDictionary<string, DateTimeOffset> LastOutput { get; init; } = new Dictionary<string, DateTimeOffset>();

    public IReadOnlyList<HarvestedStand> Harvested { get; init; } = [];

    public IReadOnlyList<YardBalance> Yards { get; init; } = [];

    /// <summary>The first case loaded is a count of everything, as at the start of its as_of.</summary>
    public static Books Opening(Case c)
    {
        var zone = Zone.Named(c.Settings.TimeZone);
        var at = zone.StartOf(c.AsOf);
        var routes = new ProcessRoutes(c);
        return new(at, at)
        {
            Logs = c.LogStock,
            Boards = c.BoardStock,
            InProcess =
            [
                .. c.InProcess.OrderBy(row => row.Ready).Select(row =>
                    Batch.From(row, routes.Find(row.Mill, row.Process, row.Input)!, zone.StartOf(Period.Later(row.Ready, c.AsOf)))),
            ],
            Forecast = c.Forecast,
            SalesOrders = c.SalesOrders,
            Backlog = c.Backlog,
            OpeningDeliveries =
            [
                .. c.Deliveries.Select(row => new OpeningDelivery(
                        row with { From = row.DaysLeft(c.AsOf).From, To = row.DaysLeft(c.AsOf).To }, 0))
                    .OrderBy(x => x.Row.To),
            ],
        };
    }
}
