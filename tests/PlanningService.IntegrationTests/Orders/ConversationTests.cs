namespace PlanningService.IntegrationTests;

public class ConversationTests
{
    [Fact]
    public async Task An_order_shows_ordered_confirmed_delivered_and_short_and_who_did_what()
    {
        await using var site = await Site.Start(Yard.Case);
        var (planner, supplier) = (await site.As("planner"), await site.As("supplier", supplier: "S"));
        var plan = await planner.Plan();
        (
            await planner.Try("log-orders/amendments", new { orderId = Yard.March, volume = 1, reason = "Early." })
        ).Is(409, "Pin it");
        (await planner.Try("log-orders/amendments", new { orderId = Yard.February, volume = 220 })).Is(400, "reason");
        await planner.Post("log-orders/amendments", new { orderId = Yard.February, volume = 220, reason = "A rush job." });

        var late = await supplier.Post("log-orders/confirmations", new { id = "A1", orderId = Yard.February, revision = 1, volume = 0 });
        var answer = new { id = "A2", orderId = Yard.February, revision = 2, volume = 210 };
        var (first, repeat) = (
            await supplier.Post("log-orders/confirmations", answer), await supplier.Post("log-orders/confirmations", answer));
        await planner.Post(
            "log-arrivals",
            new
            {
                id = "T1",
                at = "2027-02-01T09:00:00Z",
                supplier = "S",
                mill = "M",
                log = "L",
                volume = 32,
                rejectedVolume = 2,
                orderId = Yard.February,
            });

        Assert.Equal((true, false, false, false), (late.Is("stale"), late.Is("replans"), first.Is("replans"), repeat.Is("recorded")));
        (await supplier.Try("log-orders/confirmations", answer with { volume = 1 })).Is(409, "A2");
        (await supplier.Try("log-orders/confirmations", answer with { id = "A3", revision = 3 })).Is(400, "no revision 3");
        var order = await supplier.Order(Yard.February);
        Assert.Equal(
            (220, 210, 30, 10), (order.Number("volume"), order.Number("confirmed"), order.Number("delivered"), order.Number("short")));
        Assert.Equal(
            [
                ("revised", "planner", plan.Text("id"), null, false),
                ("revised", "planner", null, "A rush job.", false),
                ("answered", "supplier", null, null, true),
                ("answered", "supplier", null, null, false),
            ],
            (await planner.All($"log-orders/history?orderId={Yard.February}")).Select(step =>
                (step.Text("step"), step.Text("by"), (string?)step["planId"], (string?)step["reason"], step.Is("stale"))));
    }

    [Fact]
    public async Task A_burst_of_cuts_on_the_bus_starts_one_new_plan_which_buys_elsewhere()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Admin.Plan();
        await new Amqp().Send(
            "sawplan.replies.S",
            new { type = "order-confirmation", id = "A1", orderId = Yard.March, revision = 1, volume = 120 },
            new { type = "order-confirmation", id = "A2", orderId = Yard.April, revision = 1, volume = 0 });
        await Wait.Until("both are recorded", async () => (await site.Admin.All("events?type=order_answered")).Count == 2);

        site.MoveTo("2027-02-01T12:10:00Z");
        var replans = (await site.Admin.All("plans")).Where(plan => plan.Text("cause") == "supplierCut").ToList();
        Assert.Equal(["operational", "tactical"], replans.Select(plan => plan.Text("level")).Order());
        await Task.WhenAll(replans.Select(plan => site.Admin.Ended($"plans/{plan.Text("id")}")));

        var book = (await site.Admin.All("log-orders")).ToDictionary(
            order => order.Text("orderId"), order => (order.Text("status"), order.Number("volume")));
        Assert.Equal(
            [("forecast", 120), ("cancelled", 0), ("forecast", 80), ("forecast", 200)],
            new[] { Yard.March, Yard.April, "T/M/L/2027-03", "T/M/L/2027-04" }.Select(id => book[id]));
    }

    [Fact]
    public async Task A_consumer_that_lost_its_state_gets_the_book_again_under_the_same_message_ids()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        var (before, after) = (new Amqp(), new Amqp());
        await before.Drain("sawplan.orders.S");

        await after.Send("sawplan.replies.S", new { type = "order-book-request", supplier = "S" });
        await Wait.Until("the book has come", async () => await after.Drain("sawplan.orders.S") is not null && after.Heard.Count == 3);

        await after.HoldsTheBookOf(site.Admin, "S");
        Assert.Equal(
            before.Heard.Select(message => message.Properties.MessageId).Order(),
            after.Heard.Select(message => message.Properties.MessageId).Order());
    }

    [Fact]
    public async Task Facts_on_the_bus_count_once_and_a_bad_one_waits_in_the_error_queue_until_it_can_be_taken()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        static object Ticket(string id, string mill = "M") =>
            new { type = "log-arrival", id, at = "2027-02-01T09:00:00Z", supplier = "S", mill, log = "L", volume = 10 };
        await new Amqp().Send("", Ticket("T1"), Ticket("T1"), "not JSON", Ticket("T2", mill: "N"), new { type = "weather" }, Ticket("T3"));
        await Wait.Until("the last is recorded", async () => await site.Admin.Logs() == 20);

        Assert.Collection(
            (await site.Admin.All("inbox/errors")).Select(error => error.Text("reason")),
            reason => Assert.Contains("not a JSON object", reason, StringComparison.Ordinal),
            reason => Assert.Contains("column mill", reason, StringComparison.Ordinal),
            reason => Assert.Contains("'weather' is not a type", reason, StringComparison.Ordinal));
        await site.Load(Yard.WithNeighbours);
        Assert.Equal(3, (await site.Admin.Post("inbox/errors/retry")).Number("retried"));
        await Wait.Until("the mended one is recorded", async () =>
            await site.Admin.Logs() == 30 && (await site.Admin.All("inbox/errors")).Count == 2);
    }
}
