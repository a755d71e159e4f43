namespace PlanningService.Simulation;

/// <summary>What is on hand and owed at one moment, all mills.</summary>
/// <param name="LogWorth">At each log's mean price.</param>
/// <param name="BacklogWorth">At the boards' prices.</param>
internal sealed record Position(double Logs, double LogWorth, double Boards, double Backlog, double BacklogWorth);

/// <summary>The sums over the counted weeks of a run, in m³ and undiscounted money.</summary>
internal sealed record RunResult
{
    public required Position Opening { get; init; }

    public required Position Closing { get; init; }

    public double Demand { get; init; }

    /// <summary>Demand shipped in its own week. The backlog is served first.</summary>
    public double OnTime { get; init; }

    /// <summary>Boards made or bought in.</summary>
    public double Made { get; init; }

    public double Revenue { get; init; }

    public required Costs Costs { get; init; }

    public double LateCost { get; init; }

    /// <summary>The mean at the weeks' ends, as is the one below.</summary>
    public double BoardStock { get; init; }

    public double LogStock { get; init; }

    /// <summary>By how much the forecast orders changed from one cycle to the next, as a share of their volume.</summary>
    public double OrderMovement { get; init; }

    /// <summary>The money by which <see cref="Hindsight"/> beats it, where the request asked for that.</summary>
    public HindsightGain? GainOfHindsight { get; init; }

    /// <summary>Of all weeks, where the request asked for it.</summary>
    public MillHistory? History { get; init; }

    /// <summary>Real cost plus late_cost, less the stock gained, with boards worth <paramref name="boardCost"/> a m³.</summary>
    public double NetCost(double boardCost) =>
        Costs.Total + LateCost - (Closing.LogWorth - Opening.LogWorth) - (boardCost * BoardsGained());

    /// <summary>A backlog is still to be made, and still to be paid for.</summary>
    public double Profit(double boardCost) => Revenue + Closing.BacklogWorth - Opening.BacklogWorth - NetCost(boardCost);

    /// <summary>What it cost to make a m³ of board.</summary>
    public double BoardCost() =>
        Made > 0 ? Math.Max(0, CostOfMaking() - (Closing.LogWorth - Opening.LogWorth)) / Made : 0;

    private double CostOfMaking() => Costs[Account.Logs] + Costs[Account.Processing] + Costs[Account.OutsideHelp];

    private double BoardsGained() => Closing.Boards - Closing.Backlog - (Opening.Boards - Opening.Backlog);
}
