using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class LogRuleTests
{
    private static readonly Case Stocked = Base.Saw(50) with { LogStock = [new("M", "L", 300)] };

    private static Case Earlier(double volume, bool pinned = false, double? limit = null) =>
        Base with { EarlierOrders = [new("S", "M", "L", Tiny.February, volume, pinned, limit)] };

    [Fact]
    public void The_plan_buys_the_logs_that_demand_needs() => Makes(8000, Base);

    [Fact]
    public void Logs_in_the_yard_need_not_be_bought() => Makes(8500, Base with { LogStock = [new("M", "L", 50)] });

    [Fact]
    public void Logs_left_over_are_credited_at_nine_tenths_of_their_lowest_price() =>
        Makes(10_000 + (100 * 7.2), Stocked with { LogPrices = [.. Base.LogPrices, new("S", null, "L", Tiny.March, 8)] });

    [Fact]
    public void A_delivery_is_free_and_spread_over_its_days() =>
        Makes(8280, Base with { Deliveries = [new("S", "M", "L", Day(15), Day(42), 56)] });

    [Fact]
    public void A_delivery_wholly_in_the_past_comes_on_the_first_day() =>
        Makes(8300, Base with { Deliveries = [new("S", "M", "L", Day(-9), Day(-5), 30)] });

    [Fact]
    public void Holding_logs_costs_by_the_week() => Makes(10_900 - (100 * 4 * 0.5), Stocked.Mill(m => m with { LogHoldingCost = 0.5 }));

    [Theory]
    [InlineData(null, 1.5)]
    [InlineData(1.0, 1)]
    public void Logs_above_the_yards_capacity_pay_overflow_cost(double? stated, double weekly) =>
        Makes(10_900 - (60 * 4 * weekly), Stocked.Mill(m => m with { LogYardCapacity = 40 }).With(s => s with { OverflowCost = stated }));

    [Fact]
    public void Orders_stay_within_the_suppliers_limit() => Makes(HalfMet, Base with { LogLimits = [new("S", "L", null, 100)] });

    [Fact]
    public void Deliveries_use_up_the_limit() =>
        Makes(HalfMet + 600, Base with { LogLimits = [new("S", "L", null, 100)], Deliveries = [new("S", "M", "L", Day(3), null, 60)] });

    [Fact]
    public void Half_a_month_has_half_the_limit_and_half_the_forecast() =>
        Makes(2500 - 500 - (25 * 2 * 15), Base.With(s => s with { AsOf = Day(15) }) with { LogLimits = [new("S", "L", null, 100)] });

    [Fact]
    public void The_suppliers_minimum_is_bought_even_if_it_is_not_needed() =>
        Makes(10_000 - 3000 + 900, Base with { LogLimits = [new("S", "L", null, null, 300)] });

    [Fact]
    public void A_limit_that_names_the_month_wins_whole() =>
        Makes(8000, Base with { LogLimits = [new("S", "L", null, 300, 300), new("S", "L", Tiny.February, 250)] });

    [Fact]
    public void A_price_that_names_the_mill_beats_the_general_one() =>
        Makes(6000, Base with { LogPrices = [.. Base.LogPrices, new("S", "M", "L", null, 20)] });

    [Fact]
    public void A_price_that_names_the_month_beats_one_that_names_the_mill() =>
        Makes(7000, Base with { LogPrices = [new("S", "M", "L", null, 20), new("S", null, "L", Tiny.February, 15)] });

    [Fact]
    public void Without_a_price_there_is_no_offer() => Makes(-3400, Base with { LogPrices = [new("S", null, "L", Tiny.March, 10)] });

    [Fact]
    public void A_firm_month_takes_no_contract_orders() => Makes(-3400, Base.With(s => s with { FirmThrough = Tiny.February }));

    [Fact]
    public void Spot_logs_can_be_bought_in_a_firm_month() => Makes(8000, Spot.With(s => s with { FirmThrough = Tiny.February }));

    [Fact]
    public void The_weekly_plan_buys_spot_logs() => Makes(8000, Spot, Level.Operational);

    [Theory]
    [InlineData(4, 25 + 50 + 75 + (100 * 14))]
    [InlineData(2, 25 + (50 * 14))]
    public void The_weekly_plan_orders_no_contract_logs(int weeks, double weeksLate) =>
        Makes(-2 * weeksLate, Base.With(s => s with { Weeks = weeks }), Level.Operational);

    [Fact]
    public void A_solve_does_not_read_the_order_lead() => Makes(8000, Base.With(s => s with { OrderLeadDays = 90 }));

    [Theory]
    [InlineData(150)]
    [InlineData(250)]
    public void Moving_an_earlier_order_either_way_has_a_small_price(double earlier) => Makes(8000 - (50 * 0.05), Earlier(earlier));

    [Fact]
    public void An_earlier_order_stays_where_moving_it_costs_more_than_it_saves() =>
        Makes(10_000 - 2500 + (50 * 9), Earlier(250).With(s => s with { OrderChangeCost = 2 }));

    [Fact]
    public void A_pinned_order_keeps_its_volume() => Makes(HalfMet, Earlier(100, pinned: true));

    [Fact]
    public void A_pin_outranks_the_suppliers_limit() =>
        Makes(8000, Earlier(200, pinned: true) with { LogLimits = [new("S", "L", null, 100)] });

    [Fact]
    public void An_orders_limit_outranks_the_suppliers_minimum() =>
        Makes(HalfMet, Earlier(100, limit: 100) with { LogLimits = [new("S", "L", null, null, 300)] });
}
