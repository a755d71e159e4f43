namespace PlanningService.Reports;

/// <summary>What a plan's lines say about keeping to due dates, and about running out of logs.</summary>
internal static class PlanOutlook
{
    /// <summary>Less than this many m³ is not worth a planner's attention.</summary>
    public const double Least = 0.5;

    public static IEnumerable<SalesOrderRow> Overdue(IEnumerable<SalesOrderRow> orders, DateOnly today) =>
        orders.Where(row => row.Due < today && row.Volume - row.Shipped >= LateLine.Noticeable).OrderBy(row => row.Due);

    /// <summary>
    /// The share of demand that ships in its own period. The oldest demand ships first, so what is late at a period's end is its own,
    /// up to all of it. What is overdue already can never be on time.
    /// </summary>
    /// <param name="c">The case that it solved.</param>
    /// <param name="overdueNow">Orders that are overdue by the books, some perhaps only since the plan was made.</param>
    public static double? OnTime(MillPlan plan, Case? c = null, IEnumerable<SalesOrderRow>? overdueNow = null)
    {
        var demand = plan.Cover.Sum(line => line.Demand);
        if (demand <= 0)
        {
            return null;
        }

        var late = plan.Late.ToDictionary(line => (line.Period, line.Board), line => line.Volume);
        var atStart = c is null ? [] : Overdue(c.SalesOrders, c.AsOf)
            .Select(row => (row.Board, Volume: row.Volume - row.Shipped))
            .Concat(c.Backlog.Select(row => (row.Board, row.Volume)));
        var overdueAtStart = atStart.ToLookup(row => row.Board, row => row.Volume);
        var overdue = (overdueNow ?? []).ToLookup(row => row.Board, row => row.Volume - row.Shipped);
        double Missed(CoverLine line)
        {
            var carried = line.Period == 0 ? overdueAtStart[line.Board].Sum() : 0;
            return Math.Min(line.Demand, carried + late.GetValueOrDefault((line.Period, line.Board)));
        }

        var missed = plan.Cover.GroupBy(line => line.Board)
            .Sum(lines => Math.Max(lines.Sum(Missed), Math.Min(lines.Sum(line => line.Demand), overdue[lines.Key].Sum())));
        return 1 - (missed / demand);
    }

    /// <summary>For each log that the plan would keep a buffer of and saws to nothing, the first week in which it does.</summary>
    public static IEnumerable<LogLine> EmptyYards(MillPlan weekly, DateOnly today)
    {
        var starved = (weekly.Explanations?.Bottlenecks ?? [])
            .Where(limit => limit.Kind == BottleneckKind.LogsShort)
            .Select(limit => (limit.Period, limit.Mill, limit.Log))
            .ToHashSet();
        return weekly.Logs
            .Where(line => line.Stock < Least && line.Sawn >= Least && weekly.Periods[line.Period].To >= today)
            .Where(line => line.Buffer >= Least || starved.Contains((line.Period, line.Mill, line.Log)))
            .DistinctBy(line => (line.Mill, line.Log));
    }
}
