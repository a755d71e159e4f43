using PlanningService.Simulation;
using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>A stress test as tables and a chart.</summary>
internal static class StressReport
{
    public static readonly Message Row = Say("one board in one month");

    public static IReadOnlyList<ReportTable> Summary(StressResult result) =>
        result.Weekly.Count > 0 ? [Yields(result), Weekly(result)] : [Yields(result)];

    public static IReadOnlyList<ReportTable> Tables(StressResult result) => [.. Summary(result), Rows(result)];

    /// <summary>Why a well-protected plan may still seldom meet all demand here.</summary>
    public static IEnumerable<Message> Notes(StressResult result)
    {
        if (result.Rows.Where(row => row.Bound is null).ToList() is [var first, .. var others])
        {
            var rest = others.Count > 0 ? Say($" and {others.Count} more") : null;
            yield return Say(
                $"The plan holds less cover than gamma asks for {first.Board} in {first.Month}{rest}, so the bound leaves those rows out.");
        }

        if (result.Protection == Protection.Buffer)
        {
            yield return Say(
                "A plan held fixed never refills its buffer, as the weekly cycle does. Use backtest to see how often the mill is on time.");
        }
    }

    public static Chart Chart(StressResult result)
    {
        var boards = result.Rows.Where(row => row.Bound is not null).GroupBy(row => row.Board).ToList();
        return new("How often a board's full cover fails, in its worst month", "Board", new("Scenarios", "%"),
        [
            ChartSeries.Of("Uniform yields", SeriesKind.Column, boards.Select(rows => rows.Max(row => row.Uniform))),
            ChartSeries.Of("Normal yields", SeriesKind.Column, boards.Select(rows => rows.Max(row => row.Normal))),
            ChartSeries.Of("Bertsimas–Sim bound", SeriesKind.Scatter, boards.Select(rows => rows.Max(row => row.Bound))),
        ])
        { Categories = [.. boards.Select(rows => rows.Key)] };
    }

    private static ReportTable Yields(StressResult result) =>
        new ReportTable(
            "Yields",
            [
                "Yields", Share("Meets all demand"), Share("Never later than planned"), Share("Mean unmet", 2),
                Share("Misses over 5%"), Share("Worst row fails"), Share("Bertsimas–Sim bound"), "Rows short of cover",
            ],
            [
                .. result.Yields.Select(risk =>
                    (object?[])
                        [
                            risk.Spread,
                            risk.MeetsDemand,
                            risk.KeepsPlan,
                            risk.MeanUnmet,
                            risk.MissesOverFivePercent,
                            risk.WorstRow,
                            result.Bound,
                            result.Rows.Count(row => row.Bound is null),
                        ]),
            ])
        {
            Title = Say(
            $"The monthly plan held fixed, in {result.Options.Scenarios} scenarios of yields "
                + $"(protection {Column.Text(result.Protection)}, gamma {result.Gamma})"),
        }.Explained(Row);

    private static ReportTable Weekly(StressResult result) =>
        new ReportTable(
            "Deliveries",
            [
                "Logs ordered by",
                Share("Price of the monthly plan", 2),
                Share("Meets all demand"),
                Share("Mean unmet", 2),
                Share("Unmet if all logs come", 2),
            ],
            [
                .. result.Weekly.Select(risk =>
                    (object?[])[risk.Policy, risk.TacticalPrice, risk.Feasible, risk.MeanUnmet, risk.UnmetAsOrdered]),
            ])
        { Title = Say($"The weeks planned again, in {result.Options.WeeklyScenarios} scenarios of deliveries") }.Explained();

    private static ReportTable Rows(StressResult result) =>
        new(
            "Protected rows",
            [
                "Board", "Month", "Loss terms", "Gamma", Volume("Cover"), Share("Fails, uniform"), Share("Fails, normal"),
                Share("Bertsimas–Sim bound"),
            ],
            [
                .. result.Rows.Select(row =>
                    (object?[])[row.Board, row.Month, row.Terms, row.Gamma, row.Cover, row.Uniform, row.Normal, row.Bound]),
            ]);
}
