using PlanningService.Optimization;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class CalendarAndContractTests
{
    private static readonly Case TwoMonths = Base.With(s => s with { Months = 2 });

    [Fact]
    public void A_five_day_mill_that_is_stopped_all_week_has_no_capacity()
    {
        var c = Base.Mill(m => m with { WorkDays = "mon-fri" }) with
        {
            Forecast = [],
            SalesOrders = [new("A", "B", Day(5), 100)],
            LogStock = [new("M", "L", 200)],
            Downtime = [new("M", null, Day(1), Day(5))],
        };
        var plan = MillPlanner.Plan(c, Level.Operational);

        Assert.Equal(0, plan.Loads.Single(line => line.Period == 0 && line.Stage == Stage.Saw).Capacity);
        Assert.Equal(new LateLine(0, "B", 100), plan.Late.Single());
    }

    /// <summary>20 work days of 10 m³, less a holiday for all on a Monday. The one on a Sunday costs nothing.</summary>
    [Fact]
    public void A_holiday_counts_only_on_a_work_day() => Makes(
        9500 - 1900 - (5 * 34),
        Base.Saw(50).Mill(m => m with { WorkDays = "mon-fri" }) with { Downtime = [new(null, null, Day(7), Day(8))] });

    [Fact]
    public void Nothing_comes_while_the_supplier_is_closed()
    {
        var c = Base with { SupplierStops = [new("S", Day(1), Day(14))] };
        var weeks = MillPlanner.PlanWeeks(c, MillPlanner.Plan(c, Level.Tactical));

        Assert.Equal(
            [(2, 100), (3, 100)], weeks.Logs.Where(line => line.Arriving > 0).Select(line => (line.Period, Math.Round(line.Arriving))));
        Assert.Equal([25, 50], weeks.Late.Take(2).Select(line => Math.Round(line.Volume)));
    }

    [Fact]
    public void A_delivery_with_no_open_day_comes_on_the_next()
    {
        var c = Base with { SupplierStops = [new("S", Day(1), Day(7))], Deliveries = [new("S", "M", "L", Day(2), Day(3), 40)] };

        Assert.Equal(1, MillPlanner.Plan(c, Level.Operational).Logs.Single(line => line.Arriving > 0).Period);
    }

    [Fact]
    public void A_months_price_replaces_the_usual_one() => Makes(12_000 - 2000, Base with { BoardPrices = [new("B", Tiny.February, 120)] });

    [Fact]
    public void Waiting_for_a_higher_price_does_not_pay() =>
        Assert.Empty(MillPlanner.Plan(TwoMonths with { BoardPrices = [new("B", Tiny.March, 200)] }, Level.Tactical).Late);

    [Fact]
    public void Freight_is_paid_on_what_is_shipped() => Makes(8000 - 700, Base.Mill(m => m with { ShipCost = 7 }));

    /// <summary>200 m³ of capacity saw 100 m³ of logs at an effort of 2.</summary>
    [Fact]
    public void A_pattern_has_its_own_effort_and_cost() =>
        Makes(HalfMet - 300, Base.Saw(50) with { Patterns = [new(null, "L", "P", 2, 3)] });

    [Fact]
    public void What_has_been_delivered_counts_against_a_contract() =>
        Makes(HalfMet, Contract(new("S", "L", Tiny.February, Tiny.February, 150, Delivered: 50, OverCost: 1000)));

    [Fact]
    public void Going_over_a_contract_has_its_price() =>
        Makes(8000 - (100 * 5), Contract(new("S", null, Tiny.February, Tiny.February, 100, OverCost: 5)));

    /// <summary>February is 28 of the 59 days, so it should take 280 of 590. The 80 more cost 10 and are credited 9.</summary>
    [Fact]
    public void A_plan_takes_its_share_of_a_longer_contracts_minimum() =>
        Makes(8000 - 80, Contract(new("S", null, Tiny.February, Tiny.March, Minimum: 590)));

    /// <summary>A log that is bought only to hold the rate costs 1, so the fall of 200 · 30 / 28 is paid at 0.5.</summary>
    [Fact]
    public void A_swing_in_the_rate_of_supply_has_its_price() =>
        Makes(
            8000 - (0.5 * 200 * 30 / 28), TwoMonths.Board(b => b with { LateCost = 100 }) with { Suppliers = [new("S", SwingCost: 0.5)] });

    /// <summary>200 are sawn, so 14 days use 100 of the 300 left. The rest is old for 4 weeks, at 1.</summary>
    [Fact]
    public void Logs_beyond_their_keep_days_have_a_price() => Makes(
        10_000 + (300 * 9) - (200 * 4), Base with { Logs = [new("L", KeepDays: 14)], LogStock = [new("M", "L", 500)] });

    private static Case Contract(ContractRow row) => Base with { Contracts = [row] };
}
