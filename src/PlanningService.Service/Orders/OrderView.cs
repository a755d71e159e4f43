using System.Text.Json.Serialization;
using PlanningService.Reports;

namespace PlanningService.Orders;

/// <summary>An order as on the bus, and how it has fared.</summary>
/// <param name="Confirmed">Null until the supplier answers the present volume.</param>
/// <param name="Short">What will not come: the supplier's cut while the month runs, and all that did not arrive once it is over.</param>
internal sealed record OrderView(
    string OrderId, int Revision, OrderStatus Status, string Supplier, string Mill, string Log, Month Month, DateOnly From, DateOnly To,
    double Volume, string Unit, string VolumeBasis, double Price, string Currency, string PlanId, DateTimeOffset IssuedAt,
    bool Pinned, double? Confirmed, double Delivered, double Short)
{
    /// <summary>Only in the answer to an amendment or a pin.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Problem>? Warnings { get; init; }

    /// <summary>What is promised and has not come.</summary>
    public double Balance() => Math.Max(0, (Confirmed ?? Volume) - Delivered);
}

internal enum OrderStep { Revised, Answered, Pinned, Unpinned, Lapsed }

/// <summary>One thing that happened to an order, and the plan or person behind it.</summary>
/// <param name="Stale">An answer to a revision that had already been replaced.</param>
internal sealed record OrderEntry(
    OrderStep Step, DateTimeOffset At, string By, int? Revision = null, OrderStatus? Status = null, double? Volume = null,
    string? PlanId = null, string? Reason = null, bool Stale = false)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<OrderReason>? Why { get; init; }
}
