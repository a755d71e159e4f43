using PlanningService.Optimization;

namespace PlanningService.Reports;

/// <summary>A plan with its periods across the page, which puts a year on one sheet of paper.</summary>
internal static class PlanGrids
{
    public static ReportTable Orders(MillPlan plan, Level level) => Grid(
        level == Level.Tactical ? "Order plan" : "Spot plan", PlanTables.OrdersTitle(level), plan, level, ["Supplier", "Mill", "Log"],
        plan.Orders.Select(line => new Entry([line.Supplier, line.Mill, line.Log], line.Period, line.Volume)),
        adds: true);

    public static ReportTable Sawing(MillPlan plan, Level level) => Grid(
        "Saw plan", "Logs to saw", plan, level, ["Mill", "Log", "Pattern"],
        plan.Sawing.Select(line => new Entry([line.Mill, line.Log, line.Pattern], line.Period, line.Volume)),
        adds: true);

    public static ReportTable Arrivals(MillPlan plan, Level level) => Grid(
        "Logs to expect", "Logs to expect", plan, level, ["Mill", "Log"],
        plan.Logs.Select(line => new Entry([line.Mill, line.Log], line.Period, line.Arriving)),
        adds: true);

    public static ReportTable Boards(MillPlan plan, Level level) => Grid(
        "Boards to make", "Boards to make", plan, level, ["Mill", "Board"],
        plan.Boards.Select(line => new Entry([line.Mill, line.Board], line.Period, line.Made)),
        adds: true);

    public static ReportTable Stock(MillPlan plan, Level level) => Grid(
        "Stock plan", "Closing stock", plan, level, ["Mill", "Kind", "Item"],
        [
            .. plan.Logs.Select(line => new Entry([line.Mill, "log", line.Log], line.Period, line.Stock)),
            .. plan.Boards.Select(line => new Entry([line.Mill, "board", line.Board], line.Period, line.Stock)),
        ],
        adds: false);

    /// <param name="adds">Flows have totals; stock has none.</param>
    private static ReportTable Grid(
        string name, string title, MillPlan plan, Level level, ReportColumn[] naming, IEnumerable<Entry> entries, bool adds)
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
            .OrderBy(own => own.Key, StringComparer.Ordinal)
            .Select(own => Row([.. own.First().Names], own))
            .ToList();
        var totalled = adds && rows.Count > 0;
        var headings = plan.Periods.Select(period => level == Level.Tactical ? period.Month.ToString() : Column.Text(period.From))
            .Concat(adds ? ["Total"] : []);
        ReportColumn[] columns = [.. naming, .. headings.Select(heading => new ReportColumn(heading, null, 0))];
        return new(name, columns, totalled ? [.. rows, Row(["Total", .. new object?[naming.Length - 1]], all)] : rows)
        {
            Title = $"{title}, m³ by {(level == Level.Tactical ? "month" : "week")}",
            Totals = totalled ? [rows.Count] : [],
            FrozenColumns = naming.Length,
        };
    }

    private sealed record Entry(string[] Names, int Period, double Volume);
}
