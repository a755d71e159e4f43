using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>The work that does not come every Monday.</summary>
[Collection(nameof(Chromium))]
public class PlannerTaskTests(Chromium chromium)
{
    [Fact]
    public async Task An_added_order_never_replaces_one_and_a_supplier_confirms_the_figure_that_it_is_shown()
    {
        await using var site = await Site.Start(
            Yard.WithNeighbours with { Deliveries = [new("T", "M", "L", new(2027, 2, 1), new(2027, 2, 28), 20)] });
        await site.Admin.Plan();
        await site.Admin.Post(
            "log-arrivals", new { id = "T1", at = "2027-02-01T08:00:00Z", supplier = "T", mill = "M", log = "L", volume = 5 });
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Follow("Orders");
        Assert.Equal(["T|M|L|Feb 1, 2027|Feb 28, 2027|20.0|5.0"], await planner.Rows("opening"));

        await planner.Page.GetByText("Add an order").ClickAsync();
        await planner.Fill(
            "details[open]", ("Supplier", "S"), ("Mill", "M"), ("Month", "2027-02"), ("Volume", "25.76"), ("Reason", "A rush job."));
        await planner.Press("Add the order");
        await planner.Sees("S/M/L/2027-02 is already on order, for 180 m³.", "#refusal");
        await planner.Fill("details[open]", ("Supplier", "T"));
        await planner.Press("Add the order");
        await planner.Sees("Revision 1: 25.8 m³ Firm", "#history");

        await planner.Fill("#answer", ("Will deliver (m³)", "25.8"));
        await planner.Press("Send the answer");
        Assert.Equal(25.76, (await site.Admin.Order("T/M/L/2027-02")).Number("confirmed"));
        Assert.Equal(180, (await site.Admin.Order(Yard.February)).Number("volume"));
    }

    [Fact]
    public async Task A_refused_message_is_shown_to_its_sender_and_to_the_planner_until_it_is_discarded()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Admin.Plan();
        await new Amqp().Send(
            "sawplan.replies.S", new { type = "order-confirmation", id = "A1", orderId = Yard.March, revision = 1, volume = 999 });
        async Task Counted(int count) =>
            await Wait.Until($"{count} are counted", async () =>
                (await site.Admin.Get("/health/ready")).Number("refusedMessages") == count);
        await Counted(1);

        Assert.Equal("S", Assert.Single(await (await site.As("supplier", supplier: "S")).All("inbox/errors")).Text("supplier"));
        Assert.Empty(await (await site.As("supplier", supplier: "T", name: "rival")).All("inbox/errors"));
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Follow("Messages from the bus were refused: 1");
        await planner.Sees("999 m³ is more than the 200 m³ ordered.", "#refused");
        await planner.FindsItUsable();

        // One that comes while the page is open has not been seen, and stays.
        await new Amqp().Send("", "not JSON");
        await Counted(2);
        await planner.Press("Discard these");
        await planner.Sees("Messages discarded: 1.");
        Assert.Equal("not JSON", Assert.Single(await site.Admin.All("inbox/errors")).Text("body"));
    }

    [Fact]
    public async Task A_count_that_is_entered_just_after_an_arrival_holds_it_and_an_operator_sees_its_stops()
    {
        await using var site = await Site.Start(Yard.WithNeighbours with
        {
            Downtime = [new("M", Stage.Saw, new(2027, 2, 2)), new("N", null, new(2027, 2, 3))],
        });
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        await using var mill = await chromium.Open(site, await site.As("operator", mills: ["M"]));
        await mill.Sees("Planned stops: M, Saw, Feb 2, 2027, 100%", "#loads");
        await mill.Go("/record/downtime");
        Assert.Equal(["M|Saw|Feb 2, 2027|Feb 2, 2027|100%"], await mill.Rows("stops"));

        site.MoveTo("2027-02-01T13:00:00Z");
        await mill.Go("/record/log-arrivals");
        await mill.Fill("#new", ("Supplier", "S"), ("Volume (m³)", "50"));
        await mill.Press("Record it");
        await mill.Go("/record/stock-counts");
        await mill.Fill("#new", ("Log", "L"), ("Volume (m³)", "700"));
        await mill.Press("Record it");
        Assert.Equal(700, await site.Admin.Logs());

        await mill.Go("/record/shipments");
        await mill.Fill("#new", ("Volume (m³)", "3"), ("Sales order", "PO-9"));
        await mill.Press("Record it");
        await mill.Sees("No sales order PO-9 for B is on record");
        await mill.Go("/record");
        await mill.Sees("The book stock of B at M is negative, -3 m³");
    }

    [Fact]
    public async Task A_planner_discards_a_draft_runs_a_trial_and_loads_a_forest()
    {
        await using var site = await Site.Start(Yard.Case.With(settings => settings with { Approval = true }));
        await site.Admin.Plan();
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Follow("Monthly plan: a draft waits for approval");
        await planner.Press("Discard");
        await planner.Sees("Discarded", "h1");

        await planner.Follow("History", ".side");
        await planner.Fill("main", ("As of", "2027-02-15"));
        await planner.Press("Run the trial");
        await planner.WorkEnds();
        await planner.Sees("Monthly plan of Feb 15, 2027 Trial", "h1");
        Assert.Empty(await site.Admin.All("log-orders"));

        var forest = Yard.Forest(hectares: 10) with { LogDemand = [new("gate", "saw", "summer", 10)] };
        await planner.Follow("Harvest", ".side");
        await planner.Preview("forest.zip", TableFiles.Zip(CaseTables.Of(HarvestCase.Schema, forest)));
        await planner.Press("Load the file");
        await planner.Press("Plan the harvest");
        await planner.WorkEnds();
        await planner.Sees("The mills have no open orders with S.");
        await planner.Misses("The forest has changed");
        await site.Admin.Load(Yard.Forest(hectares: 12));
        await planner.Go("/harvest");
        await planner.Sees("The forest has changed since this plan was made.");
    }
}
