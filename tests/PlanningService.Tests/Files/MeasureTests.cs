using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

/// <summary>A board foot is 144 cubic inches, or 0.002359737 m³. A piece of B1 is 50 mm by 100 mm by 4 m, or 0.02 m³.</summary>
public class MeasureTests
{
    private const string Arrival = "id,at,supplier,mill,log,";

    [Theory]
    [InlineData("MBF", 2, 4.719474)]
    [InlineData("board feet", 500, 1.179869)]
    [InlineData("pulgadas madereras", 100, 2.359737)]
    [InlineData("pulg. pinera", 100, 2.06477)]
    [InlineData("piezas", 150, 3)]
    [InlineData("m3", 7, 7)]
    public void Boards_are_converted_by_a_heading_or_by_a_unit_column(string unit, int figure, double volume)
    {
        var byHeading = Tickets.Read("shipments", $"id,at,mill,board,volume ({unit})|1,2027-03-17,M1,B1,{figure}");
        var byField = Tickets.Read(
            "shipments", $$"""{ "id": 1, "at": "2027-03-17", "mill": "M1", "board": "B1", "volume": {{figure}}, "unit": "{{unit}}" }""");
        Assert.Equal(volume, ((Shipment)byHeading[0]).Volume);
        Assert.Equal(byHeading, byField);
    }

    [Fact]
    public void A_row_of_units_under_the_header_is_believed() =>
        Assert.Equal([new BacklogRow("B1", 4.719474)], Read(("backlog", "board,volume|,MBF|B1,2")).Value.Backlog);

    [Fact]
    public void A_ticket_keeps_its_own_figures()
    {
        var output = (MillOutput)Tickets.Read("mill-output", "id,at,mill,log,log_volume (kg),unit,B1|1,2027-03-17,M1,L1,10000,pcs,200")[0];
        Assert.Equal((9, 4, "B1: 200 pcs; L1: 10000 kg"), (output.LogVolume, output.Boards["B1"], output.Stated));
        Assert.DoesNotContain("stated", Json.Write(Tickets.Read("shipments", "id,at,mill,board,volume|1,2027-03-17,M1,B1,4")[0]));
    }

    [Fact]
    public void A_factor_for_tonnes_serves_a_ticket_in_kilograms()
    {
        var ticket = (LogArrival)Tickets.Read("log-arrivals", Arrival + "volume (kg)|1,2027-03-17,S1,M1,L1,29750")[0];
        Assert.Equal((29750, "kg"), (ticket.Volume, ticket.Basis));
        Assert.Equal(26.775, ticket.Accepted(), 9);
    }

    [Fact]
    public void A_log_scale_needs_the_mills_own_factor_for_that_very_scale()
    {
        var scaled = Read(("conversions", "supplier,basis,factor|S1,MBF Scribner,5.5")).Value;
        List<Fact> Ticket(string unit) => Tickets.Read("log-arrivals", Arrival + $"volume ({unit})|1,2027-03-17,S1,M1,L1,4000", scaled);
        Assert.Equal(22, ((LogArrival)Ticket("BF Scribner")[0]).Accepted(), 9);
        Refusal(() => Ticket("BF Doyle")).Is("log-arrivals", 2, "basis", "no fixed factor");
        Refusal(("log_stock", "mill,log,volume (MBF)|M1,L1,4")).Is("log_stock", 2, "volume (MBF)", "no fixed factor");
    }

    [Fact]
    public void A_cases_volumes_and_prices_are_converted_too()
    {
        var c = Read(
            ("boards", "board,price (USD/pc),thickness (mm),width,length (m)|B1,3,50,100,4|B2,1,25,100,4"),
            ("forecast", "board,unit,2027-03|B1,pcs,1000|B2,MBF,10"),
            ("log_prices", "supplier,log,price (USD/t)|S1,L1,36"),
            ("log_stock", "mill,log,volume (t)|M1,L1,100"),
            ("conversions", "supplier,basis,factor|S1,toneladas,0.9")).Value;
        Assert.Equal([150, 100], c.Boards.Select(row => row.Price));
        Assert.Equal([20, 23.597372], c.Forecast.Select(row => row.Volume));
        Assert.Equal((40, 90), (c.LogPrices[0].Price, c.LogStock[0].Volume));
    }

    [Theory]
    [InlineData("volume (pcs)|1,2027-03-17,M1,B2,4", "volume (pcs)", "B2 has no size")]
    [InlineData("volume (pulgadas)|1,2027-03-17,M1,B1,4", "volume (pulgadas)", "two pulgadas")]
    [InlineData("volume (t)|1,2027-03-17,M1,B1,4", "volume (t)", "weight of boards")]
    [InlineData("volume,Unidad|1,2027-03-17,M1,B1,4,|2,2027-03-17,M1,B1,4,pcs", "Unidad", "no unit")]
    [InlineData("volume,unit|1,2027-03-17,M1,B1,4,packs", "unit", "'packs'")]
    [InlineData("volume (m3),unit|1,2027-03-17,M1,B1,4,MBF", "unit", "another unit")]
    public void A_figure_that_cannot_be_converted_is_refused(string text, string column, string cause) =>
        Refusal(() => Tickets.Read("shipments", "id,at,mill,board," + text)).Is("shipments", 2, column, cause);

    [Theory]
    [InlineData("thickness (in)")]
    [InlineData("length (ft)")]
    [InlineData("length (mm)")]
    public void A_size_in_another_unit_is_refused(string heading) =>
        Refusal(("boards", $"board,{heading}|B1,8|B2,8")).Is("boards", 1, heading, "another unit");
}
