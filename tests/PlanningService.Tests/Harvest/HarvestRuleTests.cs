namespace PlanningService.Tests;

/// <summary>One test for each rule of the model, worked by hand on <see cref="Grove"/>. A hectare makes 3,500.</summary>
public class HarvestRuleTests
{
    private static readonly HarvestCase WithYard = Grove.One.WithDrySeason(price: 60) with
    {
        Yards = [new("yard", Capacity: 400, HoldingCost: 2)],
        Routes = [new("A", "mill", null, 5), new("A", "yard", null, 3), new("yard", "mill", null, 4)],
        StandSeasons = [new("A", "dry", Closed: true)],
    };

    [Fact]
    public void A_stand_that_pays_is_cut_whole()
    {
        var plan = Grove.One.Plan();

        Assert.Equal([new CutLine("wet", "A", 10)], plan.Cuts);
        Assert.Equal([new FlowLine("wet", "A", "mill", "saw", 1000)], plan.Flows);
        Assert.Equal(new HarvestMoney(Sales: 50_000, Harvesting: 10_000, 0, Haulage: 5000, 0, 0, 0), plan.Money);
    }

    [Fact]
    public void A_stand_is_cut_once_in_its_best_season() => Makes(45_000, Grove.One.WithDrySeason(price: 60));

    [Fact]
    public void A_season_cuts_no_more_than_its_max_area() => Makes(4 * 3500, Grove.One with { Seasons = [new("wet", MaxArea: 4)] });

    [Fact]
    public void Neighbours_are_not_cut_in_the_same_season() =>
        Makes(35_000, Grove.Two with { Neighbours = [new("B", "A"), new("A", "B")] });

    [Fact]
    public void Neighbours_take_different_seasons() =>
        Makes(45_000 + 21_000, Grove.Two.WithDrySeason(price: 60) with { Neighbours = [new("A", "B")] });

    [Fact]
    public void A_part_of_a_stand_pays_the_whole_stand_cost() =>
        Makes(
            (4 * 3500) - 3000, Grove.One.With(settings => settings with { StandCost = 3000 }) with { Seasons = [new("wet", MaxArea: 4)] });

    [Fact]
    public void A_sliver_that_cannot_pay_its_stand_cost_is_left() =>
        Makes(35_000 - 4000, Grove.Two.With(settings => settings with { StandCost = 4000 }) with { Seasons = [new("wet", MaxArea: 11)] });

    [Fact]
    public void A_destination_takes_no_more_than_its_limit() =>
        Makes(3 * 3500, Grove.One with { LogDemand = [Grove.Sale with { Limit = 300 }] });

    [Fact]
    public void A_shortfall_costs_ten_times_the_mean_price_by_default()
    {
        var plan = (Grove.One with { LogDemand = [Grove.Sale with { Volume = 1200 }] }).Plan();

        Assert.Equal([new ShortfallLine("wet", "mill", "saw", Wanted: 1200, Volume: 200)], plan.Shortfalls);
        Assert.Equal(35_000 - (200 * 500), plan.Objective, 1e-3);
    }

    [Fact]
    public void Demand_is_met_at_a_loss_where_falling_short_costs_more() =>
        Makes(200 * (12 - 5 - 10), Grove.One with { LogDemand = [Grove.Sale with { Price = 12, Volume = 200 }] });

    [Fact]
    public void Volume_above_the_limit_falls_short() =>
        Makes(
            (3 * 3500) - (200 * 7),
            Grove.One.With(settings => settings with { ShortCost = 7 }) with
            {
                LogDemand = [Grove.Sale with { Volume = 500, Limit = 300 }],
            });

    [Fact]
    public void A_log_that_nobody_buys_stays_in_the_forest() =>
        Makes(35_000, Grove.One with { StandYields = [new("A", "saw", null, 100), new("A", "pulp", null, 80)] });

    [Fact]
    public void A_route_that_names_the_season_beats_one_that_does_not() =>
        Makes(31_000, Grove.One with { Routes = [new("A", "mill", null, 5), new("A", "mill", "wet", 9)] });

    [Fact]
    public void A_stand_can_cost_more_in_one_season() =>
        Makes(40_000, Grove.One.WithDrySeason(price: 60) with { StandSeasons = [new("A", "dry", HarvestCost: 1500)] });

    [Fact]
    public void A_yard_carries_logs_into_a_closed_season_up_to_its_capacity()
    {
        // Through the yard a m³ makes 60 − 3 − 2 − 4 = 51, which is 6 more than selling it at once.
        var plan = WithYard.Plan();

        Assert.Equal([new YardStockLine("wet", "yard", "saw", 400)], plan.YardStock);
        Assert.Equal(35_000 + (400 * 6), plan.Objective, 1e-3);
    }

    [Fact]
    public void A_yard_can_differ_in_one_season() =>
        Makes(35_000 + (100 * 7), WithYard with { YardSeasons = [new("yard", "wet", Capacity: 100, HoldingCost: 1)] });

    [Theory]
    [InlineData(0.5, 900)]
    [InlineData(3, 800)]
    public void Static_protection_ships_less_than_the_expected_yield(double gamma, double shipped) =>
        Makes(
            (shipped * 45) - 10_000,
            Grove.One.With(settings => settings with { Protection = Protection.Static, Gamma = gamma }) with
            {
                Stands = [Grove.A with { YieldDeviation = 0.2 }],
            });

    [Fact]
    public void A_buffer_fells_enough_more_to_cover_the_worst_stand()
    {
        // 900 m³ from two equal cuts of x hectares: 200 x − 900 = 0.2 · 100 x, so x = 5.
        var plan = (Buffered(Grove.Two) with { LogDemand = [Grove.Sale with { Volume = 900, Limit = 900 }] }).Plan();

        Assert.Equal([5, 5], plan.Cuts.Select(cut => Math.Round(cut.Area, 6)));
        Assert.Equal([new LogCoverLine("wet", "saw", Buffer: 100, Missing: 0)], plan.Cover);
    }

    [Fact]
    public void Missing_cover_costs_a_quarter_of_the_short_cost() =>
        Makes(35_000 - (200 * 125), Buffered(Grove.One) with { LogDemand = [Grove.Sale with { Volume = 1000 }] });

    [Fact]
    public void A_forest_with_nothing_to_sell_has_an_empty_plan()
    {
        var plan = (Grove.Two with { LogDemand = [] }).Plan();

        Assert.Equal((HarvestPlan.Optimal, 0, 0.0, 0.0), (plan.Status, plan.Cuts.Count, plan.Objective, plan.Bound));
    }

    private static HarvestCase Buffered(HarvestCase c) =>
        c.With(settings => settings with { Protection = Protection.Buffer, Gamma = 1, YieldDeviation = 0.2 });

    private static void Makes(double objective, HarvestCase c)
    {
        var plan = c.Plan();
        Assert.Equal(objective, plan.Objective, 1e-3);
        Assert.Equal(objective, plan.Bound, 0.01);
    }
}
