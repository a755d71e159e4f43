using ClosedXML.Excel;

namespace PlanningService.IntegrationTests;

/// <summary>The saw does 140 m³ a day from Monday 1 to Friday 5 March, all of which an order needs.</summary>
public class ShiftTests
{
    private static readonly Case FullWeek = North.Case with
    {
        Settings = North.Case.Settings with { FirmThrough = North.April },
        Mills = [North.Case.Mills[0] with { WorkDays = "mon-fri" }],
        LogStock = [new("North", "Pine", 1000)],
        SalesOrders = [new("A", "Plank", North.Day(5), 350)],
    };

    [Fact]
    public async Task A_shift_keeps_its_tickets_through_a_stop_and_a_half_sawn_run_can_be_recorded()
    {
        await using var site = await North.Start(FullWeek, day: 1);
        await site.Admin.Plan("operational");
        using var leader = await Visitor.SignIn(site, await site.As("operator", ["North"]));
        var morning = await leader.Open("/week/shift");
        var otherPhone = await leader.Open("/week/shift");
        site.MoveTo("2027-03-01T16:00:00Z");
        await site.Admin.Post("stock-counts", new { id = "c", at = "2027-03-01T14:00", mill = "North", log = "Pine", volume = 900 });

        await leader.Submit(morning, "sawn", ("log_volume", 60));
        Assert.DoesNotContain("other content", (await leader.Submit(morning, "sawn", ("log_volume", 60))).Words);
        var second = await leader.Submit(otherPhone, "sawn", ("log_volume", 60));
        Assert.Contains("60 m³ of this run were recorded after the page was opened", second.Words);
        Assert.Equal(840, await site.Admin.Logs());

        await site.Admin.Ended((await site.Admin.Try("breakdowns", new { mill = "North", reason = "A broken band" })).Ok().Location!);
        var stopped = await leader.Open("/week/shift");
        Assert.Contains("Stopped today", stopped.Words);
        Assert.Contains("Nothing more is to be sawn today", stopped.Words);
        Assert.EndsWith("Pine · Cut|60", Assert.Single(stopped.Rows("recorded")));
        Assert.Contains("Correct", (await leader.Open(stopped.Html.QuerySelector("#recorded tbody a")!.GetAttribute("href")!)).Words);

        await leader.Submit(stopped, "sawn", ("log_volume", 20));
        Assert.Equal(820, await site.Admin.Logs());
        Assert.StartsWith("Pine|Cut|Plank|620|80|", (await leader.Open("/week")).Rows("sawing").Single());
    }

    [Fact]
    public async Task The_page_its_workbook_and_the_scorecard_agree_on_a_week_that_was_planned_twice()
    {
        await using var site = await North.Start(FullWeek, day: 1);
        var boards = new Dictionary<string, double> { ["Plank"] = 50 };
        object Sawn(string id) => new { id, at = "2027-03-01T10:00", mill = "North", log = "Pine", logVolume = 100, boards };
        await site.Admin.Plan("operational");
        await site.Admin.Post("mill-output", Sawn("o"));
        await site.Admin.Post("sales-orders", North.Sale("cut", due: 5, 250));
        var again = await site.Admin.Plan("operational");
        using var planner = await Visitor.SignIn(site, site.Admin);

        var page = await planner.Open("/week");
        Assert.StartsWith("Pine|Cut|Plank|500|100|", page.Rows("sawing").Single());
        Assert.Contains("with 400 m³ left to saw", page.Words);
        using var workbook = new XLWorkbook(new MemoryStream(await site.Admin.File("/week/workbook")));
        var run = workbook.Worksheet("Whole week").RowsUsed().Single(row => row.Cell(1).GetString() == "Pine");
        Assert.Equal([500, 100, 400], run.Cells(3, 5).Select(cell => Math.Round(cell.GetDouble())));
        Assert.True((await site.Admin.Post($"plans/{again.Text("id")}/replay")).Is("passed"));

        site.MoveTo("2027-03-21T12:00:00Z");
        Assert.Contains("Pine Cut Plank 700 100", await site.Admin.Page("/week?week=2027-03-01"));
        Assert.Equal(100.0 / 700, (await site.Admin.Get("scorecard")).List("months")[0].Number("keptToPlan"), 1e-5);

        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        var today = await site.Admin.Page("/");
        Assert.Contains("Sales orders are overdue: A", today);
        Assert.Contains("Demand on time 0.0%", today);
    }

    [Fact]
    public async Task A_shipment_that_names_no_order_says_what_it_closed_early()
    {
        await using var site = await North.Start(
            North.Case with { BoardStock = [new("North", "Plank", 100)], SalesOrders = [new("A", "Plank", North.Day(18), 28)] });

        var answer = await site.Admin.Post("shipments", North.Shipped(2, 42));

        Assert.Contains("28 m³ count against A, which is not due until", answer.Warnings());

        // Only orders that are due from 4 to 21 days after it are looked at.
        await site.Admin.Post("sales-orders", new { id = "b", order = "B", board = "Plank", due = North.Day(45), volume = 20 });
        site.MoveTo("2027-04-12T12:00:00Z");
        Assert.Contains("5 m³ count against B", (await site.Admin.Post("shipments", North.Shipped(24, 5))).Warnings());
        Assert.Contains("6 m³ count against B", (await site.Admin.Post("shipments", North.Shipped(41, 6))).Warnings());
        Assert.DoesNotContain("count against", (await site.Admin.Post("shipments", North.Shipped(42, 7))).Warnings());
    }

    [Fact]
    public async Task An_operator_sees_the_tickets_that_now_name_its_mill_and_the_transfers_to_it()
    {
        await using var site = await North.Start(North.Case with { Mills = [.. North.Case.Mills, new("South", 700)] });
        var (north, south) = (await site.As("operator", ["North"], name: "n"), await site.As("operator", ["South"], name: "s"));
        await site.Admin.Post("shipments", North.Shipped(3, 5));
        var moved = new { id = "s3", at = "2027-03-03", mill = "South", board = "Plank", volume = 5 };
        await site.Admin.Post("shipments/corrections", new { reason = "The other mill", fact = moved });
        await north.Post(
            "stock-movements",
            new { id = "t", at = "2027-04-04", reason = "transfer", mill = "North", toMill = "South", log = "Pine", volume = 1 });

        Assert.Equal((0, 1), ((await north.All("shipments")).Count, (await south.All("shipments")).Count));
        Assert.Contains("The other mill", await south.Page("/record/shipments/fact?id=s3"));
        Assert.Single(await south.All("stock-movements"));
        Assert.Contains("dated after today: t.", await north.Page("/record"));
    }
}
