namespace PlanningService.Domain;

internal enum OrderStatus { Forecast, Firm, Cancelled }

/// <summary>An order's whole state.</summary>
internal sealed record LogOrder
{
    public required OrderKey Key { get; init; }

    /// <summary>The month's first day, or the day of ordering where the month had begun.</summary>
    public required DateOnly From { get; init; }

    public int Revision { get; init; }

    public OrderStatus Status { get; init; }

    public double Volume { get; init; }

    public double Price { get; init; }

    public string Currency { get; init; } = "";

    /// <summary>The last plan that changed it.</summary>
    public string PlanId { get; init; } = "";

    public DateTimeOffset IssuedAt { get; init; }

    public bool Pinned { get; init; }

    /// <summary>What the supplier agreed to of the present volume.</summary>
    public double? Confirmed { get; init; }

    /// <summary>What the supplier last cut it to. Plans stay within this, or they would ask again every week.</summary>
    public double? Limit { get; init; }

    /// <summary>The balance that lapsed at the month's end. Null until then.</summary>
    public double? Shortfall { get; init; }

    public double Promised() => Confirmed ?? Volume;

    public DeliveryRow? StillExpected(DateOnly asOf, double delivered) =>
        new DeliveryRow(Key.Supplier, Key.Mill, Key.Log, From, Key.Month.Last, Promised()).StillExpected(asOf, delivered);
}
