using System.CommandLine;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class PatternsCommand
{
    private const int UsuallyMost = 6;

    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var most = SimulationOptions.Count("--most", "New patterns for each mill and log. 0 is no limit", UsuallyMost);
        var description = Commands.Described(
            "Draws the sawing patterns that the monthly plan wants. --out writes the case with them added.",
            "patterns mill.xlsx --out with-patterns.xlsx",
            "patterns mill.xlsx --most 2");
        return options.Command("patterns", description, most).Does((parsed, cancel) =>
        {
            if (parsed.GetValue(most) < 0)
            {
                throw new BadInputException(
                    "--most", null, Say("It cannot be negative."), Say("Give a number of patterns, or 0 for no limit."));
            }

            var c = options.MillCase(parsed).Value;
            RequireSizes(c);
            var found = PatternFinder.Find(c, parsed.GetValue(most), _ => true, new() { Cancel = cancel, Progress = terminal.Tell });
            var report = PatternReport.For(c, found.Patterns, found.Plan, found.Before, found.Bound);
            var withThem = c with { Patterns = [.. c.Patterns, .. found.Patterns] };
            options.Deliver(parsed, report, () => terminal.Show(report.Table()), () => CaseTables.Of(Case.Schema, withThem));
        });
    }

    /// <summary>Patterns are master data, so a plan draws its own only for a log that has sizes and no pattern at all.</summary>
    public static Case WithPatternsForEveryLog(Case c, SolveOptions options, Terminal terminal)
    {
        var bare = DrawnPatterns.LogsWithoutPatterns(c);
        if (bare.Count == 0)
        {
            return c;
        }

        var inHalfTheTime = options with { Deadline = options.Deadline?.Share(0.5) };
        var found = PatternFinder.Find(c, UsuallyMost, log => bare.Contains(log.Log), inHalfTheTime);
        terminal.Warn([Say($"Patterns drawn for this run only: {found.Patterns.Count}. 'sawplan patterns' writes some to keep.")]);
        return c with { Patterns = [.. c.Patterns, .. found.Patterns] };
    }

    private static void RequireSizes(Case c)
    {
        if (c.Logs.All(row => DrawnPatterns.SizeOf(row) is null))
        {
            throw new BadInputException("logs", "diameter", Say("No log has a size."), Say("Give its diameter and length in logs."));
        }

        if (new DrawnPatterns(c).Boards.Length == 0)
        {
            throw new BadInputException(
                "boards", "thickness", Say("No board has a size."), Say("Give its thickness, width and length in boards."));
        }
    }
}
