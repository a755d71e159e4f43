using System.Text;
using PlanningService.Tables;
using static PlanningService.Tests.Files.RawWorkbook;

namespace PlanningService.Tests.Files;

public class FactFileTests
{
    private const string Header = "id,at,supplier,mill,log,volume";
    private static readonly Case Master = CsvCase.Read(("conversions", "supplier,basis,factor|S1,tonne,0.9")).Value;

    // Santiago is three hours behind UTC in March.
    private static readonly DateTimeOffset At = new(2027, 3, 17, 14, 30, 0, TimeSpan.FromHours(-3));
    private static readonly LogArrival Ticket = new("007", At, "S1", "M1", "L1", 28.5);

    [Theory]
    [InlineData("""{ "id": "007", "at": "2027-03-17T14:30:00-03:00", "supplier": "S1", "mill": "M1", "log": "L1", "volume": 28.5 }""")]
    [InlineData(
        """[{"ID":"007", "at":"2027-03-17T17:30:00Z", "Supplier":" s1", "mill":"m1", "log":"L1", "volume":"28,5", "order_id":null}]"""
    )]
    [InlineData(Header + "|007,2027-03-17 14:30,S1,M1,L1,28.5")]
    [InlineData(Header + ",time|007,2027-03-17,S1,M1,L1,28.5,14:30")]
    [InlineData(Header + " (m3 under bark),Hour|007,17/03/2027,S1,M1,L1,28.5,2:30 PM")]
    [InlineData(Header + "|007,3/17/2027 2:30 PM,S1,M1,L1,28.5|Total,,,,,28.5")]
    [InlineData(Header + "|007,2027-03-17 17:30:00 UTC,S1,M1,L1,28.5|,,,,,28.5")]
    [InlineData(Header + "|007,2027-03-17 14:30,S1,M1,L1,28.5||Printed at the weighbridge")]
    [InlineData("Weighbridge||Volume (m3);Log;Mill;Supplier;At;Id;Driver|28,5;l1;M1;S1;17-03-2027 2:30 p. m.;007;Ana")]
    public void A_ticket_is_the_same_in_any_form_and_encoding(string text) =>
        Assert.All(
            new[]
            {
                Encoding.UTF8.GetBytes(Lines(text)),
                Encoding.UTF8.GetBytes('\ufeff' + Lines(text)),
                Encoding.Unicode.GetBytes('\ufeff' + Lines(text)),
            },
            bytes => Assert.Equal(Ticket, Assert.Single(Read("log-arrivals", bytes).Value).Fact));

    [Fact]
    public void A_workbook_gives_its_times_in_the_companys_zone_from_the_sheet_that_has_the_columns()
    {
        var tickets = Rows(
            Header.Split(','), ["<c s='3'><v>7</v></c>", "<c s='1'><v>46463.604166666664</v></c>", "S1", "M1", "L1", "28.5"]);
        var (facts, warnings) = Read("log-arrivals", Of([("Cover", Rows(["March"])), ("Hoja1", tickets)]));
        Assert.Equal(new NumberedFact(2, Ticket), Assert.Single(facts));
        Assert.Single(warnings).Is("Cover", null, null, "only Hoja1");
        CsvCase
            .Refusal(() => Read("log-arrivals", Of([("March", tickets), ("April", tickets)])))
            .Is("log-arrivals", null, null, "not clear which");
    }

    [Fact]
    public void A_zipped_file_of_tickets_is_read() =>
        Assert.Equal(
            Ticket,
            Read(
                "log-arrivals",
                CsvCase.Zip([("export/march.csv", Encoding.UTF8.GetBytes(Lines(Header + "|007,2027-03-17 14:30,S1,M1,L1,28.5")))]))
                .Value[0]
                .Fact);

    [Theory]
    [InlineData(
        """{ "id": 9, "at": "2027-03-17 14:30", "mill": "M1", "log": "L1", "logVolume": 100, "boards": { "b1": 30.5, "B2": 20 } }"""
    )]
    [InlineData("id;at;mill;log;logVolume;B1;B2;Total|9;17-03-2027 14:30;M1;L1;100;30,5;20;50,5")]
    [InlineData("id,at,mill,log,log volume,board,volume|9,2027-03-17 14:30,M1,L1,100,B1,30.5|9,2027-03-17 14:30,M1,L1,100,B2,20")]
    public void Mill_output_has_its_boards_in_an_object_across_the_columns_or_down_the_rows(string text)
    {
        var output = Assert.IsType<MillOutput>(Assert.Single(Read("mill-output", text)).Fact);
        Assert.Equal(("9", At, 100.0), (output.Id, output.At, output.LogVolume));
        Assert.Equal(new Dictionary<string, double> { ["B1"] = 30.5, ["B2"] = 20 }, output.Boards);
    }

    [Fact]
    public void The_other_facts_are_read_the_same_way()
    {
        Assert.Equal(
            new DemandUpdate("1", "B1", new(2027, 9), 1250.5),
            Read("demand-updates", "id;board;month;volume|1;b1;sept-27;1.250,5")[0].Fact);
        Assert.Equal(
            new SalesOrder("1", "1-2", "B1", new(2027, 3, 17), 5),
            Read("sales-orders", "id,order,board,due,volume|1,1-2,B1,3/17/2027,5")[0].Fact);
        Assert.Equal(
            new Shipment("1", At, "M1", "B1", 5), Read("shipments", "id,at,mill,board,volume,order|1,17.03.2027 14:30,M1,B1,5,-")[0].Fact);
        Assert.Equal(
            new StockCount("1", At, "M1", 0, Board: "B2"),
            Read("stock-counts", "id,at,mill,log,board,volume|1,2027-03-17 14:30,M1,,B2,0")[0].Fact);
    }

