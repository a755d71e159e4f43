using System.Text.Json.Nodes;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class HoldTests
{
    private static readonly Month May = North.April.Plus(1);

    /// <summary>The saw gives 350 m³ of Plank a week, and 1,200 are wanted a month.</summary>
    private static readonly Case Busy = North.Case.With(settings => settings with { Months = 3 }) with
    {
        Forecast = [.. Enumerable.Range(0, 6).Select(n => new ForecastRow("Plank", North.March.Plus(n), 1200))],
        LogStock = [new("North", "Pine", 500)],
    };

    [Fact]
    public async Task A_queried_figure_holds_both_levels_until_a_planner_publishes_the_months()
    {
        await using var site = await Guarded();
        var api = site.Admin;

        await api.Post("demand-updates", new { board = "Plank", month = May.ToString(), volume = 12000 });
        var weeks = await api.Plan("operational");
        var months = await api.Plan();

        Assert.Equal(("draft", "draft"), (weeks.Text("state"), months.Text("state")));
        Assert.Contains("A figure from admin was queried. The forecast of Plank for 2027-05 is now 12,000 m³", Held(weeks));
        Assert.Contains("The log orders would go from", Held(months));

        // 14,400 m³ are wanted by the end of May. March is firm at its 1,200, and the 61 days after it give 3,050.
        Assert.Equal("Up to 10,150 m³ would be late, against 0 m³ in the plan in force.", Held(months).Split('\n')[^1]);

        // Looking away settles nothing.
        await api.Post($"plans/{months.Text("id")}/discard");
        var again = await api.Plan();
        Assert.Equal("draft", again.Text("state"));

        await api.Post($"plans/{again.Text("id")}/publish");
        Assert.Equal("published", (await api.Plan("operational")).Text("state"));
        Assert.Equal("published", (await api.Plan()).Text("state"));
    }

    [Fact]
    public async Task A_slip_in_any_kind_of_figure_holds_the_plan_and_putting_it_right_frees_it()
    {
        await using var site = await Guarded();
        var api = site.Admin;
        async Task HoldsUntil(string words, Func<Task> putRight)
        {
            Assert.Contains(words, Held(await api.Plan()));
            await putRight();
            Assert.Equal("published", (await api.Plan()).Text("state"));
        }

        await api.Post("demand-updates", new { board = "Plank", month = May.ToString(), volume = 120 });
        await HoldsUntil("is now 120 m³", () => api.Post("demand-updates", new { board = "Plank", month = May.ToString(), volume = 1200 }));

        await api.Post("stock-counts", new { id = "C", at = North.Day(1), mill = "North", log = "Pine", volume = 5000 });
        await HoldsUntil("where the books have 500 m³", () => api.Post("stock-counts/voids", new { id = "C", reason = "A slip." }));

        await api.Post("sales-orders", North.Sale("1", 70, 4000));
        await HoldsUntil("A is for 4,000 m³", () => api.Post("sales-orders", North.Sale("2", 70, 400)));

        var guarded = Busy.With(settings => settings with { HoldAbove = 0.5 });
        await site.Load(guarded with { LogPrices = [new("Woods", null, "Pine", null, 400)] });
        await HoldsUntil("price of Woods, Pine goes from 40 to 400", () => site.Load(guarded));
    }

    [Fact]
    public async Task The_first_plan_from_the_pages_waits_even_if_it_orders_nothing()
    {
        await using var site = await Site.Start(North.Case);
        using var desk = new Desk(site);

        await (await desk.Open("/setup")).Send("plan", ("level", "both"));

        foreach (var plan in await site.Admin.All("plans"))
        {
            Assert.Equal("draft", (await site.Admin.Ended($"plans/{plan.Text("id")}")).Text("state"));
        }

        Assert.Contains("This first plan orders no logs, and would make the months through 2027-03 firm", await site.Admin.Page("/"));
    }

    private static string Held(JsonNode plan) => string.Join('\n', plan["held"]?.AsArray() ?? []);

    private static async Task<Site> Guarded()
    {
        var site = await Site.Start(Busy);
        await site.Admin.Plan();
        await site.Admin.Set(new { hold_above = 0.5 });
        return site;
    }
}
