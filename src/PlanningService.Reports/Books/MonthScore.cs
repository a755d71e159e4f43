using System.Text.Json.Serialization;

namespace PlanningService.Reports;

/// <param name="Ordered">On firm orders and opening deliveries, for whole months.</param>
internal sealed record SupplierScore(string Supplier, double Ordered, double Delivered);

/// <summary>One week's sawing of a log, against the first plan that was published for that week.</summary>
internal sealed record SawingScore(DateOnly Week, string Mill, string Log, double Planned, double Sawn, string PlanId);

/// <summary>Actual against plan in one month. A figure is null where nothing stands behind it.</summary>
internal sealed record MonthScore(Month Month, Period Days)
{
    /// <summary>Of the m³ on sales orders that fell due, the share shipped by the end of their day.</summary>
    public double? OnTime => OnTimeOf(Due);

    /// <summary>Shipments less returns, logs and sawing, at the prices of their time, over the days that the plan covers.</summary>
    public double? Margin => MarginParts?.Margin();

    [JsonIgnore]
    public MarginParts? MarginParts { get; init; }

    public double? PlannedMargin { get; init; }

    /// <summary>The monthly plan that was in force as the month began, or else its first.</summary>
    public string? PlanId { get; init; }

    /// <summary>Boards made, over those that the stated yields would have made of the same logs.</summary>
    public double? YieldAgainstStandard { get; init; }

    /// <summary>The boards' errors, over or under, as a share of what was shipped.</summary>
    public double? ForecastError => Ratio(Forecasts.Sum(line => Math.Abs(line.Forecast - line.Sold)), Forecasts.Sum(line => line.Sold));

    public double? LogDays { get; init; }

    public double? BoardDays { get; init; }

    /// <summary>Of the m³ that the weekly plans gave each mill and log, the share that was sawn in its week.</summary>
    public double? KeptToPlan => Ratio(Sawing.Sum(line => Math.Min(line.Planned, line.Sawn)), Sawing.Sum(line => line.Planned));

    public IReadOnlyList<SupplierScore> Suppliers { get; init; } = [];

    [JsonIgnore]
    public IReadOnlyList<SalesOrderRow> Due { get; init; } = [];

    [JsonIgnore]
    public IReadOnlyList<DemandRecord> Forecasts { get; init; } = [];

    [JsonIgnore]
    public IReadOnlyList<SawingScore> Sawing { get; init; } = [];

    public static double? OnTimeOf(IReadOnlyList<SalesOrderRow> due) =>
        Ratio(due.Sum(line => Math.Min(line.Shipped, line.Volume)), due.Sum(line => line.Volume));

    public static double? Ratio(double part, double whole) => whole > 0 ? Math.Round(part / whole, 6) : null;
}
