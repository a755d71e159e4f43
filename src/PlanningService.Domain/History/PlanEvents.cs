using System.Text.Json.Serialization;

namespace PlanningService.Domain;

internal enum PlanState { Queued, Running, Published, Trial, Failed, Draft, Discarded }

internal enum PlanCause { Schedule, Request, SupplierCut, Approval, SetUp }

/// <param name="AsOf">A plan that is not a trial is for the day on which it runs, which may be later.</param>
internal sealed record PlanRequested(Level Level, DateOnly AsOf, bool Trial, PlanCause Cause, DateTimeOffset? NotBefore = null);

internal sealed record PlanStarted(int Attempt, DateOnly AsOf);

internal sealed record PlanFinished(PlanState State)
{
    /// <summary>Why it waits as a draft, where hold_above made it one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Message>? Held { get; init; }
}

internal sealed record PlanFailed(Message Reason, DateTimeOffset? RetryAt);

/// <param name="Program">Sawplan's version. The plan itself names the solver and its version.</param>
internal sealed record PlanResult(MillPlan? Mill, HarvestPlan? Harvest, double Seconds, string Program)
{
    /// <summary>What the forest cannot deliver, as limits that a planner can accept.</summary>
    public IReadOnlyList<LogLimitRow> ProposedLimits { get; init; } = [];

    public double Objective() => Mill?.Objective ?? Harvest!.Objective;
}
