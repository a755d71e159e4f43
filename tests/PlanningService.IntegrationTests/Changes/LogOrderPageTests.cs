using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class LogOrderPageTests
{
    private const string Secret = "A rival asks 31.";

    private static readonly string March = $"/orders/order?id={North.MarchOrder}";

    [Fact]
    public async Task An_orders_page_says_what_was_recorded_and_keeps_the_planners_reasons_from_the_supplier()
    {
        await using var site = await Site.Start(North.Selling(100, 100) with { LogLimits = [new("Woods", "Pine", null, 4000)] });
        var api = site.Admin;
        var woods = await site.As("supplier", supplier: "Woods");
        await api.Plan();
        using var first = new Desk(site);
        using var second = new Desk(site);

        // Two planners have the same form open.
        await second.Open(March);
        await (await first.Open(March)).Send("amend", ("volume", 250), ("reason", Secret));
        await second.Send("amend", ("volume", 220), ("reason", Secret));
        Assert.Contains("revision 2 is for 250 m³", second.Notice);
        Assert.Equal(("220", 250), (second.Value("volume"), (await api.Order(North.MarchOrder)).Number("volume")));

        await first.Send("amend", ("reason", Secret));
        Assert.Equal("Nothing was changed.", first.Notice);

        // A declined order is asked for again, and an answer to the revision before no longer counts.
        await woods.Post("log-orders/confirmations", new { id = "no", orderId = North.MarchOrder, revision = 2, volume = 0 });
        Assert.Contains("Declined", await api.Page("/orders"));
        await (await first.Open(March)).Send("amend", ("reason", Secret));
        var askedAgain = await api.Order(North.MarchOrder);
        Assert.Equal("The order is amended, and goes to the supplier.", first.Notice);
        Assert.Equal((3, null), (askedAgain.Number("revision"), askedAgain["confirmed"]));
        await woods.Post("log-orders/confirmations", new { id = "late", orderId = North.MarchOrder, revision = 2, volume = 9 });
        Assert.Contains("came too late, and does not count", await api.Page("/history/events"));

        await first.Send("amend", ("volume", 90000), ("reason", Secret));
        Assert.Contains("That makes 90,000 m³ of Pine from Woods in 2027-03, whose limit is 4,000 m³.", first.Notice);
        Assert.Equal(250, (await api.Order(North.MarchOrder)).Number("volume"));
        await first.Confirm("amend");
        Assert.Equal(90000, (await api.Order(North.MarchOrder)).Number("volume"));

        await first.Send("amend", ("volume", 0), ("reason", Secret));
        await api.Post("log-orders/pins", new { orderId = North.AprilOrder, volume = 150, reason = Secret });
        Assert.Contains("Cancelled", await woods.Page("/orders"));
        foreach (var id in new[] { North.MarchOrder, North.AprilOrder })
        {
            foreach (var path in new[] { "/orders/order?", "log-orders/history?", "log-orders/history?format=csv&" })
            {
                var address = $"{path}id={id}&orderId={id}";
                Assert.Contains(Secret, await api.Page(address));
                Assert.DoesNotContain(Secret, await woods.Page(address));
            }
        }
    }

    [Fact]
    public async Task An_added_order_far_above_the_limit_is_asked_about_before_it_is_sent()
    {
        var c = North.Selling(100).With(settings => settings with { FirmThrough = North.March });
        await using var site = await Site.Start(c with { LogLimits = [new("Woods", "Pine", null, 4000)] });
        using var desk = await new Desk(site).Open("/orders");

        await desk.Send("add", ("month", North.March), ("volume", 90000), ("reason", "More."));

        Assert.Contains("whose limit is 4,000 m³.", desk.Notice);
        Assert.Empty(await site.Admin.All("log-orders"));
    }

    [Fact]
    public async Task Amending_an_opening_delivery_keeps_the_order_that_was_added_beside_it()
    {
        var c = North.Selling(100).With(settings => settings with { FirmThrough = North.March });
        await using var site = await Site.Start(c with { Deliveries = [new("Woods", "North", "Pine", North.Day(1), North.Day(31), 310)] });
        using var desk = await new Desk(site).Open("/orders");

        await desk.Send("add", ("month", North.March), ("volume", 100), ("reason", "More."));
        Assert.Contains("It comes on top of the 310 m³ that the books opened with.", desk.Notice);
        await (await desk.Open("/orders")).Send("amend", ("volume", 200), ("reason", "Less."));

        Assert.Contains("It includes the 100 m³ that were ordered beside them.", desk.Notice);
        Assert.Equal(300, (await site.Admin.PlannedCase()).Deliveries.Sum(row => row.Volume), 3);
    }

    /// <summary>Each month needs 200 m³ of logs, and Hills is the dearer source of whatever Woods does not bring.</summary>
    [Fact]
    public async Task Each_answer_pin_and_amendment_is_a_cause_of_its_own_with_its_author()
    {
        const string Hills = "Hills/North/Pine/2027-04";
        await using var site = await Site.Start(North.Selling(100, 100).With(settings => settings with { LookAhead = 0 }) with
        {
            Mills = [new("North", 700, LogHoldingCost: 2, GreenHoldingCost: 4)],
            Suppliers = [new("Woods"), new("Hills")],
            LogPrices = [new("Woods", null, "Pine", null, 40), new("Hills", null, "Pine", null, 41)],
        });
        var woods = await site.As("supplier", supplier: "Woods", name: "woods");
        var ana = await site.As("planner", name: "ana");
        await site.Admin.Plan();

        await woods.Post("log-orders/confirmations", new { id = "all", orderId = North.MarchOrder, revision = 1, volume = 200 });
        await woods.Post("log-orders/confirmations", new { id = "cut", orderId = North.AprilOrder, revision = 1, volume = 120 });
        await ana.Post("log-orders/pins", new { orderId = North.AprilOrder, volume = 90, reason = "A road is shut." });
        await site.Admin.Post("log-orders/amendments", new { orderId = North.MarchOrder, volume = 210, reason = "A full truck." });
        await site.Admin.Post("renames", new { kind = "board", from = "Plank", to = "Deal" });
        await site.Admin.Plan();

        var causes = (await site.Admin.Get($"log-orders/causes?orderId={Hills}")).List("causes");
        Assert.Equal(
            [("woods", 80), ("ana", 30), ("admin", -10)],
            causes.Select(cause => (string.Join(' ', cause.List("by")), Math.Round(cause.Number("explains")))));
        Assert.Contains("was pinned. Reason: A road is shut.", causes[1].Text("what"));
    }
}
