using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>Each role's usual work, on the hand-sized mill: 100 m³ of board a month from 200 m³ of logs at 10.</summary>
[Collection(nameof(Chromium))]
public class JourneyTests(Chromium chromium)
{
    [Fact]
    public async Task A_planners_Monday()
    {
        // The saw takes 50 m³ a week, so February's four weeks make exactly its 100 m³ of board. Spot logs never run out.
        await using var site = await Site.Start(
            Yard.Case.With(settings => settings with { Approval = true }) with
            {
                Mills = [Yard.Case.Mills[0] with { SawCapacity = 50 }],
                Suppliers = [new("S"), new("T", Terms.Spot)],
                LogPrices = [.. Yard.Case.LogPrices, new("T", null, "L", null, 12)],
            });
        await using var planner = await chromium.Open(site, await site.As("planner"));

        await planner.Press("Plan now");
        await planner.WorkEnds();
        await planner.Follow("Monthly plan: a draft waits for approval");
        await planner.FindsItUsable();
        Assert.Empty(await site.Admin.All("log-orders"));
        await planner.Press("Approve and publish");
        await planner.Sees("The plan is published.");
        await planner.Follow("Today");
        await planner.WorkEnds();
        await planner.Follow("Weekly plan: a draft waits for approval");
        await planner.Press("Approve and publish");

        await planner.Follow("Today");
        await planner.Sees("Monthly plan Fresh", "#plans");
        await planner.Sees("A firm order is not confirmed S, Feb 2027: 200 m³.", "#attention");
        await planner.Misses("Late", "#attention");

        // A customer wants 30 m³ more in February, which the saw has no room for.
        await planner.Go("/record/demand-updates");
        await planner.Fill("#new", ("Month", "2027-02"), ("Volume (m³)", "130"));
        await planner.Press("Record it");
        await planner.Go("/setup/schedules");
        await planner.Fill("main", ("Approval", "Publish at once"));
        await planner.Press("Save");
        await planner.Follow("Today");
        await planner.Sees("Records since: 1", "#plans");
        await planner.Press("Plan now");
        await planner.WorkEnds();
        await planner.Sees(
            "Late in the coming months: B B: 30 m³ unshipped on Feb 28. The saw at M is full in February 2027", "#attention");
        await planner.Sees("Forecast 1", "#changed");
        await planner.FindsItUsable();

        await planner.Follow("Orders");
        await planner.Go($"/orders/order?id={Yard.February}");
        await planner.Fill("#decide", ("New volume (m³)", "180"), ("Reason", "The road is closed."));
        await planner.Press("Amend the order");
        await planner.Sees("Revision 2: 180.0 m³ Firm", "#history");
        await planner.Go($"/orders/order?id={Yard.April}");
        await planner.Fill("#decide", ("Hold it at (m³)", "1,250.5"), ("Reason", "Agreed by phone."));
        await planner.Press("Pin the order");
        Assert.Equal(
            (1250.5, true), ((await site.Admin.Order(Yard.April)).Number("volume"), (await site.Admin.Order(Yard.April)).Is("pinned")));
        await planner.Fill("#release", ("Reason", "A slip of the hand."));
        await planner.Press("Release the order");
        Assert.False((await site.Admin.Order(Yard.April)).Is("pinned"));
        await site.OutboxIsEmpty();
        await new Amqp().HoldsTheBookOf(site.Admin, "S");
    }

    [Fact]
    public async Task A_mill_operator_records_output_on_a_phone_and_corrects_it()
    {
        // Boards are dear to hold, so each week saws just its quarter of February's 200 m³.
        await using var site = await Site.Start(
            Yard.WithNeighbours with
            {
                Mills = [.. Yard.WithNeighbours.Mills.Select(row => row with { GreenHoldingCost = 1 })],
                LogStock = [new("M", "L", 500)],
            });
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        await using var mill = await chromium.Open(site, await site.As("operator", mills: ["M"]), phone: true);

        Assert.Equal(["This week", "Record"], await mill.Menu());
        await mill.Sees("This week at M");
        Assert.Equal(["L|P|B|50|0|0%"], await mill.Rows("sawing"));
        using var workbook = new XLWorkbook(new MemoryStream(await mill.Download("Workbook")));
        Assert.Contains(workbook.Worksheet("Sawing").CellsUsed(), cell => cell.Value.IsNumber && Math.Abs(cell.GetDouble() - 50) < 0.01);
        Assert.Single(Regex.Matches(Encoding.Latin1.GetString(await mill.Page.PdfAsync(new() { Format = "A4" })), @"/Type\s*/Page\b"));

        await mill.Follow("Record output");
        await mill.Fill("#new", ("Number", "T1"), ("Log volume (m³)", "20"), ("Pattern", "P"), ("B", "90"));
        await mill.Press("Record it");
        await mill.Sees("90 m³ of boards cannot come from 20 m³ of logs.", "#refusal");
        Assert.Equal(
            ("true", "T1"),
            (await mill.Field("Log volume (m³)").GetAttributeAsync("aria-invalid"), await mill.Field("Number").InputValueAsync()));
        await mill.FindsItUsable();
        await mill.Fill("#new", ("B", "9"));
        await mill.Press("Record it");
        await mill.Sees("T1 is recorded.");
        Assert.Equal(480, await site.Admin.Logs());

        await mill.Follow("T1");
        await mill.Fill("#correct", ("Log volume (m³)", "25"), ("Reason", "Misread the counter."));
        await mill.Press("Record the correction");
        await mill.Sees("Corrected Misread the counter.", "#trail");
        await mill.Follow("This week");
        Assert.Equal(["L|P|B|50|25|50%"], await mill.Rows("sawing"));

        await mill.Go("/record/mill-output/fact?id=T1");
        await mill.Fill("#void", ("Reason", "It was another day's."));
        await mill.Press("Void the record");
        Assert.Equal(500, await site.Admin.Logs());
        Assert.Equal((403, 403), (await mill.Go("/week?mill=N"), await mill.Go("/year")));
    }

