using static System.FormattableString;

namespace PlanningService.Domain;

internal enum NoticeKind { NegativeStock, NoRecentOutput, ShortForecast, BeforeOpening }

/// <summary>A doubt about a plan's inputs.</summary>
internal sealed record Notice(NoticeKind Kind, string? Mill = null, string? Item = null, double Volume = 0, DateOnly? Day = null)
{
    public string Text =>
        Kind switch
        {
            NoticeKind.NegativeStock => Invariant(
                $"The book stock of {Item} at {Mill} is negative, {Volume:0.#} m³, and is planned as zero. A ticket may be missing; a stock count mends it."),
            NoticeKind.NoRecentOutput => Invariant($"{Mill} has recorded no output since {Day:yyyy-MM-dd}, so its stock may be stale."),
            NoticeKind.ShortForecast => Invariant($"The forecast ends on {Day:yyyy-MM-dd}, before the horizon does."),
            _ => Invariant($"The books open on {Day:yyyy-MM-dd}, after this plan starts, so it plans with the opening stock."),
        };
}
