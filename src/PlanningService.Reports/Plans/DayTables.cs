namespace PlanningService.Reports;

/// <summary>A weekly plan's first week, day by day.</summary>
internal static class DayTables
{
    /// <summary>One for each mill, to print.</summary>
    public static IEnumerable<ReportTable> Of(MillPlan plan) =>
        from mill in plan.Runs.Select(run => run.Mill).Union(plan.Starts.Select(start => start.Mill)).Order(StringComparer.Ordinal)
        select Of(plan, mill);

    public static ReportTable Of(MillPlan plan, string mill) => ReportTable.Named(
        Say($"Days {mill}"),
        ["Day", "Machine", "Input", "Pattern or process", ReportColumn.Volume("Volume"), "Ready"],
        [
            .. plan.Runs.Where(run => run.Mill == mill && run.Volume >= LateLine.Noticeable)
                .Select(run => new object?[] { run.Day, Stage.Saw, run.Log, run.Pattern, run.Volume, null })
                .Concat(
                    from start in plan.Starts
                    where start.Mill == mill && start.Volume >= 0.5
                    orderby start.Machine is null, start.Machine
                    select new object?[] { start.Day, start.Machine, start.Input, start.Process, start.Volume, start.Ready })
                .OrderBy(row => (DateOnly)row[0]!),
        ])
        with
    {
        Title = Say($"The day list of {mill}, in the order to do it"),
        FitsOnePage = true,
    };
}