    [Fact]
    public async Task A_supplier_confirms_its_orders_and_cuts_one()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Admin.Plan();
        await site.Admin.Post("log-orders/pins", new { orderId = "T/M/L/2027-04", volume = 77, reason = "A second source." });
        await using var supplier = await chromium.Open(site, await site.As("supplier", supplier: "S"));

        Assert.Equal(["Orders"], await supplier.Menu());
        Assert.Equal(
            ["M · L|Feb 2027|200.0|Firm|Not confirmed", "M · L|Mar 2027|200.0|Forecast|", "M · L|Apr 2027|200.0|Forecast|"],
            (await supplier.Rows("book")).Select(row => string.Join('|', row.Split('|')[..5])));
        await supplier.Press("Confirm in full (1)");
        Assert.Equal(200, (await site.Admin.Order(Yard.February)).Number("confirmed"));

        await supplier.Follow("M · L");
        await supplier.Fill("#answer", ("Will deliver (m³)", "250"));
        await supplier.Press("Send the answer");
        await supplier.Sees("250 m³ is more than the 200 m³ ordered.", "#refusal");
        await supplier.Fill("#answer", ("Will deliver (m³)", "120"), ("Note", "A bridge is out."));
        await supplier.Press("Send the answer");
        await supplier.Sees("The mills will plan again with the lower volume.");
        await supplier.Sees("A bridge is out.", "#history");
        Assert.Equal(80, (await site.Admin.Order(Yard.February)).Number("short"));
        Assert.Contains(await site.Admin.All("plans"), plan => plan.Text("cause") == "supplierCut");
        Assert.Equal((403, 403), (await supplier.Go("/orders/order?id=T/M/L/2027-04"), await supplier.Go("/history")));

        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Sees(
            "Suppliers have cut firm orders by 80 m³ S will bring 120 m³ of the 200 m³ of L ordered for M in Feb 2027.", "#attention");
    }

    [Fact]
    public async Task An_auditor_replays_an_old_plan_and_finds_an_edited_event()
    {
        await using var site = await Site.Start(
            Yard.Case.With(settings => settings with { TacticalCron = "off", OperationalCron = "off" }));
        await site.Admin.Post("demand-updates", new { id = "D1", board = "B", month = "2027-04", volume = 110 });
        await site.Admin.Plan();
        site.MoveTo("2027-02-15T12:00:00Z");
        await site.Admin.Post("demand-updates", new { id = "D2", board = "B", month = "2027-04", volume = 150 });
        await site.Admin.Plan();
        site.MoveTo("2027-02-16T12:00:00Z");
        await site.Admin.Plan();
        await using var auditor = await chromium.Open(site, await site.As("auditor"));
        await auditor.Misses("Plan now");
        await auditor.Sees("Mill data is stale", "#attention");

        // March turned firm on the 15th and February is a day shorter, and neither is a change of plan.
        await auditor.Sees("Log orders that moved: 0", "#changed");

        await auditor.Follow("History");
        await auditor.Follow("Feb 1, 2027");
        await auditor.Follow("Inputs");
        await auditor.Fill("main", ("Sheet", "forecast"));
        await auditor.Press("Show");
        Assert.Contains("B|Apr 2027|110", await auditor.Rows("sheet"));
        await auditor.Follow("Audit");
        await auditor.Press("Replay this plan");
        await auditor.Sees("The plan replays.", "#replay");
        await auditor.FindsItUsable();
        var old = auditor.Page.Url;

        await auditor.Go("/history/compare");
        await auditor.Field("Before").SelectOptionAsync(new Microsoft.Playwright.SelectOptionValue { Index = 2 });
        await auditor.Press("Compare");
        Assert.Contains("Log order|Apr 2027|S, M, L|220.0|300.0|+80.0", await auditor.Rows("lines"));
        Assert.Contains("forecast|B, 2027-04|volume|110|150", await auditor.Rows("inputs"));

        await auditor.Follow("Events");
        await auditor.Press("Verify");
        await auditor.Sees("The history is intact.");
        await auditor.Sees("No checkpoint was given.");
        await site.AsOwner(db =>
            db.Run(
                "do $$ begin alter table mt_events disable trigger user; update mt_events set data = jsonb_set(data, '{fact,volume}', "
                    + "'111') where stream_id = 'demand' and version = 1; end $$"));
        await auditor.Press("Verify");
        await auditor.Sees("demand, event 1: This fact_recorded was edited or inserted");
        await auditor.Go(old);
        await auditor.Press("Replay this plan");
        await auditor.Sees("The plan does not replay.", "#replay");
    }
}
