namespace PlanningService.Reports;

/// <summary>What a terminal shows of a plan: what to do now, what will be late and why, and the money.</summary>
internal static class PlanScreen
{
    private const int MonthsShown = 3;

    /// <summary>Each table with the most rows of it that are worth the room.</summary>
    public static IEnumerable<(ReportTable Table, int MostRows)> Of(Case c, MillPlan? tactical, MillPlan? weekly)
    {
        var near = weekly ?? tactical!;
        var level = weekly is null ? Level.Tactical : Level.Operational;
        var now = near with
        {
            Sawing = [.. near.Sawing.Where(line => line.Period == 0 && line.Volume >= 0.5)],
            Work = [.. near.Work.Where(line => line.Period == 0 && line.Volume >= 0.5)],
            Orders = [.. near.Orders.Where(line => line.Period == 0 && line.Volume >= 0.5)],
        };
        var days = Say($"{near.Periods[0].From} to {near.Periods[0].To}");
        static (ReportTable, int)[] If(bool wanted, Func<ReportTable> table, int mostRows = 60) => wanted ? [(table(), mostRows)] : [];
        (ReportTable, int)[] Both(Func<MillPlan, Level, ReportTable> table, int mostRows) =>
        [
            .. If(weekly is not null, () => table(weekly!, Level.Operational), mostRows),
            .. If(tactical is not null, () => table(tactical!, Level.Tactical), mostRows),
        ];
        return
        [
            .. If(tactical is not null, () => NextOrders(tactical!)),
            .. If(weekly is not null && now.Orders.Count > 0, () =>
                PlanTables.Orders(now, level) with { Title = Say($"Spot logs to buy, {days}") }),
            (PlanTables.Sawing(now, level) with { Title = Say($"What to saw, {days}") }, 60),
            .. If(now.Work.Count > 0, () => PlanTables.Work(now, level) with { Title = Say($"What to start in each process, {days}") }, 30),
            .. Both(PlanTables.Late, mostRows: 30),
            .. If(c.SalesOrders.Count > 0, () => PlanTables.OrdersLate(c, tactical, weekly), mostRows: 20),
            .. Both(PlanTables.Bottlenecks, mostRows: 8),
            .. If(tactical?.Contracts.Count > 0, () => PlanTables.Contracts(tactical!)),
            (LogWorthNow(near) with { Title = Say($"The most that one more m³ of log is worth, {days}") }, 20),
            (PlanSummaryTable.Of(tactical, weekly, c.Settings), 60),
        ];
    }

    private static ReportTable LogWorthNow(MillPlan plan)
    {
        var now = (plan.Explanations?.Logs ?? []).Where(line => line.Period == 0).ToList();
        var mills = now.Select(line => line.Mill).Distinct().ToList();
        var rows = now.GroupBy(line => line.Log)
            .Select(log => (object?[])[log.Key, .. mills.Select(mill => log.FirstOrDefault(line => line.Mill == mill)?.Worth)]);
        return new("Log worth", ["Log", .. mills.Select(mill => new ReportColumn(mill, plan.Currency, 2) { IsName = true })], [.. rows])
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
