namespace PlanningService.Domain;

internal sealed record Delivered(OrderKey Order, double Volume);

/// <summary>A delivery that was already on order when the books were opened.</summary>
internal sealed record OpeningDelivery(DeliveryRow Row, double Received);

/// <summary>
/// Everything that the facts before <paramref name="At"/> add up to. Folding the later facts onto closed books gives
/// the same as folding all of them onto the opening ones, so years of history need not be read again.
/// </summary>
internal sealed record Books(DateTimeOffset OpenedAt, DateTimeOffset At)
{
    /// <summary>Book stock, which missing tickets can make negative.</summary>
    public IReadOnlyList<LogStockRow> Logs { get; init; } = [];

    public IReadOnlyList<BoardStockRow> Boards { get; init; } = [];

    public IReadOnlyList<ForecastRow> Forecast { get; init; } = [];

    public IReadOnlyList<SalesOrderRow> SalesOrders { get; init; } = [];

    public IReadOnlyList<BacklogRow> Backlog { get; init; } = [];

    public IReadOnlyList<OpeningDelivery> OpeningDeliveries { get; init; } = [];

    public IReadOnlyList<Delivered> Delivered { get; init; } = [];

    /// <summary>By mill.</summary>
    public IReadOnlyDictionary<string, DateTimeOffset> LastOutput { get; init; } = new Dictionary<string, DateTimeOffset>();

    public IReadOnlyList<HarvestedStand> Harvested { get; init; } = [];

    /// <summary>The first case loaded is a count of everything, as at the start of its as_of.</summary>
    public static Books Opening(Case c)
    {
        var at = Zone.Named(c.Settings.TimeZone).StartOf(c.AsOf);
        return new(at, at)
        {
            Logs = c.LogStock,
            Boards = c.BoardStock,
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

    public Func<OrderKey, double> DeliveredByOrder() => Delivered.ToDictionary(line => line.Order, line => line.Volume).GetValueOrDefault;
}
