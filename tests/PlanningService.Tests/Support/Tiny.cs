namespace PlanningService.Tests;

/// <summary>
/// A mill small enough to plan by hand. February 2027 is exactly four weeks, Monday to Sunday. A log costs 10 and half of it
/// becomes a board that sells for 100. Demand is 100 m³, so the plan saws 200 m³ and makes 10,000 − 2,000 = 8,000.
/// </summary>
internal static class Tiny
{
    public static readonly Month February = new(2027, 2);
    public static readonly Month March = new(2027, 3);
    public static readonly MillRow Mill = new("M", SawCapacity: 1000);
    public static readonly BoardRow Board = new("B", Price: 100, LateCost: 2);

    public static Case Case { get; } = new()
    {
        Settings = new() { AsOf = February.First, Months = 1, Protection = Protection.None },
        Mills = [Mill],
        Logs = [new("L")],
        Boards = [Board],
        Yields = [new(null, "L", "P", "B", 0.5)],
        Suppliers = [new("S")],
        LogPrices = [new("S", null, "L", null, 10)],
        Forecast = [new("B", February, 100)],
    };

    public static Case With(this Case c, Func<Settings, Settings> change) => c with { Settings = change(c.Settings) };
}
