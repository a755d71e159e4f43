using System.Text.Json.Nodes;

namespace PlanningService.IntegrationTests;

public class HarvestChainTests
{
    [Fact]
    public async Task More_board_demand_leads_to_larger_log_orders_and_then_to_a_larger_harvest()
    {
        await using var site = await Site.Start(Yard.Case);
        (await site.Admin.Try("plans", new { level = "harvest" })).Is(409, "No harvest case");
        await site.Admin.Load(Yard.Forest(hectares: 50));
        await site.Admin.Plan();
        var before = await site.Admin.Plan("harvest");

        await site.Admin.Post("demand-updates", new { id = "D1", board = "B", month = "2027-04", volume = 250 });
        await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 50));
        await site.Admin.Post("harvested-areas", new { id = "H1", at = "2027-02-01T07:00:00Z", stand = "A", area = 0.5 });
        site.MoveTo("2027-02-08T05:00:00Z");
        var after = await site.Admin.Ended("plans/harvest-20270208T050000Z");

        // March and April: 400 m³, then 700 m³ less the 50 that lie unsawn in the yard, at 100 m³ a hectare.
        Assert.Equal(500, (await site.Admin.Order(Yard.April)).Number("volume"));
        Assert.Equal((4, 6.5), (Autumn(before), Autumn(after)));
        foreach (var plan in new[] { before, after })
        {
            Assert.True((await site.Admin.Post($"plans/{plan.Text("id")}/replay")).Is("passed"));
        }

        using var scratch = new Tests.Scratch();
        await File.WriteAllBytesAsync(scratch["forest.zip"], await site.Admin.File($"plans/{after.Text("id")}/case"));
        Assert.Equal(
            after.Number("objective"),
            (await Tests.CommandRun.Of("harvest", scratch["forest.zip"], "--format", "json")).Json.Number("objective"),
            4);
    }

    [Fact]
    public async Task What_the_forest_cannot_deliver_comes_back_as_limits_that_the_next_orders_keep()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Admin.Load(
            Yard.Forest(hectares: 10) with { Seasons = [.. Yard.Forest(10).Seasons.Select(season => season with { MaxArea = 3 })] });
        await site.Admin.Plan();
        var harvest = await site.Admin.Plan("harvest");

        // Autumn's 3 ha give 300 of the 400 m³ ordered.
        Assert.Equal(
            [("2027-03", 150.0), ("2027-04", 150)],
            harvest.List("proposedLimits").Select(limit => (limit.Text("month"), limit.Number("volume"))));
        await site.Admin.Post($"plans/{harvest.Text("id")}/accept-limits");
        await site.Admin.Plan();

        Assert.Equal(
            (150, 50), ((await site.Admin.Order(Yard.March)).Number("volume"), (await site.Admin.Order("T/M/L/2027-03")).Number("volume")));
        Assert.Empty((await site.Admin.Plan("harvest")).List("proposedLimits"));
    }

    private static double Autumn(JsonNode plan) =>
        Math.Round(plan.List("cuts").Where(cut => cut.Text("season") == "autumn").Sum(cut => cut.Number("area")), 3);
}
