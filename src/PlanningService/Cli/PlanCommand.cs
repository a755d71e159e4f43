using System.CommandLine;
using PlanningService.Optimization;
using PlanningService.Reports;

namespace PlanningService.Cli;

internal static class PlanCommand
{
    /// <summary>Of the time limit, where both levels are planned. The weeks get the rest, and all that the months leave.</summary>
    private const double ShareOfTheMonths = 0.7;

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
                "Stops once the plan is proven this close to the optimum. Below the default, 0.01%, it waits for the proof. 0 is exact",
            HelpName = "G",
        };
        var export = new Option<string?>("--export-model")
        {
            Description = "Also writes the model, for another solver. With both levels, the weekly one goes in FILE.weekly.mps",
            HelpName = "FILE.mps",
        };
        var description = Commands.Described(
            "Plans a case, with no database.",
            "plan mill.xlsx --out plan.xlsx",
            "plan mill.xlsx --set gamma=3 --format json",
            "plan group.xlsx --gap 0");
        return options.Command("plan", description, level, gap, export).Does((parsed, cancel) =>
        {
            var started = Deadline.Never;
            var models = parsed.GetValue(export) is { } file ? new ModelFiles(file, terminal) : null;
            var loaded = options.MillCase(parsed, parsed.GetValue(gap) is { } stated ? [$"gap={stated}"] : []);
            var c = loaded.Value;

            // Reading has been part of the time limit, and writing the result takes about as long.
            var deadline = Deadline.In(TimeSpan.FromSeconds(c.Settings.TimeLimit) - (2 * started.Spent));
            var solving = new SolveOptions { Cancel = cancel, Progress = terminal.Tell, Explain = true, Deadline = deadline };
            c = PatternsCommand.WithPatternsForEveryLog(c, solving, terminal);
            var (tactical, weekly) = Plan(c, parsed.GetValue(level), solving, models);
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

    private static (MillPlan? Tactical, MillPlan? Weekly) Plan(Case c, Levels asked, SolveOptions solving, ModelFiles? models)
    {
        if (asked == Levels.Operational)
        {
            models?.Write(c, Level.Operational);
            return (null, MillPlanner.Plan(c, Level.Operational, solving));
        }

        models?.Write(c, Level.Tactical);
        if (asked == Levels.Tactical)
        {
            return (MillPlanner.Plan(c, Level.Tactical, solving), null);
        }

        var tactical = MillPlanner.Plan(c, Level.Tactical, solving with { Deadline = solving.Deadline!.Share(ShareOfTheMonths) });
        models?.Write(HandOver.Weekly(c, tactical), Level.Operational);
        return (tactical, MillPlanner.PlanWeeks(c, tactical, solving));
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
