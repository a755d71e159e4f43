namespace PlanningService.Reports;

/// <summary>A promise as programs and people get it.</summary>
/// <param name="Limit">What keeps the rest from being on time.</param>
internal sealed record PromiseReport(
    double VolumeOnTime, DateOnly? EarliestInFull, double? LeastPrice, double VolumeKeepingBuffer, string Currency, Message? Limit)
{
    public static PromiseReport Of(Promise promise) => new(
        promise.VolumeOnTime, promise.EarliestInFull, promise.LeastPrice, promise.VolumeKeepingBuffer, promise.Currency,
        Sentences.Of(promise));

    public ReportTable Table(Enquiry enquiry) => new(
        "Promise",
        [
            ReportColumn.Volume("On time"),
            ReportColumn.Volume("Keeping the buffer"),
            "All of it by",
            new("Least price", $"{Currency}/m³", 2),
            "Limit",
        ],
        [[VolumeOnTime, VolumeKeepingBuffer, (object?)EarliestInFull ?? Say("not within the plan"), LeastPrice, Limit]])
    {
        Title = Say($"{enquiry.Volume:#,0.###} m³ of {enquiry.Board} by {enquiry.Due}"),
        Notes = [Say("On time makes no other demand later. The least price includes the penalty for any buffer that it takes.")],
    };
}
