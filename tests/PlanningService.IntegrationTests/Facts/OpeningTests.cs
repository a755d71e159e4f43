using PlanningService.Tables;

namespace PlanningService.IntegrationTests;

public class OpeningTests
{
    [Fact]
    public async Task The_opening_is_previewed_and_can_be_loaded_again_until_the_books_are_in_use()
    {
        await using var site = await Site.Start();
        site.MoveTo("2027-03-30T12:00:00Z");
        var api = site.Admin;
        var first = North.Selling(100, 100) with
        {
            Boards = [.. North.Case.Boards, .. Enumerable.Range(1, 300).Select(n => new BoardRow($"Other {n}"))],
            LogStock = [new("North", "Pine", 5000)],
            Deliveries = [new("Woods", "North", "Pine", North.Day(1), North.Day(31), 300)],
        };
        using var planner = await Visitor.SignIn(site, api);
        var preview = (await planner.Submit(await planner.Open("/setup"), "upload", ("file", Site.Zip(first)))).Rows("changes").ToList();
        Assert.Contains("log_stock|North, Pine|(new row)||5,000", preview);
        Assert.Contains("forecast|Plank, 2027-04|(new row)||100", preview);
        Assert.Contains(preview, row => row.StartsWith("deliveries|Woods, North, Pine", StringComparison.Ordinal));
        await site.Load(first);

        // A trial closes the books on the mistyped stock.
        await api.Plan(asOf: "2027-03-31");
        var download = await api.File("case");
        Assert.Equal(0, (await api.Send(HttpMethod.Put, "case", download)).Ok().Json.Number("changed"));
        var mended = MillCases.Read(Sources.In("case", download), new()).Value with { LogStock = [new("North", "Pine", 500)] };
        var receipt = (await site.Load(mended)).Json;
        Assert.Equal((true, 1, 500), (receipt.Is("opened"), receipt.Number("changed"), await api.Logs()));
        Assert.Equal(0, (await site.Load(first with { LogStock = [], Deliveries = [] })).Json.Number("changed"));

        var plan = await api.Plan();
        Assert.Contains("This table was not loaded", (await site.Load(first)).Json.Warnings());
        Assert.Equal(500, await api.Logs());
        Assert.True((await api.Post($"plans/{plan.Text("id")}/replay")).Is("passed"));
    }
}
