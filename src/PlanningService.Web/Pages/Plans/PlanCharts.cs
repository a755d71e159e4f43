using PlanningService.Tables;

namespace PlanningService.Pages;

internal static class PlanCharts
{
    public static Chart Flow(MillPlan plan, Level level, string? board, Locale l)
    {
        var totals = Figures.ByPeriod(plan, board);
        return Over(plan, level, l, l.T("Production and demand"),
            ChartSeries.Of(l.T("Production"), SeriesKind.Column, totals.Select(period => period.Made + period.Bought)),
            ChartSeries.Of(l.T("Demand"), SeriesKind.Line, totals.Select(period => period.Demand)));
    }

    public static Chart Stock(MillPlan plan, Level level, string? board, Locale l)
    {
        var totals = Figures.ByPeriod(plan, board);
        return Over(plan, level, l, l.T("Board stock and buffer"),
            ChartSeries.Of(l.T("Stock"), SeriesKind.Column, totals.Select(period => period.Stock)),
            ChartSeries.Of(l.T("Buffer"), SeriesKind.Line, totals.Select(period => period.Buffer)));
    }

    public static Chart Orders(MillPlan plan, Level level, Locale l)
    {
        var bought = Sums(plan, plan.Orders, line => line.Period, line => line.Volume);
        var placed = Sums(plan, plan.Logs, line => line.Period, line => line.Arriving)
            .Zip(bought, (all, ordered) => Math.Max(0, all - ordered));
        var suppliers = plan.Orders.GroupBy(line => line.Supplier)
            .Select(lines => ChartSeries.Of(lines.Key, SeriesKind.Column, Sums(plan, lines, line => line.Period, line => line.Volume)));
        var already = ChartSeries.Of(l.T("Already on order"), SeriesKind.Column, placed) with { Faint = true };
        return Over(plan, level, l, l.T("Logs by supplier"), [.. suppliers, already]) with { Stacked = true };
    }

    public static Chart Yards(MillPlan plan, Level level, Locale l) => Over(plan, level, l, l.T("Log stock and buffer"),
        ChartSeries.Of(l.T("Stock"), SeriesKind.Column, Sums(plan, plan.Logs, line => line.Period, line => line.Stock)),
        ChartSeries.Of(l.T("Buffer"), SeriesKind.Line, Sums(plan, plan.Logs, line => line.Period, line => line.Buffer)));

    /// <summary>One figure of two plans over the same periods.</summary>
    public static Chart Beside(
        string title, (string Name, MillPlan Plan)[] plans, Level level, Func<PeriodTotals, double> figure, Locale l) =>
        Over(
            plans[0].Plan,
            level,
            l,
            title,
            [
                .. plans.Select(side =>
                    ChartSeries.Of(
                        side.Name, SeriesKind.Column, Figures.ByPeriod(side.Plan).Take(plans[0].Plan.Periods.Count).Select(figure))),
            ]);

    public static double[] Sums<T>(MillPlan plan, IEnumerable<T> lines, Func<T, int> period, Func<T, double> volume)
    {
        var sums = new double[plan.Periods.Count];
        foreach (var line in lines)
        {
            sums[period(line)] += volume(line);
        }

        return sums;
    }

    private static Chart Over(MillPlan plan, Level level, Locale l, string title, params IReadOnlyList<ChartSeries> series) =>
        new(title, "", new("", "m³") { Least = 0 }, series)
        {
            // Within a year a month's name is enough, and stands upright.
            Categories =
                level == Level.Tactical && plan.Periods.Count <= 12
                    ? [.. plan.Periods.Select(month => month.From.ToString("MMM", l.Culture).TrimEnd('.'))]
                    : l.Periods(plan, level),
            Width = 620,
            Height = 290,
        };
}
