using System.CommandLine;
using PlanningService.Optimization;
using PlanningService.Reports;

namespace PlanningService.Cli;

internal static class PlanCommand
{
    private enum Levels { Both, Tactical, Operational }

    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var level = Commands.Choice<Levels>(
            "--level",
            "Months, weeks, or the months and then the weeks under them (the default)",
            "tactical is the monthly plan, and operational the weekly one.");
        var gap = new Option<string?>("--gap")
        {
            Description =
                "A large case stops once its plan is proven this close to the optimum. The default is 0.01%, and 0 solves it exactly",
            HelpName = "G",
        };
        var description = Commands.Described(
            "Plans a case, with no database.",
            "plan mill.xlsx --out plan.xlsx",
            "plan mill.xlsx --set gamma=3 --format json",
            "plan group.xlsx --gap 0");
        return options.Command("plan", description, level, gap).Does((parsed, cancel) =>
        {
            var loaded = options.MillCase(parsed, parsed.GetValue(gap) is { } stated ? [$"gap={stated}"] : []);
            var c = loaded.Value;
            var solving = new SolveOptions { Cancel = cancel, Progress = terminal.Tell, Explain = true };
            var asked = parsed.GetValue(level);
            var tactical = asked == Levels.Operational ? null : MillPlanner.Plan(c, Level.Tactical, solving);
            var weekly =
                asked == Levels.Tactical ? null
                : tactical is null ? MillPlanner.Plan(c, Level.Operational, solving)
                : MillPlanner.PlanWeeks(c, tactical, solving);
            terminal.Warn([.. tactical?.Warnings ?? [], .. weekly?.Warnings ?? []]);
            MillPlan? Warned(MillPlan? plan) => plan is null ? null : plan with { Warnings = loaded.WarningsWith(plan.Warnings) };
            tactical = Warned(tactical);
            weekly = Warned(weekly);
            var plans = new Dictionary<string, MillPlan?> { ["tactical"] = tactical, ["operational"] = weekly }
                .Where(plan => plan.Value is not null)
                .ToDictionary(plan => plan.Key, plan => plan.Value!.AsShown());
            options.Deliver(
                parsed,
                plans,
                () => Show(terminal, c, tactical, weekly),
                () => PlanTables.Workbook(tactical, weekly, c, options.Origin(parsed)));
        });
    }

    private static void Show(Terminal terminal, Case c, MillPlan? tactical, MillPlan? weekly)
    {
        foreach (var (table, mostRows) in PlanScreen.Of(c, tactical, weekly))
        {
            terminal.Show(table, mostRows);
        }

        if (tactical is not null && c.Settings is { LookAhead: null, Months: > 1 })
        {
            terminal.Print(Say("The last months plan as if the mill then closed. --set look_ahead=3 steadies their orders."));
        }

        foreach (var plan in new[] { tactical, weekly }.OfType<MillPlan>().Where(plan => plan.Gap > 0))
        {
            var percent = Math.Ceiling(1e6 * plan.Gap) / 1e4;
            terminal.Print(Say($"The plan to {plan.Periods[^1].To} is within a proven {percent:0.####}% of the optimum."));
        }
    }
}
