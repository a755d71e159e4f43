using System.Text;

namespace PlanningService.IntegrationTests;

public class HarvestPageTests
{
    /// <summary>A is 300 m by 400 m, and B beside it is 300 m square.</summary>
    private static readonly byte[] Map = Encoding.UTF8.GetBytes(
        """
        { "type": "FeatureCollection", "crs": { "properties": { "name": "EPSG:32718" } }, "features": [
          { "properties": { "block": "A" },
            "geometry": { "type": "Polygon", "coordinates": [[[0, 0], [300, 0], [300, 400], [0, 400], [0, 0]]] } },
          { "properties": { "block": "B" },
            "geometry": { "type": "Polygon", "coordinates": [[[300, 0], [600, 0], [600, 300], [300, 300], [300, 0]]] } } ] }
        """);

    [Fact]
    public async Task A_fix_whose_season_is_over_blocks_nothing_and_recorded_cuts_age_the_plan()
    {
        await using var site = await Site.Start(Yard.Case);
        var api = site.Admin;
        await api.Set(new { tactical_cron = "off", operational_cron = "off", harvest_cron = "off" });
        var row = HarvestRollTests.Row;
        await api.Load(row with
        {
            Seasons = [.. row.Seasons.Select(season => season with { MaxArea = 50 })],
            Stands = [.. row.Stands.Select(stand => stand with { Area = 17.19 })],
            StandSeasons = [new("A", "feb", Fixed: true), new("E", "feb", Closed: true)],
        });
        site.MoveTo("2027-03-10T12:00:00Z");
        await api.Plan();
        using var planner = await Visitor.SignIn(site, api);
        Assert.Equal(["A|feb|Its season is over|Free", "E|feb|Its season is over|Free"], (await planner.Open("/harvest")).Rows("ruled"));

        await api.Post("harvest-case/rules", new { stand = "B", season = "mar", rule = "fix" });
        await api.Post("harvest-case/rules", new { stand = "E", season = "feb", rule = "free" });
        var events = (await planner.Open("/history/events?stream=forest")).Words;
        Assert.Matches("E was freed in feb.*B was fixed to be cut in mar.*The forest was loaded", events);
        await api.Plan("harvest");
        var page = await planner.Open("/harvest");
        Assert.Equal(["B|mar|Fixed|Free"], page.Rows("ruled"));
        Assert.Contains("B|mar|17.19|100%", page.Rows("cuts"));
        Assert.DoesNotContain("Plan the harvest again", page.Words);

        await api.Post("harvested-areas", new { id = "H1", at = "2027-03-09", stand = "B", area = 17.2 });
        Assert.Contains("Cuts or yard stock have been recorded since", (await planner.Open("/harvest")).Words);
        Assert.Contains("Older than the records", (await planner.Open("/")).Words);
        Assert.DoesNotContain("were harvested in", (await api.Plan("harvest")).ToJsonString());
        Assert.Empty((await planner.Submit(page, "rule")).Rows("ruled"));
    }

    [Fact]
    public async Task A_map_gives_a_workbook_to_fill_in_and_later_the_areas_of_the_forest()
    {
        await using var site = await Site.Start(Yard.Case);
        using var planner = await Visitor.SignIn(site, site.Admin);
        var refused = await planner.Submit(await planner.Open("/harvest"), "upload", ("file", Map));
        Assert.Contains("Load it under Stands from a map.", refused.Words);
        var form = await planner.Open("/harvest/stands");
        var first = await planner.Submit(form, "upload", ("file", Map), ("id", "block"));
        Assert.Contains("Stands: 2, hectares: 21.0, pairs of neighbours: 1. Nothing has been recorded yet. Download", first.Words);

        var workbook = await planner.Submit(form, "upload", ("file", Map), ("id", "block"), ("load", "yes"));
        Assert.Equal((200, ""), (workbook.Status, workbook.Words));

        await site.Admin.Load(HarvestRollTests.Row);
        var preview = await site.Admin.Send(HttpMethod.Put, "harvest-case/map?id=block&preview=true", Map);
        Assert.Contains("These are not on the map", preview.Ok().Json.Warnings());
        Assert.Contains("stands|A|area|10|12", (await planner.Submit(form, "upload", ("file", Map), ("id", "block"))).Rows("changes"));
        await planner.Submit(form, "upload", ("file", Map), ("id", "block"), ("load", "yes"));

        var forest = await site.Service.Get<Facts.ForestStore>().Current();
        Assert.Equal([12, 9, 10, 10, 10], forest!.Stands.Select(stand => stand.Area));
    }
}
