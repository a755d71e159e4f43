using System.Text;
using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class MappingTests
{
    private static readonly (string, string)[] North =
    [
        ("mills", "mill,saw_capacity,dry_holding_cost|North,700,1|South,700,1"), ("logs", "log|Pine"), ("suppliers", "supplier|Woods"),
        ("yields", "log,pattern,board,yield|Pine,P1,B1,0.3|Pine,P1,B2,0.2"), ("log_prices", "supplier,log,price|Woods,Pine,40"),
        ("conversions", "supplier,basis,factor|Woods,tonne,0.9"),
    ];

    internal static Case Master { get; } = Read(North).Value;

    internal static RecordContext Context { get; } = Tickets.Context(Master);

    [Fact]
    public void A_weighbridges_export_gives_two_tickets_of_52_2_cubic_metres_and_counts_the_annulled_one()
    {
        var (mapped, facts) = Apply(Weighbridge.Export());
        Assert.Equal(
            [
                ("North/2027/1", Tickets.March(4, 8, 15), "Woods", "Pine", 29750, "kg"),
                ("North/2027/3", Tickets.March(5, 14, 5), "Woods", "Pine", 28250, "kg"),
            ],
            facts.Cast<LogArrival>().Select(ticket =>
                (ticket.Id, ticket.At, ticket.Supplier, ticket.Log, (int)ticket.Volume, ticket.Basis!)));
        Assert.Equal(52.2, facts.Cast<LogArrival>().Sum(ticket => ticket.Accepted()), 9);
        Assert.Equal([new LeftOut("Estado", "Anulada", 1)], mapped.LeftOut);
        Assert.Equal([new Annulled(6, "North/2027/2", "Anulada")], mapped.Annulled);
        Assert.Empty(mapped.Remarks.Warnings);
    }

    [Theory]
    [InlineData("Estado\r\n1;", "Estado\r\n\r\n;;;;;;;;\r\n1;")]
    [InlineData("Nº guía;Fecha;Hora;Cód. proveedor", "N° GUIA; fecha ;HORA;Cod Proveedor")]
    [InlineData("15.230;OK\r\n2", "15230;ok \r\nPlanta Norte\r\n2")]
    [InlineData("43.480;15.230;OK", "43.480;15.230;OK\r\nTotal;;;;;;133.770;46.520;\r\n\r\nImpreso por: romana")]
    [InlineData("43.480;15.230;OK", "43.480;15.230;OK\r\n;;;;;;133.770;46.520;")]
    [InlineData("45.310;16.060;Anulada", ";;Anulada\r\n4;05-03-2027;;X;;;;;Pendiente\r\n5;05-03-2027;9:00;X;;PIN-PUL;9;1;OK")]
    [InlineData(";", "\t")]
    [InlineData("\n1;04", "\n0001;04")]
    [InlineData("\n3;05", "\n3,0;05")]
    [InlineData("44.980;15.230", "44.980 kg;15.230 KG")]
    [InlineData("Bruto (kg);Tara (kg);Estado", "Bruto;Tara;Estado\r\n;dd-mm-aaaa;;;;;kg;[kg];")]
    public void The_same_export_written_another_way_gives_the_same_tickets(string was, string now) =>
        Assert.Equal(Apply(Weighbridge.Export()).Facts, Apply(Encoding.UTF8.GetBytes(Weighbridge.Text().Replace(was, now))).Facts);

    [Fact]
    public void A_heading_that_changes_its_unit_is_believed()
    {
        var tonnes = Weighbridge.Text("1;04-03-2027;08:15;P-017;;PIN-ASE;44,98;15,23;OK").Replace("(kg)", "(t)");
        Assert.Equal(26.775, ((LogArrival)Apply(Encoding.UTF8.GetBytes(tonnes)).Facts[0]).Accepted(), 9);
    }

    [Theory]
    [InlineData("1;04-03-2027;08:15;P-017", "1;04-03-2027;08:15;P-018", 5, "Cód. proveedor", "'P-018' is neither")]
    [InlineData("Anulada", "Dudosa", 6, "Estado", "status 'Dudosa'")]
    [InlineData("Anulada", "", 6, "Estado", "status ''")]
    [InlineData("44.980;15.230", "44.980;", 5, "Bruto (kg) − Tara (kg)", "nothing under Tara")]
    [InlineData("44.980;15.230", "14.980;15.230", 5, "Bruto (kg) − Tara (kg)", "cannot be taken from")]
    [InlineData(";08:15;P-017;AB1234;PIN-ASE;44.980;15.230;OK", "", 5, "Estado", "status ''")]
    [InlineData("08:15", "pronto", 5, "Fecha + Hora", "not a time")]
    [InlineData("Tara (kg)", "Tara (t)", 4, "Bruto (kg) − Tara (t)", "different units")]
    [InlineData(";Hora;", ";Horas;", 4, "Hora", "Did you mean 'Horas'")]
    [InlineData("Patente", "Producto", 4, "Producto", "several of that name")]
    [InlineData("\n1;04", "\n1,23457E+11;04", 5, "Nº guía", "cut short")]
    [InlineData("\n3;05", "\n2;05", 7, "Nº guía", "annulled and with other content")]
    public void A_fault_is_named_by_the_exports_own_row_and_heading(string was, string now, int row, string column, string cause) =>
        Refusal(() => Apply(Encoding.UTF8.GetBytes(Weighbridge.Text().Replace(was, now)))).Is("export.csv", row, column, cause);

    [Theory]
    [InlineData("(kg)", "29.75 kg")]
    [InlineData("(t)", "29750 tonne")]
    public void An_export_that_was_saved_again_with_the_other_decimal_mark_is_refused(string unit, string load)
    {
        var row = unit == "(kg)" ? Weighbridge.First.Replace('.', ',') : Weighbridge.First;
        Refusal(() => Apply(Encoding.UTF8.GetBytes(Weighbridge.Text(row).Replace("(kg)", unit))))
            .Is("export.csv", 5, $"Bruto {unit} − Tara {unit}", $"No load of logs is {load}");
    }

    [Fact]
    public void A_gross_and_a_tare_with_different_decimal_marks_are_refused() =>
        Refusal(() => Apply(Weighbridge.Export(Weighbridge.First.Replace("44.980;15.230", "44980.5;1523,5"))))
            .Is("export.csv", 5, "Bruto (kg) − Tara (kg)", "mixes two ways");

    [Fact]
    public void A_ticket_that_the_same_file_also_annuls_does_not_count()
    {
        var (mapped, facts) = Apply(Weighbridge.Export(Weighbridge.First, Weighbridge.First.Replace("OK", "Anulada")));
        Assert.Equal((0, 2), (facts.Count, mapped.LeftOut[0].Rows));
    }

    [Fact]
    public void Boards_may_run_across_under_their_codes_and_an_id_may_have_several_parts()
    {
        const string Mapping = """
            { "into": "mill-output", "columns": {
                "id": ["Line", "Run"], "at": "Day", "mill": { "value": "North" }, "log": { "value": "Pine" }, "log_volume": "Input",
                "board": { "across": true, "codes": { "2x4": "B1", "Chips": null } } } }
            """;
        var output = (MillOutput)Apply(
            Tickets.Bytes("Line,Run,Day,Boss,Input,2x4,B2,Chips,Total|A,7,2027-03-04,Ana,100,30,20,40,90"), Mapping).Facts[0];
        Assert.Equal("A/7", output.Id);
        Assert.Equal(new Dictionary<string, double> { ["B1"] = 30, ["B2"] = 20 }, output.Boards);
        Refusal(() => Apply(Tickets.Bytes("Line,Run,Day,Input,2x6|A,7,2027-03-04,100,30"), Mapping)).Is("export.csv", 1, "board", "'2x6'");
    }

    [Fact]
    public void Months_may_run_across_under_their_years() =>
        Assert.Equal(
            [new DemandUpdate("", "B1", new(2027, 12), 2.359737), new DemandUpdate("", "B1", new(2028, 1), 4.719474)],
            Apply(
                Tickets.Bytes(",,2027,2028|SKU,Notes,Dec,Jan|X9,new,1,2"),
                """
                { "into": "demand-updates", "columns": {
                    "board": { "from": "SKU", "codes": { "X9": "B1" } }, "month": { "across": true }, "unit": { "value": "MBF" } } }
                """).Facts.Select(fact => fact with { Stated = null }));

    [Fact]
    public void A_mapped_table_changes_only_the_rows_and_columns_that_it_has()
    {
        var mapping = Parsed("""{ "into": "boards", "columns": { "board": "Item", "late_cost": "Fine", "finish": { "value": "dry" } } }""");
        var rows = Mapper.Apply(mapping, new("erp.csv", Tickets.Bytes("Item,Fine|b2,7|B3,9")), Context).Rows(mapping, Master, Context);
        Assert.Equal(
            [new("B1", Price: 100), new("B2", Finish.Dry, 80, LateCost: 7), new BoardRow("B3", Finish.Dry, LateCost: 9)],
            MappedRecords.Merged(Master, mapping, rows).Boards);
    }

    [Theory]
    [InlineData("\"less\":", "\"minus\":", "minus")]
    [InlineData("\"mill\": { \"value\": \"North\" },", "", "Nothing fills")]
    [InlineData("\"supplier\":", "\"suplier\":", "Did you mean 'supplier'")]
    [InlineData("log-arrivals", "log-arivals", "Did you mean 'log-arrivals'")]
    [InlineData("\"north\"", "\"../north\"", "cannot name")]
    [InlineData("\"void\"", "\"annul\"", "not a mapping")]
    [InlineData("\"OK\": \"keep\"", "\"OK\": \"keep\", \"ok\": \"skip\"", "twice")]
    [InlineData("\"Woods\"", "\"\\u0000\"", "control character")]
    [InlineData("[\"Fecha\", \"Hora\"]", "[null]", "not a mapping")]
    public void A_mapping_that_makes_no_sense_is_refused(string was, string now, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Parsed(Weighbridge.Mapping.Replace(was, now))).Message);

    [Fact]
    public void A_mapping_reads_back_as_it_was_written() =>
        Assert.Equal(Parsed(Weighbridge.Mapping).Digest(), Parsed(MappingFile.Write(Parsed(Weighbridge.Mapping))).Digest());

    [Fact]
    public void A_file_is_recognised_by_its_columns_and_never_taken_for_another_mills()
    {
        var north = Parsed(Weighbridge.Mapping);
        var south = Parsed(Weighbridge.Mapping.Replace("north", "south").Replace("Norte", "Sur").Replace("North", "South"));
        string? Recognised(string title, params Mapping[] saved) =>
            new Export("x", Encoding.UTF8.GetBytes(Weighbridge.Text().Replace("Planta Norte", title))).Recognised(saved)?.Name;
        Assert.Equal(("north", "south"), (Recognised("Planta Norte;5 de marzo", north, south), Recognised("Planta Sur", north, south)));
        Assert.Null(Recognised("Planta Sur", north));
        Assert.Null(Recognised("Planta Norte", north, north with { Name = "copy" }));
    }

    [Theory]
    [InlineData("", "log-arrivals", "id Nº guía; at Fecha Hora; supplier Cód. proveedor; log Producto; volume Bruto (kg) Tara (kg)")]
    [InlineData(
        "Ticket No,Date In,Time In,Vendor,Site,Species,Gross kg,Tare kg,Net kg|T1,3/17/2027,2:30 PM,V1,North,SYP,40000,15000,25000",
        "log-arrivals", "id Ticket No; at Date In Time In; supplier Vendor; mill Site; log Species; volume Net kg kg")]
    [InlineData(
        "Doc,Customer,Order No,Item,Qty (MBF),Promised|D1,Acme,SO-1,B1,12,2027-04-01",
        "sales-orders", "id Doc; order Order No; board Item; due Promised; volume Qty (MBF); customer Customer")]
    [InlineData(
        "Orden,Artículo,Fecha de entrega,Piezas|77,B1,2027-04-01,12",
        "sales-orders", "order Orden; board Artículo; due Fecha de entrega; volume Piezas pcs; id Orden Artículo")]
    public void Columns_are_proposed_from_their_headings_and_their_cells(string text, string into, string columns)
    {
        var proposed = new MappingProposal(new("x.csv", text == "" ? Weighbridge.Export() : Tickets.Bytes(text)), Context).For();
        Assert.Equal(
            (into, columns),
            (proposed.Into, string.Join(
                "; ", proposed.Columns.Select(each => string.Join(' ', [each.Key, .. each.Value.Headings(), each.Value.Unit]).Trim()))));
    }

    [Fact]
    public async Task The_command_line_proposes_a_mapping_and_writes_our_own_columns_through_one()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["North.csv"], Weighbridge.Export());
        string[] map = ["map", scratch["North.csv"], "--case", Write(scratch["case"], North)];
        var proposal = await CommandRun.Of([.. map, "--culture", "es-CL"]);
        Assert.Equal("North", Parsed(proposal.Out).Columns["mill"].Value);
        Assert.Contains("'P-017' is neither", proposal.Error);

        File.WriteAllText(scratch["north.json"], Weighbridge.Mapping);
        var run = await CommandRun.Of([.. map, "--mapping", scratch["north.json"]]);
        Assert.Contains("Logs accepted: 52.2 m³", run.Error);
        Assert.Equal(52.2, Tickets.Read("log-arrivals", run.Out, Master).Cast<LogArrival>().Sum(ticket => ticket.Accepted()), 9);
    }

    private static Mapping Parsed(string json) => MappingFile.Read(Encoding.UTF8.GetBytes(json));

    private static (MappedSheet Mapped, List<Fact> Facts) Apply(byte[] export, string json = Weighbridge.Mapping)
    {
        var mapping = Parsed(json);
        var mapped = Mapper.Apply(mapping, new("export.csv", export), Context);
        return (mapped, [.. mapped.Facts(mapping, Master, Context).Value.Select(row => row.Fact)]);
    }
}
