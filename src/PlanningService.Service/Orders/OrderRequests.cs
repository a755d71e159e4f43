namespace PlanningService.Orders;

internal sealed record Confirmation(
    [Column("The sender's own number for this answer.")] string Id,
    [Column("The order, such as forestry/Hillside/sawlog/2027-04.")] string OrderId,
    [Column("The revision that is being answered.", Min = 1, Max = int.MaxValue)] int Revision,
    [Column("m³ that will be delivered. 0 declines.")] double Volume,
    [Column("Anything that the planner should know.")] string? Note = null);

internal sealed record Amendment(
    [Column("The order, such as forestry/Hillside/sawlog/2027-04.")] string OrderId,
    [Column("The new m³. 0 cancels.")] double Volume,
    [Column("Why. It is kept with the revision.")] string Reason,
    [Column("The revision that was on show. If the order has moved on, this is refused.", Max = int.MaxValue)] int? Revision = null,
    [Column("yes amends the opening delivery, where an order stands beside it.")] bool Opening = false);

internal sealed record Pinning(
    [Column("The order, such as forestry/Hillside/sawlog/2027-04.")] string OrderId,
    [Column("Why. It is kept with the order.")] string Reason,
    [Column("m³ to hold it at. Blank: as it stands.")] double? Volume = null,
    [Column("false lets plans move it again, past any cut by the supplier too.")] bool Pinned = true,
    [Column("The revision that was on show. If the order has moved on, this is refused.", Max = int.MaxValue)] int? Revision = null);

internal sealed record BookRequest([Column("Whose orders to send again.", In = "suppliers")] string Supplier);

/// <param name="Stale">It answers an older revision, so it is on record and changes nothing.</param>
internal sealed record AnswerReceipt(bool Recorded, bool Stale, bool Replans);

/// <param name="Events">Those that were recorded. There are none where the order already stood so.</param>
internal sealed record OrderReceipt(OrderKey Key, IReadOnlyList<OrderEvent> Events, IReadOnlyList<Problem> Warnings);

/// <summary>Sees the queried figures of a change before it is recorded, and stops it by throwing.</summary>
internal delegate void BeforeSending(IReadOnlyList<Problem> queried);
