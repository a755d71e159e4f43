using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class BoardRuleTests
{
    private static readonly BoardStockRow[] Plenty = [new("M", "B", 150)];

    /// <summary>A missing m³ then costs 34, so it pays to make it for 20.</summary>
    private static readonly Case Strict = Base.With(s => s with { CoverCostShare = 1 });

    [Fact]
    public void Boards_in_stock_need_not_be_made() => Makes(8800, Base with { BoardStock = [new("M", "B", 40)] });

    [Fact]
    public void Backlog_comes_on_top_of_the_forecast() => Makes(8800, Base with { Backlog = [new("B", 10)] });

    [Fact]
    public void A_sales_order_consumes_forecast_in_full_and_asks_only_for_what_is_unshipped() =>
        Makes(70 * 80, Base with { SalesOrders = [new("SO", "B", Day(9), 60, 30)] });

    [Fact]
    public void Late_demand_is_charged_by_the_week_and_shipped_later() =>
        Makes(8000 - (50 * 4 * 2), Base.Saw(25).With(s => s with { Months = 2 }));

    [Fact]
    public void Lateness_costs_one_and_a_half_log_prices_by_default() =>
        Makes(-100 * 17 * 15, Base.Saw(0).Board(b => b with { LateCost = null }));

    [Fact]
    public void Surplus_sells_up_to_its_weekly_limit() =>
        Makes(8000 + (20 * 30), Base.Board(b => b with { SurplusPrice = 50, SurplusLimit = 5 }));

    [Fact]
    public void Green_boards_that_do_not_fit_the_shed_are_written_off() =>
        Makes(
            10_000 - (20 * 4) - (30 * 13),
            Base.Mill(m => m with { GreenCapacity = 20, GreenHoldingCost = 1, DryCapacity = 0, DryHoldingCost = 9 }) with
            {
                BoardStock = Plenty,
            });

    [Fact]
    public void Dry_boards_have_a_shed_and_a_holding_cost_of_their_own() =>
        Makes(
            10_000 - (20 * 4) - (30 * 13),
            Dry.Mill(m => m with { DryCapacity = 20, DryHoldingCost = 1, GreenCapacity = 0, GreenHoldingCost = 9 }) with
            {
                BoardStock = Plenty,
            });

    [Fact]
    public void A_cheap_write_off_beats_holding() =>
        Makes(
            10_000 - (50 * 2),
            Base.Mill(m => m with { GreenHoldingCost = 1 }).With(s => s with { WriteOffWeeks = 2 }) with { BoardStock = Plenty });

    [Fact]
    public void Stock_below_the_minimum_costs_a_quarter_of_lateness() =>
        Makes(8000 - (10 * 8.5), Base.Board(b => b with { MinStock = 10 }));

    [Fact]
    public void The_floor_is_the_largest_of_the_minimum_and_the_periods_targets() =>
        Makes(
            8000 - (30 * 20),
            Strict.Board(b => b with { MinStock = 10 }) with { StockTargets = [new("B", Day(9), 30), new("B", Day(20), 20)] });

    [Fact]
    public void A_target_before_the_first_day_lapses() => Makes(8000, Strict with { StockTargets = [new("B", Day(0), 30)] });

    [Fact]
    public void Money_is_discounted_to_the_periods_first_day() =>
        Makes(
            8000 * Math.Pow(1.1, -28 / 365.0),
            Base.With(s => s with { Months = 2, DiscountRate = 0.1 }) with { Forecast = [new("B", Tiny.March, 100)] });
}
