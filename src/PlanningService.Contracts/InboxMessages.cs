namespace PlanningService.Contracts;

/// <summary>A supplier's answer to one revision of an order.</summary>
public sealed record OrderConfirmationMessage
{
    public string Type { get; init; } = "order-confirmation";

    /// <summary>The sender's own. A repeat of it counts once.</summary>
    public required string Id { get; init; }

    public required string OrderId { get; init; }

    public required int Revision { get; init; }

    /// <summary>What will be delivered: the ordered volume confirms, less reduces, and 0 declines.</summary>
    public required double Volume { get; init; }

    public string? Note { get; init; }
}

/// <summary>Asks for the latest revision of every one of a supplier's orders again.</summary>
public sealed record OrderBookRequestMessage
{
    public string Type { get; init; } = "order-book-request";

    public required string Supplier { get; init; }
}
