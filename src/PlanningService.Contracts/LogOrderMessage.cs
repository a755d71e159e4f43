namespace PlanningService.Contracts;

/// <summary>
/// An order's whole state. Keep the highest <see cref="Revision"/> of each <see cref="OrderId"/>, and repeats and reordering do no harm.
/// </summary>
public sealed record LogOrderMessage
{
    public required string OrderId { get; init; }

    /// <summary>Only ever grows, though not always by one.</summary>
    public required int Revision { get; init; }

    /// <summary><c>forecast</c>, <c>firm</c> or <c>cancelled</c>.</summary>
    public required string Status { get; init; }

    public required string Supplier { get; init; }

    public required string Mill { get; init; }

    public required string Log { get; init; }

    /// <summary>Such as <c>2027-04</c>.</summary>
    public required string Month { get; init; }

    public required DateOnly From { get; init; }

    /// <summary>This day counts.</summary>
    public required DateOnly To { get; init; }

    public required double Volume { get; init; }

    public string Unit { get; init; } = "m3";

    public string VolumeBasis { get; init; } = "solid-under-bark";

    /// <summary>Per m³.</summary>
    public required double Price { get; init; }

    public required string Currency { get; init; }

    /// <summary>The last plan that changed the order. Empty where only a person has.</summary>
    public required string PlanId { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }
}
