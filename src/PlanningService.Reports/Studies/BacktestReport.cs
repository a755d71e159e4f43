using PlanningService.Simulation;

using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>A backtest or a tuning as tables and a chart.</summary>
internal static class BacktestReport
{
    public static ReportTable Summary(TrialOptions options, IReadOnlyList<Score> scores, string currency) => new(
        "Policies",
        [
            "Policy", Share("On time", 2), Share("±", 2), Share("Extra cost", 2), Share("±", 2), Volume("Boards"), new("±", null, 0),
            Volume("Logs"), new("±", null, 0), Share("Orders move"), Share("±"), new("Extra cost", currency, 0), Share("Over hindsight", 2),
            Share("±", 2),
        ],
        [.. scores.Select(Figures)])
    {
        Title = Say($"Means of {options.Runs} runs of {options.Weeks} weeks, ± one standard error"),
        Notes =
        [
            Say("On time: the share of demand shipped in its week. Boards and Logs: the mean stock."),
            Say(
                $"Extra cost: the profit lost, late_cost included, as a share of {scores[0].BaseCost:N0} {currency}. "
                + $"That is what the {options.Weeks - RunRequest.WarmUpWeeks} counted weeks cost where nothing deviates."),
            Say("Over hindsight: the cost above that of one solve that knew the whole year beforehand. No policy can get below 0."),
            Say("Orders move: how much the forecast log orders change from one week's plan to the next."),
        ],
    };

    public static IReadOnlyList<ReportTable> Tables(BacktestResult result, string currency) =>
    [
        Whole("Policies", result.Policies, currency),
        .. ReportTable.Warnings(result.Warnings),
        Whole("Days-of-stock rules", result.Rules, currency),
    ];

    public static IReadOnlyList<ReportTable> Tables(TuneResult result, string currency) =>
    [
        new(
            "Recommended",
            ["Setting", "Value"],
            [.. result.Recommended.AsOverrides().Select(setting => (object?[])[.. setting.Split('=')])]),
        .. ReportTable.Warnings(result.Warnings),
        Whole("Proof", result.Policies, currency),
        Whole("Search", result.Tried, currency),
    ];

    public static Message Verdict(TuneResult result, string currency) =>
        result.Reached && result.Policies[0] is var best
            ? Say(
                $"On fresh draws the recommended settings are {100 * best.OnTime:0.00}% on time, "
                + $"where the aim was {100 * result.Options.OnTime:0.##}%, "
                + $"at {100 * best.ExtraCost:0.00}% extra cost ({best.ExtraCost * best.BaseCost:N0} {currency}).")
            : Say(
                $"On fresh draws the best settings found reach {100 * result.Policies[0].OnTime:0.00}% on time, "
                + $"short of {100 * result.Options.OnTime:0.##}%. "
                + $"Try more candidates and runs. If the plan itself is late, the mill lacks capacity or logs, and no buffer mends that.");

    public static Chart Chart(BacktestResult result) => Chart(result.Policies, "other rules", [.. result.Rules.Skip(1)]);

    public static Chart Chart(TuneResult result) => Chart(result.Policies, "tried in the search", result.Tried);

    private static Chart Chart(IReadOnlyList<Score> policies, string othersName, IReadOnlyList<Score> others)
    {
        static ChartSeries Dots(string name, IEnumerable<Score> scores) =>
            new(name, SeriesKind.Scatter, [.. scores.Select(score => (score.OnTime, score.ExtraCost))]);
        ChartSeries[] series =
        [
            .. policies.Select(policy => Dots(policy.Name, [policy])),
            Dots(othersName, others) with { Faint = true },
        ];
        return new(
            "What being on time costs", new("On time", "%"), new("Extra cost", "%"), [.. series.Where(dots => dots.Points.Count > 0)]);
    }

    private static ReportTable Whole(string name, IReadOnlyList<Score> scores, string currency) =>
        new(
            name,
            [
                "Policy",
                Share("On time", 2),
                Share("On time error", 2),
                Share("Extra cost", 2),
                Share("Extra cost error", 2),
                Volume("Board stock"),
                Volume("Board stock error"),
                Volume("Log stock"),
                Volume("Log stock error"),
                Share("Order movement"),
                Share("Order movement error"),
                new("Extra cost", currency, 0),
                Share("Over hindsight", 2),
                Share("Over hindsight error", 2),
                new("Cost with no deviations", currency, 0),
                "Runs",
                "Settings",
            ],
            [.. scores.Select(score => (object?[])[.. Figures(score), score.BaseCost, score.Runs, string.Join(' ', score.Settings)])]);

    private static object?[] Figures(Score s) =>
    [
        s.Name, s.OnTime, s.OnTimeError, s.ExtraCost, s.ExtraCostError, s.BoardStock, s.BoardStockError,
        s.LogStock, s.LogStockError, s.OrderMovement, s.OrderMovementError, s.ExtraCost * s.BaseCost, s.OverHindsight, s.OverHindsightError,
    ];
}
