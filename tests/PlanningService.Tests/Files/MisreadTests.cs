using System.Text;
using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;
using static PlanningService.Tests.Files.RawWorkbook;

namespace PlanningService.Tests.Files;

/// <summary>Files that could pass for other figures than they hold.</summary>
public class MisreadTests
{
    private const string TicketHeadings = "<tr><td>id<td>at<td>supplier<td>mill<td>log<td>volume";
    private const string Ticket = "<tr><td>1<td>2027-03-17<td>S1<td>M1<td>L1<td>30</td></tr>";
    private const string Titled = $"<table><tr><td>Weighbridge</td></tr></table><table>{TicketHeadings}{Ticket}";

    public static TheoryData<string, bool> Formulas => new()
    {
        { "xls empty", false }, { "xls zero", false }, { "xls empty, calculated", true },
        { "<c t='str'><f>20+2</f></c>", false }, { "<c t='str'><f>\"\"</f><v></v></c>", true },
        { "<table-cell formula='of:=20+2'/>", false }, { "<table-cell formula='of:=20+2' value-type='float' value='0'/>", false },
        { "<table-cell formula='of:=A9'><p/></table-cell>", true },
        { "<Cell Formula='=20+2'/>", false }, { "<Cell Formula='=20+2'><Data Type='Number'/></Cell>", false },
        { "<Cell Formula='=R9C1'><Data Type='String'/></Cell>", true },
        { "<td x:num x:fmla='=20+2'></td>", false },
    };

    [Theory]
    [MemberData(nameof(Formulas))]
    public void A_formula_with_no_saved_result_is_refused_in_every_workbook_and_one_that_gave_no_text_is_blank(string cell, bool isSaved)
    {
        string[][] rows = [["mill", "saw_capacity", "saw_cost"], ["M1", "1000"]];
        string Markup(string row, Func<string, string> text) => string.Concat(
            rows.Select((cells, n) => $"<{row}>{string.Concat(cells.Select(text))}{(n == 1 ? cell : "")}</{row}>"));
        var workbook = cell[..3] switch
        {
            "xls" => RawXls.Workbook(rows, cell.Contains("calculated"), RawXls.Formula(1, 2, isEmptyText: cell.Contains("empty"))),
            "<c " => Of(Rows(rows[0], [.. rows[1], cell])),
            "<ta" => Ods(Markup("table-row", text => $"<table-cell><p>{text}</p></table-cell>")),
            "<td" => Tickets.Bytes($"<table>{Markup("tr", text => $"<td>{text}")}</table>"),
            _ => Tickets.Bytes(
                "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet Name='s'><Table>"
                + $"{Markup("Row", text => $"<Cell><Data>{text}</Data></Cell>")}</Table></Worksheet></Workbook>"),
        };

        if (isSaved)
        {
            Assert.Equal(0, ReadWith("mills.xls", workbook).Value.Mills[0].SawCost);
        }
        else
        {
            Refusal(() => ReadWith("mills.xls", workbook)).Is("mills", 2, "saw_cost", "no saved result");
        }
    }

    [Fact]
    public void A_chart_does_not_hide_the_merged_cells_of_its_sheet()
    {
        string[][] rows = [["mill", "log", "volume"], ["M1", "L1", "5"], ["", "L2", "7"]];
        var workbook = RawXls.Workbook(rows, isCalculated: true, RawXls.Chart, RawXls.MergedDown(top: 1, bottom: 2, column: 0));

        Assert.Equal("M1", Sources.In("stock.xls", workbook)[0].Open(_ => true).Rows[2].Cells[0]);
    }

    [Theory]
    [InlineData(Titled)]
    [InlineData($"<html><body>{Titled}</table>")]
    [InlineData($"{Titled}</table><tab")]
    public void A_web_page_that_stops_after_a_whole_table_or_row_is_refused(string page) =>
        Refusal(() => Tickets.Read("log-arrivals", page)).Is("log-arrivals", null, null, "cut off");

