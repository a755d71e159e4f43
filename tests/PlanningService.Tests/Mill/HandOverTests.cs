using PlanningService.Optimization;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class HandOverTests
{
    private static readonly Case Strict = Base.With(s => s with { CoverCostShare = 1 });

    private static MillPlan Months(Case c) => MillPlanner.Plan(c, Level.Tactical);

    private static Case Weekly(Case c) => HandOver.Weekly(c, Months(c));

    [Fact]
    public void Contract_orders_become_deliveries_that_are_already_paid_for()
    {
        Assert.Equal([new DeliveryRow("S", "M", "L", Day(1), Day(28), 200)], Weekly(Base).Deliveries);
        Makes(10_000, Weekly(Base), Level.Operational);
    }

    [Fact]
    public void Spot_logs_are_left_for_the_weekly_plan_to_buy() => Assert.Empty(Weekly(Spot).Deliveries);

    [Fact]
    public void Orders_that_have_since_turned_firm_are_not_handed_over_twice() =>
        Assert.Empty(HandOver.Weekly(Base.With(s => s with { FirmThrough = Tiny.February }), Months(Base)).Deliveries);

    [Fact]
    public void An_older_plan_hands_over_only_the_days_that_are_left() =>
        Assert.Equal(
            [new DeliveryRow("S", "M", "L", Day(22), Day(28), 50)],
            HandOver.Weekly(Base.With(s => s with { AsOf = Day(22) }), Months(Base)).Deliveries);

    [Fact]
    public void Weekly_targets_run_from_the_opening_stock_to_the_months_closing_stock() =>
        Assert.Equal(
            [(Day(7), 16.0), (Day(14), 24), (Day(21), 32), (Day(28), 40)],
            Weekly(Strict.Board(b => b with { MinStock = 40 }) with { BoardStock = [new("M", "B", 8)] })
                .StockTargets.Select(row => (row.Date, row.Volume)));

    [Fact]
    public void A_buffer_is_wanted_from_the_first_week() =>
        Assert.Equal(
            [25, 25, 25, 25],
            Weekly(Strict.With(s => s with { Protection = Protection.Buffer, YieldDeviation = 0.2, ExposureDays = 28 }))
                .StockTargets.Select(row => row.Volume));

    [Theory]
    [InlineData(15, 90)]
    [InlineData(16, 30)]
    public void A_month_of_under_14_days_takes_the_next_months_buffer(int firstDay, double target)
    {
        var c = Base.With(s => s with { AsOf = Day(firstDay), Months = 2, Weeks = 1, Protection = Protection.Buffer });
        var months = Months(c) with { Cover = [new(0, "B", 0, 0, 0, Buffer: 90, 0), new(1, "B", 0, 0, 0, Buffer: 30, 0)] };
        Assert.Equal(target, HandOver.Weekly(c, months).StockTargets.Single().Volume);
    }

    [Fact]
    public void The_weekly_plan_warns_of_lateness_that_the_month_cannot_see()
    {
        var early = Base with { SalesOrders = [new("SO", "B", Day(2), 100)] };
        var weekly = MillPlanner.PlanWeeks(early, Months(early));
        Assert.Equal([75, 50, 25], weekly.Late.Select(line => line.Volume));
        Assert.StartsWith("The weekly plan is late with B", weekly.Warnings.Single().ToString());
        Assert.Empty(MillPlanner.PlanWeeks(Base, Months(Base)).Warnings);
    }
}
