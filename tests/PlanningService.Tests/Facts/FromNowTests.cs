using PlanningService.Optimization;
using PlanningService.Tables;
using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

/// <summary>The saw does 140 m³ on each day from Monday to Friday, and half of it becomes boards. Day 1 is a Monday.</summary>
public class FromNowTests
{
    private static readonly Case Weekdays = Opening.With(s => s with { FirmThrough = Tiny.March }) with
    {
        Mills = [new("M", 700, WorkDays: "mon-fri", LogHoldingCost: 0.1, GreenHoldingCost: 0.5)],
        Boards = [new("B", Price: 200)],
        Forecast = [],
        LogStock = [new("M", "L", 1000)],
        BoardStock = [],
    };

    private static double SawLeftToday(Case c)
    {
        var data = new MillData(c, Level.Operational, new Horizon(c, Level.Operational, c.AsOf.AddDays(1)));
        return data.MachineOf(data.Mills["M"], Stage.Saw).Most(0);
    }

    [Fact]
    public void A_plan_after_the_days_sawing_lists_the_rest_from_tomorrow()
    {
        var company = new Company(Weekdays with { SalesOrders = [new("A", "B", Day(5), 350)] }).Record(Output("o", At(1, 14), 140, 70));

        var runs = MillPlanner.Plan(company.During(1), Level.Operational, new() { Explain = true }).Runs;

        Assert.Equal([(Day(2), 140), (Day(3), 140), (Day(4), 140), (Day(5), 140)], runs.Select(run => (run.Day, Math.Round(run.Volume))));
    }

    [Theory]
    [InlineData(50, 1, 0, 90)]
    [InlineData(50, 2, 10, 30)]
    [InlineData(300, 1, 0, 0)]
    public void The_saw_has_left_what_todays_tickets_have_not_used(double sawn, double effort, double changeover, double left)
    {
        var c = Weekdays with { Logs = [new("L", SawEffort: effort)], Mills = [Weekdays.Mills[0] with { Changeover = changeover }] };
        var now = new Company(c).Record(Output("o", At(2, 9), sawn, 1)).During(2);

        Assert.Equal(left, SawLeftToday(now), 1e-6);
        Assert.Equal(left + (3 * 140), new MillData(now, Level.Operational).Machines[0].Most(0), 1e-6);
    }

    [Theory]
    [InlineData(10, 40)]
    [InlineData(6, 10)]
    public void A_stop_takes_its_share_of_what_was_left_when_it_was_reported(int reportedAt, double left)
    {
        // 60 m³ are sawn at 9:00. Half of the other 80 is 40, and half of the whole day less those 60 is 10.
        var company = new Company(Weekdays).Record(Output("o", At(2, 9), 60, 30));
        company.Load(Weekdays with { Downtime = [new("M", Stage.Saw, Day(2), null, 0.5)] }, At(2, reportedAt));

        Assert.Equal(left, SawLeftToday(company.During(2)), 1e-6);
    }

    [Theory]
    [InlineData("P", 140, 0)]
    [InlineData(null, 100, 40)]
    public void A_fixed_run_counts_what_has_been_sawn_of_it_that_week(string? pattern, double sawn, double left)
    {
        var company = new Company(Weekdays with { FixedRuns = [new("M", "L", "P", Day(1), 140), new("M", "L", "P", Day(8), 90)] });
        company.Record(Output("o", At(1, 14), sawn, 50) with { Pattern = pattern });

        var plan = MillPlanner.Plan(company.During(2), Level.Operational);

        double InWeek(int week) => Math.Round(plan.Sawing.Where(line => line.Period == week).Sum(line => line.Volume), 3);
        Assert.Equal((left, 90), (InWeek(0), InWeek(1)));
    }

