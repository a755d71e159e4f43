namespace PlanningService.Optimization;

/// <summary>How a solve is run. Nothing here changes the optimum, though it may decide between plans that tie.</summary>
internal sealed record SolveOptions
{
    public CancellationToken Cancel { get; init; }

    /// <summary>Null: the case's time_limit, from the start of the plan.</summary>
    public Deadline? Deadline { get; init; }

    /// <summary>Takes a short line now and then during a long solve.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>Fills in the explanations, which take a few more solves of a small case, and the day list.</summary>
    public bool Explain { get; init; }

    /// <summary>The last plan of the same level, from which a large case starts. Its dates and names may differ from the case's.</summary>
    public MillPlan? Previous { get; init; }

    public Deadline DeadlineFor(Case c) => Deadline ?? Deadline.In(TimeSpan.FromSeconds(c.Settings.TimeLimit));
}
