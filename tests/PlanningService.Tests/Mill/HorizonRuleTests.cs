using PlanningService.Optimization;
using PlanningService.Simulation;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class HorizonRuleTests
{
    private static readonly Case Holding = Base.Mill(m => m with { LogHoldingCost = 0.1, GreenHoldingCost = 0.5 }).Board(b =>
        b with { LateCost = 100 });

    /// <summary>March has no forecast, so it repeats February's 100 m³ in 28 days.</summary>
    [Fact]
    public void A_month_that_is_looked_ahead_to_counts_in_the_objective_and_nowhere_else()
    {
        var plan = MillPlanner.Plan(Holding.With(s => s with { LookAhead = 1 }), Level.Tactical);

        Assert.Equal(8000 + (8000 * 31 / 28.0), plan.Objective, 1e-3);
        Assert.Equal((1, 8000, 200), (plan.Periods.Count, Math.Round(plan.Money.Margin), plan.Orders.Single().Volume));
        Assert.Equal(plan.Objective, plan.Money.Objective, 1e-3);
    }

    [Fact]
    public void Level_demand_gives_level_orders_to_the_last_month()
    {
        var c = Repo.Case("risk-even", "look_ahead=3");
        c = c with { Forecast = [.. c.Forecast.Select(row => row with { Volume = 40 * row.Month.Days })] };
        var plan = MillPlanner.Plan(c, Level.Tactical);
        var daily = plan.Orders.GroupBy(line => line.Period, (month, lines) => lines.Sum(line => line.Volume) / plan.Periods[month].Days)
            .Skip(2).ToList();

        Assert.Equal(4, daily.Count);
        Assert.InRange(daily.Max() / daily.Min(), 1, 1.02);
    }

    /// <summary>The saw stands for March's first 7 days, whose 70 m³ must be made in February.</summary>
    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 70)]
    public void Only_in_weeks_does_a_month_see_that_its_stop_comes_first(bool inWeeks, double carried)
    {
        var c = Holding.With(s => s with { Months = 2, TimeDetail = inWeeks ? TimeDetail.Weeks : TimeDetail.Months }) with
        {
            Forecast = [new("B", Tiny.March, 310)],
            Downtime = [new("M", null, Day(29), Day(35))],
        };
        var plan = MillPlanner.Plan(c, Level.Tactical);

        Assert.Equal(2, plan.Periods.Count);
        Assert.Equal(carried, plan.Cover[0].Stock, 3);
    }

    [Fact]
    public void Lateness_that_is_over_by_the_months_end_is_still_told()
    {
        var c = Holding.With(s => s with { TimeDetail = TimeDetail.Weeks }) with { Downtime = [new("M", null, Day(1), Day(7))] };
        var plan = MillPlanner.Plan(c, Level.Tactical);

        Assert.Empty(plan.Late);
        Assert.StartsWith("Within February 2027 the plan is late with B", plan.Warnings.Single().ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(8)]
    public void The_weeks_do_not_refill_stock_that_an_order_has_rightly_taken(int weeks)
    {
        var c = Holding.With(s => s with { Months = 2, Weeks = weeks, Protection = Protection.Buffer }) with
        {
            Suppliers = [new("S", Terms.Spot)],
            Forecast = [],
            BoardStock = [new("M", "B", 500)],
            SalesOrders = [new("A", "B", Day(3), 500)],
        };
        var plan = MillPlanner.PlanWeeks(c, MillPlanner.Plan(c, Level.Tactical));

        Assert.Empty(plan.Orders);
        Assert.Empty(plan.Sawing);
    }

    /// <summary>Half of 40% of what is not booked. With Γ = 1 the smaller loss from yields adds nothing.</summary>
    [Theory]
    [InlineData(0, 20)]
    [InlineData(50, 10)]
    public void Unbooked_demand_is_one_more_loss_within_the_budget(double booked, double buffer)
    {
        var c = Holding.With(s => s with { Protection = Protection.Buffer, Gamma = 1, ExposureDays = 28, DemandDeviation = 0.4 }) with
        {
            SalesOrders = [new("A", "B", Day(28), booked)],
        };

        Assert.Equal(buffer, MillPlanner.Plan(c, Level.Tactical).Cover.Single().Stock, 3);
    }

    /// <summary>Deliveries stray by 30% and demand by 40%, which together are 50% of the month's sawing.</summary>
    [Theory]
    [InlineData(false, 0.5)]
    [InlineData(true, 0.3)]
    public void The_yard_keeps_logs_for_a_high_demand_unless_they_can_be_bought_on_the_spot(bool spot, double share)
    {
        var c = Holding.With(s =>
            s with { Protection = Protection.Buffer, ExposureDays = 28, DemandDeviation = 0.4, SupplyDeviation = 0.3 }) with
        {
            Suppliers = [new("S", spot ? Terms.Spot : Terms.Contract)],
        };

        var yard = MillPlanner.Plan(c, Level.Tactical).Logs.Single();

        Assert.Equal(share * yard.Sawn, yard.Buffer, 3);
        Assert.Equal(spot ? 7 : null, c.AsInTheService().Settings.SpotExposureDays);
    }

    /// <summary>In days of the log's use. A spot offer for another log is no help.</summary>
    [Theory]
    [InlineData("L", null, 7)]
    [InlineData("L", 14.0, 14)]
    [InlineData("Other", null, 28)]
    public void Only_a_log_that_can_be_bought_on_the_spot_keeps_a_short_buffer(string onTheSpot, double? logExposure, double days)
    {
        var c = Holding.With(s =>
            s with { Protection = Protection.Buffer, ExposureDays = 28, LogExposureDays = logExposure, SupplyDeviation = 0.3 });
        c = c with
        {
            Logs = [.. c.Logs, new("Other"), new("Sorted")],
            Suppliers = [.. c.Suppliers, new("Market", Terms.Spot)],
            LogPrices = [.. c.LogPrices, c.LogPrices[0] with { Supplier = "Market", Log = onTheSpot }],
            Processes = [new(null, "sort", onTheSpot)],
            ProcessYields = [new("sort", onTheSpot, "Sorted", 1)],
        };

        var data = new MillData(c.AsInTheService(), Level.Tactical);
        double Days(string log) => data.Risk.LogBuffer(data.Logs.Single(each => each.Row.Log == log), 0) * data.Periods[0].Days / 0.3;

        Assert.Equal(days, Days("L"), 6);
        Assert.Equal(logExposure ?? 0, Days("Sorted"), 6);
    }

    [Fact]
    public void Calibration_learns_a_forecasts_bias_and_deviation_once()
    {
        var random = new Random(1);
        var history = new MillHistory([], [])
        {
            Demand =
            [
                .. Enumerable.Range(1, 24).Select(n =>
                    new DemandRecord("B", Tiny.February.Plus(-n), 100, 120 * (0.7 + (0.6 * random.NextDouble())))),
            ],
        };
        var learned = Calibration.Apply(Base, Calibration.Propose(Base, history));

        Assert.Equal(1.2, learned.Boards[0].ForecastFactor, 0.1);
        Assert.Equal(0.3, learned.Boards[0].DemandDeviation!.Value, 0.07);
        Assert.False(Calibration.Propose(learned, history).Changes);
        Assert.Equal(100 * learned.Boards[0].ForecastFactor, MillPlanner.Plan(learned, Level.Tactical).Cover.Single().Demand, 3);
    }

    [Fact]
    public void The_months_add_up_and_a_changed_one_fails_its_check() => RandomCases.ForSeeds(60, random =>
    {
        var c = RandomCases.Any(random).With(s =>
            s with { LookAhead = random.Next(1, 3), TimeDetail = TimeDetail.Weeks, DemandDeviation = 0.2 });
        var data = new MillData(c, Level.Tactical);
        var plan = Json.Read<MillPlan>(Json.Write(MillPlanner.Plan(c, Level.Tactical, new SolveOptions { Explain = true })));
        using var linear = new LinearSolver(new MillModel(data), new SolveOptions());
        var solver = linear.Approximately(new(1e-3, Insists: true), Deadline.Never, inLots: true).Solution;
        var last = plan.Periods.Count - 1;
        var noise = 1e-6 * (1 + plan.Money.Gross());

        Assert.Equal(Period.Months(c.AsOf, c.Settings.Months), plan.Periods);
        Assert.Equal(
            c.LogStock.Sum(row => row.Volume) + plan.Logs.Sum(line => line.Arriving + line.FromWork - line.Sawn - line.ToWork),
            plan.Logs.Where(line => line.Period == last).Sum(line => line.Stock),
            1e-3);
        Assert.InRange(plan.Objective, solver.Objective - noise, solver.Bound + noise);
        Assert.Empty(PlanCheck.Faults(data, plan));
        Assert.NotEmpty(PlanCheck.Faults(data, plan with { Orders = [.. plan.Orders, new(0, "spot", "M1", "L1", 1, 1, Terms.Spot)] }));
    });

    [Fact]
    public void No_run_beats_hindsight_and_a_world_with_no_surprises_comes_close()
    {
        RandomCases.ForSeeds(10, random =>
        {
            var c = RandomCases.Any(random).With(s => s with { Months = 2, LookAhead = 0, DemandDeviation = 0.3 });
            var run = ClosedLoop.Run(new RunRequest(c, 1, 0) { Weeks = 8, WithHindsight = true });
            Assert.InRange(run.GainOfHindsight!.Total, -1e-6 * (1 + run.Costs.Total + run.LateCost), double.MaxValue);
            Assert.InRange(run.GainOfHindsight.OnTime, 0, run.Demand + 1e-6);
        });
        var calm = ClosedLoop.Run(
            new RunRequest(Holding.With(s => s with { Months = 3 }), 1, 0) { Weeks = 12, Calm = true, WithHindsight = true });
        Assert.InRange(calm.GainOfHindsight!.Total / calm.Costs.Total, -1e-6, 0.005);
        Assert.Equal(calm.Demand, calm.GainOfHindsight.OnTime, 3);
    }
}
