namespace PlanningService.Simulation;

/// <summary>How far a log strays: by its own deviation, or else by the case's setting.</summary>
internal static class Deviations
{
    public static double YieldDeviationOf(this Case c, LogRow log) => log.YieldDeviation ?? c.Settings.YieldDeviation;

    public static double SupplyDeviationOf(this Case c, LogRow log) => log.SupplyDeviation ?? c.Settings.SupplyDeviation;

    public static bool YieldsStray(this Case c) =>
        c.Logs.Any(log => c.YieldDeviationOf(log) > 0) || c.Processes.Any(row => row.Deviation > 0);

    public static bool DeliveriesStray(this Case c) => c.Logs.Any(log => c.SupplyDeviationOf(log) > 0);

    public static double DemandDeviationOf(this Case c, BoardRow board) => board.DemandDeviation ?? c.Settings.DemandDeviation;

    public static bool DemandStrays(this Case c) => c.Boards.Any(board => c.DemandDeviationOf(board) > 0);
}
