using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>A mill plan as the tables that a planner prints.</summary>
internal static class PlanTables
{
    /// <summary>Less than this is noise to a planner.</summary>
    public const double Noticeable = LateLine.Noticeable;

    /// <summary>Less than this prints as 0.</summary>
    public const double Printable = 0.5;

    public static readonly Message WorthNote =
        Say("Worth is margin plus the penalties avoided, such as late_cost, so it may be more than the accounts would show.");

    /// <summary>First what a planner prints, then the lists to filter.</summary>
    /// <param name="c">The case that was planned. Without it, nothing is said of single sales orders.</param>
    public static IReadOnlyList<ReportTable> Workbook(MillPlan? tactical, MillPlan? weekly, Case? c = null, PlanOrigin? origin = null)
    {
        var both = tactical is not null && weekly is not null;
        static ReportTable Called(ReportTable table, Message name) => table with { Name = name.ToString(), Label = name };
        IEnumerable<ReportTable> Of(MillPlan? plan, Level level, params Func<MillPlan, Level, ReportTable>[] tables) => plan is null ? [] :
            tables.Select(table => table(plan, level))
                .Select(table => both ? Called(table, Say($"{Labelled(table.Name)} {By(level)}")) : table);
        IEnumerable<ReportTable> Lists(MillPlan? plan, Level level) =>
            Of(plan, level, Orders, Sawing, Stock, Loads)
                .Concat(plan?.Work.Count > 0 ? Of(plan, level, Work) : [])
                .Concat(plan?.Explanations is null ? [] : Of(plan, level, Bottlenecks, LogWorth));
        var (far, farLevel) = tactical is null ? (weekly!, Level.Operational) : (tactical, Level.Tactical);
        var (near, nearLevel) = weekly is null ? (tactical!, Level.Tactical) : (weekly, Level.Operational);
        return
        [
            PlanSummaryTable.Of(tactical, weekly, c?.Settings) with { Notes = origin?.Notes ?? [] },
            .. ReportTable.Warnings(far.Warnings.Union(near.Warnings)),
            PlanGrids.Orders(far, farLevel),
            .. both && near.Orders.Count > 0 ? [PlanGrids.Orders(near, nearLevel)] : Array.Empty<ReportTable>(),
            PlanGrids.Sawing(near, nearLevel),
            .. DayTables.Of(near),
            .. PlanGrids.EachMachine(near, nearLevel),
            .. far.Contracts.Count > 0 ? [Contracts(far)] : Array.Empty<ReportTable>(),
            .. Of(weekly, Level.Operational, Late),
            .. Of(tactical, Level.Tactical, Late),
            .. c is { SalesOrders.Count: > 0 } ? [OrdersLate(c, tactical, weekly)] : Array.Empty<ReportTable>(),
            PlanGrids.Stock(far, farLevel),
            .. Lists(tactical, Level.Tactical),
            .. Lists(weekly, Level.Operational),
        ];
    }

    /// <summary>One mill's part of a plan.</summary>
    public static IReadOnlyList<ReportTable> OfMill(MillPlan plan, Level level, string mill)
    {
        var own = plan with
        {
            Orders = [.. plan.Orders.Where(line => line.Mill == mill)],
            Sawing = [.. plan.Sawing.Where(line => line.Mill == mill)],
            Work = [.. plan.Work.Where(line => line.Mill == mill)],
            Logs = [.. plan.Logs.Where(line => line.Mill == mill)],
            Boards = [.. plan.Boards.Where(line => line.Mill == mill)],
            Loads = [.. plan.Loads.Where(line => line.Mill == mill)],
        };
        return
        [
            PlanGrids.Sawing(own, level), PlanGrids.Arrivals(own, level), PlanGrids.Boards(own, level),
            .. plan.Runs.Count + plan.Starts.Count > 0 ? [DayTables.Of(plan, mill)] : Array.Empty<ReportTable>(),
            .. PlanGrids.EachMachine(own, level),
            Sawing(own, level), .. own.Work.Count > 0 ? [Work(own, level)] : Array.Empty<ReportTable>(), Orders(own, level),
            Stock(own, level), Loads(own, level),
        ];
    }

    /// <summary>The weeks order no contract logs: those come as the months ordered them.</summary>
    public static Message OrdersTitle(Level level) => level == Level.Tactical ? Say("Logs to order") : Say("Spot logs to buy");

