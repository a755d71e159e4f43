using PlanningService.Tables;

namespace PlanningService.Tests;

public class HarvestCaseTests
{
    [Theory]
    [InlineData("forest")]
    [InlineData("forest.xlsx")]
    public async Task Init_writes_a_forest_that_check_recognises_and_harvest_plans(string name)
    {
        using var scratch = new Scratch();
        await CommandRun.Of("init", scratch[name], "--harvest");
        var check = await CommandRun.Of("check", scratch[name]);
        var harvest = await CommandRun.Of("harvest", scratch[name], "--out", scratch["plan"], "--map", scratch["plan.svg"]);

        Assert.Equal((0, ""), (check.Exit, check.Error));
        Assert.StartsWith("The case is valid. Stands: 60,", check.Out);
        Assert.Contains("within a proven", harvest.Out);
        Assert.Equal(
            ["arrivals", "cover", "cuts", "flows", "openings", "seasons", "shortfalls", "summary", "waiting", "yard_stock"],
            Directory.GetFiles(scratch["plan"]).Select(Path.GetFileNameWithoutExtension).Order());
        Assert.Equal(60, File.ReadAllText(scratch["plan.svg"]).Split("<circle").Length - 1);
    }

    [Theory]
    [InlineData("--gap", "-1", "gap: -1 is negative")]
    [InlineData("--time-limit", "soon", "time_limit")]
    [InlineData("--map", "plan.png", "End it in .svg or .geojson")]
    public async Task A_bad_option_is_refused(string option, string value, string message)
    {
        var run = await CommandRun.Of("harvest", Repo.CasePath("forest-60"), option, value);

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_stand_cannot_be_its_own_neighbour() =>
        Refuses("neighbours, row 2, column neighbour: A is given as its own", Grove.One with { Neighbours = [new("A", "a")] });

    [Fact]
    public void A_yard_cannot_share_its_name_with_a_destination() =>
        Refuses("log_demand, row 2, column destination: 'mill' is also a yard", Grove.One with { Yards = [new("Mill")] });

    [Fact]
    public void A_yard_cannot_share_its_name_with_a_stand() =>
        Refuses("stands, row 2, column stand: 'A' is also a yard", Grove.One with { Yards = [new("A")] });

    [Fact]
    public void A_route_must_start_at_a_stand_or_a_yard() =>
        Refuses("routes, row 2, column from: 'mill' is not in stands or yards", Grove.One with { Routes = [new("mill", "mill", null, 1)] });

    [Fact]
    public void Seasons_have_dates_all_or_none() =>
        Refuses("seasons, row 3, column from: dry lacks a date", Grove.One with { Seasons = [Dated("wet", 1, 10), new("dry")] });

    [Fact]
    public void Seasons_may_not_overlap() =>
        Refuses("dry starts before wet has ended", Grove.One with { Seasons = [Dated("wet", 1, 10), Dated("dry", 10, 20)] });

    [Fact]
    public void A_shape_must_be_a_polygon() =>
        Refuses("stands, row 2, column shape", Grove.One with { Stands = [Grove.A with { Shape = "POLYGON ((0 0, 1 1" }] });

    [Fact]
    public void Dated_seasons_go_by_their_dates() =>
        Assert.Equal(
            ["wet", "dry"],
            (Grove.One with { Seasons = [Dated("dry", 11, 20), Dated("wet", 1, 10)] }).Plan().Seasons.Select(line => line.Season));

    [Fact]
    public void A_destination_is_the_same_in_any_letter_case() =>
        Assert.Equal(35_000, Read(Grove.One with { Routes = [new("a", "MILL", null, 5)] }).Value.Plan().Objective, 1e-3);

    [Fact]
    public void A_misspelt_destination_is_pointed_out() =>
        Assert.Contains(
            Read(Grove.One with { Routes = [new("A", "mil", null, 5)] }).Warnings,
            warning => warning is { Table: "routes", Row: 2 } && warning.Mend!.ToString().Contains("Did you mean 'mill'?"));

    private static SeasonRow Dated(string name, int from, int to) => new(name, null, new(2027, 3, from), new(2027, 3, to));

    private static Loaded<HarvestCase> Read(HarvestCase c) =>
        HarvestCases.Read(Sources.In("case.zip", TableFiles.Zip(CaseTables.Of(HarvestCase.Schema, c))), new ReadOptions());

    private static void Refuses(string message, HarvestCase c) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(c)).Message);
}
