using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>A solved and checked harvest plan. Lines of zero are left out.</summary>
internal sealed record HarvestPlan
{
    /// <summary>Within the gap that was asked for.</summary>
    public const string Optimal = "optimal";

    /// <summary>The best plan at the time limit.</summary>
    public const string OutOfTime = "time_limit";

    /// <summary>The best plan when the search was cancelled.</summary>
    public const string Stopped = "stopped";

    public string Status { get; init; } = Optimal;

    public required double Objective { get; init; }

    /// <summary>Proven: no plan has a higher objective.</summary>
    public double Bound { get; init; }

    /// <summary>How far the bound is above the objective, as a share of the objective.</summary>
    public double Gap { get; init; }

    public string Solver { get; init; } = "";

    public required string Currency { get; init; }

    public required HarvestMoney Money { get; init; }

    public required IReadOnlyList<SeasonLine> Seasons { get; init; }

    public IReadOnlyList<CutLine> Cuts { get; init; } = [];

    public IReadOnlyList<FlowLine> Flows { get; init; } = [];

    public IReadOnlyList<YardStockLine> YardStock { get; init; } = [];

    public IReadOnlyList<ShortfallLine> Shortfalls { get; init; } = [];

    public IReadOnlyList<LogCoverLine> Cover { get; init; } = [];

    public IReadOnlyList<OpeningLine> Openings { get; init; } = [];

    /// <summary>The ripe stands that are not cut in the first season.</summary>
    public IReadOnlyList<WaitLine> Waiting { get; init; } = [];

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>An objective below one unit of money counts as one, so that the gap of an empty plan is a number.</summary>
    public static double GapBetween(double objective, double bound) => Math.Max(0, bound - objective) / Math.Max(Math.Abs(objective), 1);
}

/// <param name="Felled">m³, at the expected yields.</param>
internal sealed record SeasonLine(
    string Season, DateOnly? From, DateOnly? To, int Stands, double Area, double? MaxArea, double Felled, double Delivered,
    double Shortfall);

internal sealed record CutLine(string Season, string Stand, double Area);

/// <summary>Bare stands that touch, with their whole area.</summary>
internal sealed record OpeningLine(string Season, IReadOnlyList<string> Stands, double Area);

internal enum WaitReason { Closed, Fixed, GreenUp, Opening, Growing, DoesNotPay, SeasonFull, NoBuyer, Later, NoRule }

internal sealed record WaitLine(string Season, string Stand, WaitReason Reason, Message Why);

internal sealed record FlowLine(string Season, string From, string To, string Log, double Volume);

/// <summary>At the season's end.</summary>
internal sealed record YardStockLine(string Season, string Yard, string Log, double Volume);

/// <param name="Volume">The part of <paramref name="Wanted"/> that is not delivered.</param>
internal sealed record ShortfallLine(string Season, string Destination, string Log, double Wanted, double Volume);

/// <param name="Buffer">The wood beyond demand that protection asks for.</param>
/// <param name="Missing">The part of it that the plan does not have.</param>
internal sealed record LogCoverLine(string Season, string Log, double Buffer, double Missing);

/// <summary>The costs, and apart from them the standing value and the penalties, which only steer the plan.</summary>
internal sealed record HarvestMoney(
    double Sales, double Harvesting, double OpeningStands, double Haulage, double Holding, double ShortPenalty, double CoverPenalty)
{
    public double StandingValue { get; init; }

    /// <summary>For planned hectares that are given up.</summary>
    public double ChangePenalty { get; init; }

    /// <summary>For opening stock that stays above a yard's capacity.</summary>
    public double OverflowPenalty { get; init; }

    public double Margin => Sales - Harvesting - OpeningStands - Haulage - Holding;

    [JsonIgnore]
    public double Objective => Margin + StandingValue - ShortPenalty - CoverPenalty - ChangePenalty - OverflowPenalty;

    public double Gross() =>
        Sales + Harvesting + OpeningStands + Haulage + Holding + StandingValue
        + ShortPenalty + CoverPenalty + ChangePenalty + OverflowPenalty;
}
