using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class StudyTests
{
    [Fact]
    public async Task A_what_if_is_set_against_the_plan_in_force_and_publishes_nothing()
    {
        await using var site = await Site.Start(Yard.Case);
        (await site.Admin.Try("studies", new { kind = "whatIf" })).Is(409, "No monthly plan");
        await site.Admin.Plan();
        var events = (await site.Admin.All("events")).Count;

        var study = await Run(
            site, new { kind = "whatIf", demand = new[] { new { name = "b", factor = 1.5 } }, logPrices = new[] { new { factor = 2 } } });

        // February's 200 m³ are firm at 10. So 300 m³ at 100 less 600 m³ at 10; then 450 m³ at 100, less those and 700 m³ at 20.
        var result = study["result"]!["whatIf"]!;
        Assert.Equal(24_000, result["inForce"]!["money"]!.Number("fullMargin"), 3);
        Assert.Equal(29_000, result["changed"]!["money"]!.Number("fullMargin"), 3);
        Assert.Equal([400, 300], result.List("changes").Where(line => line.Text("kind") == "order").Select(line => line.Number("after")));
        Assert.Equal(events, (await site.Admin.All("events")).Count);
        Assert.Equal(200, (await site.Admin.Order(Yard.March)).Number("volume"));
    }

    [Fact]
    public async Task A_bad_study_is_refused_with_its_cause_and_a_long_one_can_be_stopped()
    {
        await using var site = await Site.Start(Yard.Case);
        (await site.Admin.Try("studies", new { kind = "frontier", demand = new[] { new { name = "X", factor = 1 } } })).Is(
            400, "'X' is not in the case");
        (await site.Admin.Try("studies", new { kind = "frontier", settings = new { gamma = -1 } })).Is(400, "gamma");
        (await site.Admin.Try("studies", new { kind = "frontier", downtime = new[] { new { mill = "X", from = "2027-03-01" } } })).Is(
            400, "mill");
        (await site.Admin.Try("studies", new { kind = "backtest", runs = 0 })).Is(400, "runs");
        (await site.Admin.Try("studies", new { kind = "tune", ontimee = 1 })).Is(400, "ontimee");
        Assert.Empty(await site.Admin.All("studies"));

        var endless = (await site.Admin.Try("studies", new { kind = "backtest", runs = 10_000 })).Ok().Location!;
        await Wait.Until("it shows progress", async () => (await site.Admin.Get(endless))["progress"] is not null);
        Assert.True((await site.Admin.Send(HttpMethod.Delete, endless)).Ok().Json.Is("removed"));

        var frontier = (await Run(site, new { kind = "frontier", scenarios = 50 }))["result"]!["frontier"]!;
        Assert.Equal([0.05, 0.1, 0.15, 0.2], frontier.List("points").Select(point => point.Number("deviation")).Distinct());
        Assert.All(frontier.List("points"), point => Assert.Equal(point.Number("gamma") > 0, point.Number("price") > 1e-9));
    }

    [Fact]
    public async Task A_backtest_through_the_service_gives_what_the_command_line_gives()
    {
        await using var site = await Site.Start(Yard.Case);
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["case.zip"], Site.Zip(Yard.Case));

        var here = (
            await CommandRun.Of("backtest", scratch["case.zip"], "--runs", "2", "--weeks", "8", "--policies", "current", "--format", "json")
        ).Json.List("policies")[0];
        var there = (
            await Run(site, new { kind = "backtest", runs = 2, weeks = 8, policies = new[] { "current" } })
        )["result"]!["backtest"]!.List("policies")[0];
        var tuned = (
            await Run(site, new { kind = "tune", runs = 1, weeks = 6, candidates = 2 })
        )["result"]!["tune"]!;

        Assert.Equal((here.Number("onTime"), here.Number("extraCost")), (there.Number("onTime"), there.Number("extraCost")));
        Assert.Equal(["recommended", "current"], tuned.List("policies").Select(policy => policy.Text("name")));
    }

    [Fact]
    public async Task Accepting_a_calibration_changes_later_plans_and_leaves_earlier_ones_to_replay()
    {
        await using var site = await Site.Start(Yard.Case with { LogStock = [new("M", "L", 60)] });
        var before = await site.Admin.Plan();
        await Yard.SawAYearBelowTheStatedYield(site);
        var factor = (await site.Admin.Get("calibration")).List("logs").Single()["yieldFactor"]!;
        var accepted = await site.Admin.Post("calibration/accept");

        Assert.Equal(0.9, factor.Number("measured"), 0.002);
        Assert.Equal(
            0.45,
            double.Parse(
                accepted.List("changes").Single(change => change.Text("table") == "yields").Text("after"),
                System.Globalization.CultureInfo.InvariantCulture),
            0.005);
        Assert.Equal(0, (await site.Admin.Post("calibration/accept")).Number("changed"));
        Assert.True((await site.Admin.Post($"plans/{before.Text("id")}/replay")).Is("passed"));
    }

    private static async Task<System.Text.Json.Nodes.JsonNode> Run(Site site, object request)
    {
        var study = await site.Admin.Ended((await site.Admin.Try("studies", request)).Ok().Location!);
        Assert.True(study.Text("state") == "done", study.ToJsonString());
        return study;
    }
}
