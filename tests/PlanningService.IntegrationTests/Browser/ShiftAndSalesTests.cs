namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class ShiftAndSalesTests(Chromium chromium)
{
    /// <summary>The saw makes 50 m³ a day from spot logs.</summary>
    private static readonly Case Spot = North.Case with { Suppliers = [new("Woods", Terms.Spot)] };

    [Fact]
    public async Task A_seller_books_what_is_promised_and_a_second_seller_is_told_that_it_has_gone()
    {
        await using var site = await North.Start(Spot, day: 1);
        await using var first = await chromium.Open(site, site.Admin);
        await using var second = await chromium.Open(site, await site.As("planner"));
        foreach (var seller in new[] { first, second })
        {
            await seller.Go("/sales/promise");
            await seller.Fill("main", ("Volume (m³)", "600"), ("Due", "2027-03-10"));
            await seller.Press("Ask");
            await seller.Sees("On time 500.0 m³");
            await seller.Sees("All of it by Mar 12, 2027");
            await seller.Sees("The saw at North is full");
        }

        await first.FindsItUsable();
        await first.Press("Book 500 m³ for Mar 10");
        await first.Sees("is booked.");
        await second.Press("Book 500 m³ for Mar 10");
        await second.Sees("Only 0.0 of these 500.0 m³ can now ship", "#refusal");
        Assert.Equal(500, (await site.Admin.PlannedCase()).SalesOrders.Single().Volume);
    }

    [Fact]
    public async Task A_booking_on_top_raises_the_forecast_counts_once_and_can_be_forced()
    {
        await using var site = await North.Start(Spot with { Forecast = [new("Plank", North.March, 310)] }, day: 1);
        object Booking(string order, double volume, bool anyway = false) =>
            new { order, board = "Plank", volume, due = North.Day(10), anyway };

        var both = await Task.WhenAll(
            site.Admin.Try("promises/bookings", Booking("A", 300)), site.Admin.Try("promises/bookings", Booking("B", 300)));
        Assert.Equal([200, 409], both.Select(reply => reply.Status).Order());
        Assert.Equal(1, (await site.Admin.Post("promises/bookings", Booking(both[0].Status == 200 ? "A" : "B", 300))).Number("repeated"));
        Assert.Equal(
            100, (await site.Admin.Post("promises", new { board = "Plank", volume = 300, due = North.Day(10) })).Number("volumeOnTime"), 2);
        Assert.Contains("Only 100.0", (await site.Admin.Post("promises/bookings", Booking("C", 300, anyway: true))).Warnings());
        Assert.Equal(910, (await site.Admin.PlannedCase()).Forecast.Single().Volume);
    }

    [Fact]
    public async Task A_planner_fixes_a_run_and_a_shift_leader_records_it_and_a_breakdown()
    {
        await using var site =
            await North.Start(Spot with { LogStock = [new("North", "Pine", 500)], Forecast = [new("Plank", North.March, 310)] }, day: 1);
        await site.Admin.Plan("operational");
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/week");
        await planner.Page.GetByText("Fix or forbid a run").ClickAsync();
        await planner.Fill("#fix", ("Volume (m³)", "240"), ("Reason", "The yard must be cleared."));
        await planner.Press("Plan around it");
        await planner.WorkEnds();
        Assert.Equal(["Mar 1, 2027|Pine|Cut|100", "Mar 2, 2027|Pine|Cut|100", "Mar 3, 2027|Pine|Cut|40"], await planner.Rows("days"));
        await planner.Sees("All the fixed runs together cost", "#fixed");

        await using var leader = await chromium.Open(site, await site.As("operator", ["North"]));
        await leader.Page.SetViewportSizeAsync(Person.Phone.Width, Person.Phone.Height);
        await leader.Follow("Today's shift");
        await leader.FindsItUsable();
        await leader.Fill("#runs", ("Logs sawn (m³)", "60"));
        await leader.Press("Record this run");
        await leader.Sees("60 m³ recorded", "#runs");
        Assert.Equal(30, (await site.Admin.All("mill-output")).Single()["current"]!["boards"]!.Number("Plank"));
        await leader.Page.GetByText("We are stopped").ClickAsync();
        await leader.Fill("#stopped", ("Reason", "The band broke."));
        await leader.Press("Record the stop and plan again");
        await leader.WorkEnds();
        await leader.Sees("Nothing more is to be sawn today");

        await Assert.AllAsync(await site.Admin.All("plans"), async plan =>
            Assert.True((await site.Admin.Post($"plans/{plan.Text("id")}/replay")).Is("passed")));
        Assert.Contains(await site.Admin.All("events?stream=master"), e =>
            e.ToJsonString().Contains("The yard must be cleared.", StringComparison.Ordinal));
    }
}
