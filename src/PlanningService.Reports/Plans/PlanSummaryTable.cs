using PlanningService.Optimization;
using static System.FormattableString;

namespace PlanningService.Reports;

/// <summary>The first sheet of a mill plan: the margin, then what only steers the plan, for each level.</summary>
internal static class PlanSummaryTable
{
    /// <param name="settings">Null where the plan's case is not at hand.</param>
    public static ReportTable Of(MillPlan? tactical, MillPlan? weekly, Settings? settings)
    {
        var plans = new[] { (Name: "Monthly plan", Plan: tactical), (Name: "Weekly plan", Plan: weekly) }
            .Where(level => level.Plan is not null).ToList();
        object?[] Row(string name, Func<MillPlan, object> value) => [name, .. plans.Select(level => value(level.Plan!))];

        // Taken from zero, so that no cost shows as -0.
        object?[] Cost(string name, Func<MillPlan, double> amount) => Row(name, plan => 0 - amount(plan));
        static IEnumerable<object?[]> UnlessZero(params object?[][] rows) =>
            rows.Where(row => row.OfType<double>().Any(amount => Math.Abs(amount) >= 0.5));
        var margin = Row("MARGIN", plan => plan.Money.FullMargin);
        var objective = Row("OBJECTIVE", plan => plan.Objective);
        List<object?[]> shown =
        [
            Row("From", plan => plan.Periods[0].From),
            Row("To", plan => plan.Periods[^1].To),
            .. UnlessZero(
                Row("Sales", plan => plan.Money.Revenue.Sales),
                Row("Surplus sales", plan => plan.Money.Revenue.Surplus),
                Row("Chips and sawdust", plan => plan.Money.Revenue.Residue),
                Cost("Logs", plan => plan.Money.Costs.Logs),
                Cost("Sawing, drying, reprocessing", plan => plan.Money.Costs.Processing),
                Cost("Outside help", plan => plan.Money.Costs.OutsideHelp),
                Cost("Holding stock", plan => plan.Money.Costs.Holding),
                Cost("Write-offs", plan => plan.Money.Costs.WriteOffs),
                Cost("Logs on firm order or from the yards", plan => plan.Money.EarlierLogs)),
            margin,
            .. UnlessZero(
                Row("Credit: logs already bought", plan => plan.Money.EarlierLogs),
                Cost("Penalty: late demand", plan => plan.Money.Penalties.Late),
                Cost("Penalty: missing board cover", plan => plan.Money.Penalties.BoardCover),
                Cost("Penalty: missing log cover", plan => plan.Money.Penalties.LogCover),
                Cost("Penalty: yard overflow", plan => plan.Money.Penalties.Overflow),
                Cost("Penalty: changed orders", plan => plan.Money.Penalties.OrderChanges),
                Row("Credit: closing logs", plan => plan.Money.ClosingCredit)),
            objective,
            Row("Demand not shipped on time (m³)", NotOnTime),
        ];
        return new("Summary", ["Item", .. plans.Select(level => new ReportColumn(level.Name, level.Plan!.Currency, 0))], shown)
        {
            Totals = [shown.IndexOf(margin), shown.IndexOf(objective)],
            Title = $"Money{Discounting(settings)}. Penalties and the credit only steer the plan",
        };
    }

    /// <summary>A m³ counts once, in the period in which it is due, however long it then waits.</summary>
    private static object NotOnTime(MillPlan plan)
    {
        var demand = plan.Cover.ToDictionary(line => (line.Board, line.Period), line => line.Demand);
        return CubicMetres.Round(plan.Late.Sum(line => Math.Min(line.Volume, demand.GetValueOrDefault((line.Board, line.Period)))));
    }

    private static string Discounting(Settings? settings) => settings?.DiscountRate switch
    {
        null => ", after any discount_rate",
        0 => "",
        var rate => Invariant($", discounted at {100 * rate:0.##}% a year"),
    };
}
