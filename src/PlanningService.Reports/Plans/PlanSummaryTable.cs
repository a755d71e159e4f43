namespace PlanningService.Reports;

/// <summary>The first sheet of a mill plan: the margin, then what only steers the plan, for each level.</summary>
internal static class PlanSummaryTable
{
    /// <param name="settings">Null where the plan's case is not at hand.</param>
    public static ReportTable Of(MillPlan? tactical, MillPlan? weekly, Settings? settings)
    {
        var plans = new[] { (Name: "Monthly plan", Plan: tactical), (Name: "Weekly plan", Plan: weekly) }
            .Where(level => level.Plan is not null).ToList();
        object?[] Row(Message name, Func<MillPlan, object> value) => [name, .. plans.Select(level => value(level.Plan!))];

        var lines = PlanAccounts.Of(plans.Select(level => level.Plan!)).ToList();
        List<object?[]> shown =
        [
            Row(Say("From"), plan => plan.Periods[0].From),
            Row(Say("To"), plan => plan.Periods[^1].To),
            .. lines.Select(line =>
                Row(line.IsSum ? Labelled(line.Name.ToString().Split(':')[0].ToUpperInvariant()) : line.Name, plan => line.Amount(plan))),
            Row(Say("Demand not shipped on time (m³)"), plan => NotOnTime(plan.InDetail())),
        ];
        return new("Summary", ["Item", .. plans.Select(level => new ReportColumn(level.Name, level.Plan!.Currency, 0))], shown)
        {
            Totals = [.. lines.Index().Where(line => line.Item.IsSum).Select(line => line.Index + 2)],
            Title = Say($"Money{Discounting(settings)}. Penalties and credits only steer the plan"),
        };
    }

    /// <summary>A m³ counts once, in the period in which it is due, however long it then waits.</summary>
    private static double NotOnTime(MillPlan plan)
    {
        var demand = plan.Cover.ToDictionary(line => (line.Board, line.Period), line => line.Demand);
        return CubicMetres.Round(plan.Late.Sum(line => Math.Min(line.Volume, demand.GetValueOrDefault((line.Board, line.Period)))));
    }

    private static Message Discounting(Settings? settings) => settings?.DiscountRate switch
    {
        null => Say(", after any discount_rate"),
        0 => Verbatim(""),
        var rate => Say($", discounted at {100 * rate:0.##}% a year"),
    };
}
