using PlanningService.Optimization;

namespace PlanningService.Tests.Mill;

public class CoverTests
{
    private static readonly Case Buffered = Tiny.Case.With(s =>
        s with { Protection = Protection.Buffer, Gamma = 0, SupplyDeviation = 0.2, LogCoverCost = 10 });

    /// <summary>
    /// The week's 50 m³ of the best log are still on the road. A poorer one, which takes 62.5 m³ for the same boards, is in the yard.
    /// </summary>
    private static readonly Case Waiting = Buffered.With(s => s with { Weeks = 1 }) with
    {
        Logs = [new("L"), new("Poor", SupplyDeviation: 0)],
        Boards = [Tiny.Board with { LateCost = 100 }],
        Yields = [new(null, "L", "P", "B", 0.5), new(null, "Poor", "P", "B", 0.4)],
        LogPrices = [new("S", null, "L", null, 10), new("S", null, "Poor", null, 10)],
        LogStock = [new("M", "Poor", 500)],
        Deliveries = [new("S", "M", "L", Tiny.February.First, new(2027, 2, 7), 50)],
    };

    [Theory]
    [InlineData(null, 0, 20)]
    [InlineData(70.0, 0, 100)]
    [InlineData(70.0, 7, 150)]
    public void The_yard_covers_its_own_exposure_and_any_days_of_stock(double? logExposure, double stockDays, double yard)
    {
        // 200 m³ are sawn in 28 days, and a fifth of what is sawn during the exposure may not come.
        var c = Buffered.With(s => s with { ExposureDays = 14, LogExposureDays = logExposure, LogStockDays = stockDays });

        Assert.Equal(yard, Assert.Single(MillPlanner.Plan(c, Level.Tactical).Logs).Stock, 1e-6);
    }

    [Theory]
    [InlineData(true, 100 / 9.0, 0.2 * 2000 / 9 * 31 / 28)]
    [InlineData(false, 0, 0)]
    public void The_last_month_may_use_up_the_buffers(bool closingBuffer, double boards, double logs)
    {
        // February makes 100 m³ and a buffer of a tenth of all it makes: 100 / 9. March's demand is such that it needs the same buffer.
        var c = Buffered.With(s =>
            s with { Months = 2, Gamma = 1, YieldDeviation = 0.1, ExposureDays = 28, LogExposureDays = 31, ClosingBuffer = closingBuffer }
        ) with
        {
            Mills = [Tiny.Mill with { LogHoldingCost = 1, GreenHoldingCost = 10 }],
            Boards = [Tiny.Board with { LateCost = 1000 }],
            Forecast = [new("B", Tiny.February, 100), new("B", Tiny.March, 1000 / 9.0 * 31 / 28)],
        };

        var plan = MillPlanner.Plan(c, Level.Tactical);

        Assert.Equal(100 / 9.0, plan.Cover[0].Stock, 1e-5);
        Assert.Equal(boards, plan.Cover[1].Stock, 1e-5);
        Assert.Equal(logs, plan.Logs[1].Stock, 1e-5);
    }

    [Fact]
    public void Days_of_board_stock_need_no_protection()
    {
        var c = Tiny.Case.With(s => s with { BoardStockDays = 7 }) with { Boards = [Tiny.Board with { LateCost = 100 }] };

        Assert.Equal(25, Assert.Single(MillPlanner.Plan(c, Level.Tactical).Cover).Stock, 1e-6);
    }

    [Theory]
    [InlineData(null, 50)]
    [InlineData(1.25, 40)]
    public void A_week_with_cover_saws_from_the_yard_and_not_from_the_road(double? cover, double sawn)
    {
        // With 1.25 deviations of 20%, a quarter of what is sawn stays behind: 40 + 10 = 50.
        var plan = MillPlanner.Plan(Waiting.With(s => s with { WeekLogCover = cover }), Level.Operational);

        Assert.Equal(sawn, plan.Sawing.Single(line => line.Log == "L").Volume, 1e-6);
        Assert.Empty(plan.Late);
    }

    [Fact]
    public void Cover_never_makes_a_week_late()
    {
        var plan = MillPlanner.Plan(
            Waiting.With(s => s with { WeekLogCover = 1.5, SupplyDeviation = 1 }) with { LogStock = [] }, Level.Operational);

        Assert.Empty(plan.Late);
    }

    [Theory]
    [InlineData("buffer", null, 1.5)]
    [InlineData("buffer", 0.0, 0.0)]
    [InlineData("none", null, null)]
    public void Only_a_buffer_hands_cover_over_to_the_week(string protection, double? set, double? handedOver)
    {
        var c = Waiting.With(s => s with { Protection = Enum.Parse<Protection>(protection, ignoreCase: true), WeekLogCover = set });

        Assert.Equal(handedOver, HandOver.Weekly(c, MillPlanner.Plan(c, Level.Tactical)).Settings.WeekLogCover);
    }
}
