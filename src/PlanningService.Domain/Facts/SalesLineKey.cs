namespace PlanningService.Domain;

/// <summary>Identifies one line of a sales order, however its number is spelt.</summary>
internal sealed record SalesLineKey(string OrderAndBoard, string Line)
{
    public static SalesLineKey From(SalesOrderRow row) => new(DemandBook.KeyOf(row.Order, row.Board), Names.Key(row.Line ?? ""));

    public static SalesLineKey From(SalesOrder order) => new(DemandBook.KeyOf(order.Order, order.Board), Names.Key(order.Line ?? ""));
}
