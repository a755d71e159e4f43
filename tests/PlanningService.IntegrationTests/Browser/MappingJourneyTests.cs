using System.Text;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class MappingJourneyTests(Chromium chromium)
{
    [Fact]
    public async Task A_weighbridges_export_goes_from_first_sight_to_stock_and_the_next_days_takes_two_clicks()
    {
        await using var site = await North.Start(North.Case);
        await using var planner = await chromium.Open(site, site.Admin);
        await planner.Go("/record/log-arrivals");
        await planner.Page.GetByText("Load many from a file").ClickAsync();
        await planner.Loading(() => planner.Preview("export.csv", Weighbridge.Export()));
        await planner.Sees("The file needs a few answers");
        Assert.Equal("5|1|04-03-2027|08:15|P-017|AB1234|PIN-ASE|44.980|15.230|OK", (await planner.Rows("sample"))[0]);
        await planner.FindsItUsable();

        await planner.Fill(
            "#mapping", ("Cód. proveedor: P-017", "Woods"), ("Producto: PIN-ASE", "Pine"), ("How it writes numbers and dates", "es-CL"));
        await planner.Press("Preview");
        await planner.Sees("How much wood is one tonne?");
        await planner.Fill("#factors", ("Woods (m³)", "0.9"));
        await planner.Press("Save the factors");
        await planner.Sees("New: 2. Already on record: 0. Left out: 1 (Anulada: 1).");
        Assert.Empty(await site.Admin.All("log-arrivals"));
        await planner.Press("Save the mapping and load the file");
        await planner.Go("/record");
        await planner.Sees("Pine 52");
        Assert.Equal(52.2, await site.Admin.Logs());

        // The next day an operator loads 10 t more, and the first ticket of 29.75 t comes again as annulled.
        await using var mill = await chromium.Open(site, await site.As("operator", mills: ["North"]));
        await mill.Go("/record/files");
        await mill.Loading(() => mill.Preview(
            "saturday.csv",
            Weighbridge.Export(Weighbridge.First.Replace("OK", "Anulada"), "4;06-03-2027;10:00;P-017;;PIN-ASE;25.000;15.000;OK")));
        Assert.StartsWith("5|Voided|North/2027/1|", Assert.Single(await mill.Rows("mendings")), StringComparison.Ordinal);
        await mill.FindsItUsable();
        await mill.Press("Load the file");
        Assert.Equal(34.425, await site.Admin.Logs());
        await planner.Go("/record/files");
        await planner.Sees("Bruto (kg) − Tara (kg)", "#mappings");

        await planner.Go("/setup");
        await planner.Follow("No yields? Work them out from tickets");
        await planner.Loading(() => planner.Preview(
            "2026.csv", Encoding.UTF8.GetBytes("Run No,Day,Site,Species,Program,Input (m3),Plank\n1,2026-05-04,North,Pine,Cut,200,90\n")));
        Assert.Equal(["North|Pine|Cut|Plank|45.0%"], await planner.Rows("yields"));
        Assert.Contains(
            "yields", Sources.In("yields.xlsx", await planner.Download("The yields as a workbook")).Select(sheet => sheet.Name));
        await planner.Press("Use these yields");
        await planner.Sees("The yields are in the master data.", "body");
    }
}
