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
        var plans = new[] { (Name: "Monthly plan", Plan: tactical), (Name: "Weekly plan", Plan: weekly) }.Where(x => x.Plan is not null).ToList();
        object?[] Line(string name, Func<MillPlan, object> value) => [name, .. plans.Select(x => value(x.Plan!))];
        object?[][] money =
        [
            Line("Sales", plan => plan.Money.Revenue.Sales),
            Line("Surplus sales", plan => plan.Money.Revenue.Surplus),
            Line("Chips and sawdust", plan => plan.Money.Revenue.Residue),
            Line("Logs", plan => 0 - plan.Money.Costs.Logs),
            Line("Sawing, drying, reprocessing", plan => 0 - plan.Money.Costs.Processing),
            Line("Outside help", plan => 0 - plan.Money.Costs.OutsideHelp),
            Line("Holding stock", plan => 0 - plan.Money.Costs.Holding),
            Line("Write-offs", plan => 0 - plan.Money.Costs.WriteOffs),
            Line("= Real money", plan => plan.Money.Margin),
            Line("Penalty: late demand", plan => 0 - plan.Money.Penalties.Late),
            Line("Penalty: missing board cover", plan => 0 - plan.Money.Penalties.BoardCover),
            Line("Penalty: missing log cover", plan => 0 - plan.Money.Penalties.LogCover),
            Line("Penalty: yard overflow", plan => 0 - plan.Money.Penalties.Overflow),
            Line("Penalty: changed orders", plan => 0 - plan.Money.Penalties.OrderChanges),
            Line("Credit: closing logs", plan => plan.Money.ClosingCredit),
            Line("= Objective", plan => plan.Objective),
        ];
        var shown = money.Where(line => line[0] is string and ['=', ..] || line.OfType<double>().Any(value => Math.Abs(value) >= 0.5))
            .Prepend(Line("To", plan => plan.Periods[^1].To)).Prepend(Line("From", plan => plan.Periods[0].From)).ToList();
        var rows = shown.Select(line => line[0] is string and ['=', ..] total ? [total[2..].ToUpperInvariant(), .. line[1..]] : line);
        return new("Summary", ["Item", .. plans.Select(x => new ReportColumn(x.Name, x.Plan!.Currency, 0))], [.. rows])
        {
            Totals = [.. shown.Index().Where(line => line.Item[0] is string and ['=', ..]).Select(line => line.Index)],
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
        [.. plan.Sawing.OrderBy(line => line.Mill, StringComparer.Ordinal).Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Log, line.Pattern, line.Volume })])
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

    private static ReportTable Stock(MillPlan plan, Level level) => new(
        "Stock",
        ["Mill", PeriodName(level), "Kind", "Item", Volume("In"), Volume("Out"), Volume("Closing stock")],
        [.. plan.Logs.Select(line => (line.Mill, line.Period, Kind: "log", Item: line.Log, In: line.Arriving, Out: line.Sawn, line.Stock))
            .Concat(plan.Boards.Select(line => (line.Mill, line.Period, Kind: "board", Item: line.Board, In: line.Made + line.Outsourced, Out: line.Shipped + line.Surplus + line.WrittenOff, line.Stock)))
            .OrderBy(line => line.Mill, StringComparer.Ordinal).ThenBy(line => line.Period)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Kind, line.Item, PlanLines.Round(line.In), PlanLines.Round(line.Out), line.Stock })])
    { Title = "Logs and boards on hand" };

    private static ReportTable Loads(MillPlan plan, Level level) => new(
        "Load",
        ["Mill", PeriodName(level), "Stage", Volume("Load"), Volume("Capacity"), Share("Used", 0), Volume("Contracted out")],
        [.. plan.Loads.Where(line => line.Load > 0 || line.Capacity is not null).OrderBy(line => line.Mill, StringComparer.Ordinal)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Stage, line.Load, line.Capacity, line.Capacity > 0 ? line.Load / line.Capacity : null, line.Contracted })])
    { Title = "How full each stage is" };

    private static string PeriodName(Level level) => level == Level.Tactical ? "Month" : "Week";

    private static object When(MillPlan plan, Level level, int period) => level == Level.Tactical ? plan.Periods[period].Month : plan.Periods[period].From;
}
