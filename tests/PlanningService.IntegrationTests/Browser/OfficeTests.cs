using System.Text;

namespace PlanningService.IntegrationTests;

/// <summary>The everyday work of planners, managers, suppliers and auditors.</summary>
[Collection(nameof(Chromium))]
public class OfficeTests(Chromium chromium)
{
    [Fact]
    public async Task A_year_of_forecast_is_pasted_and_saved_and_a_slip_is_queried()
    {
        await using var site = await North.Start(North.Case with
        {
            Boards = [.. Enumerable.Range(1, 7).Select(n => new BoardRow($"B{n}", Price: 200))],
            Yields = [new(null, "Pine", "Cut", "B1", 0.5)],
            SalesOrders = [new("A", "B1", North.Day(20), 35)],
        });
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/sales/forecast");
        await planner.Sees("– · 35");

        await planner.Paste(
            "B1, Mar 2027", string.Join("\r\n", Enumerable.Range(1, 7).Select(n => string.Join('\t', Enumerable.Repeat(100 * n, 12)))));
        await planner.Press("Save");
        await planner.Sees("Changes recorded: 84.");

        await planner.Paste("B1, Mar 2027", "B7\t701\t702\nB9\t1\n");
        await planner.Sees("were left out: 1.");
        await planner.Fill("#grid", ("B2, Apr 2027", "2000"), ("B3, Mar 2027", "lots"));
        await planner.Press("Save");
        await planner.Sees("B3, Mar 2027: 'lots' is not a number.", "#refusal");
        await planner.Fill("#grid", ("B3, Mar 2027", "300"));
        await planner.Press("Save");
        await planner.Sees("The forecast of B2 for 2027-04 is now 2,000 m³, against 200 before.", "#question");
        Assert.Equal(84, (await site.Admin.All("demand-updates")).Count);
        await planner.Press("Record these changes");

        await planner.Sees("Changes recorded: 3.");
        var file = await planner.Download("CSV: Forecast");
        Assert.Contains("B7,701,702,700", Encoding.UTF8.GetString(file));
        var again = await site.Admin.Post("demand-updates", file);
        Assert.Equal((0, 84), (again.Number("recorded"), again.Number("repeated")));
    }

    [Fact]
    public async Task Sales_orders_are_added_changed_and_cancelled_in_place()
    {
        await using var site = await North.Start(North.Case with
        {
            SalesOrders = [new("A", "Plank", North.Day(20), 30), new("B", "Plank", North.Day(25), 10)],
            BoardStock = [new("North", "Plank", 100)],
        });
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Follow("Sales");

        await planner.Fill("#grid", ("A, Volume", "45"));
        await planner.Field("B, Cancel").CheckAsync();
        await planner.Paste(
            "New row, Sales order", "C\t=Acme\tplank\t1\t2027-03-28\t5\nC\t\tPlank\t2\t2027-03-29\t6\nD\t\tBeam\t\t2027-03-30\t7");
        await planner.Press("Save");
        await planner.Sees("D, board: 'Beam' is not in boards.", "#refusal");
        await planner.Page.Locator("[aria-invalid]").FillAsync("Plank");
        await planner.Press("Save");
        await planner.Sees("Changes recorded: 5.");
        await planner.Sees("Not planned yet");
        await site.Admin.Plan();

        Assert.Equal(
            ["A 45 2027-03-20", "C 5 2027-03-28", "C 6 2027-03-29", "D 7 2027-03-30", "B 0 "],
            (await site.Admin.All("sales-book")).Select(line => $"{line["order"]} {line["volume"]} {line["expectedBy"]}"));
        Assert.Contains("C,'=Acme,Plank,1,2027-03-28,5,0,2027-03-28", Encoding.UTF8.GetString(await planner.Download("CSV: Sales orders")));
    }

    [Fact]
    public async Task A_price_is_changed_after_a_preview_and_a_board_is_renamed()
    {
        await using var site = await North.Start(North.Selling(100) with { BoardStock = [new("North", "Plank", 20)] });
        await using var planner = await chromium.Open(site, site.Admin);
        await using var colleague = await chromium.Open(site, site.Admin);
        await planner.Go("/setup/master");
        await colleague.Go("/setup/master");

        await planner.Fill("#grid", ("Woods, Price", "-1"));
        await planner.Press("Save");
        await planner.Sees("Woods, price:", "#refusal");
        await planner.Fill("#grid", ("Woods, Price", "400"));
        await planner.Press("Save");
        await planner.Sees("Woods, Pine goes from 40 to 400.", "#question");
        Assert.Equal(["log_prices|Woods, Pine|price|40|400"], await planner.Rows("changes"));
        await planner.Fill("#grid", ("Woods, Price", "44"));
        await planner.Press("Record these changes");
        Assert.Equal(["log_prices|Woods, Pine|price|40|44"], await planner.Rows("changes"));
        await planner.Press("Record these changes");
        await colleague.Fill("#grid", ("Woods, Price", "41"));
        await colleague.Press("Save");
        await colleague.Sees("Somebody else has changed", "#refusal");

        await planner.Page.GetByText("Rename", new() { Exact = true }).ClickAsync();
        await planner.Fill("#rename", ("What", "Board: Plank"), ("New name", "38x100 dry"));
        await planner.Press("Rename it");

        var planned = await site.Admin.PlannedCase();
        Assert.Equal(44, planned.LogPrices.Single().Price);
        Assert.Equal(new("North", "38x100 dry", 20), planned.BoardStock.Single());
        Assert.Contains(new("38x100 dry", North.March, 100), planned.Forecast);
    }

