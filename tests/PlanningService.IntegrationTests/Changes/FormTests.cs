namespace PlanningService.IntegrationTests;

public class FormTests
{
    private static readonly Case TwoMills = North.Selling(100, 100) with
    {
        Mills = [.. North.Case.Mills, North.Case.Mills[0] with { Mill = "South" }],
        LogStock = [new("North", "Pine", 50)],
    };

    [Fact]
    public async Task The_master_grid_gives_the_workbooks_warnings_and_loses_nothing_that_was_typed()
    {
        await using var site = await Site.Start(TwoMills);
        using var desk = new Desk(site);
        using var other = new Desk(site);

        await (await desk.Open("/setup/master?sheet=log_prices")).Send("save", ("cell:0:4", 0));
        Assert.Contains("Woods offers Pine for nothing.", desk.Notice);

        await (await desk.Open("/setup/master?sheet=boards")).Send("save", ("cell:0:0", "Deal"));
        Assert.Contains("To call it Deal, use Rename below.", desk.Notice);
        Assert.DoesNotContain("Did you mean", desk.Notice);

        await (await desk.Open("/setup/master?sheet=boards")).Send("save", ("cell:1:0", "Beam"));
        Assert.Contains("No pattern yields Beam.", desk.Notice);

        // One changes North's saw while the other, who has been asked to confirm, changes its kiln.
        await (await other.Open("/setup/master?sheet=mills")).Send("save", ("cell:0:2", 90));
        await (await desk.Open("/setup/master?sheet=mills")).Send("save", ("cell:0:1", 800));
        await desk.Confirm("save");
        await other.Confirm("save");
        Assert.Equal(("800", "90"), (other.Value("cell:0:1"), other.Value("cell:0:2")));

        await desk.Open("/sales/forecast");
        await desk.Send("save", ("cell:0:1", 111), ("unsaved", "yes"));
        Assert.Equal("111", desk.Value("cell:0:1"));
        Assert.Empty(await site.Admin.All("demand-updates"));
        await desk.Send("save");
        Assert.Equal("Changes recorded: 1.", desk.Notice);
    }

    [Fact]
    public async Task Forms_keep_what_was_typed_and_say_what_was_recorded()
    {
        await using var site = await Site.Start(TwoMills);
        using var desk = new Desk(site, await site.As("operator", ["North"]));

        await desk.Open("/record/stock-movements");
        Assert.Contains("South", desk.Page.QuerySelector("[name=to_mill]")!.TextContent);
        await desk.Send("add", ("id", "M"), ("reason", "transfer"), ("volume", 10), ("log", "Pine"), ("to_mill", "South"));
        await (await desk.Open("/record/stock-movements/fact?id=M")).Send("correct", ("why", "Same."));
        Assert.Equal("Nothing was changed.", desk.Notice);
        await desk.Send("correct", ("volume", 5000), ("why", "Misread."));
        Assert.Contains("This takes 5,000 m³ of Pine, and leaves North with -4,950 m³ on the books.", desk.Notice);
        Assert.Equal("Misread.", (await site.Admin.All("stock-movements")).Single().Text("reason"));

        await site.Admin.Plan();
        using var planner = await new Desk(site).Open("/what-if");
        await planner.Send("compare", ("demand", 10), ("stage", "saw"));
        Assert.Contains("From:", planner.Notice);

        await (await planner.Open("/setup/keys")).Send("issue", ("name", "ana"), ("role", "planner"), ("mills", "North"));
        Assert.Contains("nothing was changed. Mills: Only an operator's key is limited to some mills.", planner.Notice);
        var issued = await site.Admin.Post("keys", new { name = "ana", role = "planner", mills = new List<string> { "North" } });
        Assert.Contains("Any other is for all of them.", issued.Warnings());

        await (await planner.Open("/setup/master")).Send("rename", ("from", "board Plank"), ("to", "Deal"));
        Assert.Contains("The plans in force are being made again. A new plan is published as soon as it is made.", planner.Notice);

        // The first ticket after a change of the master data is read with the new names.
        await site.Admin.Post("stock-counts", new { id = "C", at = North.Day(1), mill = "North", board = "Deal", volume = 1 });
    }
}
