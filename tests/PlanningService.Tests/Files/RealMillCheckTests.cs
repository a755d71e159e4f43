using PlanningService.Optimization;
using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class RealMillCheckTests
{
    private static readonly (string, string) Planing = ("processes", "process,input,cost|plane,B1,5");

    [Fact]
    public void A_process_cannot_give_more_than_it_takes() =>
        Refusal(Planing, ("process_yields", "process,input,output,yield|plane,B1,B2,0.7|plane,B1,B1,0.4"))
            .Is("process_yields", 2, "yield", "1.1 m³ from 1 m³ of B1");

    [Fact]
    public void A_free_circle_is_refused() =>
        Refusal(("processes", "process,input|up,B2|down,B1"), ("process_yields", "process,input,output,yield|up,B2,B1,1|down,B1,B2,1"))
            .Is("processes", 3, "cost", "circle");

    [Fact]
    public void A_name_in_a_process_is_a_log_or_a_board() => Refusal(
            ("boards", "board,price|B1,100|B2,80|L1,5"), ("processes", "process,input|haul,L1"))
        .Is("processes", 2, "input", "both a log and a board");

    [Fact]
    public void A_log_cannot_become_a_board() =>
        Refusal(("processes", "process,input|chip,L1"), ("process_yields", "process,input,output,yield|chip,L1,B1,0.5"))
            .Is("process_yields", 2, "output", "L1 cannot become B1");

    [Fact]
    public void An_unknown_machine_is_refused() =>
        Refusal(("processes", "process,input,machine|plane,B1,planer")).Is("processes", 2, "machine", "add it to machines");

    [Fact]
    public void Work_days_must_be_days() =>
        Refusal(("mills", "mill,saw_capacity,work_days|M1,100,weekdays")).Is("mills", 2, "work_days", "mon-fri");

    [Fact]
    public void Demand_that_no_route_reaches_is_warned_of()
    {
        var read = Read(
            ("boards", "board,price|B1,100|B2,80|dry,90|planed,120"),
            ("forecast", "board,month,volume|planed,2027-03,10"),
            ("processes", "process,input|plane,dry"),
            ("process_yields", "process,input,output,yield|plane,dry,planed,0.9"));

        Assert.Contains(read.Warnings, warning => warning.Cause.ToString() == "planed has demand, and no route from the saw reaches it.");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_sample_reads_without_a_warning_and_its_orders_are_steady(bool small)
    {
        var sheets = SampleCase.Template(new DateOnly(2027, 6, 16), small);
        var (c, warnings) = ReadFile(TableFiles.Zip(sheets));
        var plan = MillPlanner.Plan(c, Level.Tactical);

        // The last month only uses up the stock, since nothing comes after it.
        var months = plan.Orders.Where(line => line.Period < 11).GroupBy(line => line.Period, (_, lines) => lines.Sum(line => line.Volume))
            .ToList();

        Assert.Empty(warnings);
        Assert.Empty(plan.Late);
        Assert.InRange(months.Max() / months.Min(), 1, 2);
        Assert.Equal(small ? 12 : Case.Schema.Tables.Count + 2, sheets.Count);
    }
}
