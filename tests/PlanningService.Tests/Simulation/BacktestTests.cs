using PlanningService.Optimization;
using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class BacktestTests
{
    /// <summary>The tiny mill, with holding costs, dear lateness and an unreliable supplier.</summary>
    internal static readonly Case Shaky = Tiny.Case.With(s =>
        s with { Months = 3, Protection = Protection.Buffer, YieldDeviation = 0.1, SupplyDeviation = 0.2 }
    ) with
    { Mills = [Tiny.Mill with { LogHoldingCost = 0.05, GreenHoldingCost = 0.2 }], Boards = [Tiny.Board with { LateCost = 15 }] };

    private static readonly BacktestOptions Short = new() { Runs = 3, Weeks = 12 };

    [Fact]
    public void A_calm_run_costs_what_a_hand_calculation_says()
    {
        // The counted weeks are 28 of March's 31 days, and March repeats February's 100 m³.
        var run = ClosedLoop.Run(new(Policies.Unprotected(Shaky), 1, 0) { Weeks = 8, Calm = true });

        const double demand = 100 * 28 / 31.0;
        Assert.Equal(demand, run.Demand, 1e-6);
        Assert.Equal(demand, run.OnTime, 1e-3);
        Assert.Equal(100 * demand, run.Revenue, 0.1);
        Assert.Equal(20 * demand, run.NetCost(run.BoardCost()), 0.1);
    }

    [Fact]
    public async Task A_world_with_no_deviations_shows_no_extra_cost_for_the_deterministic_policy()
    {
        var c = Repo.Case("single-mill", "yield_deviation=0", "months=3");

        var score = Assert.Single((await Backtest.Run(c, Short with { Runs = 2, Policies = ["deterministic"] })).Policies);

        Assert.Equal(0, score.ExtraCost, 1e-12);
        Assert.Equal(1, score.OnTime, 1e-6);
    }

    [Fact]
    public async Task Stock_that_is_never_needed_costs_its_holding_and_no_more()
    {
        // A day's demand is 100/31 m³ and costs 20 a m³. Seven days of it, held for a week at 0.2, add 1% to a week's cost.
        var c = Shaky.With(s => s with { Protection = Protection.None, YieldDeviation = 0, SupplyDeviation = 0, BoardStockDays = 7 }) with
        {
            Forecast =
            [
                .. Enumerable.Range(0, 8)
                    .Select(Tiny.February.Plus)
                    .Select(month => new ForecastRow("B", month, 100 * month.Days / 31.0)),
            ],
        };

        var score = Assert.Single((await Backtest.Run(c, Short with { Runs = 1, Policies = ["current"] })).Policies);

        Assert.Equal(0.01, score.ExtraCost, 1e-4);
        Assert.Equal(700 / 31.0, score.BoardStock, 0.01);
        Assert.Null(score.ExtraCostError);
    }

    [Fact]
    public void The_mill_saws_as_far_as_the_logs_reach_and_serves_its_backlog_first()
    {
        // 30 of the logs come, and make 15 m³: 10 for the backlog and 5 of the week's 25.
        var c = Tiny.Case with { Backlog = [new("B", 10)] };
        var floor = new MillFloor(new World(new(c, 1, 0) { Calm = true }, c), 4);
        floor.Receive(0, null, "M", "L", 30);

        var week = floor.Work(0, Sawing(70), logBill: 300);

        Assert.Equal((25, 5, 20), (Math.Round(week.Demand, 9), Math.Round(week.OnTime, 9), Math.Round(floor.Position.Backlog, 9)));
        Assert.Equal(1500, week.Revenue[Account.Sales], 1e-9);
        Assert.Equal(40, week.LateCost, 1e-9);
    }

    [Fact]
    public void Boards_beyond_the_shed_are_lost()
    {
        var c = Tiny.Case with { Mills = [Tiny.Mill with { GreenCapacity = 8 }], LogStock = [new("M", "L", 100)] };
        var floor = new MillFloor(new World(new(c, 1, 0) { Calm = true }, c), 4);

        floor.Work(0, Sawing(100), logBill: 0);

        Assert.Equal(8, floor.Position.Boards, 1e-9);
    }

    [Fact]
    public void Sales_orders_backlog_and_deliveries_count_once()
    {
        // March's 100 m³ become an order of 40, and 60 spread over 31 days. The delivery brings 7 m³ a day for all eight weeks.
        var c = Tiny.Case with
        {
            SalesOrders = [new("early", "B", new(2027, 2, 3), 30, 10), new("late", "B", new(2027, 3, 10), 40)],
            Backlog = [new("B", 5)],
            Deliveries = [new("S", "M", "L", Tiny.February.First, new(2027, 3, 28), 392)],
        };

        var run = ClosedLoop.Run(new(c.With(s => s with { FirmThrough = Tiny.March }), 1, 0) { Weeks = 8, Calm = true });

        const double march = 40 + (60 * 28 / 31.0);
        Assert.Equal(march, run.Demand, 1e-6);
        Assert.Equal((392 / 2.0) - (20 + 70 + 5) - march, (run.Closing.Logs / 2) + run.Closing.Boards - run.Closing.Backlog, 1e-3);
    }

    [Fact]
    public void The_world_strays_as_far_as_its_definition_says()
    {
        // A uniform draw has variance 1/3: yields take the mean of two, and deliveries the sum of two.
        var worlds = Enumerable.Range(0, 20_000).Select(run => new World(new(Shaky, 1, run), Shaky)).ToList();

        Assert.Equal(1.0 / 6, worlds.Average(world => Math.Pow((world.YieldFactor("L", "B", Tiny.March) - 1) / 0.1, 2)), 0.005);
        Assert.Equal(
            2.0 / 3, worlds.Average(world => Math.Pow((world.DeliveredShare("M", "L", Tiny.March, Tiny.March.First) - 1) / 0.2, 2)), 0.02);
    }

    [Fact]
    public async Task Runs_that_travel_as_json_one_at_a_time_give_the_same_result()
    {
        static T Sent<T>(T message) => Json.Read<T>(Json.Write(message));
        static Task<IReadOnlyList<RunResult>> OverTheWire(IReadOnlyList<RunRequest> requests, Action oneDone, CancellationToken cancel) =>
            Task.FromResult<IReadOnlyList<RunResult>>([.. requests.Select(request => Sent(ClosedLoop.Run(Sent(request), cancel)))]);
        var options = Short with { ForecastError = 0.1, Weeks = 8 };

        var here = Json.Write(await Backtest.Run(Shaky, options));

        Assert.Equal(here, Json.Write(await Backtest.Run(Shaky, options, OverTheWire)));
        Assert.Equal(here, Json.Write(Json.Read<BacktestResult>(here)));
    }

    [Fact]
    public async Task Forecast_error_makes_an_unprotected_mill_late()
    {
        var c = Shaky.With(s => s with { YieldDeviation = 0, SupplyDeviation = 0 });

        var score = Assert.Single(
            (await Backtest.Run(c, Short with { Runs = 8, ForecastError = 0.3, Policies = ["deterministic"] })).Policies);

        Assert.InRange(score.OnTime, 0.5, 0.97);
        Assert.True(score.ExtraCost > 0);
    }

    [Fact]
    public async Task A_backtest_stops_when_it_is_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var done = 0;
        void StopAfterTheFirstRun(Step step)
        {
            done = step.Done;
            if (done > 0)
            {
                stop.Cancel();
            }
        }

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Backtest.Run(Shaky, Short with { Runs = 5000 }, null, StopAfterTheFirstRun, stop.Token));

        Assert.InRange(done, 1, 500);
    }

    [Fact]
    public void Every_valid_case_runs_and_keeps_its_figures_in_range() => RandomCases.ForSeeds(25, random =>
    {
        var run = ClosedLoop.Run(new(RandomCases.Mill(random), 1, 0) { Weeks = 7, ForecastError = 0.2 });

        Assert.InRange(run.OnTime, 0, run.Demand + 1e-6);
        Assert.True(run.Closing is { Logs: >= 0, Boards: >= 0, Backlog: >= 0 });
        Assert.True(double.IsFinite(run.Profit(run.BoardCost())));
    });

    /// <summary>
    /// An independent implementation has the deterministic policy at 83.2% on time and 13.0% extra cost, with an error near 2
    /// points in 20 runs.
    /// </summary>
    [Fact]
    public async Task A_buffer_keeps_the_even_mill_on_time_where_deterministic_plans_do_not()
    {
        var scores = (
            await Backtest.Run(Repo.Case("risk-even"), new BacktestOptions { Runs = 6, Policies = ["current", "deterministic"] })
        ).Policies;

        Assert.InRange(scores[0].OnTime, 0.995, 1);
        Assert.InRange(scores[0].ExtraCost, 0, 0.015);
        Assert.Equal(0.832, scores[1].OnTime, 0.08);
        Assert.Equal(0.13, scores[1].ExtraCost, 0.08);
    }

    [Fact]
    public async Task A_price_on_changes_steadies_the_orders()
    {
        var options = new BacktestOptions { Runs = 2, Weeks = 24, Policies = ["current"] };

        var free = (await Backtest.Run(Repo.Case("risk-even", "order_change_cost=0"), options)).Policies[0];
        var priced = (await Backtest.Run(Repo.Case("risk-even"), options)).Policies[0];

        Assert.InRange(priced.OrderMovement / free.OrderMovement, 0.01, 0.8);
    }

    [Fact]
    public void A_short_forecast_repeats_the_year_before()
    {
        var c = Tiny.Case with { Forecast = [.. Enumerable.Range(0, 12).Select(n => new ForecastRow("B", Tiny.February.Plus(n), n))] };

        Assert.Equal(1, Outlook.Extended(c, 56).Forecast.Single(row => row.Month == new Month(2028, 3)).Volume);
        Assert.Contains(Outlook.Warnings(c, 56), warning =>
            warning.ToString().StartsWith("The forecast ends in 2028-01", StringComparison.Ordinal));
    }

    private static MillPlan Sawing(double volume) =>
        MillPlanner.Plan(Tiny.Case, Level.Operational) with { Sawing = [new(0, "M", "L", "P", volume)], Boards = [] };
}
