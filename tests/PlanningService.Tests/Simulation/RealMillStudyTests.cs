using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class RealMillStudyTests
{
    [Theory]
    [InlineData("stress --scenarios 50")]
    [InlineData("frontier --scenarios 20 --gammas 0,1 --set months=3")]
    [InlineData("tune --runs 1 --weeks 6 --candidates 2 --set months=3")]
    public async Task A_study_runs_on_the_pine_company(string command)
    {
        var run = await CommandRun.Of([.. command.Split(' '), Repo.CasePath("pine-company"), "--format", "json"]);

        Assert.Equal(0, run.Exit);
        Assert.NotEmpty(run.Json.AsObject());
    }

    [Fact]
    public async Task In_a_world_with_no_surprises_the_pine_company_ships_on_time()
    {
        var run = await CommandRun.Of(
            "backtest", Repo.CasePath("pine-company"), "--runs", "1", "--weeks", "8", "--policies", "current", "--set", "months=4",
            "--set", "yield_deviation=0", "--set", "supply_deviation=0", "--format", "json");

        Assert.InRange((double)run.Json["policies"]![0]!["onTime"]!, 0.995, 1);
    }

    [Fact]
    public void Calibration_learns_a_process_yield_and_leaves_the_others()
    {
        var c = Repo.Case("pine-company");
        var runs = Enumerable.Range(0, 12).Select(month => new ProcessRecord(
            c.AsOf.AddMonths(-month), "dry", "25x100 green", 100,
            new Dictionary<string, double> { ["25x100 dry"] = 89 + (2 * (month % 2)) }));

        var learned = Calibration.Apply(c, Calibration.Propose(c, new MillHistory([], []) { Runs = [.. runs] }));

        Assert.Equal(0.9, Assert.Single(learned.ProcessYields.Except(c.ProcessYields)).Yield, 0.005);
    }
}
