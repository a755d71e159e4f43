using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

public class PrintedPlanTests
{
    /// <summary>Each week it buys and saws 40 m³ of spot logs, which make 20 m³ of boards.</summary>
    private static readonly Case Tight = Tiny.Case with
    {
        Mills = [new("M", 40)],
        Suppliers = [new("S", Terms.Spot)],
        Forecast = [],
        Backlog = [new("B", 5)],
        SalesOrders =
        [
            new("third", "B", new(2027, 2, 9), 70),
            new("second", "B", new(2027, 2, 5), 30, Shipped: 10),
            new("first", "B", new(2027, 2, 3), 10),
        ],
    };

    [Fact]
    public void The_first_sheets_have_the_spot_logs_and_the_weeks_lateness()
    {
        var tables = Workbook(Tight);

        Assert.Equal(
            ["Summary", "Order plan", "Spot plan", "Saw plan", "Late by week", "Late by month", "Late orders", "Stock plan"],
            tables.Select(table => table.Name).Take(8));
        Assert.Equal("S|M|L|40|40|40|40|160", Lines(tables, "Spot plan")[0]);

        // The month makes 80 of 105 m³. The first week misses 15 of its 35, and the second 65 of its 70.
        Assert.Equal("Demand not shipped on time (m³)|25|80", Lines(tables, "Summary")[^1]);
    }

    [Fact]
    public void The_oldest_order_ships_first() => Assert.Equal(
        ["second|B|2027-02-05|20|15|2027-02-14", "third|B|2027-02-09|70|65|after 2027-02-28"], Lines(Workbook(Tight), "Late orders"));

    [Fact]
    public void The_months_judge_the_orders_beyond_the_weeks() => Assert.Equal(
        ["second|B|2027-02-05|20|15|after 2027-02-07", "third|B|2027-02-09|70|25|after 2027-02-28"],
        Lines(Workbook(Tight.With(s => s with { Weeks = 1 })), "Late orders"));

    [Theory]
    [InlineData(0, "Money. ")]
    [InlineData(0.08, "Money, discounted at 8% a year. ")]
    public void The_summary_speaks_of_discounting_only_where_there_is_some(double rate, string title) =>
        Assert.StartsWith(title, Workbook(Tiny.Case.With(s => s with { DiscountRate = rate }))[0].Title!.ToString());

    [Fact]
    public void A_mills_week_leads_with_grids_of_logs_to_saw_logs_to_expect_and_boards_to_make()
    {
        var tables =
            PlanTables.OfMill(MillPlanner.PlanWeeks(Tiny.Case, MillPlanner.Plan(Tiny.Case, Level.Tactical)), Level.Operational, "M");

        Assert.Equal(["Saw plan", "Logs to expect", "Boards to make", "Sawing"], tables.Take(4).Select(table => table.Name));
        Assert.Equal(["M|L|50|50|50|50|200", "Total||50|50|50|50|200"], Lines(tables, "Logs to expect"));
        Assert.Equal("M|B|25|25|25|25|100", Lines(tables, "Boards to make")[0]);
        Assert.Equal("Spot logs to buy", tables.Single(table => table.Name == "Orders").Title!.ToString());
    }

    private static IReadOnlyList<ReportTable> Workbook(Case c)
    {
        var monthly = MillPlanner.Plan(c, Level.Tactical);
        return PlanTables.Workbook(monthly, MillPlanner.PlanWeeks(c, monthly), c);
    }

    private static string[] Lines(IEnumerable<ReportTable> tables, string name) =>
        [.. tables.Single(table => table.Name == name).Rows.Select(row => string.Join('|', row.Select(Column.Text)))];
}
