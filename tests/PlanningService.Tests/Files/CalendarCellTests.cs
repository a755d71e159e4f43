using PlanningService.Optimization;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

/// <summary>Weeks, ranges with no end, and months under their years.</summary>
public class CalendarCellTests
{
    [Theory]
    [InlineData("2026-W53", "2026-12-28")]
    [InlineData("2026W53", "2026-12-28")]
    [InlineData("2026-W53-5", "2027-01-01")]
    [InlineData("Semana 1 de 2027", "2027-01-04")]
    [InlineData("W01/2026", "2025-12-29")]
    public void An_ISO_week_is_its_Monday(string week, string day) =>
        Assert.Equal(day, Column.Text(Read(("sales_orders", $"order,board,due,volume|A,B1,{week},40")).Value.SalesOrders[0].Due));

    [Fact]
    public void A_week_that_its_year_lacks_is_refused() =>
        Refusal(("sales_orders", "order,board,due,volume|A,B1,2027-W53,40")).Is("sales_orders", 2, "due", "2027 has 52");

    [Theory]
    [InlineData("2027-W10,2027-W11", 21)]
    [InlineData("2027-W10,", 14)]
    public void A_range_of_weeks_runs_to_its_last_Sunday(string range, int last) =>
        Assert.Equal(
            new DowntimeRow("M1", null, new(2027, 3, 8), new(2027, 3, last)),
            Read(("downtime", $"mill,from,to|M1,{range}")).Value.Downtime[0]);

    [Theory]
    [InlineData("9999-12-31")]
    [InlineData("31/12/9999")]
    [InlineData("99991231")]
    [InlineData("12/31/9999 23:59:59")]
    public void The_last_day_of_9999_is_no_end(string day)
    {
        // Half of M1's 1,000 m³ a week and all of M2's 500, for the 31 days of March.
        var c = Read(
            ("downtime", $"mill,from,to,share|M1,2027-03-01,{day},0.5"),
            ("contracts", $"supplier,from,to,volume|S1,2027-01,{day},"),
            ("forecast", "board,month,volume|B1,2027-03,9000")).Value;
        Assert.Equal((Period.NoEnd, Month.Of(Period.NoEnd)), (c.Downtime[0].To, c.Contracts[0].To));
        Assert.Equal(1000.0 * 31 / 7, MillPlanner.Plan(c, Level.Tactical).Sawing.Sum(line => line.Volume), 1);
    }

    [Fact]
    public void No_end_is_read_from_a_workbooks_date_and_refused_where_it_makes_no_sense()
    {
        var stop = RawWorkbook.Rows(["mill", "from", "to"], ["M1", "2027-03-01", "<c s='1'><v>2958465</v></c>"]);
        Assert.Equal(Period.NoEnd, ReadWith("downtime.xlsx", RawWorkbook.Of(stop)).Value.Downtime[0].To);
        Refusal(("sales_orders", "order,board,due,volume|A,B1,9999-12-31,40")).Is("sales_orders", 2, "due", "no end");
        Refusal(("deliveries", "supplier,mill,log,from,to,volume|S1,M1,L1,2027-03-01,9999-12-31,9")).Is("deliveries", 2, "to", "last one");
    }

    [Theory]
    [InlineData(",2027,2027,2028|board,Nov,Dec,Jan|B1,1,2,3")]
    [InlineData("Forecast|,2027,,2028,|board,Nov,Dec,Jan,Total|B1,1,2,3,6")]
    [InlineData("Producto;2027;;2028|;noviembre;dic.;ene|B1;1;2;3")]
    [InlineData("Year,2027,,2028|board,11,12,1|B1,1,2,3")]
    public void Months_take_the_year_above_them(string text) =>
        Assert.Equal(
            [new("B1", new(2027, 11), 1), new("B1", new(2027, 12), 2), new ForecastRow("B1", new(2028, 1), 3)],
            Read(("forecast", text)).Value.Forecast);

    [Fact]
    public void A_year_merged_over_its_months_holds_for_each() =>
        Assert.Equal(
            [new("B1", new(2027, 3), 1), new ForecastRow("B1", new(2027, 4), 400)],
            ReadWith(
                "forecast.xlsx",
                RawWorkbook.Of(RawWorkbook.Rows(["board", "2027"], ["", "Mar", "Apr"], ["B1", "1", "400"])
                    + "<mergeCell ref='A1:A2'/><mergeCell ref='B1:C1'/>")).Value.Forecast);

    [Fact]
    public void A_month_after_December_with_no_year_of_its_own_is_refused() =>
        Refusal(("forecast", ",2027,|board,Dec,Jan|B1,1,2")).Is("forecast", 2, "Jan", "not a month");
}