    [Fact]
    public void The_outputs_that_a_ticket_states_count_in_the_plan_in_its_exported_case_and_in_a_promise()
    {
        var c = Weekdays with
        {
            Mills = [new("M", 0)],
            Boards = [new("B"), new("Select", Price: 400), new("Common", Price: 250)],
            Processes = [new(null, "grade", "B", Cost: 15, Days: 6)],
            ProcessYields = [new("grade", "B", "Select", 0.6), new("grade", "B", "Common", 0.3)],
            BoardStock = [new("M", "B", 100)],
            SalesOrders = [new("A", "Select", Day(20), 60)],
        };
        var outputs = new Dictionary<string, double> { ["Select"] = 35, ["Common"] = 55 };
        var run = new ProcessRun("r", At(8), "M", "grade", "B", 100, null, outputs)
        {
            Batch = new("M", "grade", "B", 100, IsLog: false, At(14), "M", outputs),
        };

        var exported = MillCases.Read(CaseTables.AsSources(Case.Schema, new Company(c).Record(run).During(10)), new()).Value;

        Assert.Equal(100, exported.InProcess.Sum(row => row.Volume));
        Assert.Equal(25, MillPlanner.Plan(exported, Level.Tactical).Late.Single().Volume, 1e-6);
        Assert.Equal(55, Promiser.Answer(exported, new("Common", 70, Day(20))).VolumeOnTime, 1e-3);
    }

    [Fact]
    public void An_enquiry_within_the_forecast_takes_the_place_only_of_the_days_that_are_left()
    {
        // Today's 10 m³ have gone, and the shed has 18 more than the 180 of the other days. Booking 50.4 m³ takes 1.8 off each of
        // those 18 days, which with the spare 18 is just enough.
        var c = Weekdays with { Mills = [new("M", 0)], Forecast = [new("B", Tiny.February, 280)], BoardStock = [new("M", "B", 208)] };
        var company = new Company(c).Record(new Shipment("s", At(10, 7), "M", "B", 10));

        Assert.Equal(50.4, Promiser.Answer(company.During(10), new("B", 100, Day(10), InForecast: true)).VolumeOnTime, 1e-2);
    }

    [Fact]
    public void A_promise_leaves_out_the_boards_that_went_this_morning()
    {
        var shed = Weekdays with { Mills = [new("M", 0)], BoardStock = [new("M", "B", 100)] };
        var company = new Company(shed).Record(new Shipment("s", At(10, 7), "M", "B", 80));

        Assert.Equal(20, Promiser.Answer(company.During(10), new("B", 100, Day(12))).VolumeOnTime, 1e-3);
    }

    [Theory]
    [InlineData(4, 186)]
    [InlineData(30, 180)]
    public void What_left_today_against_no_order_comes_off_todays_forecast_only(double shipped, double demand)
    {
        var company = new Company(Weekdays with { Forecast = [new("B", Tiny.February, 280)] });
        company.Record(new Shipment("s", At(10, 7), "M", "B", shipped));

        Assert.Equal(demand, new MillData(company.During(10), Level.Tactical).Demand.All.First(), 1e-6);
    }

    [Theory]
    [InlineData(4, 186)]
    [InlineData(30, 180)]
    [InlineData(250, 30)]
    public void Logs_that_came_today_are_stock_and_are_not_expected_too(double came, double expected)
    {
        // 10 m³ are due each day, so 190 from the 10th on. The first nine days' never came, and count only in the balance.
        var company = new Company(Weekdays with { Deliveries = [new("S", "M", "L", Day(1), Day(28), 280)] });
        var c = company.Record(Arrival("a", At(10, 7), came)).During(10);

        Assert.Equal((1000 + came, expected), (c.LogStock.Single().Volume, c.Deliveries.Sum(row => row.Volume)));
    }

    [Fact]
    public void An_order_that_is_first_made_at_midday_takes_in_the_mornings_logs_once()
    {
        // 100 m³ of boards need 200 of logs, of which 30 have come.
        var company = new Company(Opening.With(s => s with { LookAhead = 0 }) with { LogStock = [], BoardStock = [] });
        company.Record(Arrival("a", At(1, 7), 30));
        var inputs = PlanInputs.Of(company.Known(), Level.Tactical, Day(1), null);
        var plan = MillPlanner.Plan(inputs.Case!, Level.Tactical);

        // A truck that comes while the plan waits as a draft is part of what it orders.
        company.Record(Arrival("b", At(1, 15), 20));
        var orders = OrderBook.Empty.After(inputs.OrderChanges(company.Known(), plan, "plan", At(1, 16)));

        Assert.Equal(200, orders.Orders.Values.Single().Volume);
        Assert.Equal(150, company.During(1, orders).Deliveries.Sum(row => row.Volume));
    }

    [Fact]
    public void A_trial_of_an_earlier_day_starts_from_its_morning() =>
        Assert.Equal(1000, new Company(Weekdays).Record(Output("o", At(2), 50, 25)).Known().On(Day(2), Day(3)).Case.LogStock[0].Volume);
}
