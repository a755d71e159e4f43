using System.CommandLine;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("PATH") { Description = "A new folder, or a new .xlsx workbook with notes and drop-downs" };
        var harvest = new Option<bool>("--harvest") { Description = "A forest to harvest, in place of sawmills" };
        var small = new Option<bool>("--small") { Description = "One mill, with only the sheets and columns that it needs" };
        return new Command(
            "init",
            Commands.Described(
                "Writes a synthetic sample case to edit.", "init mill.xlsx --small", "init mill.xlsx", "init forest.xlsx --harvest"))
        {
            path,
            small,
            harvest,
        }.Does((parsed, _) =>
        {
            var target = parsed.GetRequiredValue(path);
            RequireNew(target, "init");
            var forest = parsed.GetValue(harvest);
            var today = DateOnly.FromDateTime(terminal.Clock.GetLocalNow().DateTime);
            var tables = forest ? SampleForest.Template() : SampleCase.Template(today, parsed.GetValue(small));
            TableFiles.Save(target, tables.For(terminal.Reader));
            var quoted = target.Contains(' ') ? $"\"{target}\"" : target;
            terminal.Tell(Say($"Wrote a sample case. Edit it, then run: sawplan {(forest ? "harvest" : "plan")} {quoted}"));
        });
    }

    public static void RequireNew(string target, string command)
    {
        if (File.Exists(target) || (Directory.Exists(target) && Directory.EnumerateFileSystemEntries(target).Any()))
        {
            throw new BadInputException(
                target, null, Say($"This is already there, and {command} never overwrites."), Say("Name a new file or an empty folder."));
        }
    }
}
