using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Studies;

internal enum StudyState { Queued, Running, Done, Failed }

internal sealed record Study(
    string Id, StudyRequest Request, string RequestedBy, DateTimeOffset RequestedAt, StudyState State = StudyState.Queued)
{
    /// <summary>The monthly plan that was in force when a what-if was asked.</summary>
    public string? PlanId { get; init; }

    public Step? Progress { get; init; }

    public Message? Error { get; init; }

    /// <summary>Left out of lists.</summary>
    public StudyResult? Result { get; init; }
}

/// <summary>The one that the study's kind names is set.</summary>
internal sealed record StudyResult(
    WhatIfResult? WhatIf = null, FrontierResult? Frontier = null, BacktestResult? Backtest = null, TuneResult? Tune = null);

/// <param name="InForce">Today's position, planned with no change.</param>
/// <param name="Changes">The largest first.</param>
internal sealed record WhatIfResult(MillPlan InForce, MillPlan Changed, IReadOnlyList<LineChange> Changes);
