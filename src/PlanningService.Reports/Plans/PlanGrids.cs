namespace PlanningService.Reports;

/// <summary>A plan with its periods across the page, which puts a year on one sheet of paper.</summary>
internal static class PlanGrids
{
    public static ReportTable Orders(MillPlan plan, Level level) => Grid(
        level == Level.Tactical ? Say("Order plan") : Say("Spot plan"), PlanTables.OrdersTitle(level), plan, level,
        ["Supplier", "Mill", "Log"],
        plan.Orders.Select(line => new Entry([line.Supplier, line.Mill, line.Log], line.Period, line.Volume)),
        adds: true);

    public static ReportTable Sawing(MillPlan plan, Level level) => Grid(
        Say("Saw plan"), Say("Logs to saw"), plan, level, ["Mill", "Log", "Pattern"],
        plan.Sawing.Select(line => new Entry([line.Mill, line.Log, line.Pattern], line.Period, line.Volume)),
        adds: true);

    public static ReportTable Arrivals(MillPlan plan, Level level) => Grid(
        Say("Logs to expect"), Say("Logs to expect"), plan, level, ["Mill", "Log"],
        plan.Logs.Select(line => new Entry([line.Mill, line.Log], line.Period, line.Arriving)),
        adds: true);

    public static ReportTable Boards(MillPlan plan, Level level) => Grid(
        Say("Boards to make"), Say("Boards to make"), plan, level, ["Mill", "Board"],
        plan.Boards.Select(line => new Entry([line.Mill, line.Board], line.Period, line.Made)),
        adds: true);

    public static ReportTable Stock(MillPlan plan, Level level) => Grid(
        Say("Stock plan"), Say("Closing stock"), plan, level, ["Mill", "Kind", "Item"],
        [
            .. plan.Logs.Select(line => new Entry([line.Mill, Say("log"), line.Log], line.Period, line.Stock)),
            .. plan.Boards.Select(line => new Entry([line.Mill, Say("board"), line.Board], line.Period, line.Stock)),
        ],
        adds: false);

    /// <summary>What to load into one machine, or with none what to do that needs no machine, such as hauling.</summary>
    public static ReportTable Work(MillPlan plan, Level level, Stage? machine) => Grid(
        machine is { } stage ? Say($"Load {(stage.IsUsual ? Labelled(stage.Name) : Verbatim(stage.Name))}") : Say("Other work"),
        machine is null ? Say("To start, on no machine") : Say($"To load into {Sentences.NameOf(machine.Value)}"),
        plan, level, ["Mill", "Process", "Input"],
        from line in plan.Work
        where line.Machine == machine
        select new Entry([line.Mill, line.Title(), line.Item ?? ""], line.Period, line.Volume),
        adds: true);

    /// <summary>One table for each machine that has work, and then what comes out of them all.</summary>
    public static IEnumerable<ReportTable> EachMachine(MillPlan plan, Level level) => plan.Work.Count == 0
        ? []
        : [.. Machines(plan).Select(machine => Work(plan, level, machine)), Ready(plan, level)];

    public static IEnumerable<Stage?> Machines(MillPlan plan) =>
        plan.Work.Select(line => line.Machine).Distinct().OrderBy(machine => machine is null).ThenBy(machine => machine);

    public static ReportTable Ready(MillPlan plan, Level level) => Grid(
        Say("Coming out"), Say("Coming out of processes"), plan, level, ["Mill", "Item"],
        [
            .. plan.Logs.Select(line => new Entry([line.Mill, line.Log], line.Period, line.FromWork)),
            .. plan.Boards.Select(line => new Entry([line.Mill, line.Board], line.Period, line.FromWork)),
        ],
        adds: true);

    public static ReportTable Loads(MillPlan plan, Level level) => new(
        "Use",
        ["Mill", "Stage", .. Periods(plan, level, "%", 0)],
        [
            .. from lines in plan.Loads.GroupBy(line => (line.Mill, line.Stage))
               where lines.Any(line => line.Capacity > 0)
               select (object?[])
               [
                   lines.Key.Mill,
                   lines.Key.Stage,
                   .. lines.Select(line => line.Capacity > 0 ? line.Load / line.Capacity : null),
               ],
        ]);

    public static ReportTable LogWorth(MillPlan plan, Level level) => new(
        "Log worth",
        ["Mill", "Log", .. Periods(plan, level, $"{plan.Currency}/m³", 2)],
        [
            .. (plan.Explanations?.Logs ?? []).GroupBy(line => (line.Mill, line.Log))
                .Select(lines => (object?[])[lines.Key.Mill, lines.Key.Log, .. lines.Select(line => line.Worth)]),
        ]);

    private static IEnumerable<ReportColumn> Periods(MillPlan plan, Level level, string? unit, int decimals) =>
        plan.Periods.Select((period, n) =>
            new ReportColumn(level == Level.Tactical ? period.Month.ToString() : Column.Text(period.From), unit, decimals) { Period = n });

    /// <param name="adds">Flows have totals; stock has none.</param>
    private static ReportTable Grid(
        Message name, Message title, MillPlan plan, Level level, ReportColumn[] naming, IEnumerable<Entry> entries, bool adds)
    {
        object?[] Row(object?[] names, IEnumerable<Entry> own)
        {
            var volumes = own.ToLookup(entry => entry.Period, entry => entry.Volume);
            object?[] row =
            [
                .. names,
                .. plan.Periods.Select((_, period) => volumes.Contains(period) ? volumes[period].Sum() : (double?)null),
            ];
            return adds ? [.. row, volumes.Sum(period => period.Sum())] : row;
        }

        var all = entries.Where(entry => entry.Volume > 0).ToList();
        var rows = all.GroupBy(entry => string.Join('\n', entry.Names))
            .Where(own => own.Any(entry => entry.Volume >= PlanTables.Printable))
            .OrderBy(own => own.Key, StringComparer.Ordinal)
            .Select(own => Row([.. own.First().Names], own))
            .ToList();
        var totalled = adds && rows.Count > 0;
        ReportColumn[] columns =
        [
            .. naming,
            .. Periods(plan, level, null, 0),
            .. adds ? [new("Total", null, 0)] : Array.Empty<ReportColumn>(),
        ];
        return new(name.ToString(), columns, totalled ? [.. rows, Row([Say("Total"), .. new object?[naming.Length - 1]], all)] : rows)
        {
            Label = name,
            Title = level == Level.Tactical ? Say($"{title}, m³ by month") : Say($"{title}, m³ by week"),
            Totals = totalled ? [rows.Count] : [],
            FrozenColumns = naming.Length,
        };
    }

    private sealed record Entry(object[] Names, int Period, double Volume);
}
