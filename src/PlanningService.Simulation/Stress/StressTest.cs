using PlanningService.Optimization;

namespace PlanningService.Simulation;

internal sealed record StressOptions
{
    public int Seed { get; init; } = 1;

    /// <summary>Of yields, for each of the two distributions.</summary>
    public int Scenarios { get; init; } = 1000;

    /// <summary>Of deliveries. Each is a weekly solve per policy, and 0 leaves the experiment out.</summary>
    public int WeeklyScenarios { get; init; } = 100;
}

/// <param name="Bound">The largest Bertsimas–Sim bound of any row that holds its cover.</param>
internal sealed record StressResult(
    StressOptions Options, Protection Protection, double Gamma, double Objective, double? Bound,
    IReadOnlyList<YieldRisk> Yields, IReadOnlyList<ProtectedRow> Rows, IReadOnlyList<DeliveryRisk> Weekly);

/// <summary>Judges the case's tactical plan, held fixed.</summary>
internal static class StressTest
{
    public const int MostScenarios = 1_000_000;

    public static StressResult Run(Case c, StressOptions options, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        Require.Within("--scenarios", options.Scenarios, 1, MostScenarios);
        Require.Within("--weekly-scenarios", options.WeeklyScenarios, 0, 10_000);
        var plan = Work.Once(Say("The plan"), progress, () => MillPlanner.Plan(c, Level.Tactical, new SolveOptions { Cancel = cancel }));
        var (risks, rows) = new YieldStress(c, plan).Run(options.Scenarios, options.Seed, progress, cancel);
        var weekly =
            options.WeeklyScenarios > 0 ? DeliveryStress.Run(c, plan, options.WeeklyScenarios, options.Seed, progress, cancel) : [];
        return new(options, c.Settings.Protection, c.Settings.Gamma, plan.Objective, rows.Max(row => row.Bound), risks, rows, weekly);
    }
}
