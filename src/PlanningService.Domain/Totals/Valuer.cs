namespace PlanningService.Domain;

/// <summary>Values tickets by the prices and yields that were in force when they happened.</summary>
/// <param name="shippedAt">By the id of a return, when its order was last shipped. It is credited at the price of then.</param>
internal sealed class Valuer(MasterHistory master, Zone zone, IReadOnlyDictionary<string, DateTimeOffset> shippedAt)
{
    /// <summary>m³ that a ticket adds to the sales of its board. A return takes from them.</summary>
    public static (string Board, double Volume)? Sale(MillFact ticket) => ticket switch
    {
        Shipment sent => (sent.Board, sent.Volume),
        StockMovement { Reason: MovementReason.Return, Board: { } board } back => (board, -back.Volume),
        _ => null,
    };

    /// <summary>With no stock and no orders due.</summary>
    public DayTotals Total(DateOnly day, IReadOnlyList<MillFact> tickets)
    {
        var output = tickets.OfType<MillOutput>().ToList();
        var movements = tickets.OfType<StockMovement>().ToList();
        var returns = movements.Where(moved => moved is { Reason: MovementReason.Return, Board: not null });
        var bought = movements.Where(moved => moved is { Reason: MovementReason.Bought, Log: not null });
        return new(day)
        {
            Sales = tickets.OfType<Shipment>().Sum(sent => sent.Volume * Price(sent.Board, sent.At)),
            Returns = returns.Sum(back => back.Volume * Price(back.Board!, shippedAt.GetValueOrDefault(back.Id, back.At))),
            SawCost = output.Sum(sawn => sawn.LogVolume * master.At(sawn.At, (NameKind.Mill, sawn.Mill)).Standards.SawCost(sawn.Mill)),
            OtherLogs = bought.Sum(logs => logs.Volume * master.At(logs.At, (NameKind.Log, logs.Log!)).Standards.MeanLogPrice(logs.Log!)),
            Sold = tickets.Sum(ticket => Sale(ticket)?.Volume ?? 0),
            BoardsMade = output.Sum(sawn => sawn.Boards.Values.Sum()),
            StandardBoards = output.Sum(sawn =>
                master.At(sawn.At, (NameKind.Mill, sawn.Mill), (NameKind.Log, sawn.Log)).Standards.Boards(sawn)),
            Arrived =
            [
                .. from load in tickets.OfType<LogArrival>()
                   group load by load.Order(zone) into loads
                   select new LogsBought(loads.Key, loads.Sum(load => load.Accepted()), loads.Sum(load => Listed(load, loads.Key))),
            ],
            Sawn =
            [
                .. from sawn in output
                   group sawn.LogVolume by (sawn.Mill, sawn.Log) into volumes
                   select new LogsSawn(volumes.Key.Mill, volumes.Key.Log, volumes.Sum()),
            ],
        };
    }

    private double Price(string board, DateTimeOffset at) =>
        master.At(at, (NameKind.Board, board)).Standards.BoardPrice(board, Month.Of(zone.DayOf(at)));

    private double Listed(LogArrival load, OrderKey order) =>
        load.Accepted() * master.At(load.At, (NameKind.Supplier, load.Supplier), (NameKind.Log, load.Log)).Standards.LogPrice(order);
}
