namespace PlanningService.Optimization;

/// <summary>How a solve is run. Nothing here changes the optimum.</summary>
internal sealed record SolveOptions
{
    public CancellationToken Cancel { get; init; }

    /// <summary>Takes a short line now and then during a long solve.</summary>
    public Action<string>? Progress { get; init; }
}
