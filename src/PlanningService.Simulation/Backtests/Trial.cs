namespace PlanningService.Simulation;

/// <summary>What a backtest and a tuning have in common.</summary>
internal record TrialOptions
{
    public int Seed { get; init; } = 1;

    public int Runs { get; init; } = 20;

    /// <summary>Of one run, the uncounted first ones included.</summary>
    public int Weeks { get; init; } = RunRequest.UsualWeeks;

    /// <summary>Each board's demand in a month strays from its forecast by up to this share.</summary>
    public double ForecastError { get; init; }

    /// <exception cref="BadInputException">An option is out of range.</exception>
    public virtual void Check()
    {
        Require.Within("--runs", Runs, 1, 10_000);
        Require.Within("--weeks", Weeks, RunRequest.WarmUpWeeks + 1, 520, Say($"since the first {RunRequest.WarmUpWeeks} are not counted"));
        Require.Within("--forecast-error", ForecastError, 0, 1, Say("such as 0.1 for 10%"));
    }
}

/// <summary>One set of draws, on which any number of policies are scored.</summary>
/// <param name="firstRun">Trials whose run numbers do not overlap share no draws.</param>
/// <param name="truth">See <see cref="RunRequest.Truth"/>.</param>
internal sealed class Trial(Case c, TrialOptions options, int firstRun, RunBatch? execute, Action<Step>? progress, Case? truth = null)
{
    private RunResult[]? calm;

    public bool WithHindsight { get; init; }

    public async Task<Score[]> Score(Message stage, IReadOnlyList<(string Name, Case Case)> policies, CancellationToken cancel)
    {
        // Without forecast error every calm run is the same.
        var calmRuns =
            calm is not null ? 0
            : options.ForecastError > 0 || (truth ?? c).DemandStrays() ? options.Runs
            : 1;
        RunRequest[] requests =
        [
            .. policies.SelectMany(policy => Requests(policy.Case, options.Runs)),
            .. Requests(Policies.Unprotected(c), calmRuns).Select(request => request with { Calm = true, WithHindsight = false }),
        ];
        var results = await (execute ?? ClosedLoop.RunHere)(requests, Work.Counter(stage, requests.Length, progress), cancel);
        var bases = calm ??= [.. results.TakeLast(calmRuns)];
        return
        [
            .. policies.Zip(results.Chunk(options.Runs), (policy, runs) =>
                Simulation.Score.Of(
                    policy.Name,
                    ProtectionLevels.Of(policy.Case.AsInTheService().Settings).AsOverrides(),
                    [.. runs.Select((run, n) => (run, bases[n % bases.Length]))])),
        ];
    }

    private IEnumerable<RunRequest> Requests(Case policy, int count) =>
        Enumerable.Range(firstRun, count)
            .Select(n => new RunRequest(policy, options.Seed, n)
            {
                Weeks = options.Weeks,
                ForecastError = options.ForecastError,
                Truth = truth,
                WithHindsight = WithHindsight,
            });
}
