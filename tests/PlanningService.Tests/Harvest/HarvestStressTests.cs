using PlanningService.Optimization;
using PlanningService.Simulation;

namespace PlanningService.Tests;

public class HarvestStressTests
{
    /// <summary>A serves the mill and B the port, 600 m³ each. Either could reach both.</summary>
    private static readonly HarvestCase TwoBuyers = Grove.Two.With(settings => settings with { YieldDeviation = 0.2 }) with
    {
        Stands = [Grove.A with { Area = 6 }, Grove.Two.Stands[1]],
        Routes = [new("A", "mill", null, 5), new("A", "port", null, 9), new("B", "mill", null, 9), new("B", "port", null, 5)],
        LogDemand = [Grove.Sale with { Volume = 600 }, Grove.Sale with { Destination = "port", Volume = 600 }],
    };

    [Fact]
    public void Fixed_flows_need_luck_at_both_stands_and_redirected_ones_only_on_average()
    {
        // Each stand is short half the time, by 10% on average.
        // The sum of two uniform draws is short half the time, by a third of one range on average.
        var result = HarvestStress.Run(TwoBuyers, scenarios: 3000, seed: 1);
        var (kept, redirected) = (Risk(result, Trucking.Fixed, YieldSpread.Uniform), Risk(result, Trucking.Resolved, YieldSpread.Uniform));

        Assert.Equal(0.25, kept.MeetsDemand, 0.03);
        Assert.Equal(0.05, kept.MeanUnmet, 0.003);
        Assert.Equal(0.5, redirected.MeetsDemand, 0.03);
        Assert.Equal(0.2 / 6, redirected.MeanUnmet, 0.003);
    }

    [Fact]
    public void Full_static_protection_fails_only_outside_the_range()
    {
        var c = Guarded(Grove.One, Protection.Static) with { LogDemand = [Grove.Sale with { Volume = 800 }] };
        var row = Assert.Single(HarvestStress.Run(c, scenarios: 3000, seed: 1).Rows);

        Assert.Equal(("A", 1, 200.0, 0.5, 0.0), (row.Stand, row.Terms, row.Cover, row.Bound!.Value, row.Uniform));
        Assert.Equal(0.025, row.Normal, 0.01);
    }

    [Fact]
    public void A_buffer_pools_its_stands_in_one_row()
    {
        // Two cuts of 500 m³ ± 100 with a cover of 100: two uniform draws add up to less than −1 one time in eight.
        var c = Guarded(Grove.Two, Protection.Buffer) with { LogDemand = [Grove.Sale with { Volume = 900, Limit = 900 }] };
        var result = HarvestStress.Run(c, scenarios: 3000, seed: 1);
        var row = Assert.Single(result.Rows);

        Assert.Equal((null, 2, 100.0), (row.Stand, row.Terms, row.Cover));
        Assert.Equal(0.5, row.Bound!.Value, 1e-9);
        Assert.Equal(0.125, row.Uniform, 0.02);
        Assert.Equal(1 - row.Uniform, Risk(result, Trucking.Resolved, YieldSpread.Uniform).MeetsDemand, 1e-9);
    }

    [Fact]
    public void A_loss_travels_through_a_chain_of_yards_into_the_next_season()
    {
        var c = Grove.One with
        {
            Seasons = [new("wet"), new("dry")],
            Yards = [new("far"), new("near")],
            Routes = [new("A", "near", "wet", 1), new("near", "far", "dry", 1), new("far", "mill", null, 1)],
            LogDemand = [Grove.Sale with { Season = "dry", Volume = 950 }],
        };
        var forest = new Forest(c);
        using var redirection = new Redirection(forest, [0]);

        Assert.Equal(
            150,
            new FixedFlows(new HarvestOutcome(forest, HarvestLines.DecisionsOf(forest, c.Plan()))).Shortfall(
                new double[,,]
                { { { 800, 0 } },
                }),
            1e-6);
        Assert.Equal(
            150,
            redirection.Shortfall(
                new double[,,]
                { { { 800, 0 } },
                },
                default),
            1e-6);
    }

    [Fact]
    public void Redirected_trucks_never_do_worse_on_random_forests() => RandomCases.ForSeeds(30, random =>
    {
        var result = HarvestStress.Run(RandomForests.Of(random, openings: 12), scenarios: 5, seed: 1);

        Assert.All(Enum.GetValues<YieldSpread>(), spread =>
            Assert.InRange(Risk(result, Trucking.Resolved, spread).MeanUnmet, 0, Risk(result, Trucking.Fixed, spread).MeanUnmet + 1e-6));
    });

    [Fact]
    public void The_price_of_static_protection_is_the_wood_not_counted_on()
    {
        var c = Grove.One.With(settings => settings with { Protection = Protection.Static });
        var points = HarvestFrontier.Run(c, new FrontierOptions { Gammas = [1, 0, 0.5], Deviations = [0.14, 0.9], Scenarios = 5 }).Points;

        // 14% of 1,000 m³ at 45 is 6,300 of 35,000. At 90% the stand no longer pays.
        Assert.Equal([0, 0.09, 0.18, 0, 0.578571, 1], points.Select(point => Math.Round(point.Price, 6)));
        Assert.Equal([1, 1, 1, 1, 1, 0], points.Select(point => point.StandsKept));
    }

    [Theory]
    [InlineData("stress", "yields", 4)]
    [InlineData("frontier --gammas 0,1 --deviations 10%", "points", 2)]
    public async Task The_commands_take_a_harvest_case(string command, string list, int count)
    {
        using var scratch = new Scratch();
        var run = await CommandRun.Of([
            .. command.Split(' '),
            Repo.CasePath("forest-60"),
            "--scenarios",
            "20",
            "--format",
            "json",
            "--out",
            scratch["risk.xlsx"],
            "--chart",
            scratch["risk.svg"],
        ]);

        Assert.Equal(count, run.Json[list]!.AsArray().Count);
        Assert.StartsWith("<svg", File.ReadAllText(scratch["risk.svg"]));
    }

    private static HarvestCase Guarded(HarvestCase c, Protection protection) =>
        c.With(settings => settings with { Protection = protection, Gamma = 1, YieldDeviation = 0.2 });

    private static HarvestRisk Risk(HarvestStressResult result, Trucking flows, YieldSpread spread) =>
        result.Yields.Single(risk => (risk.Flows, risk.Spread) == (flows, spread));
}
