using System.IO.Compression;
using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;
using static PlanningService.Tests.Files.RawWorkbook;

namespace PlanningService.Tests.Files;

/// <summary>The workbooks in tests/workbooks hold the same synthetic sheets, and were saved by LibreOffice.</summary>
public class OtherWorkbookTests
{
    public const string Page = """
        <html><head><style>td { content: "<td>"; }</style></head><body>
        <table><tr><td colspan=7><b>Weighbridge</b></td></tr></table>
        <table><tr><th>id<th>at<th>time<th>supplier<th>mill<th>log<th>volume<br>(m&sup3;)
        <tr><td>007<td>17-03-2027<td>14:30<td>S1&nbsp;<td rowspan="2"><font>M1</font><td>L1<td>28,5<!-- <td>9 -->
        <tr><td>008<td>18-03-2027<td>06:05<td>S1<td>L1<td>30,25</table></body></html>
        """;

    public const string Xml = """
        <?xml version="1.0"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="z"><NumberFormat ss:Format="000"/></Style></Styles>
        <Worksheet ss:Name="Sheet1"><Table><Column ss:StyleID="z"/>
        <Row ss:Index="3"><Cell><Data>id</Data></Cell><Cell><Data>at</Data></Cell><Cell><Data>supplier</Data></Cell>
        <Cell><Data>mill</Data></Cell><Cell><Data>log</Data></Cell><Cell><Data>volume</Data></Cell></Row>
        <Row><Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="DateTime">2027-03-17T14:30:00.000</Data></Cell>
        <Cell><Data>S1</Data><Comment><Data>Ask</Data></Comment></Cell><Cell ss:MergeDown="1"><Data>M1</Data></Cell>
        <Cell><Data>L1</Data></Cell><Cell><Data ss:Type="Number">28.5</Data></Cell></Row>
        <Row><Cell><Data ss:Type="Number">8</Data></Cell><Cell><Data ss:Type="DateTime">2027-03-18T06:05:00.000</Data></Cell>
        <Cell><Data>S1</Data></Cell><Cell ss:Index="5"><Data>L1</Data></Cell><Cell><Data ss:Type="Number">30.25</Data></Cell></Row>
        </Table></Worksheet></Workbook>
        """;

    private static readonly Fact[] Both =
    [
        new LogArrival("007", Tickets.March(17, 14, 30), "S1", "M1", "L1", 28.5),
        new LogArrival("008", Tickets.March(18, 6, 5), "S1", "M1", "L1", 30.25),
    ];

    public static byte[] Saved(string name) => File.ReadAllBytes(Repo.Path($"tests/workbooks/{name}"));

    [Theory]
    [InlineData("tickets.xls")]
    [InlineData("tickets.ods")]
    public void Dates_times_padded_numbers_merged_names_and_formulas_are_read_as_shown(string name) =>
        Assert.Equal(Both, Tickets.Read("log-arrivals", Saved(name)));

    [Theory]
    [InlineData("tickets.xls")]
    [InlineData("tickets.ods")]
    public void An_error_in_a_cell_that_is_read_is_refused_and_not_taken_for_a_blank(string name)
    {
        var problems = Assert.Throws<BadInputException>(() => Tickets.Read("stock-counts", Saved(name))).Problems;
        Assert.Equal(2, problems.Count);
        problems[0].Is("stock-counts", 2, "log", "#N/A");
        problems[1].Is("stock-counts", 3, "volume", "#DIV/0!");
    }

    [Theory]
    [InlineData("tickets.xls")]
    [InlineData("tickets.ods")]
    public void A_cell_shown_as_a_percentage_is_not_divided_again(string name)
    {
        var logs = Sources.In(name, Saved(name)).Where(source => source.Name == "logs");
        var others = Sources.In("case", Zip(Entries().Where(entry => entry.Name != "logs.csv")));
        Assert.Equal(0.01, MillCases.Read([.. logs, .. others], new()).Value.Logs[0].YieldDeviation);
    }

    [Theory]
    [InlineData(Page)]
    [InlineData(Xml)]
    public void A_web_page_or_an_XML_spreadsheet_is_read_whatever_its_ending(string text) =>
        Assert.Equal(Both, Tickets.Read("log-arrivals", text));

    [Fact]
    public void A_web_page_that_was_cut_short_is_refused() =>
        Refusal(() => Tickets.Read("log-arrivals", Page[..Page.IndexOf(",25", StringComparison.Ordinal)]))
            .Is("log-arrivals", null, null, "no whole table");

