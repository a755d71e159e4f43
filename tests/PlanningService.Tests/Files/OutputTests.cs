using ClosedXML.Excel;

namespace PlanningService.Tests.Files;

public sealed class OutputTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("other.xlsx", "check")]
    [InlineData("other.zip", "plan")]
    [InlineData("other", "plan")]
    public async Task Out_never_overwrites_another_case(string name, string command)
    {
        await CommandRun.Of("init", scratch[name]);
        var run = await CommandRun.Of(command, CsvCase.Write(scratch["case"]), "--out", scratch[name]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("holds a case", run.Error);
        Assert.Empty((await CommandRun.Of("check", scratch[name])).Error);
    }

    [Theory]
    [InlineData("plan")]
    [InlineData("stress --scenarios 1 --weekly-scenarios 1")]
    public async Task Out_replaces_an_old_result(string command)
    {
        string[] args = [.. command.Split(' '), CsvCase.Write(scratch["case"]), "--out", scratch["result.xlsx"]];
        Assert.Equal((0, 0), ((await CommandRun.Of(args)).Exit, (await CommandRun.Of(args)).Exit));
    }

    [Fact]
    public async Task Files_of_an_earlier_result_are_named()
    {
        string[] args = ["plan", CsvCase.Write(scratch["case"]), "--out", scratch["result"]];
        Assert.DoesNotContain("not part of", (await CommandRun.Of(args)).Error);
        File.WriteAllText(scratch["result/warnings.csv"], "Warning");
        Assert.Contains("not part of this result: warnings.csv.", (await CommandRun.Of(args)).Error);
    }

    [Fact]
    public async Task The_cases_warnings_name_and_changed_settings_travel_with_the_plan()
    {
        const string Warning = "extra.csv: This is not a table of the case, and was not read.";
        var run = await CommandRun.Of(
            "plan", CsvCase.Write(scratch["glen"], ("extra", "x")), "--set", "gamma=3", "--format", "json", "--out", scratch["plan.xlsx"]);
        using var book = new XLWorkbook(scratch["plan.xlsx"]);
        string[] FirstColumn(string sheet) => [.. book.Worksheet(sheet).Column(1).CellsUsed().Select(cell => cell.GetText())];

        Assert.All(run.Json.AsObject(), level => Assert.Equal(Warning, (string?)Assert.Single(level.Value!["warnings"]!.AsArray())));
        Assert.Equal(1, run.Error.Split(Warning).Length - 1);
        Assert.Equal([Warning], FirstColumn("Warnings")[2..]);
        Assert.Equal(["Case: glen", "--set gamma=3"], FirstColumn("Summary")[^2..]);
    }

    [Fact]
    public async Task The_screen_shows_the_weeks_bottlenecks_and_says_what_worth_includes()
    {
        // The month's 400 m³ of logs can be sawn in time, but not the 200 m³ for the first week's order.
        var run = await CommandRun.Of("plan", CsvCase.Write(
            scratch["case"],
            ("mills", "mill,saw_capacity|M1,100"),
            ("suppliers", "supplier,terms|S1,spot"),
            ("forecast", "board,month,volume|B1,2027-03,60"),
            ("sales_orders", "order,board,due,volume|A,B1,2027-03-05,60")));

        Assert.Matches(@"(?s)would pay, by week.*saw at M1 is full in the week of 1 March.*penalties avoided.*by month\s+None", run.Out);
        Assert.Matches(@"A +B1 +2027-03-05 +60 +30 +2027-03-14", run.Out);
    }
}
