namespace PlanningService.Domain;

/// <summary>What one mill made from one log class on one day, or from that day on within its month.</summary>
/// <param name="Pattern">Null where it was not recorded.</param>
/// <param name="Boards">m³ by board.</param>
internal sealed record OutputRecord(
    DateOnly Day, string Mill, string Log, string? Pattern, double LogVolume, IReadOnlyDictionary<string, double> Boards)
{
    /// <summary>How many were added up in it.</summary>
    public int Tickets { get; init; } = 1;
}

/// <summary>What came of a month's firm orders, once the month is over.</summary>
internal sealed record DeliveryRecord(string Mill, string Log, Month Month, double Ordered, double Delivered);

/// <summary>What the mills have recorded, and calibration learns from.</summary>
internal sealed record MillHistory(IReadOnlyList<OutputRecord> Output, IReadOnlyList<DeliveryRecord> Deliveries)
{
    /// <summary>Only those whose outputs were measured.</summary>
    public IReadOnlyList<ProcessRecord> Runs { get; init; } = [];

    public IReadOnlyList<DemandRecord> Demand { get; init; } = [];
}

internal sealed record ProcessRecord(
    DateOnly Day, string Process, string Input, double Volume, IReadOnlyDictionary<string, double> Outputs);

/// <summary>A month that is over: its forecast as it stood when it began, and what was shipped in it.</summary>
internal sealed record DemandRecord(string Board, Month Month, double Forecast, double Sold);
