using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Tables;

/// <summary>A mill plan as the tables that a planner prints.</summary>
internal static class PlanTables
{
    /// <summary>Less than this is noise to a planner.</summary>
    public const double Noticeable = LateLine.Noticeable;

    public static IReadOnlyList<ReportTable> Workbook(MillPlan? tactical, MillPlan? weekly)
    {
        var both = tactical is not null && weekly is not null;
        IEnumerable<ReportTable> Sheets(MillPlan? plan, Level level) => plan is null ? [] :
            new[] { Orders(plan, level), Sawing(plan, level), Stock(plan, level), Late(plan, level), Loads(plan, level) }
                .Concat(plan.Explanations is null ? [] : [Bottlenecks(plan, level), LogWorth(plan, level)])
                .Select(table => both ? table with { Name = $"{table.Name} by {PeriodName(level).ToLowerInvariant()}" } : table);
        var (far, farLevel) = tactical is null ? (weekly!, Level.Operational) : (tactical, Level.Tactical);
        var (near, nearLevel) = weekly is null ? (tactical!, Level.Tactical) : (weekly, Level.Operational);
        object?[][] warnings = [.. far.Warnings.Union(near.Warnings).Select(warning => new object?[] { warning })];
        return
        [
            Summary(tactical, weekly),
            .. warnings.Length == 0 ? [] : new ReportTable[] { new("Warnings", ["Warning"], warnings) { Title = "Read this before using the plan" } },
            PlanGrids.Orders(far, farLevel), PlanGrids.Sawing(near, nearLevel), PlanGrids.Stock(far, farLevel),
            .. Sheets(tactical, Level.Tactical), .. Sheets(weekly, Level.Operational),
        ];
    }

    /// <summary>One mill's part of a plan.</summary>
    public static IReadOnlyList<ReportTable> OfMill(MillPlan plan, Level level, string mill)
    {
        var own = plan with
        {
            Orders = [.. plan.Orders.Where(line => line.Mill == mill)],
            Sawing = [.. plan.Sawing.Where(line => line.Mill == mill)],
            Logs = [.. plan.Logs.Where(line => line.Mill == mill)],
            Boards = [.. plan.Boards.Where(line => line.Mill == mill)],
            Loads = [.. plan.Loads.Where(line => line.Mill == mill)],
        };
        return [Sawing(own, level), Orders(own, level), Stock(own, level), Loads(own, level)];
    }

