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
        var again = await Backtest.Run(BacktestTests.Shaky.With(result.Recommended.Into), new BacktestOptions { Runs = 2, Weeks = 20, Seed = 5, Policies = ["current"] });

        Assert.Equal(4, batches.Count);
        Assert.Empty(batches.SkipLast(1).SelectMany(runs => runs).Intersect(batches.Last()));
        Assert.Equal(result.Policies[0].ExtraCosts, again.Policies[0].ExtraCosts);
        Assert.Equal(Json.Write(result), Json.Write(Json.Read<TuneResult>(Json.Write(result))));
    }

    [Fact]
    public async Task A_mill_that_lacks_capacity_is_told_that_the_aim_is_missed()
    {
        var result = await Tuning.Run(BacktestTests.Shaky with { Mills = [Tiny.Mill with { SawCapacity = 30 }] }, Short with { Runs = 2, Candidates = 3 });

        Assert.False(result.Reached);
    }
}
