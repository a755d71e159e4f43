using System.Diagnostics;
using System.Text.RegularExpressions;
using PlanningService.Cli;

namespace PlanningService.Tests;

/// <summary>
/// A page's <c>sh</c> blocks run in order in an empty folder. Its <c>bash</c> blocks need servers, files or minutes, and are only parsed.
/// </summary>
public class ManualTests
{
    public static TheoryData<string> Pages => [.. All];

    public static TheoryData<string> PagesThatRun => [.. All.Where(page => Script(page) != "")];

    private static IEnumerable<string> All =>
        Directory.GetFiles(Repo.Path("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Append("README.md");

    [Theory]
    [MemberData(nameof(PagesThatRun))]
    public async Task A_pages_commands_run(string page)
    {
        using var scratch = new Scratch();
        var start = new ProcessStartInfo("/bin/sh", ["-ec", Script(page)])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{AppContext.BaseDirectory}:{start.Environment["PATH"]}";
        using var shell = Process.Start(start)!;
        var said = await Task.WhenAll(shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();

        Assert.True(shell.ExitCode == 0, said[1]);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_commands_parse_and_its_links_and_scripts_exist(string page)
    {
        var text = File.ReadAllText(Repo.Path(page));
        var root = Commands.Root(new Terminal(TextWriter.Null, TextWriter.Null, TimeProvider.System));

        Assert.All(Regex.Matches(text.Replace("\\\n", ""), @"^sawplan ([^#>|\n]+)", RegexOptions.Multiline), command =>
            Assert.Empty(root.Parse(command.Groups[1].Value).Errors));
        Assert.All(Regex.Matches(text, @"\]\((?!https?:|#)([^)#]+)"), link =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repo.Path(page))!, link.Groups[1].Value)), link.Value));
        Assert.All(Regex.Matches(text, @"\bops/[\w.]*\w"), script => Assert.True(File.Exists(Repo.Path(script.Value)), script.Value));
    }

    [Fact]
    public async Task Every_command_has_help_with_examples_that_parse()
    {
        var root = Commands.Root(new Terminal(TextWriter.Null, TextWriter.Null, TimeProvider.System));
        foreach (
            var command in root.Subcommands.SelectMany(command => command.Subcommands.DefaultIfEmpty(command))
                .Where(command => !command.Hidden))
        {
            var examples = Regex.Matches(command.Description!, "^  sawplan ([^>\n]+)", RegexOptions.Multiline);
            Assert.NotEmpty(examples);
            Assert.All(examples, example => Assert.Empty(root.Parse(example.Groups[1].Value).Errors));
        }

        Assert.Matches(@"^\d+\.\d+\.\d+", (await CommandRun.Of("--version")).Out);
    }

    private static string Script(string page) =>
        string.Concat(
            Regex.Matches(File.ReadAllText(Repo.Path(page)), "^```sh\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => block.Groups[1].Value));
}
