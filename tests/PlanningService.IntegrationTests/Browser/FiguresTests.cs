using static PlanningService.IntegrationTests.North;

namespace PlanningService.IntegrationTests;

/// <summary>The figures on the pages mean what a planner takes them to mean.</summary>
public class FiguresTests
{
    [Fact]
    public async Task The_margin_pays_for_firm_logs_and_delivered_ones_are_no_longer_on_order()
    {
        await using var site = await Start(Selling(300, 100), day: 1);

        // 400 m³ at 200, less 800 m³ at 40. March's 600 m³ turn firm with the first plan.
        var first = await site.Admin.Plan();
        await site.Admin.Plan("operational");
        Assert.Contains("200 m³ still to order", await site.Admin.Page($"/history/plans/{first.Text("id")}"));
        Assert.Contains("Planned margin 48,000", await site.Admin.Page("/"));
        await site.Admin.Plan();
        await site.Admin.Post("log-arrivals", Logs(1, 250));

        var today = await site.Admin.Page("/");
        Assert.Contains("Planned margin 48,000", today);
        Assert.Contains("Logs on firm order 350", today);
    }

    [Fact]
    public async Task A_plan_made_on_Wednesday_still_shows_what_was_sawn_on_Monday()
    {
        await using var site = await Start(Selling(300) with { LogStock = [new("North", "Pine", 1000)] });
        var boards = new Dictionary<string, double> { ["Plank"] = 60 };
        await site.Admin.Post(
            "mill-output", new { id = "p", at = Day(8), mill = "North", log = "Pine", pattern = "Cut", logVolume = 123, boards });

        await site.Admin.Plan("operational");

        Assert.Contains(" 123 ", await site.Admin.Page("/week"));
    }

    [Fact]
    public async Task The_harvest_plan_is_not_fresh_once_its_orders_have_changed()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Load(Yard.Forest(hectares: 20));
        await site.Admin.Plan();
        await site.Admin.Plan("harvest");
        Assert.DoesNotContain("Orders have changed", await site.Admin.Page("/"));

        await site.Admin.Post("log-orders/amendments", new { orderId = Yard.February, volume = 500, reason = "A rush job" });

        Assert.Contains("Orders have changed", await site.Admin.Page("/"));
    }

    [Fact]
    public async Task The_plan_that_a_suppliers_cut_sets_off_is_not_the_suppliers()
    {
        await using var site = await Start(Selling(300));
        await site.Admin.Plan();
        var supplier = await site.As("supplier", supplier: "Woods", name: "The forester");

        await supplier.Post("log-orders/confirmations", new { id = "c", orderId = MarchOrder, revision = 1, volume = 100 });

        var plans = await site.Admin.All("plans");
        Assert.Equal(3, plans.Count);
        Assert.DoesNotContain(plans, plan => plan.Text("requestedBy") == "The forester");
    }
}
