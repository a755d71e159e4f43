namespace PlanningService.Domain;

/// <summary>What a fact cannot be, whatever else is on record. A fact that breaks one of these rules is refused.</summary>
internal static class FactRules
{
    private const double Rounding = 1e-6;

    public static IEnumerable<Objection> BrokenBy(Fact fact, Case master, Zone zone) => fact switch
    {
        LogArrival arrival => InArrival(arrival),
        MillOutput output => InOutput(output),
        ProcessRun run => InRun(run, master, zone),
        StockMovement movement => InMovement(movement).Take(1),
        Shipment { Order: null, Line: not null } => [new("order", Say("A line belongs to an order."), Say("Give both."))],
        StockCount count when (count.Log is null) == (count.Board is null) =>
            [new("log", Say("A count is of one log class or one board."), Say("Give either log or board."))],
        _ => [],
    };

    /// <param name="named">The order that the ticket names, spelt as the master data spells its names.</param>
    public static Objection? AgainstOrder(LogArrival arrival, string named, Zone zone)
    {
        var own = arrival.Order(zone).ToString();
        if (Names.Key(own) == Names.Key(named))
        {
            return null;
        }

        return new(
            "order_id",
            Say($"'{arrival.OrderId}' is not an order of this supplier, mill and log."),
            Say($"Write it as {own}, or leave it blank."));
    }

    private static IEnumerable<Objection> InArrival(LogArrival arrival)
    {
        if (arrival.RejectedVolume > arrival.Volume)
        {
            yield return new(
                "rejected_volume", Say("More is rejected than arrived."), Say("volume is the whole load, with what was rejected."));
        }
    }

    private static IEnumerable<Objection> InOutput(MillOutput output)
    {
        var boards = output.Boards.Values.Sum();
        if (boards > output.LogVolume + Rounding)
        {
            var cause = Say($"{boards:0.###} m³ of boards cannot come from {output.LogVolume} m³ of logs.");
            yield return new("log_volume", cause, Say("Check the volumes and their units."));
        }
    }

    private static IEnumerable<Objection> InRun(ProcessRun run, Case master, Zone zone)
    {
        if (run.Ready is { } ready && zone.DayOf(ready) < zone.DayOf(run.At))
        {
            yield return new("ready", Say("It is ready before it starts."), Say("Mend the date."));
        }

        var made = run.Outputs?.Values.Sum() ?? 0;
        if (made > run.Volume + Rounding)
        {
            var cause = Say($"{made:0.###} m³ cannot come from {run.Volume} m³.");
            yield return new("volume", cause, Say("Check the volumes and their units."));
        }

        foreach (var output in run.Outputs?.Keys ?? [])
        {
            if (master.Logs.Any(row => row.Log == output) != run.Batch.IsLog)
            {
                yield return new(
                    "output", Say($"{run.Input} cannot become {output}."), Say("A process keeps logs as logs, and boards as boards."));
            }
        }
    }

    private static IEnumerable<Objection> InMovement(StockMovement movement)
    {
        if ((movement.Log is null) == (movement.Board is null))
        {
            yield return new("log", Say("A movement is of one log class or one board."), Say("Give either log or board."));
        }

        var isTransfer = movement.Reason == MovementReason.Transfer;
        if (isTransfer != (movement.ToMill is not null) || movement.ToMill == movement.Mill)
        {
            yield return new("to_mill", Say("A transfer goes to another mill, and nothing else does."), Say("Mend the reason or to_mill."));
        }

        var isReturnOfBoards = movement is { Reason: MovementReason.Return, Board: not null };
        if (movement.Order is not null && !isReturnOfBoards)
        {
            yield return new("order", Say("Only a return of boards names a sales order."), Say("Mend the reason, or leave it blank."));
        }
    }
}
