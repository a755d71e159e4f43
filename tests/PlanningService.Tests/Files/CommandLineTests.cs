namespace PlanningService.Tests.Files;

public sealed class CommandLineTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("mill")]
    [InlineData("mill.xlsx")]
    [InlineData("mill.zip")]
    public async Task Init_writes_a_case_that_checks_clean_and_is_never_overwritten(string name)
    {
        Assert.Equal(0, (await CommandRun.Of("init", scratch[name])).Exit);
        var check = await CommandRun.Of("check", scratch[name]);
        Assert.Equal(
            (0, "The case is valid. Mills: 2, log classes: 4, boards: 16, planned from 2027-03-10.", ""),
            (check.Exit, check.Out.Trim(), check.Error));
        Assert.Equal(2, (await CommandRun.Of("init", scratch[name])).Exit);
    }

    [Fact]
    public async Task Plan_shows_orders_then_sawing_then_lateness_then_money()
    {
        var run = await CommandRun.Of("plan", CsvCase.Write(scratch["case"]));
        string[] headings = ["Logs to order", "What to saw, 2027-03-01 to 2027-03-07", "will be late", "MARGIN"];
        int[] places = [.. headings.Select(heading => run.Out.IndexOf(heading, StringComparison.Ordinal))];
        Assert.Equal((0, 0), (run.Exit, places[0]));
        Assert.Equal(places.Order(), places);

        // 1,000 m³ of logs at 10 give 300 m³ at 100 and 200 m³ at 80.
        Assert.Matches(@"MARGIN +36,000 ", run.Out);
    }

    [Fact]
    public async Task Json_is_alone_on_standard_output_with_only_the_level_asked_for()
    {
        var run = await CommandRun.Of(
            "plan", CsvCase.Write(scratch["case"], ("extra", "x")), "--level", "tactical", "--format", "json", "--out", scratch["result"]);
        Assert.Equal(["tactical"], run.Json.AsObject().Select(level => level.Key));
        Assert.Equal(36_000, (double)run.Json["tactical"]!["objective"]!, 1e-3);
        Assert.Contains("warning: extra.csv", run.Error);
        Assert.StartsWith("Month,Supplier,Mill,Log,Volume (m³)", File.ReadAllText(scratch["result/orders.csv"]));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("plan")]
    public async Task Bad_input_is_exit_2_with_every_problem_on_standard_error(string command)
    {
        var run = await CommandRun.Of(command, CsvCase.Write(scratch["case"], ("backlog", "board,volume|B1,-1|B7,1")), "--set", "gama=1");
        Assert.Equal(2, run.Exit);
        Assert.Equal(
            [
                "error: --set, column setting: 'gama' is not a setting. Did you mean 'gamma'?",
                "error: backlog, row 2, column volume: -1 is negative. The least is 0.",
                "error: backlog, row 3, column board: 'B7' is not in boards. Did you mean 'B1'?",
            ],
            run.Error.Trim().Split(Environment.NewLine));
        Assert.DoesNotContain("Logs to order", run.Out);
    }

    [Fact]
    public async Task Check_gives_its_problems_as_JSON_too()
    {
        var run = await CommandRun.Of("check", CsvCase.Write(scratch["case"], ("backlog", "board,volume|B1,-1")), "--format", "json");
        var problem = Assert.Single(run.Json["problems"]!.AsArray())!;
        Assert.Equal(
            (2, false, "backlog", 2, "volume"),
            (run.Exit, (bool)run.Json["valid"]!, (string?)problem["table"], (int)problem["row"]!, (string?)problem["column"]));
    }

    [Theory]
    [InlineData("--level", "yearly", "yearly")]
    [InlineData("--format", "xml", "xml")]
    [InlineData("--culture", "chilean", "es-CL")]
    [InlineData("--set", "gamma", "setting=value")]
    [InlineData("--set", "gamma=-1", "negative")]
    [InlineData("--out", "plan.csv", "Name an .xlsx workbook")]
    [InlineData("--out", "", "Name an .xlsx workbook")]
    [InlineData("--speed", "9", "--speed")]
    public async Task A_bad_option_is_exit_2_and_says_what_is_wrong(string option, string value, string words)
    {
        var run = await CommandRun.Of("plan", CsvCase.Write(scratch["case"]), option, value);
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("plan")]
    public async Task Out_never_overwrites_the_case(string command)
    {
        var zip = CsvCase.Zip(CsvCase.Entries());
        File.WriteAllBytes(scratch["case.zip"], zip);
        Assert.Equal(2, (await CommandRun.Of(command, scratch["case.zip"], "--out", scratch["case.zip"])).Exit);
        Assert.Equal(zip, File.ReadAllBytes(scratch["case.zip"]));
        Assert.Equal(2, (await CommandRun.Of(command, CsvCase.Write(scratch["case"]), "--out", scratch["case/"])).Exit);
        Assert.Equal(8, Directory.GetFiles(scratch["case"]).Length);
    }

    [Fact]
    public async Task A_case_that_is_not_there_or_is_a_forest_is_exit_2()
    {
        var (missing, forest) = (
            await CommandRun.Of("plan", scratch["nothing.xlsx"]), await CommandRun.Of("plan", Repo.CasePath("forest-60")));
        Assert.Equal((2, 2), (missing.Exit, forest.Exit));
        Assert.Contains("no such file or folder", missing.Error);
        Assert.Contains("sawplan harvest", forest.Error);
    }
}
