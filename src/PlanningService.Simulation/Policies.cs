namespace PlanningService.Simulation;

internal sealed record StockRule(double BoardDays, double LogDays)
{
    /// <summary>Where a search among the rules starts.</summary>
    public static readonly StockRule Usual = new(BoardDays: 4, LogDays: 8);
}

/// <summary>The ways to plan that a case's own settings are compared with.</summary>
internal static class Policies
{
    public const string Current = "current";
    public const string Deterministic = "deterministic";
    public const string Static = "static";
    public const string Rule = "days-of-stock";
    public const string Recommended = "recommended";

    public static Case Unprotected(Case c) =>
        c with { Settings = c.Settings with { Protection = Protection.None, WeekLogCover = null, BoardStockDays = 0, LogStockDays = 0 } };

    /// <summary>The thesis's most careful policy: every log class yields its worst, every month.</summary>
    public static Case FullyStatic(Case c) =>
        WithGamma(
            c with { Settings = Unprotected(c).Settings with { Protection = Protection.Static, UncertaintyBy = UncertaintyBy.Log } },
            c.Logs.Count + (c.DemandStrays() ? 1 : 0) + c.Processes.Where(row => row.Deviation > 0).DistinctBy(row => row.Process).Count());

    /// <summary>What mills do without a model of risk: so many days of everything.</summary>
    public static Case DaysOfStock(Case c, StockRule rule) =>
        c with { Settings = Unprotected(c).Settings with { BoardStockDays = rule.BoardDays, LogStockDays = rule.LogDays } };

    public static Case WithGamma(Case c, double gamma) =>
        c with { Settings = c.Settings with { Gamma = gamma }, Boards = [.. c.Boards.Select(row => row with { Gamma = null })] };

    /// <summary>The share of the unprotected plan's figure that protection gives up.</summary>
    public static double Price(double unprotected, double guarded) =>
        unprotected == 0 ? 0 : (unprotected - guarded) / Math.Abs(unprotected);
}
