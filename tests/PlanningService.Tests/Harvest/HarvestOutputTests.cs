using System.Xml.Linq;
using PlanningService.Reports;
using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Tests;

public sealed class HarvestOutputTests : IDisposable
{
    /// <summary>A has a place on the map, and B has none.</summary>
    private static readonly HarvestCase HalfMapped = Grove.Two with { Stands = [Grove.A with { X = 0, Y = 0 }, Grove.Two.Stands[1]] };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_map_replaces_an_old_plan_but_not_a_persons_own_map()
    {
        const string Own = """{"type":"FeatureCollection","features":[]}""";
        File.WriteAllText(scratch["own.geojson"], Own);
        async Task<int> Draw(string name) => (await Harvest(HalfMapped, "--map", scratch[name])).Exit;

        Assert.Equal((0, 0, 2), (await Draw("plan.geojson"), await Draw("plan.geojson"), await Draw("own.geojson")));
        Assert.Equal(Own, File.ReadAllText(scratch["own.geojson"]));
    }

    [Fact]
    public async Task A_map_of_some_stands_says_which_it_leaves_out() => Assert.Contains(
        "leaves out 1 of 2 stands, which have no shape and no x and y: B.",
        (await Harvest(HalfMapped, "--map", scratch["plan.svg"])).Error);

    [Fact]
    public void Cut_stands_are_named_on_the_map_where_the_name_fits()
    {
        // The map is 860 px for 1,000 m, so the strip is under 2 px wide.
        static StandRow Stand(string name, int from, int to) =>
            new(name, 1, Shape: $"POLYGON (({from} 0, {to} 0, {to} 100, {from} 100, {from} 0))");
        var c = new HarvestCase
        {
            Seasons = [new("wet")],
            Stands = [Stand("wide", 0, 500), Stand("strip", 500, 502), Stand("standing", 502, 1000)],
        };
        var map = XElement.Parse(PlanMap.Write(c, c.Plan() with { Cuts = [new("wet", "wide", 1), new("wet", "strip", 1)] })!);

        var texts = map.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value);
        Assert.Equal(["wide"], texts.Intersect(c.Stands.Select(row => row.Stand)));
    }

    [Fact]
    public async Task Free_cutting_and_a_misspelt_log_are_warned_of_in_the_plan_itself()
    {
        var c = Grove.One with
        {
            Stands = [new("A", 10)],
            StandYields = [new("A", "saw", null, 100), new("A", "sow", null, 5), new("A", "firewood", null, 5)],
        };
        var run = await Harvest(c, "--format", "json", "--out", scratch["plan"]);

        Assert.Equal(
            [
                "stand_yields, row 3, column log: Nobody demands sow, so it stays in the forest. Did you mean 'saw'?",
                "stands, column harvest_cost: No stand has a harvest_cost, so cutting looks free. Give the cost per hectare.",
            ],
            run.Json["warnings"]!.AsArray().Select(warning => (string?)warning));
        Assert.Equal(3, File.ReadAllLines(scratch["plan/warnings.csv"]).Length);
    }

    [Fact]
    public async Task A_sawmill_case_is_refused_in_one_line()
    {
        var run = await CommandRun.Of("harvest", Repo.CasePath("three-mills"));
        Assert.Equal(
            (2, "error: three-mills: This is a sawmill case, and the command takes a harvest case. Plan it with 'sawplan plan'."),
            (run.Exit, run.Error.Trim()));
    }

    [Fact]
    public void A_map_whose_names_match_none_gives_one_warning()
    {
        var map = new StandMap([new("1", 5), new("2", 5)], [], null, 0, 0);
        var c = new HarvestCase { Stands = [.. "ABCDEFG".Select(name => new StandRow($"{name}", 1))] };

        Assert.StartsWith(
            "No name matches: the case has A, B, C, D, E and 2 more, and the map has 1, 2.",
            Assert.Single(map.Into(c).Warnings).Cause.ToString());
    }

    [Fact]
    public void The_summary_marks_its_two_totals()
    {
        var summary = HarvestTables.Summary(Grove.One.Plan());
        Assert.Equal(["MARGIN", "OBJECTIVE"], summary.Totals.Select(row => summary.Rows[row][0]!.ToString()));
    }

    [Fact]
    public void The_frontier_shows_a_price_that_is_all_missing_cover()
    {
        // Demand takes all 1,000 m³, so the 100 m³ of cover are missing, at a quarter of 500 each: 12,500 of 35,000.
        var c = Grove.One with { LogDemand = [Grove.Sale with { Volume = 1000 }] };
        var point = Assert.Single(HarvestFrontier.Run(c, new() { Gammas = [1], Deviations = [0.1], Scenarios = 1 }).Points);

        Assert.Equal(12_500.0 / 35_000, point.Price, 1e-6);
        Assert.Equal(point.Price, point.MissingCover, 1e-6);
        Assert.Equal(0, point.MarginLost, 1e-6);
    }

    private Task<CommandRun> Harvest(HarvestCase c, params string[] more)
    {
        TableFiles.Save(scratch["grove"], CaseTables.Of(HarvestCase.Schema, c));
        return CommandRun.Of(["harvest", scratch["grove"], .. more]);
    }
}
