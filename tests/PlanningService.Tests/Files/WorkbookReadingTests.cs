using static PlanningService.Tests.Files.CsvCase;
using static PlanningService.Tests.Files.RawWorkbook;

namespace PlanningService.Tests.Files;

public class WorkbookReadingTests
{
    // 1 January 2027 is day 46388 from 1900, and 1462 fewer from 1904.
    [Theory]
    [InlineData("<c s='1'><v>46463</v></c>", "")]
    [InlineData("<c s='1'><v>45001</v></c>", "<workbookPr date1904='1'/>")]
    [InlineData("<c s='1'><f>A1+7</f><v>45001</v></c>", "<workbookPr date1904='true'/>")]
    [InlineData("<c t='d'><v>2027-03-17T00:00:00Z</v></c>", "")]
    public void A_real_date_is_read_in_both_date_systems(string cell, string workbook) =>
        Assert.Equal(
            new DateOnly(2027, 3, 17),
            ReadWith("stock_targets.xlsx", Of(Rows(["board", "date", "volume"], ["B1", cell, "5"]), workbook)).Value.StockTargets[0].Date);

    [Fact]
    public void Months_that_Excel_turned_into_their_first_days_may_run_across() =>
        Assert.Equal(
            [new("B1", new(2027, 3), 5), new ForecastRow("B1", new(2027, 4), 6)],
            ReadWith(
                "forecast.xlsx",
                Of(Rows(["board", "<c s='2'><v>46447</v></c>", "<c s='2'><v>46478</v></c>"], ["B1", "5", "6"]))
            ).Value.Forecast);

