using PlanningService.Tests;
using static PlanningService.IntegrationTests.North;

namespace PlanningService.IntegrationTests;

/// <summary>Every m³ of logs is in stock, still expected or still to order, and never in two of them.</summary>
public class LogBooksTests
{
    [Fact]
    public async Task Logs_that_came_before_their_order_existed_do_not_count_against_it()
    {
        await using var site = await Start(North.Case with { SalesOrders = [new("A", "Plank", Day(31), 300)] });
        await site.Admin.Post("log-arrivals", Logs(4, 200));

        await site.Admin.Plan();
        var again = await site.Admin.PlannedCase();

        var order = Assert.Single(await site.Admin.All("log-orders"));
        Assert.Equal((400, 0, 1), (order.Number("volume"), order.Number("delivered"), order.Number("revision")));
        Assert.Equal((200, 400), (again.LogStock.Single().Volume, again.Deliveries.Single().Volume));
    }

    [Fact]
    public async Task An_overdue_opening_delivery_lapses_with_a_warning_and_can_be_amended()
    {
        await using var site = await Start(
            Selling(100).With(s =>
                s with { FirmThrough = March }) with
            { Deliveries = [new("Woods", "North", "Pine", Day(5), null, 200)] });

        Assert.Contains("200 m³ of the opening delivery", (await site.Admin.Plan()).ToJsonString().Replace("\\u00B3", "³"));
        Assert.Contains("An opening delivery has not come", await site.Admin.Page("/"));
        await site.Admin.Post("log-orders/amendments", new { orderId = MarchOrder, volume = 200, reason = "Comes next week" });

        Assert.Equal(200, (await site.Admin.PlannedCase()).Deliveries.Sum(row => row.Volume));
        Assert.DoesNotContain("An opening delivery has not come", await site.Admin.Page("/"));
    }

    [Fact]
    public async Task A_ticket_that_names_an_unknown_order_is_told_the_likely_one()
    {
        await using var site = await Start(Selling(300));
        await site.Admin.Plan();

        var answer = await site.Admin.Post("log-arrivals", Logs(10, 200, "Woods/North/Pine/2026-03"));

        Assert.Contains($"Did you mean {MarchOrder}?", answer.Warnings());
    }

    [Theory]
    [InlineData(310, 0)]
    [InlineData(210, 100)]
    public async Task What_has_come_this_month_counts_against_its_limit(double came, double bought)
    {
        await using var site = await Start(
            Selling(1000) with { Suppliers = [new("Woods", Terms.Spot)], LogLimits = [new("Woods", "Pine", null, 310)] });
        await site.Admin.Post("log-arrivals", Logs(4, came));

        var plan = Optimization.MillPlanner.Plan(await site.Admin.PlannedCase(), Level.Tactical);

        Assert.Equal(bought, plan.Orders.Where(line => line.Period == 0).Sum(line => line.Volume), 6);
    }

    [Fact]
    public async Task A_raise_late_in_the_month_is_expected_in_full()
    {
        await using var site = await Start(Selling(155), day: 1);
        await site.Admin.Plan();
        site.MoveTo("2027-03-21T09:00:00Z");
        await site.Admin.Post("log-arrivals", Logs(20, 200, MarchOrder));

        await site.Admin.Post("log-orders/amendments", new { orderId = MarchOrder, volume = 710, reason = "400 more" });

        Assert.Equal(510, (await site.Admin.PlannedCase()).Deliveries.Single().Volume, 6);
    }

    [Fact]
    public async Task Cancelling_an_order_does_not_deny_what_has_come()
    {
        await using var site = await Start(Selling(300));
        await site.Admin.Plan();
        await site.Admin.Post("log-arrivals", Logs(10, 200, MarchOrder));

        var answer = await site.Admin.Post("log-orders/amendments", new { orderId = MarchOrder, volume = 0, reason = "Not needed" });

        Assert.Contains("200 m³ have already come", answer.Warnings());
        await site.OutboxIsEmpty();
        Assert.Equal(200, (await new Amqp().Drain("sawplan.orders.Woods"))[^1].Body.Number("volume"));
    }

    [Fact]
    public async Task A_pin_outlasts_a_shorter_horizon()
    {
        await using var site = await Start(Selling(0, 300));
        await site.Admin.Plan();
        await site.Admin.Post("log-orders/pins", new { orderId = AprilOrder, reason = "Agreed by phone" });

        await site.Admin.Set(new { months = 1 });
        await site.Admin.Plan();

        Assert.Equal(600, (await site.Admin.Order(AprilOrder)).Number("volume"));
    }

    [Fact]
    public async Task A_plan_orders_no_crumb()
    {
        await using var site = await Start(Selling(0, 100.02) with { LogStock = [new("North", "Pine", 200)] });

        Assert.Equal("published", (await site.Admin.Plan()).Text("state"));

        Assert.Empty(await site.Admin.All("log-orders"));
    }

    [Fact]
    public async Task A_what_if_and_a_trial_start_from_the_orders_that_are_firm()
    {
        await using var site = await Start(Selling(300), day: 1);
        await site.Admin.Plan();

        var asked = await site.Admin.Try("studies", new { kind = "whatIf", demand = new[] { new { factor = 1.5 } } });
        var changed = (await site.Admin.Ended(asked.Ok().Location!))["result"]!["whatIf"]!["changed"]!;
        var trial = await site.Admin.PlannedCase(asOf: "2027-03-20");

        // March's 600 m³ of logs are firm, so the 150 m³ more of boards wait for April's.
        Assert.Equal(150, changed.List("late").Sum(line => line.Number("volume")), 6);
        Assert.Equal(600, trial.Deliveries.Sum(row => row.Volume), 6);
    }
}
