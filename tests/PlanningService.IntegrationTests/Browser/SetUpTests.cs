using System.Text;
using ClosedXML.Excel;

namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class SetUpTests(Chromium chromium)
{
    [Fact]
    public async Task An_empty_service_leads_from_the_template_to_a_first_plan()
    {
        await using var site = await Site.Start();
        await using var admin = await chromium.Open(site, site.Admin);
        await admin.Sees("Three steps lead from a workbook to your first plan.");
        await admin.FindsItUsable();
        foreach (var page in await admin.Menu())
        {
            await admin.Follow(page, ".side");
            await admin.Misses("That cannot be done");
        }

        using var template = new XLWorkbook(new MemoryStream(await admin.Download("The template workbook")));
        var capacity = template.Worksheet("mills").CellsUsed().First(cell => cell.GetString() == "saw_capacity").CellBelow();
        capacity.Value = "plenty";
        await admin.Preview("company.xlsx", Bytes(template));
        Assert.StartsWith(
            $"mills|{capacity.Address.RowNumber}|saw_capacity|'plenty' is not a number.",
            Assert.Single(await admin.Rows("problems")),
            StringComparison.Ordinal);
        await admin.FindsItUsable();

        capacity.Value = 4321;
        template.Worksheet("settings").CellsUsed().First(cell => cell.GetString() == "months").CellRight().Value = 2;
        await admin.Preview("company.xlsx", Bytes(template));
        await admin.Sees("The file is sound.");
        Assert.Empty(await site.Admin.All("events?stream=master"));
        await admin.Press("Load the file");
        await admin.Press("Plan now");
        await admin.WorkEnds();
        await admin.Sees("These are the first orders.", "#attention");
        Assert.Empty(await site.Admin.All("log-orders"));
        await admin.Follow("Monthly plan: a draft waits for approval");
        await admin.Press("Approve and publish");
        await admin.Go("/");
        await admin.WorkEnds();
        await admin.Sees("Weekly plan Fresh", "#plans");
        await admin.Follow("This week");
        await admin.Sees("4,321", "#loads");
    }

    [Fact]
    public async Task A_file_of_tickets_shows_every_problem_by_cell_and_then_what_it_will_record()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 10));
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/record/log-arrivals");
        await planner.Page.GetByText("Load many from a file").ClickAsync();
        const string Start = "id;at;supplier;mill;log;volume\nT1;2027-02-01 08:00;S;M;L;10\n";

        await planner.Preview("tickets.csv", Encoding.UTF8.GetBytes(Start + "T2;2027-02-01 09:00;S;X;L;5\nT3;2027-02-01 10:00;S;M;L;-4\n"));
        Assert.Equal(
            ["3|mill|'X' is not in mills.", "4|volume|-4 is negative."],
            (await planner.Rows("problems")).Select(row => string.Join('|', row.Split('|')[1..4])));

        await planner.Preview("tickets.csv", Encoding.UTF8.GetBytes(Start + "T2;2027-02-01 09:00;S;M;L;5,5\n"));
        await planner.Sees("New: 1. Already on record: 1.");
        Assert.Equal(["3|T2|Feb 1, 2027, 9:00 AM|S|M|L|5.5|0.0|5.5"], await planner.Rows("changes"));
        Assert.Equal(10, await site.Admin.Logs());
        await planner.Press("Load the file");
        Assert.Equal(15.5, await site.Admin.Logs());
    }

    [Fact]
    public async Task Settings_schedules_stops_and_keys_are_changed_from_their_pages_with_no_script()
    {
        await using var site = await Site.Start(Yard.Case);
        await using var admin = await chromium.Open(site, site.Admin, script: false);

        await admin.Go("/setup/settings");
        await site.Admin.Set(new { weeks = 6 });
        await admin.Fill("main", ("Gamma", "some"), ("Yield deviation", "7.5%"));
        await admin.Press("Save");
        await admin.Sees("Gamma: 'some' is not a number.", "#refusal");
        await admin.Fill("main", ("Gamma", "3"));
        await admin.Press("Save");
        await admin.Follow("Schedules");
        await admin.Fill("fieldset:nth-of-type(1)", ("Day", "Thursday"), ("Time", "06:30"));
        await admin.Fill("fieldset:nth-of-type(2)", ("Day", "Never"));
        await admin.Press("Save");
        await admin.Sees("Monthly plan · Next: Feb 4, 2027, 6:30 AM");
        var settings = await site.Admin.Get("settings");
        Assert.Equal(
            (3, 0.075, 6, "0 30 6 ? * THU", "off"),
            (
                settings.Number("gamma"),
                settings.Number("yield_deviation"),
                settings.Number("weeks"),
                settings.Text("tactical_cron"),
                settings.Text("operational_cron")));

        await admin.Go("/record/downtime");
        await admin.Fill("#new", ("Mill", "M"), ("Stage", "Saw"), ("From", "2027-03-01"), ("To", "2027-03-05"), ("Capacity lost", "50%"));
        await admin.Press("Record it");
        Assert.Equal(["M|Saw|Mar 1, 2027|Mar 5, 2027|50%"], await admin.Rows("stops"));
        await admin.Page.GetByText("Remove a stop").ClickAsync();
        await admin.Fill("details", ("Stop", "M, Saw, Mar 1 – Mar 5, 2027, 50%"));
        await admin.Press("Remove");
        Assert.Empty(await admin.Rows("stops"));

        await admin.Go("/setup/keys");
        await admin.Fill("#issue", ("Name", "night shift"), ("Role", "Mill operator"));
        await admin.Field("M", "#issue").CheckAsync();
        await admin.Press("Issue the key");
        await using var mill = await chromium.Open(site, new Client(site.Url, await admin.Page.InnerTextAsync(".secret")));
        await mill.Sees("night shift Mill operator", ".account");
        await admin.Fill("#revoke", ("Key", "night shift"));
        await admin.Press("Revoke the key");
        await mill.Go("/record");
        await mill.Sees("Sign in", "h1");
    }

    private static byte[] Bytes(XLWorkbook workbook)
    {
        var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }
}
