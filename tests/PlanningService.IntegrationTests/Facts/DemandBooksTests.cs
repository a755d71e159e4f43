using PlanningService.Tests;
using static PlanningService.IntegrationTests.North;

namespace PlanningService.IntegrationTests;

/// <summary>Every m³ of demand counts once, and nothing replaces or drops another thing unannounced.</summary>
public class DemandBooksTests
{
    [Fact]
    public async Task A_line_that_replaces_another_is_named_and_numbered_lines_both_count()
    {
        await using var site = await Start(North.Case);

        var unnumbered = await site.Admin.Post("sales-orders", new[] { Sale("line-1", 20, 30), Sale("line-2", 51, 70) });
        await site.Admin.Post("sales-orders", new[] { Sale("gone", 20, 0), Sale("a", 20, 30, "1"), Sale("b", 51, 70, "2") });

        Assert.Contains("line-2 replaces line-1", unnumbered.Warnings());
        Assert.Equal([30, 70], (await site.Admin.PlannedCase()).SalesOrders.Select(row => row.Volume).Order());
    }

    [Fact]
    public async Task Cancelling_an_order_that_is_partly_shipped_is_the_same_as_cutting_it_to_that_part()
    {
        await using var site = await Start(Selling(100) with { BoardStock = [new("North", "Plank", 60)] });
        await site.Admin.Post("sales-orders", Sale("o1", 20, 100));
        await site.Admin.Post("shipments", Shipped(8, 60, "A"));

        await site.Admin.Post("sales-orders", Sale("o2", 20, 60));
        var cut = await site.Admin.PlannedCase();
        await site.Admin.Post("sales-orders", Sale("o3", 20, 0));
        var cancelled = await site.Admin.PlannedCase();

        Assert.Equal([new SalesOrderRow("A", "Plank", Day(20), 60, 60)], cancelled.SalesOrders);
        Assert.Equal(cut.SalesOrders, cancelled.SalesOrders);
    }

    [Fact]
    public async Task A_shipment_closes_the_order_that_is_recorded_just_after_it()
    {
        await using var site = await Start(North.Case with { BoardStock = [new("North", "Plank", 100)] });
        await site.Admin.Post("shipments", Shipped(8, 100));

        var answer = await site.Admin.Post("sales-orders", Sale("o1", 8, 100));

        Assert.Contains("100 m³ of earlier shipments", answer.Warnings());
        Assert.Equal(100, (await site.Admin.PlannedCase()).SalesOrders.Single().Shipped);
        Assert.Empty(await site.Admin.All("log-orders"));
    }

    [Theory]
    [InlineData(0, 409)]
    [InlineData(295, 200)]
    public async Task A_draft_is_stale_once_its_demand_has_changed_much(double volume, int status)
    {
        await using var site = await Start(
            North.Case.With(s => s with { Approval = true }) with { SalesOrders = [new("A", "Plank", Day(31), 300)] });
        var draft = await site.Admin.Plan();
        await site.Admin.Post("sales-orders", Sale("o1", 31, volume));

        var reply = await site.Admin.Try($"plans/{draft.Text("id")}/publish");

        Assert.Equal((status, status == 409), (reply.Status, reply.Body.Contains("Plank through 2027-03-31 has changed from 300 to 0")));
    }

    [Fact]
    public async Task Renaming_a_board_is_refused_while_it_has_a_forecast()
    {
        await using var site = await Start(Selling(310, 300));
        var renamed = North.Case with { Boards = [new("Deal", Price: 200)], Yields = [new(null, "Pine", "Cut", "Deal", 0.5)] };

        var reply = await site.Admin.Send(HttpMethod.Put, "case", Site.Zip(renamed));

        reply.Is(400, "Plank cannot be removed: it still has a forecast");
        Assert.Contains("To rename it", reply.Body);
    }

    [Fact]
    public async Task A_setting_that_shifts_what_is_on_record_says_so()
    {
        await using var site = await Start(Selling(0, 300));
        await site.Admin.Plan();

        Assert.Contains("some may fall on another day", (await site.Admin.Set(new { time_zone = "America/Santiago" })).Warnings());
        Assert.Contains("No price is converted", (await site.Admin.Set(new { currency = "CLP" })).Warnings());
        Assert.Contains("600 m³ of forecast orders fall past", (await site.Admin.Set(new { months = 1 })).Warnings());
        Assert.Empty((await site.Admin.Set(new { gamma = 1 })).Warnings());
    }

    [Fact]
    public async Task A_pattern_is_known_in_any_letter_case()
    {
        await using var site = await Start(North.Case with { LogStock = [new("North", "Pine", 100)] });
        var boards = new Dictionary<string, double> { ["plank"] = 50 };

        var answer = await site.Admin.Post(
            "mill-output", new { id = "p1", at = Day(8), mill = "north", log = "pine", pattern = "cut", logVolume = 100, boards });

        Assert.Empty(answer.Warnings());
        Assert.Contains("\"Cut\"", (await site.Admin.All("mill-output")).Single().ToJsonString());
    }

    [Fact]
    public async Task The_services_own_workbook_loads_again_with_no_change_and_no_word_of_firm_months()
    {
        await using var site = await Start(Selling(300, 300));
        await site.Admin.Plan();

        var answer = (await site.Admin.Send(HttpMethod.Put, "case", await site.Admin.File("case"))).Ok().Json;

        Assert.Equal(0, answer.Number("changed"));
        Assert.DoesNotContain("firm_through", answer.ToJsonString());
    }
}
