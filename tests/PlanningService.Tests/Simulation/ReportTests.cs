using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class ReportTests
{
    [Theory]
    [InlineData("stress --weekly-scenarios 0", "Worst row fails|Rows short of cover|Misses over 5%")]
    [InlineData("frontier --gammas 1 --deviations 10%", "Price|Margin lost|With closing logs|Orders kept")]
    public async Task Columns_are_explained_under_their_table(string command, string columns)
    {
        var run = await CommandRun.Of([.. command.Split(' '), Repo.CasePath("risk-even"), "--set", "months=1", "--scenarios", "1"]);
        Assert.All(columns.Split('|'), column => Assert.Contains($"\n  {column}: ", run.Out));
    }

    [Fact]
    public void Logs_bought_for_the_buffer_lose_margin_but_little_once_they_count()
    {
        var c = Tiny.Case.With(s => s with { SupplyDeviation = 0.2, ExposureDays = 28, LogCoverCost = 10 });
        var point = Assert.Single(Frontier.Run(c, new() { Gammas = [0], Deviations = [0.1], Scenarios = 1 }).Points);

        // 40 m³ more at 10, of a margin of 8,000. No penalty is paid, so what is left once they count is the price.
        Assert.Equal(0.05, point.MarginLost, 1e-6);
        Assert.Equal(point.Price, point.LostWithClosingLogs, 1e-6);
        Assert.InRange(point.Price, 0, 0.049);
    }

    [Fact]
    public void The_verdict_gives_what_was_reached_beside_the_aim_and_the_cost_in_money()
    {
        var nothing = new Position(0, 0, 0, 0, 0);
        var calm =
            new RunResult
            {
                Opening = nothing,
                Closing = nothing,
                Demand = 10_000,
                OnTime = 10_000,
                Costs = new() { [Account.Logs] = 200_000 },
            };
        var score = Score.Of("recommended", [], [(calm with { OnTime = 9_998, LateCost = 3_000 }, calm)]);
        var result = new TuneResult(new() { OnTime = 0.95 }, ProtectionLevels.Of(Tiny.Case.Settings), true, [score], [], []);

        Assert.EndsWith(
            "are 99.98% on time, where the aim was 95%, at 1.50% extra cost (3,000 GBP).",
            BacktestReport.Verdict(result, "GBP").ToString());
        Assert.Contains(BacktestReport.Summary(result.Options, [score], "GBP").Notes, note =>
            note.ToString().Contains("a share of 200,000 GBP"));
    }
}