    [Theory]
    [InlineData($"{Titled}</table>")]
    [InlineData($"<html><body>{Titled}</body></html>")]
    [InlineData($"<html><body><table>{TicketHeadings}{Ticket}</table>")]
    public void A_web_page_that_only_leaves_out_closing_tags_is_read(string page) => Assert.Single(Tickets.Read("log-arrivals", page));

    [Theory]
    [InlineData("915", "1448", 9, 15)]
    [InlineData("15", "1448", 0, 15)]
    [InlineData("91500", "144800", 9, 15)]
    [InlineData("900", "144800", 0, 9)]
    [InlineData("09.15.00", "14.48.00", 9, 15)]
    [InlineData("9.15", "14.48", 9, 15)]
    [InlineData("915.0", "1448.0", 9, 15)]
    [InlineData("2027-03-04 09:15:00", "4 Mar 2027 2:48 PM", 9, 15)]
    [InlineData("9h15", "14h48", 9, 15)]
    public void A_time_needs_no_colons(string first, string second, int hour, int minute)
    {
        var file = $"id,date,time,supplier,mill,log,volume|1,2027-03-04,{first},S1,M1,L1,5|2,2027-03-04,{second},S1,M1,L1,5";
        DateTimeOffset[] times = [Tickets.March(4, hour, minute), Tickets.March(4, 14, 48)];

        Assert.Equal(times, Tickets.Read("log-arrivals", file).Cast<LogArrival>().Select(ticket => ticket.At));
        Assert.Equal(times, Proposed(file).Select(ticket => ticket.At));
    }

    [Theory]
    [InlineData("9")]
    [InlineData("975")]
    [InlineData("2515")]
    [InlineData("9.5")]
    public void A_figure_that_is_not_surely_a_time_is_refused(string time) =>
        Refusal(() => Tickets.Read("log-arrivals", $"id,date,time,supplier,mill,log,volume|1,2027-03-04,{time},S1,M1,L1,5"))
            .Is("log-arrivals", 2, "at", "not a time");

    /// <summary>4 March 2027 is day 46,450, which starts at hour 1,114,800.</summary>
    [Fact]
    public void A_timestamp_that_an_ods_file_shows_as_a_time_is_read()
    {
        static string Texts(string line) => string.Concat(line.Split(',').Select(text => $"<table-cell><p>{text}</p></table-cell>"));
        var workbook = Ods(
            $"<table-row>{Texts("id,supplier,mill,log,volume,at")}</table-row>"
            + $"<table-row>{Texts("1,S1,M1,L1,5")}<table-cell value-type='time' time-value='PT1114808H15M00S'/></table-row>");

        Assert.Equal(Tickets.March(4, 8, 15), ((LogArrival)Tickets.Read("log-arrivals", workbook)[0]).At);
    }

    [Theory]
    [InlineData("Net Weight|30")]
    [InlineData("Peso neto|30")]
    [InlineData("Net lbs|30")]
    [InlineData("Gross,Tare|45,15")]
    [InlineData("Gross,Tare,Net|45,15,30")]
    public void A_weight_with_no_unit_is_asked_about_unless_the_supplier_is_known_to_weigh(string columns)
    {
        var file = $"Ticket,Date,Mill,{columns.Replace("|", "|1,2027-03-04,M1,")}";
        var weighing = Tickets.Master with { Suppliers = [Tickets.Master.Suppliers[0] with { Basis = "tonne" }] };

        Assert.Contains("its unit is not stated", Refusal(() => Proposed(file)).ToString());
        if (!columns.Contains("lbs"))
        {
            Assert.Equal(27, Proposed(file, weighing)[0].Accepted(), 9);
        }
    }

    [Fact]
    public void Tons_need_a_factor_that_names_them()
    {
        static double Accepted(string unit, Case? master = null) => ((LogArrival)Tickets.Read(
            "log-arrivals", $"id,at,supplier,mill,log,volume ({unit})|1,2027-03-04,S1,M1,L1,30", master)[0]).Accepted();
        var american = Tickets.Master with { Conversions = [.. Tickets.Master.Conversions, new("S1", null, "ton", 0.8)] };

        Assert.Contains("907, 1,000 or 1,016 kg", Refusal(() => Accepted("tons")).ToString());
        Assert.Equal((27, 27, 24), (Accepted("metric tons"), Accepted("t", american), Accepted("tons", american)));
    }

