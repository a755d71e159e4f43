namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class HarvestMapTests(Chromium chromium)
{
    [Fact]
    public async Task A_forester_asks_the_map_why_a_stand_waits_and_fixes_it_at_a_known_cost()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Load(HarvestRollTests.Row);
        await site.Admin.Plan("harvest");
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/harvest?season=feb");
        await planner.Page.Locator("#map a[aria-label='B']").ClickAsync();
        await planner.Sees("It would be bare beside C in feb.", "#stand");
        await planner.FindsItUsable();

        await planner.Press("See what it costs");
        await planner.Sees("Fixing B in feb", "#priced");
        Assert.Contains("feb|B|0.0|10.0", await planner.Rows("moved"));
        await planner.Press("Keep the rule and plan again");
        await planner.WorkEnds();

        Assert.Equal(["B|feb|Fixed|Free"], await planner.Rows("ruled"));
        Assert.Contains(await planner.Rows("cuts"), row => row.StartsWith("B|feb|10.0", StringComparison.Ordinal));
    }
}
