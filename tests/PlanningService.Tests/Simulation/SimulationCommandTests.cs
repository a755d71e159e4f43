using System.Xml.Linq;

namespace PlanningService.Tests.Simulation;

public class SimulationCommandTests
{
    [Theory]
    [InlineData("stress --scenarios 50 --weekly-scenarios 2", "protected_rows.csv")]
    [InlineData("frontier --scenarios 50 --gammas 0,2 --deviations 10%", "frontier.csv")]
    [InlineData("backtest --runs 2 --weeks 6 --policies current,static", "policies.csv")]
    [InlineData("tune --runs 2 --weeks 6 --candidates 2 --on-time 95%", "recommended.csv")]
    public async Task A_seed_fixes_the_result_and_every_output_is_written(string command, string table)
    {
        using var scratch = new Scratch();

        var first = await Run(command + " --format json --seed 7", "--out", scratch["tables"], "--chart", scratch["chart.svg"]);
        var again = await Run(command + " --format json --seed 7");
        var other = await Run(command + " --format json --seed 8");
        var shown = await Run(command, "--out", scratch["result.xlsx"]);

        Assert.Equal(0, first.Exit);
        Assert.Equal(first.Out, again.Out);
        Assert.NotEqual(Figures(first), Figures(other));
        Assert.True(File.ReadAllLines(Path.Combine(scratch["tables"], table)).Length > 2);
        Assert.Equal("svg", XElement.Load(scratch["chart.svg"]).Name.LocalName);
        Assert.Contains("%", shown.Out);
        Assert.True(File.Exists(scratch["result.xlsx"]));
    }

    [Theory]
    [InlineData("stress --scenarios 0", "--scenarios: 0 is out of range")]
    [InlineData("stress --chart risk.png", "--chart: 'risk.png' is not the name of an SVG file")]
    [InlineData("frontier --gammas 1;2", "--gammas: '1;2' is not a number")]
    [InlineData("frontier --gammas NaN", "--gammas: NaN is out of range")]
    [InlineData("frontier --deviations 20", "--deviations: 20 is out of range")]
    [InlineData("backtest --runs 0", "--runs: 0 is out of range")]
    [InlineData("backtest --weeks 4", "--weeks: 4 is out of range")]
    [InlineData("backtest --policies best", "--policies: 'best' is not a policy")]
    [InlineData("backtest --forecast-error much", "--forecast-error: 'much' is not a number")]
    [InlineData("tune --on-time 99", "--on-time: 99 is out of range")]
    public async Task A_bad_option_is_refused_with_its_place_and_cause(string command, string message)
    {
        var run = await Run(command);

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task A_backtest_names_its_four_policies_and_gives_shares()
    {
        var policies = (await Run("backtest --runs 1 --weeks 5 --format json")).Json["policies"]!.AsArray();

        Assert.Equal(["current", "deterministic", "static", "days-of-stock"], policies.Select(policy => (string)policy!["name"]!));
        Assert.All(policies, policy => Assert.InRange((double)policy!["onTime"]!, 0, 1));
        Assert.All(policies, policy => Assert.InRange((double)policy!["extraCost"]!, -1, 1));
    }

    [Fact]
    public async Task A_stress_test_says_where_the_plan_lacks_its_cover()
    {
        // No saw makes 1,000 days of losses in January.
        var run = await Run("stress --scenarios 1 --weekly-scenarios 0 --set exposure_days=1000");

        Assert.Matches("less cover than gamma asks for B. in 2027-01", run.Out);
    }

    private static Task<CommandRun> Run(string command, params string[] more) =>
        CommandRun.Of([.. command.Split(' '), Repo.CasePath("risk-even"), "--set", "months=2", .. more]);

    /// <summary>The options echo the seed, which would make any two seeds differ.</summary>
    private static string Figures(CommandRun run)
    {
        var json = run.Json.AsObject();
        json.Remove("options");
        return json.ToJsonString();
    }
}