    [Fact]
    public void A_ticket_in_tonnes_keeps_its_figure_and_gains_the_factor() =>
        Assert.Equal(
            Ticket with { Basis = "tonne", Factor = 0.9 },
            Read("log-arrivals", "id,at,supplier,mill,log,volume (t),basis|007,2027-03-17 14:30,S1,M1,L1,28.5,tonne")[0].Fact);

    [Fact]
    public void A_unit_in_the_heading_is_the_tickets_basis() =>
        Assert.Equal(
            Ticket with { Basis = "tonne", Factor = 0.9 },
            Read("log-arrivals", Header + " (t)|007,2027-03-17 14:30,S1,M1,L1,28.5")[0].Fact);

    [Fact]
    public void Ambiguous_tickets_are_refused_until_the_culture_is_named()
    {
        var bytes = Encoding.UTF8.GetBytes(Lines("id;at;supplier;mill;log;volume|1;03/04/2027;S1;M1;L1;1.250"));
        Assert.Equal(
            ["at", "volume"],
            Assert.Throws<BadInputException>(() => Read("log-arrivals", bytes)).Problems.Select(problem => problem.Column));
        var arrival = Assert.IsType<LogArrival>(Read("log-arrivals", bytes, "es-CL").Value[0].Fact);
        Assert.Equal((new DateTime(2027, 4, 3), 1250.0), (arrival.At.DateTime, arrival.Volume));
    }

    [Theory]
    [InlineData("log-arrivals", Header + "|1,2027-03-17 25:00,S1,M1,L1,1", 2, "at", "not a time")]
    [InlineData("log-arrivals", Header + "|SUM-1,,S1,M1,L1,1", 2, "at", "needed")]
    [InlineData("log-arrivals", Header + "|1.23457E+11,2027-03-17,S1,M1,L1,1", 2, "id", "cut short")]
    [InlineData("log-arrivals", Header + " (pcs)|1,2027-03-17,S1,M1,L1,1", 2, "basis", "'pcs'")]
    [InlineData("log-arrivals", Header + " (m3 over bark)|1,2027-03-17,S1,M1,L1,1", 2, "basis", "conversions")]
    [InlineData("log-arrivals", Header + ",time|1,2027-03-17,S1,M1,L1,1,soon", 2, "at", "not a time")]
    [InlineData("log-arrivals", Header + ",time|1,2027-03-17 08:00,S1,M1,L1,1,09:00", 2, "at", "time of its own")]
    [InlineData("log-arrivals", Header + ",rejectedVolume|1,2027-03-17,S1,M1,L1,1,2", 2, "rejected_volume", "More is rejected")]
    [InlineData("log-arrivals", Header + ",orderId|1,2027-03-17,S1,M1,L1,1,S1/M2/L1/2027-03", 2, "order_id", "S1/M1/L1/2027-03")]
    [InlineData("log-arrivals", Header + ",basis|1,2027-03-17,S1,M1,L1,1,stere", 2, "basis", "conversions")]
    [InlineData("log-arrivals", "// tickets|[]", null, null, "not valid JSON at line 1")]
    [InlineData("log-arrivals", "", null, null, "nothing in the request")]
    [InlineData("log-arrivals", "{|\"id\": 1,|}", null, null, "not valid JSON at line 3")]
    [InlineData("log-arrivals", """{ "id": 1, "id": 2 }""", null, null, "not valid JSON")]
    [InlineData("mill-output", "id,at,mill,log,log_volume,B1|1,2027-03-17,M1,L1,10,11", 2, "log_volume", "cannot come from")]
    [InlineData("mill-output", """{ "id": 1, "at": "2027-03-17", "mill": "M1", "log": "L1", "logVolume": 10 }""", 1, "boards", "missing")]
    [InlineData("stock-counts", "id,at,mill,log,board,volume|1,2027-03-17,M1,L1,B1,1", 2, "log", "either log or board")]
    [InlineData(
        "demand-updates",
        """{ "id": 1, "board": "B1", "month": "2027-03", "volume": 1e999 }""",
        1,
        "volume",
        "not a finite number"
    )]
    [InlineData("demand-updates", """{ "id": 1, "board": "B1", "month": "2027-03", "volume": [1] }""", 1, "volume", "one value")]
    public void A_faulty_fact_is_named_by_row_column_and_cause(string route, string text, int? row, string? column, string cause) =>
        CsvCase.Refusal(() => Read(route, text)).Is(route, row, column, cause);

    [Fact]
    public void Every_item_of_a_JSON_array_answers_for_itself()
    {
        const string Items =
            """[{ "id": 1, "board": "B1", "month": "2027-03", "volume": -1 }, 7, { "Id": 3, "Board": "B9", "month": "2027-03" }]""";
        Assert.Equal(
            ["1 volume", "2 ", "3 board", "3 volume"],
            Assert
                .Throws<BadInputException>(() => Read("demand-updates", Items))
                .Problems.Select(problem => $"{problem.Row} {problem.Column}"));
    }

    private static string Lines(string text) => text.Replace('|', '\n');

    private static IReadOnlyList<NumberedFact> Read(string route, string text) => Read(route, Encoding.UTF8.GetBytes(Lines(text))).Value;

    private static Loaded<IReadOnlyList<NumberedFact>> Read(string route, byte[] bytes, string? culture = null)
    {
        var names = Case.Schema.NamesIn(Master).ToDictionary(table => table.Key, table => new Names(table.Value));
        return new FactReader(
            FactKind.All.First(kind => kind.Route == route),
            Master,
            new(names, Zone.Named("America/Santiago"), ReadOptions.CultureNamed(culture))
        ).Read(bytes);
    }
}
