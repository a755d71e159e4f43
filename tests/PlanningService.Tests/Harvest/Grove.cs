using PlanningService.Optimization;

namespace PlanningService.Tests;

/// <summary>
/// A forest small enough to plan by hand. Stand A has 10 ha of 100 m³, which cost 1,000 a hectare to cut and 5 a m³ to haul,
/// and sell for 50. Cutting it all makes 1,000 × 45 − 10,000 = 35,000.
/// </summary>
internal static class Grove
{
    public static readonly StandRow A = new("A", Area: 10, HarvestCost: 1000);
    public static readonly LogDemandRow Sale = new("mill", "saw", "wet", Price: 50);

    public static HarvestCase One { get; } = new()
    {
        Settings = new() { Protection = Protection.None, Gap = 0 },
        Seasons = [new("wet")],
        Stands = [A],
        StandYields = [new("A", "saw", null, 100)],
        Routes = [new("A", "mill", null, 5)],
        LogDemand = [Sale],
    };

    /// <summary>Adds B, which is like A but has 6 ha and makes 21,000.</summary>
    public static HarvestCase Two { get; } = One with
    {
        Stands = [A, A with { Stand = "B", Area = 6 }],
        StandYields = [new("A", "saw", null, 100), new("B", "saw", null, 100)],
        Routes = [new("A", "mill", null, 5), new("B", "mill", null, 5)],
    };

    public static HarvestCase With(this HarvestCase c, Func<HarvestSettings, HarvestSettings> change) =>
        c with { Settings = change(c.Settings) };

    /// <summary>Adds a later season, in which the mill pays the given price.</summary>
    public static HarvestCase WithDrySeason(this HarvestCase c, double price) =>
        c with { Seasons = [.. c.Seasons, new("dry")], LogDemand = [.. c.LogDemand, Sale with { Season = "dry", Price = price }] };

    public static HarvestPlan Plan(this HarvestCase c) => HarvestPlanner.Plan(c);
}
