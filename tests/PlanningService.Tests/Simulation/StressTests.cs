using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class StressTests
{
    private static readonly StressOptions YieldsOnly = new() { Scenarios = 20_000, WeeklyScenarios = 0 };

    /// <summary>The first five by hand from Pascal's triangle; the others in exact fractions, with Python's math.comb.</summary>
    [Theory]
    [InlineData(1, 0, 0.75)]
    [InlineData(6, 0, 42.0 / 64)]
    [InlineData(6, 2, 22.0 / 64)]
    [InlineData(6, 1.5, 27.0 / 64)]
    [InlineData(6, 9, 1.0 / 64)]
    [InlineData(54, 10, 0.11016424708830552)]
    [InlineData(200, 33.9, 0.009916683837483887)]
    [InlineData(2000, 105, 0.010026454041788348)]
    public void The_bound_matches_values_worked_out_independently(int terms, double gamma, double bound) =>
        Assert.Equal(bound, ViolationBound.Of(terms, gamma), 1e-11);

    [Fact]
    public void An_unprotected_plan_falls_short_half_the_time()
    {
        // Yields are uniform within 20%: short half the time, by 10% on average, and by more than 5% in 15 of 40.
        var uniform = StressTest.Run(Tiny.Case.With(s => s with { YieldDeviation = 0.2 }), YieldsOnly).Yields[0];

        Assert.Equal(0.5, uniform.MeetsDemand, 0.01);
        Assert.Equal(0.05, uniform.MeanUnmet, 0.002);
        Assert.Equal(0.375, uniform.MissesOverFivePercent, 0.01);
    }

    [Theory]
    [InlineData(0.5, 0.25, 0.1635)]
    [InlineData(1, 0, 0.025)]
    public void Cover_for_part_of_the_range_fails_in_the_rest_of_it(double gamma, double uniform, double normal)
    {
        // The normal figures are the tails beyond 0.98 and 1.96 standard deviations.
        var result = StressTest.Run(Tiny.Case.With(s => s with { Protection = Protection.Static, Gamma = gamma }), YieldsOnly);

        var row = Assert.Single(result.Rows);
        Assert.Equal(uniform, row.Uniform, 0.008);
        Assert.Equal(normal, row.Normal, 0.008);
        Assert.Equal(1 - uniform, result.Yields[0].MeetsDemand, 0.008);
    }

    [Fact]
    public void A_good_month_carries_stock_into_a_poor_one()
    {
        // Of two equal months, the first is good in 1/2 of cases, and the sum of both then stays good in 3/4.
        var c = Tiny.Case.With(s => s with { Months = 2 }) with
        {
            Mills = [Tiny.Mill with { GreenHoldingCost = 1 }],
            Forecast = [new("B", Tiny.February, 100), new("B", Tiny.March, 100)],
        };

        Assert.Equal(0.375, StressTest.Run(c, YieldsOnly).Yields[0].MeetsDemand, 0.01);
    }

    [Fact]
    public void A_row_that_lacks_its_cover_is_promised_no_bound()
    {
        var c = Tiny.Case.With(s => s with { Protection = Protection.Buffer }) with { Mills = [Tiny.Mill with { SawCapacity = 50 }] };

        Assert.Null(Assert.Single(StressTest.Run(c, YieldsOnly with { Scenarios = 10 }).Rows).Bound);
    }

    [Fact]
    public void No_protected_row_fails_more_often_than_its_bound()
    {
        var rows = StressTest.Run(Repo.Case("single-mill", "protection=static"), YieldsOnly with { Scenarios = 1000 }).Rows;

        Assert.Equal(7 * 12, rows.Count);
        Assert.All(rows, row => Assert.InRange(row.Uniform, 0, row.Bound!.Value));
    }

    [Fact]
    public void The_weeks_always_manage_on_robust_orders_and_seldom_on_deterministic_ones()
    {
        // Four partial sums of symmetric draws all stay positive in C(8, 4) / 4⁴ = 27.3% of cases (Sparre Andersen).
        var weekly = StressTest.Run(Tiny.Case, new StressOptions { Scenarios = 1, WeeklyScenarios = 600 }).Weekly;

        Assert.Equal(0.273, weekly.Single(risk => risk.Policy == "deterministic").Feasible, 0.05);
        Assert.Equal(1, weekly.Single(risk => risk.Policy == "static").Feasible);
    }

    [Fact]
    public void The_price_of_robustness_is_the_cost_of_the_extra_logs()
    {
        // To keep 100 m³ when a fifth is lost takes 250 m³ of logs, not 200: 500 of the 8,000.
        var points = Frontier
            .Run(
                Tiny.Case.With(s => s with { Protection = Protection.Static }), new FrontierOptions { Gammas = [0, 1], Deviations = [0.2] })
            .Points;

        Assert.Equal([0, 0.0625], points.Select(point => Math.Round(point.Price, 9)));
        Assert.Equal(1, points[1].Uniform.MeetsDemand);
        Assert.Equal(1, points[1].PatternsKept);
    }

    [Fact]
    public void A_plan_that_moves_to_a_better_log_keeps_none_of_the_structure()
    {
        // The saw takes 200 m³. Only the dearer log still makes 100 m³ of boards from that when a fifth is lost.
        var c = Tiny.Case.With(s => s with { Protection = Protection.Static }) with
        {
            Mills = [Tiny.Mill with { SawCapacity = 50 }],
            Logs = [new("L"), new("Thick")],
            Yields = [new(null, "L", "P", "B", 0.5), new(null, "Thick", "P", "B", 0.625)],
            LogPrices = [new("S", null, "L", null, 10), new("S", null, "Thick", null, 20)],
        };

        var point = Assert.Single(Frontier.Run(c, new FrontierOptions { Gammas = [2], Deviations = [0.2], Scenarios = 1 }).Points);

        Assert.Equal((0, 0, 0), (point.PatternsKept, point.OrdersKept, point.SawingKept));
    }
}
