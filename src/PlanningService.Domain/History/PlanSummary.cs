using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>The fold of a plan's events, without its inputs and lines.</summary>
internal sealed record PlanSummary(
    string Id, Level Level, DateOnly AsOf, PlanState State, bool IsTrial, PlanCause Cause, string RequestedBy, DateTimeOffset RequestedAt)
{
    /// <summary>When it is next to be worked on. Null once nothing more will happen to it by itself.</summary>
    public DateTimeOffset? DueAt { get; init; }

    public int Attempts { get; init; }

    public int Failures { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }

    public string? FinishedBy { get; init; }

    public Message? Error { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Message>? Held { get; init; }

    public string? Status { get; init; }

    public double? Objective { get; init; }

    public static PlanSummary After(PlanSummary? plan, string id, object e, string by, DateTimeOffset at) =>
        e switch
        {
            PlanRequested asked => new(id, asked.Level, asked.AsOf, PlanState.Queued, asked.Trial, asked.Cause, by, at)
            {
                DueAt = asked.NotBefore ?? at,
            },
            PlanStarted started => plan! with { State = PlanState.Running, Attempts = started.Attempt, AsOf = started.AsOf },
            PlanResult result => plan! with { Objective = result.Objective(), Status = result.Mill?.Status ?? result.Harvest!.Status },
            PlanFinished finished =>
                plan! with
                {
                    State = finished.State,
                    DueAt = null,
                    FinishedAt = at,
                    FinishedBy = by,
                    Error = null,
                    Held = finished.Held ?? plan.Held,
                },
            PlanFailed failed => plan! with
            {
                State = PlanState.Failed,
                DueAt = failed.RetryAt,
                FinishedAt = at,
                Error = failed.Reason,
                Failures = plan.Failures + 1,
            },
            _ => plan!,
        };
}

internal sealed record SolvedPlan(PlanSummary Summary, PlanInputs Inputs, PlanResult Result)
{
    /// <summary>Only for a harvest plan.</summary>
    public EarlierHarvest AsEarlier() => new(Summary.Id, Inputs.Forest!, Result.Harvest!);
}
