namespace PlanningService.Domain;

internal enum OrderStatus { Forecast, Firm, Cancelled }

/// <summary>There is one order per contract supplier, mill, log and month.</summary>
internal readonly record struct OrderKey(string Supplier, string Mill, string Log, Month Month)
{
    public static OrderKey? Parse(string id) => id.Split('/') is [var supplier, var mill, var log, var month] && Month.Parse(month.Trim()) is { } parsed
        ? new OrderKey(Unescape(supplier), Unescape(mill), Unescape(log), parsed)
        : null;

    /// <summary>The order's id. A slash inside a name is escaped, so that two orders never share one.</summary>
    public override string ToString() => $"{Escape(Supplier)}/{Escape(Mill)}/{Escape(Log)}/{Month}";

    private static string Escape(string name) => name.Replace("%", "%25").Replace("/", "%2F");

    private static string Unescape(string name) => name.Replace("%2F", "/").Replace("%25", "%");
}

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