    [Fact]
    public async Task A_supplier_sees_its_months_confirms_them_all_and_may_be_shown_the_harvest()
    {
        await using var site = await Site.Start(Yard.WithNeighbours with { Suppliers = [new("S", SeesHarvest: true), new("T")] });
        await site.Admin.Load(Yard.Forest(10));
        await site.Admin.Plan();
        await site.Admin.Plan("harvest");
        await using var supplier = await chromium.Open(site, await site.As("supplier", supplier: "S"));

        Assert.Equal(["M · L|200|200|200"], await supplier.Rows("months"));
        Assert.Contains("M · L,200,200,200", Encoding.UTF8.GetString(await supplier.Download("CSV: Logs by month")));
        await supplier.Loading(() => supplier.Page.GetByText("Confirm in full").ClickAsync());
        Assert.Equal(200, (await site.Admin.Order(Yard.February)).Number("confirmed"));
        await supplier.Follow("Harvest plan");
        await supplier.Sees("summer");
        (await (await site.As("supplier", supplier: "T", name: "rival")).Send(HttpMethod.Get, "harvest-plan")).Is(403, "sees_harvest");
    }

    /// <summary>April's order is twice its forecast, until the saw's logs give 0.4 in place of 0.5.</summary>
    [Fact]
    public async Task An_auditor_learns_who_moved_an_order_and_by_how_much()
    {
        await using var site = await Site.Start(Yard.Case with { Mills = [Yard.Case.Mills[0] with { SawCapacity = 1000 }] });
        await site.Admin.Plan();
        await (await site.As("planner", name: "sales"))
            .Post("demand-updates", new { id = "D", board = "B", month = "2027-04", volume = 160 });
        await site.Load(
            Yard.Case with
            {
                Mills = [Yard.Case.Mills[0] with { SawCapacity = 1000 }],
                Yields = [Yard.Case.Yields[0] with { Yield = 0.4 }],
            });
        await site.Admin.Plan();
        await using var auditor = await chromium.Open(site, await site.As("auditor"));

        await auditor.Go(Pages.OrderPages.Url(Yard.April));
        await auditor.Follow("Why did this order change?");

        await auditor.Sees("from 200 m³ to 400 m³");
        Assert.Equal(
            ["The forecast of B for 2027-04 is 160 m³. sales +120.0", "In yields, yield of L, P, B went from 0.5 to 0.4. admin +80.0"],
            (await auditor.Rows("causes")).Select(row => row.Split('|')).Where(cells => cells[3] != "0.0").Select(cells =>
                $"{cells[0]} {cells[1]} {cells[3]}"));
        await auditor.FindsItUsable();
        await auditor.Go("/history/events?stream=demand");
        await auditor.Sees("The forecast of B for 2027-04 is 160 m³. sales");
        await auditor.Follow("JSON");
        Assert.Contains("\"volume\":160", (await auditor.Page.ContentAsync()).Replace(" ", ""));
    }

    [Fact]
    public async Task A_manager_reads_the_month_and_opens_what_is_behind_it()
    {
        await using var site = await North.Start(
            North.Selling(100) with
            {
                LogStock = [new("North", "Pine", 200)],
                SalesOrders = [new("A", "Plank", North.Day(5), 100)],
                Deliveries = [new("Woods", "North", "Pine", North.Day(20), North.Day(25), 100)],
                Settings = North.Case.Settings with { FirmThrough = North.March },
            },
            day: 1);
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        site.MoveTo("2027-04-02T13:00:00Z");
        await site.Admin.Post(
            "mill-output",
            new
            {
                id = "o",
                at = North.Day(2),
                mill = "North",
                log = "Pine",
                logVolume = 180,
                boards = new Dictionary<string, double> { ["Plank"] = 81 },
            });
        await site.Admin.Post("shipments", new[] { North.Shipped(5, 60, "A"), North.Shipped(9, 20, "A") });
        await site.Admin.Post("log-arrivals", North.Logs(22, 70));
        await using var manager = await chromium.Open(site, await site.As("auditor"));

        await manager.Follow("Scorecard");

        // The margin is 80 × 200 − 70 × 40, against 100 × 200 − 100 × 40. 90 m³ of logs last 15.5 days at 180 a month.
        Assert.Equal("Mar 2027|60.0%|13,200|16,000|90.0%|25.0%|15.5|0.4|90.0%", (await manager.Rows("scores"))[0]);
        await manager.Follow("60.0%");
        Assert.Equal(["A||Plank|Mar 5, 2027|100|60"], await manager.Rows("due"));
        await manager.FindsItUsable();
        await manager.Follow("70", "#suppliers");
        Assert.StartsWith("t22|", Assert.Single(await manager.Rows("latest")));
        var card = await site.Admin.Get("scorecard?from=2027-03&to=2027-03-31");
        Assert.Equal(0.6, card.Number("onTime"));
        Assert.Equal("""[{"supplier":"Woods","ordered":100,"delivered":70}]""", card["suppliers"]!.ToJsonString());
        Assert.Empty(await site.Admin.All("log-arrivals?from=2027-03-23"));
    }
}
