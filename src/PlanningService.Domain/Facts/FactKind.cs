namespace PlanningService.Domain;

/// <param name="Name">In events and on the bus.</param>
/// <param name="Route">Under <c>/api/v1</c>.</param>
internal sealed record FactKind(string Name, string Route, Message Title, Type Type)
{
    public static IReadOnlyList<FactKind> All { get; } =
    [
        new("log-arrival", "log-arrivals", Say("Log arrivals"), typeof(LogArrival)),
        new("mill-output", "mill-output", Say("Mill output"), typeof(MillOutput)),
        new("process-run", "process-runs", Say("Process runs"), typeof(ProcessRun)),
        new("shipment", "shipments", Say("Shipments"), typeof(Shipment)),
        new("stock-movement", "stock-movements", Say("Stock movements"), typeof(StockMovement)),
        new("stock-count", "stock-counts", Say("Stock counts"), typeof(StockCount)),
        new("demand-update", "demand-updates", Say("Demand"), typeof(DemandUpdate)),
        new("sales-order", "sales-orders", Say("Sales orders"), typeof(SalesOrder)),
        new("harvested-area", "harvested-areas", Say("Harvested areas"), typeof(HarvestedStand)),
        new("yard-movement", "yard-movements", Say("Forest yard movements"), typeof(YardMovement)),
        new("yard-count", "yard-counts", Say("Forest yard counts"), typeof(YardCount)),
    ];

    public bool IsOfAMill => Type.IsAssignableTo(typeof(MillFact));

    public bool IsOfTheForest => Type.IsAssignableTo(typeof(ForestFact));

    public static FactKind Of(Fact fact) => All.First(kind => kind.Type == fact.GetType());
}
