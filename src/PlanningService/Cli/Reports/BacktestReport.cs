using PlanningService.Simulation;
using PlanningService.Tables;
using static System.FormattableString;
using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Cli;

/// <summary>A backtest or a tuning as tables and a chart.</summary>
internal static class BacktestReport
{
    public static ReportTable Summary(TrialOptions options, IReadOnlyList<Score> scores) => new(
        "Policies",
        ["Policy", Share("On time", 2), Share("±", 2), Share("Extra cost", 2), Share("±", 2), Volume("Boards"), new("±", null, 0), Volume("Logs"), new("±", null, 0), Share("Orders move"), Share("±")],
        [.. scores.Select(Figures)])
    { Title = $"Means of {options.Runs} runs of {options.Weeks} weeks, ± one standard error" };

    public static IReadOnlyList<ReportTable> Tables(BacktestResult result) => [Whole("Policies", result.Policies), Whole("Days-of-stock rules", result.Rules)];

    public static IReadOnlyList<ReportTable> Tables(TuneResult result) =>
    [
        new("Recommended", ["Setting", "Value"], [.. result.Recommended.AsOverrides().Select(setting => (object?[])[.. setting.Split('=')])]),
        Whole("Proof", result.Policies),
        Whole("Search", result.Tried),
    ];

    public static string Verdict(TuneResult result) => result.Reached
        ? Invariant($"On fresh draws the recommended settings reach {100 * result.Options.OnTime:0.##}% on time, at {100 * result.Policies[0].ExtraCost:0.00}% extra cost.")
        : Invariant($"On fresh draws the best settings found reach {100 * result.Policies[0].OnTime:0.00}% on time, short of {100 * result.Options.OnTime:0.##}%. ")
            + "Try more candidates and runs. If the plan itself is late, the mill lacks capacity or logs, and no buffer mends that.";

    public static Chart Chart(BacktestResult result) => Chart(result.Policies, "other rules", [.. result.Rules.Skip(1)]);

    public static Chart Chart(TuneResult result) => Chart(result.Policies, "tried in the search", result.Tried);

    private static Chart Chart(IReadOnlyList<Score> policies, string othersName, IReadOnlyList<Score> others)
    {
        static ChartSeries Dots(string name, IEnumerable<Score> scores) => new(name, SeriesKind.Scatter, [.. scores.Select(score => (score.OnTime, score.ExtraCost))]);
        ChartSeries[] series = [.. policies.Select(policy => Dots(policy.Name, [policy])), Dots(othersName, others) with { Faint = true }];
        return new("What being on time costs", new("On time", "%"), new("Extra cost", "%"), [.. series.Where(dots => dots.Points.Count > 0)]);
    }

    private static ReportTable Whole(string name, IReadOnlyList<Score> scores) => new(
        name,
        [
            "Policy", Share("On time", 2), Share("On time error", 2), Share("Extra cost", 2), Share("Extra cost error", 2), Volume("Board stock"), Volume("Board stock error"),
            Volume("Log stock"), Volume("Log stock error"), Share("Order movement"), Share("Order movement error"), "Runs", "Settings",
        ],
        [.. scores.Select(score => (object?[])[.. Figures(score), score.Runs, string.Join(' ', score.Settings)])]);

    private static object?[] Figures(Score s) =>
        [s.Name, s.OnTime, s.OnTimeError, s.ExtraCost, s.ExtraCostError, s.BoardStock, s.BoardStockError, s.LogStock, s.LogStockError, s.OrderMovement, s.OrderMovementError];
}
