using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>
/// A solved and checked plan of one level. <c>Period</c> indexes <see cref="Periods"/>, and lines of zero volume are left out.
/// </summary>
internal sealed record MillPlan
{
    /// <summary><c>optimal</c> within the gap setting, or <c>feasible</c> if time ran out first.</summary>
    public string Status { get; init; } = "optimal";

    public required double Objective { get; init; }

    /// <summary>Proven: no plan beats this one by more than this share of its objective.</summary>
    public double Gap { get; init; }

    public string Solver { get; init; } = "";

    public required string Currency { get; init; }

    public required Money Money { get; init; }

    public required IReadOnlyList<Period> Periods { get; init; }

    public IReadOnlyList<OrderLine> Orders { get; init; } = [];

    public IReadOnlyList<SawingLine> Sawing { get; init; } = [];

    /// <summary>Processes, and any other decision that has no list or field of its own.</summary>
    public IReadOnlyList<WorkLine> Work { get; init; } = [];

    /// <summary>The first week's sawing, in the order to do it.</summary>
    public IReadOnlyList<RunLine> Runs { get; init; } = [];

    /// <summary>The first week's processes, day by day.</summary>
    public IReadOnlyList<StartLine> Starts { get; init; } = [];

    /// <summary>What the objective would gain if nothing were fixed. Null where nothing is.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? CostOfFixedRuns { get; init; }

    public IReadOnlyList<ContractLine> Contracts { get; init; } = [];

    public IReadOnlyList<LateLine> Late { get; init; } = [];

    public IReadOnlyList<LogLine> Logs { get; init; } = [];

    public IReadOnlyList<BoardLine> Boards { get; init; } = [];

    public IReadOnlyList<CoverLine> Cover { get; init; } = [];

    public IReadOnlyList<LoadLine> Loads { get; init; } = [];

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>Null unless the solve was asked to explain.</summary>
    public Explanations? Explanations { get; init; }

    /// <summary>Where the solver of a large case ended, so that the next plan can start there. It is stored, and never shown.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? WarmStart { get; init; }

    /// <summary>The plan on the periods that it was solved on, where those are not its own. It is stored, and never shown.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public MillPlan? Solved { get; init; }

    /// <summary>Only what the next solve needs of this plan, if anything.</summary>
    public MillPlan? AsStart() => WarmStart is null
        ? null
        : new() { Objective = Objective, Currency = Currency, Money = Money, Periods = (Solved ?? this).Periods, WarmStart = WarmStart };

    public MillPlan AsShown() => this with { WarmStart = null, Solved = null };

    /// <summary>Its demand, board stock and lateness in the finest periods that it knows, up to its end.</summary>
    public MillPlan InDetail() => Solved?.Periods.Count(period => period.To <= Periods[^1].To) is { } count
        ? Solved with
        {
            Periods = [.. Solved.Periods.Take(count)],
            Late = [.. Solved.Late.Where(line => line.Period < count)],
            Cover = [.. Solved.Cover.Where(line => line.Period < count)],
        }
        : this;
}

internal sealed record OrderLine(int Period, string Supplier, string Mill, string Log, double Volume, double Price, Terms Terms);

internal sealed record SawingLine(int Period, string Mill, string Log, string Pattern, double Volume);

/// <summary>m³ of an item that are started in a period.</summary>
/// <param name="Kind">A <see cref="DecisionKind"/>'s name.</param>
/// <param name="Name">Of the process.</param>
/// <param name="Days">From a start until its outputs are ready.</param>
internal sealed record WorkLine(
    int Period, string Kind, string Mill, string? Name, string? Item, double Volume, Stage? Machine, int Days,
    IReadOnlyList<WorkOutput> Outputs)
{
    /// <summary>The process's own name, or else the kind's title.</summary>
    public Message Title() => Name is null ? DecisionKind.All.First(kind => kind.Name == Kind).Title : Verbatim(Name);
}

internal sealed record RunLine(DateOnly Day, string Mill, string Log, string Pattern, double Volume);

internal sealed record StartLine(DateOnly Day, string Mill, string Process, string Input, double Volume, Stage? Machine, DateOnly Ready);

internal sealed record WorkOutput(string Mill, string Item, double Volume);

/// <summary>A contract's use, in m³.</summary>
/// <param name="Delivered">Before the plan.</param>
/// <param name="Planned">Expected and to order, within the plan.</param>
/// <param name="Least">What <paramref name="Planned"/> should reach: the plan's part of what is left of the minimum.</param>
/// <param name="Most">The same of the volume.</param>
internal sealed record ContractLine(
    string Supplier, string? Log, Month From, Month To, double Minimum, double? Volume, double Delivered, double Planned, double Least,
    double? Most);

internal abstract record StockLine
{
    /// <summary>What the plan's other work, such as drying or hauling, adds to this stock.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double FromWork { get; init; }

    /// <summary>What that work takes from this stock.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double ToWork { get; init; }
}

/// <summary>Demand still unshipped at the period's end.</summary>
internal sealed record LateLine(int Period, string Board, double Volume)
{
    /// <summary>Less than this many m³ is noise to a planner.</summary>
    public const double Noticeable = 0.05;
}

/// <param name="Stock">At the period's end.</param>
/// <param name="Buffer">The stock that protection asks for.</param>
internal sealed record LogLine(int Period, string Mill, string Log, double Arriving, double Sawn, double Stock, double Buffer) : StockLine;

internal sealed record BoardLine(
    int Period, string Mill, string Board, double Made, double Outsourced, double Shipped, double Surplus, double WrittenOff, double Stock)
    : StockLine;

/// <summary>One board over all mills.</summary>
/// <param name="Buffer">The cover that protection asks for.</param>
/// <param name="Missing">The part of it that the plan does not hold.</param>
internal sealed record CoverLine(int Period, string Board, double Demand, double Stock, double Floor, double Buffer, double Missing);

/// <param name="Capacity">Null where it is unlimited.</param>
/// <param name="Contracted">Dried by a contractor, and not part of <paramref name="Load"/>.</param>
internal sealed record LoadLine(int Period, string Mill, Stage Stage, double Load, double? Capacity, double Contracted);
