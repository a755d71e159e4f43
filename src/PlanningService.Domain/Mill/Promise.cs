namespace PlanningService.Domain;

/// <summary>A customer's question: can you ship this much by that day?</summary>
internal sealed record Enquiry(
    [Column("The product.", In = "boards")] string Board,
    [Column("m³ wanted.", Min = 0.001, Max = 1e9)] double Volume,
    [Column("The day by which it is to be shipped.")] DateOnly Due,
    [Column("yes if the forecast already counts on it. Blank: it comes on top.")] bool InForecast = false);

/// <param name="VolumeOnTime">The most that can ship by the day without making other demand later.</param>
/// <param name="EarliestInFull">The first day by which all of it can. Null where the horizon has none.</param>
/// <param name="LeastPrice">
/// Per m³, at which taking <paramref name="VolumeOnTime"/> leaves the objective unchanged. Null where that is 0.
/// </param>
/// <param name="VolumeKeepingBuffer">The part of <paramref name="VolumeOnTime"/> that leaves the board buffers whole.</param>
internal sealed record Promise(
    double VolumeOnTime, DateOnly? EarliestInFull, double? LeastPrice, double VolumeKeepingBuffer, string Currency)
{
    /// <summary>Why not all of it can be on time.</summary>
    public LateReason? Reason { get; init; }
}
