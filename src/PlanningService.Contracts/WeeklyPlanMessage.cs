namespace PlanningService.Contracts;

/// <summary>One mill's part of a weekly plan. The latest <see cref="IssuedAt"/> for a mill is the plan in force.</summary>
public sealed record WeeklyPlanMessage
{
    public required string PlanId { get; init; }

    public required string Mill { get; init; }

    public required DateOnly AsOf { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public string Unit { get; init; } = "m3";

    public required IReadOnlyList<PlannedWeek> Weeks { get; init; }

    /// <summary>The first week's sawing, day by day, in the order to do it.</summary>
    public IReadOnlyList<PlannedRun> Runs { get; init; } = [];

    /// <summary>What to load into the kilns and the other processes on each day of the first week.</summary>
    public IReadOnlyList<PlannedStart> Starts { get; init; } = [];
}

public sealed record PlannedWeek
{
    public required DateOnly From { get; init; }

    /// <summary>This day counts.</summary>
    public required DateOnly To { get; init; }

    public required IReadOnlyList<PlannedSawing> Sawing { get; init; }

    /// <summary>Logs to buy from spot suppliers.</summary>
    public required IReadOnlyList<PlannedPurchase> Purchases { get; init; }

    /// <summary>What to start in the kilns, the planer and the other processes.</summary>
    public IReadOnlyList<PlannedProcess> Processes { get; init; } = [];
}

public sealed record PlannedSawing(string Log, string Pattern, double Volume);

/// <summary>
/// Starts are even over the week, so its outputs are ready from <paramref name="ReadyFrom"/> to <paramref name="ReadyBy"/>.
/// </summary>
public sealed record PlannedProcess(
    string Process, string Input, double Volume, string? Machine, DateOnly ReadyFrom, DateOnly ReadyBy,
    IReadOnlyList<PlannedOutput> Outputs);

public sealed record PlannedOutput(string Mill, string Item, double Volume);

public sealed record PlannedPurchase(string Supplier, string Log, double Volume);

public sealed record PlannedRun(DateOnly Day, string Log, string Pattern, double Volume);

public sealed record PlannedStart(DateOnly Day, string Process, string Input, double Volume, string? Machine, DateOnly Ready);
