using System.Text.Json.Serialization;

namespace PlanningService.Domain;

internal abstract record OrderEvent;

/// <summary>A new revision, which goes to the supplier. Without a <paramref name="Reason"/> it comes from the order's plan.</summary>
internal sealed record OrderRevised(LogOrder Order, string? Reason = null) : OrderEvent, IWarned
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Objection>? Warnings { get; init; }
}

/// <summary>Every month through this one is firm, even where nothing is ordered.</summary>
internal sealed record MonthsFirmed(Month Through) : OrderEvent;

internal sealed record OrderPinned(OrderKey Key, bool Pinned, string Reason) : OrderEvent;

/// <param name="Stale">The answer was to an older revision, so it changes nothing.</param>
internal sealed record OrderAnswered(string Id, OrderKey Key, int Revision, double Volume, string? Note, bool Stale) : OrderEvent;

internal sealed record OrderLapsed(OrderKey Key, double Shortfall) : OrderEvent;

/// <summary>After a restore, revisions go on from above any that a consumer can have seen.</summary>
internal sealed record RevisionsRaised(int Floor) : OrderEvent;

/// <param name="Keys">Each order that has a new key, by its key until now. Its id on the bus stays.</param>
internal sealed record OrdersRenamed(IReadOnlyList<Rekeyed> Keys) : OrderEvent;

internal sealed record Rekeyed(OrderKey From, OrderKey To);

/// <summary>The book is empty again. Revisions go on from above those that went out.</summary>
internal sealed record OrdersSetAside(int Floor) : OrderEvent;
