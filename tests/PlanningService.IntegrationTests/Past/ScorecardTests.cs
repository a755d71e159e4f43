using System.Text.Json.Nodes;

namespace PlanningService.IntegrationTests;

public class ScorecardTests
{
    private static readonly Case TwoSuppliers = North.Case with
    {
        Boards = [.. North.Case.Boards, new("Slat", Price: 100)],
        Yields = [new(null, "Pine", "Cut", "Plank", 0.4), new(null, "Pine", "Cut", "Slat", 0.15), new("North", "Pine", "Cut", "Slat", 0.1)],
        Suppliers = [new("Woods"), new("Dealer", Terms.Spot)],
        LogPrices = [.. North.Case.LogPrices, new("Dealer", null, "Pine", null, 80)],
        BoardStock = [new("North", "Plank", 500)],
    };

    private static async Task<JsonNode> Month(Site site, string month = "2027-03") =>
        (await site.Admin.Get($"scorecard?from={month}&to={month}")).List("months").Single();

    [Fact]
    public async Task Tickets_are_valued_by_their_own_supplier_mill_and_time_and_returns_count()
    {
        await using var site = await North.Start(TwoSuppliers);
        await site.Admin.Post("log-arrivals", North.Logs(4, 100));
        Assert.Equal(-4000, (await Month(site)).Number("margin"));

        var boards = new Dictionary<string, double> { ["Plank"] = 40, ["Slat"] = 10 };
        await site.Admin.Post("mill-output", new { id = "o", at = "2027-03-04", mill = "North", log = "Pine", logVolume = 100, boards });
        await site.Admin.Post("sales-orders", North.Sale("1", due: 12, 30));
        await site.Admin.Post("shipments", North.Shipped(5, 30, "A"));
        await site.Load(TwoSuppliers with
        {
            Boards = [new("Plank", Price: 300), new("Slat")],
            LogPrices = [new("Woods", null, "Pine", null, 55)],
            Yields = North.Case.Yields,
        });
        site.MoveTo("2027-03-20T12:00:00Z");
        await site.Admin.Post("shipments", North.Shipped(15, 10));
        await site.Admin.Post(
            "stock-movements",
            new { id = "r", at = "2027-03-16", reason = "return", mill = "North", board = "Plank", volume = 5, order = "A" });

        // 30 m³ went at 200 and 5 of them came back, and 10 went at 300.
        var march = await Month(site);
        Assert.Equal((-4000 + 6000 - 1000 + 3000, 1), (march.Number("margin"), march.Number("yieldAgainstStandard")));
        using var planner = await Visitor.SignIn(site, site.Admin);
        var page = await planner.Open("/scorecard?month=2027-03");
        Assert.Equal(["Shipments|9,000", "Returns|−1,000", "Logs received|−4,000", "Sawing|0"], page.Rows("margin"));
        Assert.NotNull(page.Html.QuerySelector("#margin a[href='/record/log-arrivals?from=2027-03-01&to=2027-03-20']"));
    }

    [Fact]
    public async Task Logs_on_a_firm_order_cost_its_price_whatever_the_list_says_by_then()
    {
        await using var site = await North.Start(North.Selling(310), day: 1);
        await site.Admin.Plan();
        await site.Load(North.Case with { LogPrices = [new("Woods", null, "Pine", null, 55)] });
        site.MoveTo("2027-03-10T12:00:00Z");
        await site.Admin.Post("log-arrivals", North.Logs(4, 100));

        // The plan makes 200 less two logs at 40 on each of 10 m³ a day, for nine days.
        var march = await Month(site);
        Assert.Equal(-4000, march.Number("margin"));
        Assert.Equal(9 * 10 * 120, march.Number("plannedMargin"), 0.1);
        await site.Restart();
        Assert.Equal(march.ToJsonString(), (await Month(site)).ToJsonString());
    }

    [Fact]
    public async Task A_missed_due_day_stays_missed_and_stored_totals_follow_late_tickets()
    {
        await using var site = await North.Start(TwoSuppliers, day: 2);
        await site.Admin.Post("sales-orders", North.Sale("1", due: 10, 100));
        site.MoveTo("2027-05-20T12:00:00Z");
        await site.Admin.Post("shipments", North.Shipped(9, 70, "A"));
        await Month(site);
        Assert.Equal(0.7, (await Month(site)).Number("onTime"));
        Assert.Equal(3, await site.AsOwner(db => db.Value<long>("select count(*) from month_totals")));

        await site.Admin.Post("sales-orders", North.Sale("2", due: 85, 100));
        site.MoveTo("2027-06-20T12:00:00Z");
        await site.Admin.Post("sales-orders", North.Sale("3", due: 85, 70));
        Assert.Equal(0.7, (await site.Admin.Get("scorecard")).Number("onTime"));

        await site.Admin.Post("shipments", North.Shipped(8, 10, "A"));
        Assert.Equal((0.8, 16_000), ((await Month(site)).Number("onTime"), (await Month(site)).Number("margin")));

        await site.Admin.Post("sales-orders", new { id = "4", order = "B", board = "Slat", due = "2027-03-15", volume = 60 });
        Assert.Equal(0.5, (await Month(site)).Number("onTime"));
        await site.Admin.Post("sales-orders/voids", new { id = "4", reason = "Never ordered" });
        await site.Restart();
        Assert.Equal(0.8, (await Month(site)).Number("onTime"));
    }

    /// <summary>90 of the 100 m³ that were forecast are sold. A is booked on top before April, and B during it.</summary>
    [Fact]
    public async Task What_is_shipped_on_top_of_the_forecast_is_no_error_of_the_forecast()
    {
        await using var site = await North.Start(North.Selling(0, 100) with { BoardStock = [new("North", "Plank", 500)] });
        Task Book(string order, int due, double volume) =>
            site.Admin.Post("sales-orders", new { id = order, order, board = "Plank", due = North.Day(due), volume, onTop = true });
        await Book("A", due: 40, 30);
        site.MoveTo("2027-04-12T12:00:00Z");
        await Book("B", due: 55, 60);
        site.MoveTo("2027-04-30T12:00:00Z");
        await site.Admin.Post("shipments", North.Shipped(40, 30, "A"));
        await site.Admin.Post("shipments", North.Shipped(55, 60));
        await site.Admin.Post("shipments", North.Shipped(58, 90));

        foreach (var day in new[] { "2027-05-02", "2027-06-20" })
        {
            site.MoveTo($"{day}T12:00:00Z");
            Assert.Equal(10.0 / 90, (await Month(site, "2027-04")).Number("forecastError"), 1e-5);
        }
    }
}
