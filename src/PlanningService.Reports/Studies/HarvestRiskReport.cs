using PlanningService.Simulation;
using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>The stress test and the frontier of a harvest case, as tables and charts.</summary>
internal static class HarvestRiskReport
{
    private static readonly Message Row = Say("one log in one season (of one stand, under static protection)");

    private static readonly ReportColumn[] RiskColumns =
    [
        "Flows", "Yields", Share("Meets all demand"), Share("No shorter than planned"), Share("Mean unmet", 2), Share("Misses over 5%"),
    ];

    public static ReportTable Summary(HarvestStressResult result) =>
        new ReportTable(
            "Yields",
            [.. RiskColumns, Share("Worst row fails"), Share("Bertsimas–Sim bound"), "Rows short of cover"],
            [
                .. result.Yields.Select(risk =>
                    (object?[])[.. Cells(risk), WorstRow(result, risk.Spread), result.Bound, result.Rows.Count(row => row.Bound is null)]),
            ])
        {
            Title = Say(
            $"The cuts held fixed, in {result.Scenarios} scenarios of yields "
                + $"(protection {Column.Text(result.Protection)}, gamma {result.Gamma})"),
        }.Explained(Row);

    public static IReadOnlyList<ReportTable> Tables(HarvestStressResult result) =>
    [
        Summary(result),
        new(
            "Protected rows",
            [
                "Season", "Log", "Stand", "Loss terms", Volume("Cover"), Share("Fails, uniform"), Share("Fails, normal"),
                Share("Bertsimas–Sim bound"),
            ],
            [
                .. result.Rows.Select(row =>
                    (object?[])[row.Season, row.Log, row.Stand, row.Terms, row.Cover, row.Uniform, row.Normal, row.Bound]),
            ]),
    ];

    public static Chart Chart(HarvestStressResult result) =>
        new(
            "Demand that falls short, on average",
            "Flows",
            new("Demand", "%"),
            [
                .. result.Yields.GroupBy(risk => risk.Spread)
                    .Select(spread => ChartSeries.Of($"{spread.Key} yields", SeriesKind.Column, spread.Select(risk => risk.MeanUnmet))),
            ])
        { Categories = ["Fixed", "Solved again"] };

    public static ReportTable Summary(HarvestFrontierResult result) => new ReportTable(
        "Frontier",
        [
            Share("Deviation"), "Gamma", Share("Price", 2), Share("Missing cover", 2), Share("Margin lost", 2), Share("Gap", 2),
            Share("Meets, flows fixed"), Share("Unmet, flows fixed", 2), Share("Meets, re-solved"), Share("Unmet, re-solved", 2),
            Share("Bound"), Share("Stands kept", 0),
        ],
        [.. result.Points.Select(p => (object?[])
        [
            p.Deviation, p.Gamma, p.Price, p.MissingCover, p.MarginLost, p.Gap,
            .. p.Yields.Where(risk => risk.Spread == YieldSpread.Uniform)
                .SelectMany(risk => new object[] { risk.MeetsDemand, risk.MeanUnmet }),
            p.Bound, p.StandsKept,
        ])])
    {
        Title = Say(
            $"The price of {Column.Text(result.Protection)} protection, "
            + $"and how often demand is met in {result.Options.Scenarios} scenarios of uniform yields"),
    }.Explained(Row);

    public static IReadOnlyList<ReportTable> Tables(HarvestFrontierResult result) =>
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
                Share("Stands kept"),
                Share("Area kept"),
            ],
            [
                .. result.Points.Select(p =>
                    (object?[])[p.Deviation, p.Gamma, p.Objective, p.Price, p.MarginLost, p.StandsKept, p.AreaKept]),
            ]),
        new(
            "Risk",
            [Share("Deviation"), "Gamma", .. RiskColumns],
            [.. from p in result.Points from risk in p.Yields select (object?[])[p.Deviation, p.Gamma, .. Cells(risk)]]),
    ];

    public static Chart Chart(HarvestFrontierResult result) =>
        new(
            "The price of a robust harvest",
            "Budget of uncertainty, Γ",
            new("Objective lost", "%"),
            [
                .. result.Points.GroupBy(p => p.Deviation, p => (p.Gamma, p.Price))
                    .Select(line => new ChartSeries($"Yields ±{100 * line.Key:0.#}%", SeriesKind.Line, [.. line])),
            ]);

    private static object[] Cells(HarvestRisk risk) =>
    [
        risk.Flows == Trucking.Fixed ? Say("fixed") : Say("re-solved"),
        risk.Spread,
        risk.MeetsDemand,
        risk.KeepsPlan,
        risk.MeanUnmet,
        risk.MissesOverFivePercent,
    ];

    private static double? WorstRow(HarvestStressResult result, YieldSpread spread) =>
        result.Rows.Where(row => row.Bound is not null).Max(row => (double?)(spread == YieldSpread.Uniform ? row.Uniform : row.Normal));
}
