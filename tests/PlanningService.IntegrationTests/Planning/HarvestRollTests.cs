using System.Text.Json.Nodes;

namespace PlanningService.IntegrationTests;

public class HarvestRollTests
{
    /// <summary>
    /// Five stands in a row, A the best and E the worst. A month takes one, and a stand is bare for two. The best order is C, A, D, B,
    /// and a plan that forgot that A is bare would cut B in April.
    /// </summary>
    internal static HarvestCase Row { get; } = RowOf(["A", "B", "C", "D", "E"], ["feb", "mar", "apr", "may"]);

    [Fact]
    public async Task Three_seasons_roll_with_green_up_kept_across_plans_and_the_yard_carried_over()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Set(new { tactical_cron = "off", operational_cron = "off", harvest_cron = "off" });
        await site.Admin.Load(Row);
        var cutBefore = "";
        List<JsonNode> plans = [];
        foreach (var (n, season) in Row.Seasons.Take(3).Index())
        {
            var at = $"{Column.Text(season.From)}T13:00:00Z";
            site.MoveTo(at);
            plans.Add(await site.Admin.Plan("harvest"));
            var stand = Assert.Single(plans[n].List("cuts"), cut => cut.Text("season") == season.Season).Text("stand");

            Assert.DoesNotContain(Row.Neighbours, pair =>
                pair == new NeighbourRow(cutBefore, stand) || pair == new NeighbourRow(stand, cutBefore));
            Assert.Equal(n > 0, plans[n].List("openings").Any(opening =>
                opening.Text("season") == season.Season && opening.List("stands").Any(name => (string?)name == cutBefore)));
            Assert.Equal(n == 0
                ? []
                : [100.0 + (30 * n)],
                plans[n].List("yardStock").Where(line => line.Text("season") == season.Season).Select(line => line.Number("volume")));
            await site.Admin.Post("harvested-areas", new { id = $"H{n}", at, stand, area = 10 });
            await site.Admin.Post("yard-movements", new { id = $"Y{n}", at, yard = "landing", log = "saw", volume = 30 });
            await site.Admin.Post(
                "yard-counts", new { id = "C", at = "2027-02-01T13:00:00Z", yard = "landing", log = "saw", volume = 100 });
            cutBefore = stand;
        }

        Assert.Equal(0, plans[1]["money"]!.Number("changePenalty"));
        Assert.True((await site.Admin.Post($"plans/{plans[2].Text("id")}/replay")).Is("passed"));
    }

    [Fact]
    public async Task A_rule_is_priced_before_it_is_kept_and_the_map_shows_what_it_does()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Load(RowOf(["A", "B"], ["feb"]));
        await site.Admin.Plan("harvest");
        var rule = new { stand = "a", season = "feb", rule = "forbid" };

        // B has 10 m³ a hectare less than A, at 48 a m³ after haulage.
        Assert.Equal(4800, (await site.Admin.Post("harvest-case/rule-costs", rule)).Number("cost"), 3);
        Assert.Equal("A", Assert.Single((await site.Admin.Plan("harvest")).List("cuts")).Text("stand"));
        (await site.Admin.Try("harvest-case/rules", rule with { stand = "Z" })).Is(400, "stand");
        await site.Admin.Post("harvest-case/rules", rule);
        var map = JsonNode.Parse(await site.Admin.File($"plans/{(await site.Admin.Plan("harvest")).Text("id")}/map"))!;

        Assert.Equal(["waiting", "cut"], map.List("features").Select(feature => feature["properties"]!.Text("status")));
        await site.Admin.Post("harvested-areas", new { id = "H1", at = "2027-02-01T08:00:00Z", stand = "B", area = 1 });
        (await site.Admin.Try("harvest-case/rules", rule with { rule = "fix" })).Is(400, "A cannot be fixed in feb");
    }

    private static HarvestCase RowOf(string[] stands, string[] seasons) => new()
    {
        Settings = new() { Protection = Protection.None, Gap = 0, GreenUp = 2, WholeStands = true },
        Seasons =
        [
            .. seasons.Select((name, n) => new SeasonRow(name, 10, Tests.Tiny.February.Plus(n).First, Tests.Tiny.February.Plus(n).Last)),
        ],
        Stands =
        [
            .. stands.Select((name, n) => new StandRow(
                name, 10, HarvestCost: 100, Shape: $"POLYGON (({n}00 0, {n + 1}00 0, {n + 1}00 100, {n}00 100, {n}00 0))")),
        ],
        StandYields = [.. stands.Select((name, n) => new StandYieldRow(name, "saw", null, 100 - (10 * n)))],
        Neighbours = [.. stands.Zip(stands.Skip(1), (one, next) => new NeighbourRow(one, next))],
        Yards = [new("landing")],
        Routes = [.. stands.Select(name => new RouteRow(name, "port", null, 2))],
        LogDemand = [.. seasons.Select((name, n) => new LogDemandRow("port", "saw", name, Price: 50 - (10 * n)))],
    };
}
