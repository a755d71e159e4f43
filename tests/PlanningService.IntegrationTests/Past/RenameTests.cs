namespace PlanningService.IntegrationTests;

public class RenameTests
{
    private static Task<System.Text.Json.Nodes.JsonNode> Rename(Site site, string kind, string from, string to) =>
        site.Admin.Post("renames", new { kind, from, to });

    [Fact]
    public async Task A_rename_moves_no_order_and_keeps_the_reasons_and_the_audit()
    {
        await using var site = await North.Start(North.Selling(500, 500), day: 1);
        await site.Admin.Plan();
        await site.Admin.Post("demand-updates", new { id = "d", board = "Plank", month = "2027-04", volume = 600 });
        var before = (await site.Admin.Plan()).Text("id");
        var reasons = (await site.Admin.All($"log-orders/history?orderId={North.AprilOrder}"))[1]["why"]!.ToJsonString();

        await Rename(site, "supplier", "Woods", "Forest");
        await Rename(site, "mill", "North", "Lakeside");
        var after = (await site.Admin.Plan()).Text("id");

        var changes = await site.Admin.Get($"plans/{after}/changes?against={before}");
        Assert.Empty(changes.List("results"));
        Assert.DoesNotContain(changes.List("inputs"), change => change.Text("table") is "mills" or "suppliers" or "log_prices");
        Assert.Contains("200 m³ more", reasons.Replace("\\u00B3", "³"));
        Assert.Equal(reasons, (await site.Admin.All($"log-orders/history?orderId={North.AprilOrder}"))[1]["why"]!.ToJsonString());
        Assert.True((await site.Admin.Post($"plans/{before}/replay")).Is("passed"));
        (await site.Admin.Try("renames", new { kind = "supplier", from = "Forest", to = new string('漢', 90) })).Is(400, "too long");
    }

    [Fact]
    public async Task Keys_and_mappings_follow_a_mills_new_name_also_past_a_new_start()
    {
        await using var site = await North.Start(North.Case);
        var leader = await site.As("operator", ["North"]);
        async Task Load(string mill)
        {
            var columns = new
            {
                id = new { from = "Ticket", per = new[] { "mill", "year" } },
                at = "Day",
                supplier = new { value = "Woods" },
                mill = new { value = mill },
                log = new { value = "Pine" },
                volume = "Net",
            };
            (await site.Admin.Send(HttpMethod.Put, "mappings/scale", new { into = "log-arrivals", columns })).Ok();
            await site.Admin.Post("files?mapping=scale", "Ticket,Day,Net\n1,2027-03-04,30\n2,2027-03-05,28\n");
        }

        await Load("North");
        await Rename(site, "mill", "North", "Lakeside");
        await Load("North");
        await Load("Lakeside");
        Assert.Equal(58, await site.Admin.Logs());
        Assert.Equal("Lakeside", (string?)(await site.Admin.All("keys")).Single(key => key.Text("name") == "operator")["mills"]![0]);

        await site.Admin.Plan();
        await site.Admin.Post("start-again", new { reason = "It was a trial." });
        await site.Load(North.Case with { Mills = [new("Lakeside", 700)] });
        await Load("North");
        Assert.Equal(58, await leader.Logs());
        Assert.Contains("Before the new start", await site.Admin.Page("/history"));
    }

    [Fact]
    public async Task A_board_that_has_been_removed_stays_in_a_corrected_ticket_and_keeps_its_name()
    {
        await using var site = await North.Start(North.Case with { Boards = [.. North.Case.Boards, new("Slat")] });
        var boards = new Dictionary<string, double> { ["Plank"] = 40, ["Slat"] = 10 };
        await site.Admin.Post("mill-output", new { id = "o", at = "2027-03-04", mill = "North", log = "Pine", logVolume = 100, boards });
        await site.Admin.Post("shipments", new { id = "s", at = "2027-03-05", mill = "North", board = "Slat", volume = 10 });
        await site.Load(North.Case);

        using var planner = await Visitor.SignIn(site, site.Admin);
        await planner.Submit(await planner.Open("/record/mill-output/fact?id=o"), "correct", ("log_volume", 110), ("why", "Misread"));

        var ticket = (await site.Admin.All("mill-output")).Single()["current"]!;
        Assert.Equal((110, 10), (ticket.Number("logVolume"), ticket["boards"]!.Number("Slat")));
        (await site.Admin.Try("renames", new { kind = "board", from = "Plank", to = "Slat" })).Is(409, "has been removed");
    }
}