    [Fact]
    public void A_blank_cell_of_a_mapped_table_leaves_the_value_as_it_is()
    {
        var mapping = MappingFile.Read(
            """{ "into": "boards", "columns": { "board": "Item", "price": "Price", "min_stock": "Reserve" } }"""u8.ToArray());
        var context = MappingTests.Context;
        var mapped = Mapper.Apply(mapping, new("prices.csv", Tickets.Bytes("Item,Price,Reserve|B1,,60|B2,0,-")), context);

        Assert.Equal(
            [new("B1", Price: 100, MinStock: 60), new BoardRow("B2", Price: 0)],
            MappedRecords.Merged(MappingTests.Master, mapping, mapped.Rows(mapping, MappingTests.Master, context)).Boards);
    }

    [Fact]
    public void A_row_of_units_is_read_under_contracts_and_processes()
    {
        var c = Read(
            ("contracts", "supplier,from,to,volume,minimum,over_cost|,yyyy-mm,yyyy-mm,m³,m³,USD/m³|S1,2027-03,2027-04,900,100,7"),
            ("processes", "process,input,cost,days,deviation|,,USD/m³,days,%|plane,B1,12,2,5"),
            ("process_yields", "process,input,output,yield|,,,%|plane,B1,B2,90")).Value;

        Assert.Equal((900, 100, 7), (c.Contracts.Single().Volume, c.Contracts[0].Minimum, c.Contracts[0].OverCost));
        Assert.Equal((12, 2, 0.05), (c.Processes.Single().Cost, c.Processes[0].Days, c.Processes[0].Deviation));
    }

    [Theory]
    [InlineData(490_000, 20, 1)]
    [InlineData(400_000, 1, 30_000)]
    public void A_small_file_that_repeats_its_cells_is_refused_before_they_are_made(int rows, int columns, int length)
    {
        var workbook = Ods(
            $"<table-row number-rows-repeated='{rows}'>"
            + $"<table-cell number-columns-repeated='{columns}'><p>{new string('x', length)}</p></table-cell></table-row>");
        var before = GC.GetAllocatedBytesForCurrentThread();

        Refusal(() => Sources.In("backlog.ods", workbook)[0].Open(_ => true)).Is("s", null, null, "unfolds");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5 << 20);
    }

    [Fact]
    public void The_files_of_a_zip_share_one_budget()
    {
        var workbook = Ods(
            "<table-row number-rows-repeated='300'><table-cell number-columns-repeated='1000'><p>x</p></table-cell></table-row>");
        var sources = Sources.In("case.zip", Zip([("forecast.ods", workbook), ("backlog.ods", workbook)]));

        Assert.Equal(300, sources[0].Open(_ => true).Rows.Count);
        Refusal(() => sources[1].Open(_ => true)).Is("backlog.ods", null, null, "unfolds");
    }

    [Fact]
    public void A_web_page_with_an_endless_cell_is_refused() =>
        Refusal(() => Tickets.Read("log-arrivals", Encoding.UTF8.GetBytes($"<table><tr><td>{new string('x', 5 << 20)}</table>")))
            .Is("log-arrivals", null, null, "4 MB in one cell");

    private static byte[] Ods(string rows) =>
        Zip([("META-INF/manifest.xml", []), ("content.xml", Tickets.Bytes($"<document><table name='s'>{rows}</table></document>"))]);

    private static List<LogArrival> Proposed(string file, Case? master = null)
    {
        master ??= Tickets.Master;
        var export = new Export("export.csv", Tickets.Bytes(file));
        var context = Tickets.Context(master);
        var mapping = new MappingProposal(export, context).For(MappingTarget.Named("log-arrivals"));
        return [.. Mapper.Apply(mapping, export, context).Facts(mapping, master, context).Value.Select(row => (LogArrival)row.Fact)];
    }
}
