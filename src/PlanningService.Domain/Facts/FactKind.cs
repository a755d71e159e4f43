namespace PlanningService.Domain;

/// <param name="Name">In events and on the bus.</param>
/// <param name="Route">Under <c>/api/v1</c>.</param>
internal sealed record FactKind(string Name, string Route, Type Type)
{
    public static IReadOnlyList<FactKind> All { get; } =
    [
        new("log-arrival", "log-arrivals", typeof(LogArrival)),
        new("mill-output", "mill-output", typeof(MillOutput)),
        new("shipment", "shipments", typeof(Shipment)),
        new("stock-count", "stock-counts", typeof(StockCount)),
        new("demand-update", "demand-updates", typeof(DemandUpdate)),
        new("sales-order", "sales-orders", typeof(SalesOrder)),
        new("harvested-area", "harvested-areas", typeof(HarvestedStand)),
    ];

    public bool IsOfAMill => Type.IsAssignableTo(typeof(MillFact));

    public static FactKind Of(Fact fact) => All.First(kind => kind.Type == fact.GetType());
}