    [Theory]
    [InlineData("<c><f>2*3</f><v>7</v></c>", 7.0)]
    [InlineData("<c t='str'><f>IF(1,\"\",2)</f><v></v></c>", null)]
    [InlineData("<c t='inlineStr'><is><t>1.250,5</t></is></c>", 1250.5)]
    [InlineData("<c><v>1.125</v></c>", 1.125)]
    [InlineData("<c s='4'><v>1250</v></c>", 1250.0)]
    [InlineData("<c s='4'/>", null)]
    public void A_number_is_what_Excel_saved(string cell, double? value) => Assert.Equal(value, Kiln(cell));

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "", "the error #DIV/0!")]
    [InlineData("<c><f>2*3</f></c>", "", "no saved result")]
    [InlineData("<c><f>2*3</f><v/></c>", "", "no saved result")]
    [InlineData("<c><f>2*3</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>", "no saved result")]
    [InlineData("<c s='1'><v>46463</v></c>", "", "holds the date 2027-03-17")]
    [InlineData("<c s='5'><v>0.5</v></c>", "", "date or time")]
    [InlineData("<c t='b'><v>1</v></c>", "", "not a number")]
    [InlineData("<c><v>NaN</v></c>", "", "not a finite number")]
    [InlineData("<c t='inlineStr'><is><t>1.250</t></is></c>", "", "ambiguous")]
    public void A_cell_with_no_usable_number_is_refused_and_not_taken_as_blank(string cell, string workbook, string cause) =>
        Refusal(() => Kiln(cell, workbook)!).Is("mills", 2, "kiln_capacity", cause);

    [Theory]
    [InlineData("<c s='3'><v>7</v></c>", "007")]
    [InlineData("<c><v>18</v></c>", "18")]
    [InlineData("<c t='s'><v>1</v></c>", "Río Sur")]
    [InlineData("<c t='inlineStr'><is><t>Two_x000D_lines</t></is></c>", "Two lines")]
    public void A_name_is_what_the_cell_shows(string cell, string name)
    {
        const string Strings =
            "<si/><si><r><rPr><b/></rPr><t xml:space='preserve'>Río </t></r><r><t>Sur</t></r><rPh><t>sound</t></rPh></si>";
        Assert.Equal(name, ReadWith("mills.xlsx", Of(Rows(["mill", "saw_capacity"], [cell, "1"]), strings: Strings)).Value.Mills[0].Mill);
    }

    [Fact]
    public void A_name_that_Excel_turned_into_a_date_is_refused_with_the_mend() =>
        Refusal(() => ReadWith("backlog.xlsx", Of(Rows(["board", "volume"], ["<c s='1'><v>46389</v></c>", "1"]))))
            .Is("backlog", 2, "board", "Format the cell as text");

    [Fact]
    public void A_name_merged_down_holds_for_each_row()
    {
        var sheet =
            Rows(["mill", "log", "pattern", "board", "yield"], ["M1", "L1", "P1", "B1", "0.3"], ["", "L1", "P1", "B2", "0.2"])
            + Merged("A2:A3");
        Assert.Equal(["M1", "M1"], ReadWith("yields.xlsx", Of(sheet)).Value.Yields.Select(row => row.Mill));
    }

    [Fact]
    public void A_volume_merged_over_cells_is_refused()
    {
        Refusal(() => ReadWith("backlog.xlsx", Of(Rows(["board", "volume"], ["B1", "5"], ["B2"]) + Merged("B2:B3"))))
            .Is("backlog", 3, "volume", "merged");
        Refusal(() => ReadWith("forecast.xlsx", Of(Rows(["board", "2027-03", "2027-04"], ["B1", "5"]) + Merged("B2:C2"))))
            .Is("forecast", 2, "2027-04", "merged");
    }

    [Fact]
    public void A_table_may_start_anywhere_and_have_a_remark_beside_it()
    {
        const string Sheet =
            "<sheetData><row r='4'><c r='C4' t='str'><v>board</v></c><c r='D4' t='str'><v>volume</v></c></row>"
            + "<row r='9' hidden='1'><c r='C9' t='str'><v>B1</v></c><c r='D9'><v>5</v></c><c r='AB9' t='str'><v>ask Ana</v></c></row><row "
            + "r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>";
        var (c, warnings) = ReadWith("backlog.xlsx", Of(Sheet));
        Assert.Equal([new BacklogRow("B1", 5)], c.Backlog);
        Assert.Single(warnings).Is("backlog", 9, "AB", "no heading");
    }

    [Fact]
    public void Sheets_that_are_no_table_cannot_spoil_a_workbook()
    {
        var workbook = Of([
            ("Empty", Rows()),
            ("Scratch", "<sheetData><row><c r='XFD1' t='e'><v>#REF!</v></c></row></sheetData>"),
            .. CaseSheets(),
        ]);
        foreach (var file in new[] { workbook, Zip([("folder/mill.xlsx", workbook), ("folder/~$mill.xlsx", [1])]) })
        {
            var (c, warnings) = ReadFile(file);
            Assert.Equal(Case.Schema.Hash(Read().Value), Case.Schema.Hash(c));
            Assert.Single(warnings).Is("Scratch", null, null, "not a table");
        }
    }

    [Fact]
    public void Tables_in_txt_files_are_read_beside_a_workbook_of_one_table_or_of_many()
    {
        var texts = Entries().Select(entry => (Path.ChangeExtension(entry.Name, ".txt"), entry.Bytes));
        var oneTable = ReadFile(Zip([.. texts, ("backlog.xlsx", Of(Rows(["board", "volume"], ["B1", "5"])))]));
        var manyTables = ReadFile(
            Zip([("mill.xlsx", Of([.. CaseSheets()])), ("backlog.txt", [.. "board\tvolume\nB1\t5"u8]), ("README.txt", [.. "Hello"u8])]));
        Assert.All([oneTable, manyTables], read => Assert.Equal([new BacklogRow("B1", 5)], read.Value.Backlog));
        Assert.Empty(manyTables.Warnings);
    }

    [Theory]
    [InlineData("<sheetData><row>")]
    [InlineData("<sheetData><row><c r='?'><v>9</v></c></row></sheetData>")]
    public void A_damaged_workbook_is_refused(string sheet) =>
        Refusal(() => ReadWith("backlog.xlsx", Of(sheet))).Is("backlog.xlsx", null, null, "damaged");

    private static IEnumerable<(string Name, string Xml)> CaseSheets() =>
        CsvCase
            .Files()
            .Select(file =>
                (file.Key.ToUpperInvariant().Replace('_', ' '), Rows([.. file.Value.Split('\n').Select(line => line.Split(','))])));

    private static string Merged(string range) => $"<mergeCells><mergeCell ref='{range}'/></mergeCells>";

    private static double? Kiln(string cell, string workbook = "") =>
        ReadWith("mills.xlsx", Of(Rows(["mill", "saw_capacity", "kiln_capacity"], ["M1", "1", cell]), workbook))
            .Value.Mills[0]
            .KilnCapacity;
}
