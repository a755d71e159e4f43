using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>
/// Why a plan is as it is, and what would make it better. Money is in the plan's currency, and includes the penalties avoided.
/// </summary>
internal sealed record Explanations
{
    /// <summary>One for each board and period with noticeable lateness.</summary>
    public IReadOnlyList<LateReason> Late { get; init; } = [];

    /// <summary>
    /// The stages and suppliers of which more would pay: the measured ones and then the others, each the most valuable first.
    /// </summary>
    public IReadOnlyList<Bottleneck> Bottlenecks { get; init; } = [];

    public IReadOnlyList<LogWorth> Logs { get; init; } = [];
}

internal enum BottleneckKind
{
    /// <summary>A stage of a mill is full. The step is m³ a week of its capacity.</summary>
    StageFull,

    /// <summary>A stage of a mill is down for the whole period. The step is m³ a week.</summary>
    StageStopped,

    /// <summary>A supplier has no more of a log. The step is m³ in the period.</summary>
    SupplierSoldOut,

    /// <summary>A mill is short of a log and can order no more. The step is m³ delivered free in the period.</summary>
    LogsShort,

    /// <summary>A contract allows no more. The step is m³ within the plan, and the period is the first that it covers.</summary>
    ContractUsedUp,
}

/// <summary>A limit that the plan runs into, and what one step more of it is worth.</summary>
internal sealed record Bottleneck(BottleneckKind Kind, int Period)
{
    public string? Mill { get; init; }

    public Stage? Stage { get; init; }

    public string? Supplier { get; init; }

    public string? Log { get; init; }

    /// <summary>The part of its month in which it binds, where the plan knows that.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Period? Days { get; init; }

    /// <summary>A round volume, in the unit that <see cref="Kind"/> states.</summary>
    public double Step { get; init; }

    /// <summary>What the step adds to the objective.</summary>
    public double Worth { get; init; }

    /// <summary>
    /// The worth comes from solving again with the step. Otherwise it is the worth of the first m³ times the step, and so a ceiling.
    /// </summary>
    public bool Measured { get; init; }
}

internal enum LateCause
{
    Bottleneck,

    /// <summary>No pattern or process yields the board.</summary>
    NoPattern,

    /// <summary>Making more would cost more than its price and its late_cost bring.</summary>
    CostsTooMuch,

    /// <summary>Boards that are sawn now cannot be out of the kiln in time.</summary>
    NotDryYet,

    /// <summary>The same, where the last process is another.</summary>
    NotReadyYet,
}

/// <param name="Volume">Still unshipped at the period's end.</param>
/// <param name="Bottleneck">Set where it is the cause.</param>
/// <param name="Relief">m³ of this lateness that the bottleneck's step removes. Null where that was not measured.</param>
internal sealed record LateReason(
    int Period, string Board, double Volume, LateCause Cause, Bottleneck? Bottleneck = null, double? Relief = null)
{
    /// <summary>A limit is the reason only if its step removes this share of the lateness, or of the step if that is less.</summary>
    private const double LeastRelief = 0.05;

    /// <summary>When boards that are sawn now can be this one, where that is the cause.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateOnly? Earliest { get; init; }

    /// <summary>More of the limit would pay, but would remove hardly any of this lateness.</summary>
    public bool ExplainsLittle() =>
        Bottleneck is { Worth: > 0 } limit && Relief < Math.Max(LateLine.Noticeable, LeastRelief * Math.Min(Volume, limit.Step));
}

/// <param name="Worth">
/// The most that it pays to give for one more m³ at this mill, in that period's money. Below zero, the log is a burden.
/// </param>
/// <param name="Price">The lowest price on offer there. Null where none can be ordered.</param>
internal sealed record LogWorth(int Period, string Mill, string Log, double Worth, double? Price);
