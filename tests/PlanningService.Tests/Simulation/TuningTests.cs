using System.Collections.Concurrent;
using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class TuningTests
{
    private static readonly TuneOptions Short = new() { Runs = 8, Weeks = 20, Candidates = 8 };

    [Fact]
    public async Task Tuning_lifts_an_unprotected_mill_to_the_aim()
    {
        var result = await Tuning.Run(Policies.Unprotected(BacktestTests.Shaky), Short);

        Assert.True(result.Reached);
        Assert.InRange(result.Policies[0].OnTime, 0.99, 1);
        Assert.InRange(result.Policies[1].OnTime, 0, 0.95);
        Assert.True(result.Policies[0].ExtraCost < result.Policies[1].ExtraCost);
    }

    [Fact]
    public async Task Tuning_thins_a_buffer_that_is_far_too_large()
    {
        var result = await Tuning.Run(BacktestTests.Shaky.With(s => s with { ExposureDays = 180, Months = 6 }), Short);

        Assert.True(result.Reached);
        Assert.True(result.Policies[0].ExtraCost < 0.8 * result.Policies[1].ExtraCost);
    }

    [Fact]
    public async Task The_proof_meets_draws_that_the_search_never_saw_and_a_backtest_repeats_it()
    {
        var batches = new ConcurrentQueue<int[]>();
        var options = Short with { Runs = 2, Candidates = 3, Seed = 5 };

        var result = await Tuning.Run(BacktestTests.Shaky, options, (requests, oneDone, cancel) =>
        {
            batches.Enqueue([.. requests.Select(request => request.Run)]);
            return ClosedLoop.RunHere(requests, oneDone, cancel);
        });
        var again = await Backtest.Run(
            BacktestTests.Shaky.With(result.Recommended.Into),
            new BacktestOptions { Runs = 2, Weeks = 20, Seed = 5, Policies = ["current"] });

        Assert.Equal(4, batches.Count);
        Assert.Empty(batches.SkipLast(1).SelectMany(runs => runs).Intersect(batches.Last()));
        Assert.Equal(result.Policies[0].ExtraCosts, again.Policies[0].ExtraCosts);
        Assert.Equal(Json.Write(result), Json.Write(Json.Read<TuneResult>(Json.Write(result))));
    }

    [Fact]
    public async Task Where_only_demand_strays_the_search_starts_from_days_of_stock()
    {
        var c = BacktestTests.Shaky.With(s => s with { YieldDeviation = 0, SupplyDeviation = 0 });

        var result = await Tuning.Run(c, Short with { Runs = 4, Candidates = 2, ForecastError = 0.3 });

        Assert.Equal((4, 8), (result.Recommended.BoardStockDays, result.Recommended.LogStockDays));
        Assert.True(result.Policies[0].OnTime > result.Policies[1].OnTime);
    }

    [Fact]
    public async Task Dear_board_cover_is_traded_for_cheap_log_cover()
    {
        // On time needs the two exposures to multiply to 810. From 30 and 30 no single turn pays, and of the notches 14 and 60 cost least.
        static RunResult MadeUp(Settings s, bool calm) =>
            new()
            {
                Opening = new(0, 0, 0, 0, 0),
                Closing = new(0, 0, 0, 0, 0),
                Demand = 1,
                OnTime = 1 - Math.Min(1, 8.1 / (s.ExposureDays * s.LogExposureDays ?? 0)),
                Costs = new()
                {
                    [Account.Logs] = 1000,
                    [Account.Holding] = calm
                        ? 0
                        : (0.2 * s.ExposureDays) + (0.02 * s.LogExposureDays ?? 0) + s.BoardStockDays + s.LogStockDays,
                },
            };

        var result = await Tuning.Run(BacktestTests.Shaky, Short with { Runs = 1, Candidates = 40 }, (requests, _, _) =>
            Task.FromResult<IReadOnlyList<RunResult>>([.. requests.Select(request => MadeUp(request.Case.Settings, request.Calm))]));

        Assert.Equal((14, 60), (result.Recommended.ExposureDays, result.Recommended.LogExposureDays));
    }

    [Fact]
    public async Task A_mill_that_lacks_capacity_is_told_that_the_aim_is_missed()
    {
        var result = await Tuning.Run(
            BacktestTests.Shaky with { Mills = [Tiny.Mill with { SawCapacity = 30 }] }, Short with { Runs = 2, Candidates = 3 });

        Assert.False(result.Reached);
    }
}
