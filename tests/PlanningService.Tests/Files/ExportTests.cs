using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

public class ExportTests
{
    [Fact]
    public void Whatever_is_exported_reads_back_to_the_same_case() =>
        RandomCases.ForSeeds(6, random => AssertReadsBack(RandomCases.Mill(random)));

    [Fact]
    public void Awkward_names_and_numbers_read_back_the_same()
    {
        string[] names =
        [
            "=1+1", "+56", "-A", "@x", "'=y", "'quoted", "=\"z\"", "007", "1-2", "NA", "TRUE", "1.250", "a,b;c", "2\" x 4\"",
            "Ñuble 松", "_x0041_", "<&>", "Total Sur",
        ];
        double[] numbers = [1.125, 1250, 0.1 + 0.2, 1e-7, 123456789012.345, 2.0 / 3];
        AssertReadsBack(
            Tiny.Case with { Mills = [.. names.Select((name, n) => new MillRow(name, numbers[n % numbers.Length], SawCost: 1.125))] });
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+1")]
    [InlineData("-1")]
    [InlineData("@A1")]
    public void A_name_that_looks_like_a_formula_stays_text(string name)
    {
        var table = new ReportTable("mills", ["mill"], [[name]]);
        Assert.Equal($"\ufeffmill\r\n'{name}\r\n", Encoding.UTF8.GetString(CsvFile.Write(table)));
        using var book = Open([table]);
        var cell = book.Worksheet(1).Cell("A2");
        Assert.Equal((false, name), (cell.HasFormula, cell.GetText()));
    }

    [Fact]
    public void The_printed_plan_has_units_real_dates_and_frozen_headers()
    {
        var monthly = MillPlanner.Plan(Tiny.Case, Level.Tactical);
        using var book = Open(PlanTables.Workbook(monthly, MillPlanner.PlanWeeks(Tiny.Case, monthly)));
        Assert.Equal(
            ["Summary", "Order plan", "Saw plan", "Late by week", "Late by month", "Stock plan"],
            book.Worksheets.Take(6).Select(sheet => sheet.Name));
        Assert.All(book.Worksheets, sheet =>
            Assert.Equal((3, 3, 1), (sheet.SheetView.SplitRow, sheet.PageSetup.FirstRowToRepeatAtTop, sheet.PageSetup.PagesWide)));

        var orders = book.Worksheet("Orders by month");
        Assert.Equal("Month|Supplier|Mill|Log|Volume (m³)|Price (USD/m³)|Amount (USD)", Line(orders, 3));
        Assert.Equal("2027-02|S|M|L|200|10.00|2,000", Line(orders, 4));
        Assert.Equal(new DateTime(2027, 2, 1), orders.Cell("A4").GetDateTime());
        Assert.Equal(
            ["Supplier|Mill|Log|2027-02|Total", "S|M|L|200|200", "Total|200|200"],
            Enumerable.Range(3, 3).Select(row => Line(book.Worksheet("Order plan"), row)));

        // A quarter of the month's logs arrives each week, and demand takes what they yield.
        Assert.Equal("M|L|P|50|50|50|50|200", Line(book.Worksheet("Saw plan"), 4));
        Assert.Equal("M|2027-02-01|L|P|50", Line(book.Worksheet("Sawing by week"), 4));
        Assert.Equal("M|2027-02|board|B|100|100|0", Line(book.Worksheet("Stock by month"), 5));
        Assert.Equal("Demand that will be late, by month: none", Line(book.Worksheet("Late by month"), 1));
    }

    [Fact]
    public void The_summary_keeps_real_money_apart_from_penalties()
    {
        // 100 m³ are sawn, so 50 m³ sell and 50 m³ are late, at 2 a week for 4 + 13 weeks.
        using var book = Open(PlanTables.Workbook(MillPlanner.Plan(Tiny.Case with { Mills = [new("M", 25)] }, Level.Tactical), null));
        Assert.Equal(
            ["Sales|5,000", "Logs|-1,000", "MARGIN|4,000", "Penalty: late demand|-1,700", "OBJECTIVE|2,300"],
            Enumerable.Range(6, 5).Select(row => Line(book.Worksheet("Summary"), row)));
        Assert.True(book.Worksheet("Summary").Cell("B8").Style.Font.Bold);
        Assert.Equal("2027-02|B|50", Line(book.Worksheet("Late"), 4));
    }

    [Fact]
    public void The_template_has_every_table_and_setting_with_notes_and_drop_downs()
    {
        using var book = Open(CaseTables.Template(Case.Schema, Tiny.Case));
        IXLDataValidation Guide(string sheet, string cell) => book.Worksheet(sheet).Cell(cell).GetDataValidation();
        Assert.Equal(["notes", "settings", .. Case.Schema.Tables.Select(table => table.Name)], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(
            Case.Schema.Settings.Select(setting => setting.Name),
            book.Worksheet("settings").Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.Equal("m³ of logs a week.", Guide("mills", "B50").InputMessage);
        Assert.Equal("\"green,dry\"", Guide("boards", "B50").Value);
        Assert.Contains("'boards'!$A$2", Guide("forecast", "A50").Value);
        Assert.Equal(
            "\"none,static,buffer\"",
            Guide("settings", $"B{book.Worksheet("settings").Search("protection").First().Address.RowNumber}").Value);
        Assert.Equal(
            ("@", "yyyy-mm"),
            (
                book.Worksheet("forecast").Cell("A50").Style.NumberFormat.Format,
                book.Worksheet("forecast").Cell("B50").Style.NumberFormat.Format));
    }

    private static XLWorkbook Open(IEnumerable<ReportTable> tables) => new(new MemoryStream(WorkbookWriter.Write(tables)));

    private static string Line(IXLWorksheet sheet, int row) =>
        string.Join('|', sheet.Row(row).CellsUsed().Select(cell => cell.GetFormattedString(CultureInfo.InvariantCulture)));

    private static void AssertReadsBack(Case c)
    {
        var (plain, template) = (CaseTables.Of(Case.Schema, c), CaseTables.Template(Case.Schema, c));
        foreach (
            var file in new[]
            {
                TableFiles.Zip(plain),
                TableFiles.Zip(template),
                WorkbookWriter.Write(plain),
                WorkbookWriter.Write(template),
            })
        {
            var (read, warnings) = CsvCase.ReadFile(file);
            Assert.Empty(Difference.Between(Case.Schema, c, read));
            Assert.DoesNotContain(warnings, warning => warning.Cause.ToString().Contains("not read"));
        }
    }
}
