namespace PlanningService.Simulation;

/// <summary>One run of one policy. It holds all that the run depends on, so any worker gives the same result.</summary>
/// <param name="Case">What the planner is told. Its settings are the policy.</param>
/// <param name="Run">Runs of the same seed and number meet the same luck.</param>
internal sealed record RunRequest(Case Case, int Seed, int Run)
{
    /// <summary>The first weeks only fill the yard and the sheds, and are not counted.</summary>
    public const int WarmUpWeeks = 4;
    public const int UsualWeeks = 56;

    public int Weeks { get; init; } = UsualWeeks;

    /// <summary>Each board's demand in a month strays from its forecast by up to this share.</summary>
    public double ForecastError { get; init; }

    /// <summary>
    /// The real yields and deviations, where they are not the stated ones. It has the same mills, logs, patterns and boards.
    /// </summary>
    public Case? Truth { get; init; }

    /// <summary>Nothing deviates, and the planner knows the real yields and demand: the base of every extra cost.</summary>
    public bool Calm { get; init; }

    public bool KeepHistory { get; init; }

    public bool WithHindsight { get; init; }
}

/// <summary>
/// Executes a batch of runs and gives their results in the same order. It calls <paramref name="oneDone"/> after each, from any thread.
/// </summary>
internal delegate Task<IReadOnlyList<RunResult>> RunBatch(IReadOnlyList<RunRequest> requests, Action oneDone, CancellationToken cancel);
