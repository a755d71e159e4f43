using PlanningService.Optimization;

namespace PlanningService.Tests.Mill;

/// <summary>
/// Shorthand for changing <see cref="Tiny"/>. There a board costs 20 to make, a log left over is credited 9,
/// and a board still late at the end costs 2 a week for 4 + 13 weeks, which is 34.
/// </summary>
internal static class ByHand
{
    /// <summary>50 boards sold, 100 logs bought and 50 boards late.</summary>
    public const double HalfMet = 5000 - 1000 - (50 * 34);

    public static Case Base => Tiny.Case;

    public static Case Dry => Base.Board(b => b with { Finish = Finish.Dry });

    public static Case Spot => Base with { Suppliers = [new("S", Terms.Spot)] };

    public static DateOnly Day(int day) => Tiny.February.First.AddDays(day - 1);

    public static Case Mill(this Case c, Func<MillRow, MillRow> change) => c with { Mills = [change(c.Mills[0])] };

    public static Case Board(this Case c, Func<BoardRow, BoardRow> change) => c with { Boards = [change(c.Boards[0])] };

    public static Case Saw(this Case c, double capacity) => c.Mill(m => m with { SawCapacity = capacity });

    public static void Makes(double objective, Case c, Level level = Level.Tactical) =>
        Assert.Equal(objective, MillPlanner.Plan(c, level).Objective, 1e-3);
}
