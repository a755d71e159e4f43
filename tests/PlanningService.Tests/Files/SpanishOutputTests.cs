using System.IO.Compression;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

public class SpanishOutputTests
{
    [Fact]
    public void A_workbook_in_Spanish_keeps_the_users_own_names()
    {
        var c = Tiny.Case with
        {
            Boards = [Tiny.Board with { Board = "Total" }],
            Yields = [Tiny.Case.Yields[0] with { Board = "Total" }],
            Forecast = [new("Total", Tiny.February, 100)],
        };
        var plan = MillPlanner.Plan(c, Level.Tactical);

        var table = PlanGrids.Boards(plan, Level.Tactical).In(Readers.Of(Language.Es));
        var sheets = PlanTables.Workbook(plan, null, c).Select(sheet => sheet.In(Readers.Of(Language.Es))).ToList();

        Assert.Equal(["Aserradero", "Tabla"], table.Columns.Take(2).Select(column => column.Name));
        Assert.EndsWith("m³ por mes", table.Title!.ToString());
        Assert.Equal("Total", table.Rows[0][1]);
        Assert.Equal(["Resumen", "Plan de pedidos", "Plan de aserrío"], sheets.Take(3).Select(sheet => sheet.Name));
    }

    [Fact]
    public void Printed_sheets_repeat_their_header_row_and_leave_out_rows_of_zeros()
    {
        var plan = MillPlanner.Plan(Tiny.Case, Level.Tactical);
        var sawing = PlanGrids.Sawing(plan with { Sawing = [.. plan.Sawing, new(0, "M", "L", "Crumb", 0.2)] }, Level.Tactical);

        using var zip = new ZipArchive(new MemoryStream(WorkbookWriter.Write([sawing])));

        Assert.Contains("!$3:$3<", new StreamReader(zip.GetEntry("xl/workbook.xml")!.Open()).ReadToEnd());
        Assert.Equal(["P", null], sawing.Rows.Select(row => row[2]));
    }
}