    public static ReportTable Orders(MillPlan plan, Level level) =>
        new(
            "Orders",
            [
                PeriodName(level),
                "Supplier",
                "Mill",
                "Log",
                Volume("Volume"),
                new("Price", $"{plan.Currency}/m³", 2),
                new("Amount", plan.Currency, 0),
            ],
            [
                .. plan.Orders.Where(line => line.Volume >= Printable).Select(line =>
                    new object?[]
                    {
                        When(plan, level, line.Period),
                        line.Supplier,
                        line.Mill,
                        line.Log,
                        line.Volume,
                        line.Price,
                        line.Volume * line.Price,
                    }),
            ])
        { Title = OrdersTitle(level) };

    public static ReportTable Sawing(MillPlan plan, Level level) => new(
        "Sawing",
        ["Mill", PeriodName(level), "Log", "Pattern", Volume("Logs")],
        [.. plan.Sawing.Where(line => line.Volume >= Printable).OrderBy(line => line.Mill, StringComparer.Ordinal)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Log, line.Pattern, line.Volume })])
    { Title = Say("What to saw") };

    /// <summary>What to start, and what comes of it when. Starts are even over a period's days.</summary>
    public static ReportTable Work(MillPlan plan, Level level) => new(
        "Processes",
        ["Mill", PeriodName(level), "Machine", "Process", "Input", Volume("Volume"), "Gives", "Ready from", "Ready by"],
        [
            .. from line in plan.Work.OrderBy(line => line.Mill, StringComparer.Ordinal)
               where line.Volume >= Printable
               let days = plan.Periods[line.Period]
               let gives = line.Outputs.Select(output =>
                   output.Mill == line.Mill
                       ? Say($"{output.Volume:N0} m³ {output.Item}")
                       : Say($"{output.Volume:N0} m³ {output.Item} at {output.Mill}"))
               select new object?[]
               {
                   line.Mill, When(plan, level, line.Period), line.Machine, line.Title(), line.Item, line.Volume,
                   Joined("; ", gives),
                   days.From.AddDays(line.Days), days.To.AddDays(line.Days),
               },
        ])
    { Title = Say("What to start in each process") };

    public static ReportTable Contracts(MillPlan plan) => new(
        "Contracts",
        [
            "Supplier", "Log", "From", "To", Volume("Minimum"), Volume("Volume"), Volume("Delivered"), Volume("In this plan"),
            Share("Used", 0),
            Volume("Below minimum"), Volume("Above volume"),
        ],
        [
            .. plan.Contracts.Select(line => new object?[]
            {
                line.Supplier, (object?)line.Log ?? Say("All logs"), line.From, line.To, line.Minimum, line.Volume, line.Delivered,
                line.Planned,
                line.Volume > 0 ? (line.Delivered + line.Planned) / line.Volume : null,
                Math.Max(0, line.Least - line.Planned), Math.Max(0, line.Planned - (line.Most ?? line.Planned)),
            }),
        ])
    {
        Title = Say("Each contract's use against its limits"),
        Notes = [Say("A contract that outlasts the plan is held to the plan's share of its days.")],
    };

    public static ReportTable Late(MillPlan plan, Level level)
    {
        var reasons = plan.Explanations?.Late.ToDictionary(reason => (reason.Period, reason.Board), reason => Sentences.Of(plan, reason));
        return new(
            "Late",
            [PeriodName(level), "Board", Volume("Still unshipped"), "What holds it back"],
            [
                .. plan.Late.Where(line => line.Volume >= Noticeable)
                    .Select(line =>
                        new object?[]
                        {
                            When(plan, level, line.Period),
                            line.Board,
                            line.Volume,
                            reasons?.GetValueOrDefault((line.Period, line.Board)),
                        }),
            ])
        {
            Title = Say($"Demand that will be late, {By(level)}"),
            Notes = plan.Explanations?.Late.Any(reason => reason.Bottleneck?.Worth > 0) == true ? [WorthNote] : [],
        };
    }

    /// <summary>The weeks judge the orders that are due in them, and the months judge the rest.</summary>
    public static ReportTable OrdersLate(Case c, MillPlan? tactical, MillPlan? weekly)
    {
        IEnumerable<object?[]> Rows(MillPlan? plan, DateOnly after) => plan is null ? [] :
            from late in LateOrders.Of(c, plan)
            let order = late.Order
            where order.Due > after
            let complete = (object?)late.CompleteBy ?? Say($"after {plan.Periods[^1].To}")
            select new[] { order.Order, order.Board, order.Due, order.Volume - order.Shipped, late.Short, complete };
        return new(
            "Late orders",
            ["Order", "Board", "Due", Volume("Open"), Volume("Late"), "Complete by"],
            [.. Rows(weekly, DateOnly.MinValue), .. Rows(tactical, weekly?.Periods[^1].To ?? DateOnly.MinValue)])
        {
            Title = Say("Sales orders that will be late"),
            Notes = [Say("Late is what misses the week or month in which it is due, if the oldest demand ships first.")],
        };
    }

    public static ReportTable Bottlenecks(MillPlan plan, Level level) =>
        new(
            "Bottlenecks",
            [PeriodName(level), new("Worth", plan.Currency, 0), "Limit"],
            [
                .. (plan.Explanations?.Bottlenecks ?? []).Select(limit =>
                    new object?[] { When(plan, level, limit.Period), limit.Worth, Sentences.Of(plan, limit) }),
            ])
        {
            Title = Say($"Where more capacity or supply would pay, {By(level)}"),
            Notes = plan.Explanations?.Bottlenecks.Count > 0 ? [WorthNote] : [],
        };

    private static ReportTable LogWorth(MillPlan plan, Level level) => new(
        "Log worth",
        ["Mill", PeriodName(level), "Log", new("Worth", $"{plan.Currency}/m³", 2), new("Lowest price", $"{plan.Currency}/m³", 2)],
        [.. (plan.Explanations?.Logs ?? []).OrderBy(line => line.Mill, StringComparer.Ordinal)
            .Select(line => new object?[] { line.Mill, When(plan, level, line.Period), line.Log, line.Worth, line.Price })])
    { Title = Say("The most that one more m³ of log is worth"), Notes = [WorthNote] };

    private static ReportTable Stock(MillPlan plan, Level level)
    {
        var logs = plan.Logs.Select(line =>
            (line.Mill, line.Period, Kind: Say("log"), Item: line.Log, In: line.Arriving + line.FromWork, Out: line.Sawn
                + line.ToWork, line.Stock));
        var boards = plan.Boards.Select(line => (
            line.Mill, line.Period, Kind: Say("board"), Item: line.Board,
            In: line.Made + line.Outsourced + line.FromWork, Out: line.Shipped + line.Surplus + line.WrittenOff + line.ToWork, line.Stock));
        return new(
            "Stock",
            ["Mill", PeriodName(level), "Kind", "Item", Volume("In"), Volume("Out"), Volume("Closing stock")],
            [
                .. logs.Concat(boards)
                    .Where(line => Math.Max(line.Stock, Math.Max(line.In, line.Out)) >= Printable)
                    .OrderBy(line => line.Mill, StringComparer.Ordinal)
                    .ThenBy(line => line.Period)
                    .Select(line =>
                        new object?[]
                        {
                            line.Mill,
                            When(plan, level, line.Period),
                            line.Kind,
                            line.Item,
                            CubicMetres.Round(line.In),
                            CubicMetres.Round(line.Out),
                            line.Stock,
                        }),
            ])
        { Title = Say("Logs and boards on hand") };
    }

    private static ReportTable Loads(MillPlan plan, Level level) =>
        new(
            "Load",
            ["Mill", PeriodName(level), "Stage", Volume("Load"), Volume("Capacity"), Share("Used", 0), Volume("Contracted out")],
            [
                .. from line in plan.Loads.OrderBy(line => line.Mill, StringComparer.Ordinal)
                where line.Load > 0 || line.Capacity is not null
                let used = line.Capacity > 0 ? line.Load / line.Capacity : null
                select new object?[]
                {
                    line.Mill,
                    When(plan, level, line.Period),
                    line.Stage,
                    line.Load,
                    line.Capacity,
                    used,
                    line.Contracted,
                },
            ])
        { Title = Say("How full each stage is") };

    private static Message By(Level level) => level == Level.Tactical ? Say("by month") : Say("by week");

    private static string PeriodName(Level level) => level == Level.Tactical ? "Month" : "Week";

    private static object When(MillPlan plan, Level level, int period) =>
        level == Level.Tactical ? plan.Periods[period].Month : plan.Periods[period].From;
}