    public static ReportTable Summary(MillPlan? tactical, MillPlan? weekly)
    {
        var plans = new[] { (Name: "Monthly plan", Plan: tactical), (Name: "Weekly plan", Plan: weekly) }.Where(level => level.Plan is not null).ToList();
        object?[] Row(string name, Func<MillPlan, object> value) => [name, .. plans.Select(level => value(level.Plan!))];

        // Taken from zero, so that no cost shows as -0.
        object?[] Cost(string name, Func<MillPlan, double> amount) => Row(name, plan => 0 - amount(plan));
        static IEnumerable<object?[]> UnlessZero(params object?[][] rows) => rows.Where(row => row.OfType<double>().Any(amount => Math.Abs(amount) >= 0.5));
        var (margin, objective) = (Row("REAL MONEY", plan => plan.Money.Margin), Row("OBJECTIVE", plan => plan.Objective));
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
                Cost("Write-offs", plan => plan.Money.Costs.WriteOffs)),
            margin,
            .. UnlessZero(
                Cost("Penalty: late demand", plan => plan.Money.Penalties.Late),
                Cost("Penalty: missing board cover", plan => plan.Money.Penalties.BoardCover),
                Cost("Penalty: missing log cover", plan => plan.Money.Penalties.LogCover),
                Cost("Penalty: yard overflow", plan => plan.Money.Penalties.Overflow),
                Cost("Penalty: changed orders", plan => plan.Money.Penalties.OrderChanges),
                Row("Credit: closing logs", plan => plan.Money.ClosingCredit)),
            objective,
        ];
        return new("Summary", ["Item", .. plans.Select(level => new ReportColumn(level.Name, level.Plan!.Currency, 0))], shown)
        {
            Totals = [shown.IndexOf(margin), shown.IndexOf(objective)],
            Title = "Money, discounted. Penalties and the credit only steer the plan",
        };
    }

    public static ReportTable Orders(MillPlan plan, Level level) => new(
        "Orders",
        [PeriodName(level), "Supplier", "Mill", "Log", Volume("Volume"), new("Price", $"{plan.Currency}/m³", 2), new("Amount", plan.Currency, 0)],
        [.. plan.Orders.Select(line => new object?[] { When(plan, level, line.Period), line.Supplier, line.Mill, line.Log, line.Volume, line.Price, line.Volume * line.Price })])
    { Title = "Logs to order" };

    public static ReportTable Sawing(MillPlan plan, Level level) => new(
        "Sawing",
        ["Mill", PeriodName(level), "Log", "Pattern", Volume("Logs")],
        [.. plan.Sawing.OrderBy(line => line.Mill, StringComparer.Ordinal)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Log, line.Pattern, line.Volume })])
    { Title = "What to saw" };

    public static ReportTable Late(MillPlan plan, Level level)
    {
        var reasons = plan.Explanations?.Late.ToDictionary(reason => (reason.Period, reason.Board), reason => Sentences.Of(plan, reason));
        return new(
            "Late",
            [PeriodName(level), "Board", Volume("Still unshipped"), "What holds it back"],
            [.. plan.Late.Where(line => line.Volume >= Noticeable)
                .Select(line => new object?[] { When(plan, level, line.Period), line.Board, line.Volume, reasons?.GetValueOrDefault((line.Period, line.Board)) })])
        { Title = "Demand that will be late" };
    }

    public static ReportTable Bottlenecks(MillPlan plan, Level level) => new(
        "Bottlenecks",
        [PeriodName(level), new("Worth", plan.Currency, 0), "Limit"],
        [.. (plan.Explanations?.Bottlenecks ?? []).Select(limit => new object?[] { When(plan, level, limit.Period), limit.Worth, Sentences.Of(plan, limit) })])
    { Title = "Where more capacity or supply would pay" };

    private static ReportTable LogWorth(MillPlan plan, Level level) => new(
        "Log worth",
        ["Mill", PeriodName(level), "Log", new("Worth", $"{plan.Currency}/m³", 2), new("Lowest price", $"{plan.Currency}/m³", 2)],
        [.. (plan.Explanations?.Logs ?? []).OrderBy(line => line.Mill, StringComparer.Ordinal)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Log, line.Worth, line.Price })])
    { Title = "The most that one more m³ of log is worth" };

    private static ReportTable Stock(MillPlan plan, Level level)
    {
        var logs = plan.Logs.Select(line => (line.Mill, line.Period, Kind: "log", Item: line.Log, In: line.Arriving, Out: line.Sawn, line.Stock));
        var boards = plan.Boards.Select(line =>
            (line.Mill, line.Period, Kind: "board", Item: line.Board, In: line.Made + line.Outsourced, Out: line.Shipped + line.Surplus + line.WrittenOff, line.Stock));
        return new(
            "Stock",
            ["Mill", PeriodName(level), "Kind", "Item", Volume("In"), Volume("Out"), Volume("Closing stock")],
            [.. logs.Concat(boards).OrderBy(line => line.Mill, StringComparer.Ordinal).ThenBy(line => line.Period)
                .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Kind, line.Item, PlanLines.Round(line.In), PlanLines.Round(line.Out), line.Stock })])
        { Title = "Logs and boards on hand" };
    }

    private static ReportTable Loads(MillPlan plan, Level level) => new(
        "Load",
        ["Mill", PeriodName(level), "Stage", Volume("Load"), Volume("Capacity"), Share("Used", 0), Volume("Contracted out")],
        [.. from line in plan.Loads.OrderBy(line => line.Mill, StringComparer.Ordinal)
            where line.Load > 0 || line.Capacity is not null
            let used = line.Capacity > 0 ? line.Load / line.Capacity : null
            select new object?[] { line.Mill, When(plan, level, line.Period), line.Stage, line.Load, line.Capacity, used, line.Contracted }])
    { Title = "How full each stage is" };

    private static string PeriodName(Level level) => level == Level.Tactical ? "Month" : "Week";

    private static object When(MillPlan plan, Level level, int period) => level == Level.Tactical ? plan.Periods[period].Month : plan.Periods[period].From;
}
