namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class GridFilterTests(Chromium chromium)
{
    [Fact]
    public async Task Filtering_the_forecast_keeps_the_edits_that_are_not_saved_yet()
    {
        await using var site = await North.Start(North.Case with
        {
            Boards = [.. "ABCDEFGHIJKLMN".Select(letter => new BoardRow($"Board {letter}{letter}", Price: 200))],
            Yields = [new(null, "Pine", "Cut", "Board AA", 0.5)],
        });
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/sales/forecast");
        await planner.Fill("#grid", ("Board BB, Mar 2027", "120"), ("Filter: Forecast", "KK"));

        await planner.Loading(() => planner.Field("Filter: Forecast").PressAsync("Enter"));

        await planner.Misses("Board CC", "#grid");
        Assert.Empty(await site.Admin.All("demand-updates"));
        await planner.Fill("#grid", ("Board KK, Mar 2027", "90"));
        await planner.Press("Save");
        await planner.Sees("Changes recorded: 2.");
    }
}
