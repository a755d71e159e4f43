using System.CommandLine;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class PlanCommand
{
    private const int MonthsShown = 3;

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
            var solving = new SolveOptions { Cancel = cancel, Progress = terminal.Say, Explain = true };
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
        if (tactical is not null)
        {
            terminal.Show(NextOrders(tactical));
        }

        var (near, level) = weekly is null ? (tactical!, Level.Tactical) : (weekly, Level.Operational);
        var now = near with
        {
            Sawing = [.. near.Sawing.Where(line => line.Period == 0 && line.Volume >= 0.5)],
            Orders = [.. near.Orders.Where(line => line.Period == 0 && line.Volume >= 0.5)],
        };
        var days = $"{Column.Text(near.Periods[0].From)} to {Column.Text(near.Periods[0].To)}";
        if (weekly is not null && now.Orders.Count > 0)
        {
            terminal.Show(PlanTables.Orders(now, level) with { Title = $"Spot logs to buy, {days}" });
        }

        terminal.Show(PlanTables.Sawing(now, level) with { Title = $"What to saw, {days}" });
        void ShowBoth(Func<MillPlan, Level, ReportTable> table, int mostRows)
        {
            foreach (var (plan, of) in new[] { (weekly, Level.Operational), (tactical, Level.Tactical) })
            {
                if (plan is not null)
                {
                    terminal.Show(table(plan, of), mostRows);
                }
            }
        }

        ShowBoth(PlanTables.Late, mostRows: 30);
        if (c.SalesOrders.Count > 0)
        {
            terminal.Show(PlanTables.OrdersLate(c, tactical, weekly), mostRows: 20);
        }

        ShowBoth(PlanTables.Bottlenecks, mostRows: 8);
        terminal.Show(LogWorthNow(near) with { Title = $"The most that one more m³ of log is worth, {days}" }, mostRows: 20);
        terminal.Show(PlanSummaryTable.Of(tactical, weekly, c.Settings));
        foreach (var plan in new[] { tactical, weekly }.OfType<MillPlan>().Where(plan => plan.Gap > 0))
        {
            terminal.Out.WriteLine(
                $"The plan to {Column.Text(plan.Periods[^1].To)} is within a proven {Math.Ceiling(1e6 * plan.Gap) / 1e4:0.####}% of the optimum.");
        }
    }

    private static ReportTable LogWorthNow(MillPlan plan)
    {
        var now = (plan.Explanations?.Logs ?? []).Where(line => line.Period == 0).ToList();
        var mills = now.Select(line => line.Mill).Distinct().ToList();
        var rows = now.GroupBy(line => line.Log)
            .Select(log => (object?[])[log.Key, .. mills.Select(mill => log.FirstOrDefault(line => line.Mill == mill)?.Worth)]);
        return new("Log worth", ["Log", .. mills.Select(mill => new ReportColumn(mill, plan.Currency, 2))], [.. rows])
        {
            Notes = [PlanTables.WorthNote],
        };
    }

    private static ReportTable NextOrders(MillPlan plan)
    {
        var months = plan.Orders.Select(line => line.Period).Distinct().Order().Take(MonthsShown).ToList();
        var rows = plan.Orders.GroupBy(line => (line.Supplier, line.Mill, line.Log))
            .OrderBy(group => $"{group.Key.Supplier}\n{group.Key.Mill}\n{group.Key.Log}", StringComparer.Ordinal)
            .Where(group => group.Any(line => months.Contains(line.Period) && line.Volume >= 0.5))
            .Select(group =>
                (object?[])
                    [
                        group.Key.Supplier,
                        group.Key.Mill,
                        group.Key.Log,
                        .. months.Select(t => group.FirstOrDefault(line => line.Period == t)?.Volume),
                        group.Sum(line => line.Volume),
                    ]);
        return new(
            "Logs to order",
            [
                "Supplier",
                "Mill",
                "Log",
                .. months.Select(t => ReportColumn.Volume(plan.Periods[t].Month.ToString())),
                ReportColumn.Volume("Whole plan"),
            ],
            [.. rows]);
    }
}