    [Fact]
    public void A_figure_across_several_cells_of_a_web_page_is_refused() =>
        Assert.Contains(
            "merged over several cells",
            Refusal(() =>
                ReadWith("forecast.xls", Tickets.Bytes("<table><tr><td>board<td>2027-03<td>2027-04<tr><td>B1<td colspan=2>9</table>")))
                .Cause.ToString());

    [Fact]
    public void A_few_bytes_that_repeat_a_cell_past_the_limit_are_refused()
    {
        const string Content = """
            <document><table name="backlog"><table-row number-rows-repeated="1000000">
            <table-cell number-columns-repeated="1000" value-type="float" value="1"/></table-row></table></document>
            """;
        Refusal(() => ReadWith("backlog.ods", Zip([("META-INF/manifest.xml", []), ("content.xml", Tickets.Bytes(Content))])))
            .Is("backlog.ods", null, null, "10000000 cells");
    }

    [Theory]
    [InlineData("<c t='d'><v>PT36H30M00S</v></c>")]
    [InlineData("<c t='d'><v>whenever</v></c>")]
    [InlineData("<c t='s'><v>99</v></c>")]
    [InlineData("<c t='b'><v>TRUE</v></c>")]
    [InlineData("<c s='x'><v>1,5</v></c>")]
    [InlineData("<c s='1'><v>1e300</v></c>")]
    public void An_odd_cell_in_a_column_that_is_not_read_stops_nothing(string cell) =>
        Assert.Equal(
            [new BacklogRow("B1", 5)],
            ReadWith("backlog.xlsx", Of(Rows(["board", "volume", "waited"], ["B1", "5", cell]) + "<mergeCell ref='?'/>")).Value.Backlog);

    [Theory]
    [InlineData("14:30:00.000")]
    [InlineData("PT14H30M00S")]
    [InlineData("1899-12-31T14:30:00")]
    public void A_strict_workbooks_time_of_day_is_read(string time) =>
        Assert.Equal(
            Both[..1],
            Tickets.Read("log-arrivals", Of(Rows(
                ["id", "at", "time", "supplier", "mill", "log", "volume"],
                [Text("007"), "<c t='d'><v>2027-03-17</v></c>", $"<c t='d'><v>{time}</v></c>", "S1", "M1", "L1", "28.5"]))));

    [Fact]
    public void A_sheet_that_is_damaged_or_has_no_part_stops_a_workbook_only_if_it_is_read()
    {
        byte[] With(string listed) => Of(
            [
                .. CsvCase.Files().Select(file => (file.Key, Rows([.. file.Value.Trim().Split('\n').Select(line => line.Split(','))]))),
                ("Old", "<row>"),
            ],
            workbook: $"<sheets>{listed}</sheets>");
        var read = ReadFile(With("<sheet name='Module1' state='veryHidden' r:id=''/><sheet name='Lost' r:id='gone'/>"));
        Assert.Equal(Case.Schema.Hash(Read().Value), Case.Schema.Hash(read.Value));
        Assert.Equal(["Lost", "Old"], read.Warnings.Select(warning => warning.Table));
        Refusal(() => ReadFile(With("<sheet name='backlog' r:id='gone'/>"))).Is("case", null, null, "damaged");
    }

    [Fact]
    public void A_table_of_one_row_more_than_the_limit_is_refused() =>
        Refusal(() => ReadFile(Zip(
            Entries(("backlog", "board,volume" + string.Concat(Enumerable.Repeat("|B1,1", 500_001)))), CompressionLevel.NoCompression)))
            .Is("backlog", null, null, "500000 rows");

    [Fact]
    public async Task A_result_replaces_an_earlier_result_and_no_other_workbook()
    {
        using var scratch = new Scratch();
        string[] check = ["check", Write(scratch["case"]), "--out", scratch["result.xlsx"]];
        Assert.Equal((0, 0), ((await CommandRun.Of(check)).Exit, (await CommandRun.Of(check)).Exit));

        // Release 1.0 wrote the same, without the comment at the zip's end.
        File.WriteAllBytes(scratch["result.xlsx"], [.. File.ReadAllBytes(scratch["result.xlsx"])[..^9], 0, 0]);
        Assert.Equal(0, (await CommandRun.Of(check)).Exit);

        var own = Of(Rows(["Wages", "1000"]));
        File.WriteAllBytes(scratch["result.xlsx"], own);
        var refused = await CommandRun.Of(check);
        Assert.Equal(2, refused.Exit);
        Assert.Contains("Sawplan did not write it", refused.Error);
        Assert.Equal(own, File.ReadAllBytes(scratch["result.xlsx"]));
    }
}
