using PlanningService.Simulation;
using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>A frontier as tables and a chart.</summary>
internal static class FrontierReport
{
    public static ReportTable Summary(FrontierResult result) => new ReportTable(
        "Frontier",
        [
            Share("Deviation"), "Gamma", Share("Price", 2), Share("Margin lost", 2), Share("With closing logs", 2),
            Share("Meets all demand"), Share("Mean unmet", 2), Share("Worst row fails"), Share("Bound"),
            "Rows short of cover", Share("Patterns kept", 0), Share("Orders kept", 0),
        ],
        [.. result.Points.Select(p => (object?[])
        [
            p.Deviation, p.Gamma, p.Price, p.MarginLost, p.LostWithClosingLogs,
            p.Uniform.MeetsDemand, p.Uniform.MeanUnmet, p.Uniform.WorstRow, p.Bound, p.RowsShortOfCover, p.PatternsKept, p.OrdersKept,
        ])])
    {
        Title = Say(
            $"The price of {Column.Text(result.Protection)} protection, "
            + $"and its risk in {result.Options.Scenarios} scenarios of uniform yields"),
    }.Explained(StressReport.Row);

    public static IReadOnlyList<ReportTable> Tables(FrontierResult result) =>
    [
        Summary(result),
        new(
            "Plans",
            [
                Share("Deviation"),
                "Gamma",
                new("Objective", result.Currency, 0),
                Share("Price", 2),
                Share("Margin lost", 2),
                Share("Patterns kept"),
                Share("Orders kept"),
                Share("Sawing kept"),
            ],
            [
                .. result.Points.Select(p =>
                    (object?[])[p.Deviation, p.Gamma, p.Objective, p.Price, p.MarginLost, p.PatternsKept, p.OrdersKept, p.SawingKept]),
            ]),
        new ReportTable(
            "Risk",
            [
                Share("Deviation"), "Gamma", "Yields", Share("Meets all demand"), Share("Never later than planned"),
                Share("Mean unmet", 2), Share("Misses over 5%"), Share("Worst row fails"), Share("Bound"),
            ],
            [
                .. from p in result.Points
                from risk in new[] { p.Uniform, p.Normal }
                select (object?[])
                    [
                        p.Deviation, p.Gamma, risk.Spread, risk.MeetsDemand, risk.KeepsPlan, risk.MeanUnmet,
                        risk.MissesOverFivePercent, risk.WorstRow, p.Bound,
                    ],
            ]
        ).Explained(StressReport.Row),
    ];

    public static Chart Chart(FrontierResult result) =>
        new(
            "The price of robustness",
            "Budget of uncertainty, Γ",
            new("Objective lost", "%"),
            [
                .. result.Points.GroupBy(p => p.Deviation)
                    .Select(line => new ChartSeries(
                        $"Yields ±{100 * line.Key:0.#}%", SeriesKind.Line, [.. line.Select(p => (p.Gamma, p.Price))])),
            ]);
}
