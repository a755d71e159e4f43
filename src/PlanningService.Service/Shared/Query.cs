using PlanningService.Tables;

namespace PlanningService;

/// <summary>Reads the values by which a list is filtered.</summary>
internal static class Query
{
    public static T? Choice<T>(string? text, string name)
        where T : struct, Enum =>
        string.IsNullOrEmpty(text)
            ? null
            : Enum.GetValues<T>().Where(choice => Column.Text(choice) == text).Cast<T?>().FirstOrDefault()
                ?? throw new BadInputException(
                    "query",
                    name,
                    Say($"'{text}' is not a choice here."),
                    Say($"Use {Either(Enum.GetValues<T>().Select(choice => Column.Text(choice)))}."));

    /// <summary>A day means its start. An offset's plus sign arrives as a space where the client did not escape it.</summary>
    public static DateTimeOffset? Instant(string? text, string name, Zone zone) => string.IsNullOrEmpty(text) ? null
        : CellValue.Read(text.Contains('T') ? text.Replace(' ', '+') : text, RowType.Of(typeof(Moment)).Columns[0], default, zone) switch
        {
            DateTimeOffset instant => instant,
            var bad =>
                throw new BadInputException("query", name, ((BadCell)bad).Cause, Say("Write it as 2027-03-17 or 2027-03-17T14:30:00Z.")),
        };

    /// <summary>A month stands for its first day as a start, and for its last as an end.</summary>
    public static DateOnly? Day(string? text, string name, Zone zone, bool isEnd) =>
        Month.Parse(text ?? "") is { } month && text!.Length == "2027-03".Length ? (isEnd ? month.Last : month.First)
        : Instant(text, name, zone) is { } instant ? zone.DayOf(instant)
        : null;

    /// <summary>From the start of one day to the end of another. Null where neither is given.</summary>
    public static (DateTimeOffset From, DateTimeOffset Before)? Span(string? from, string? to, Zone zone)
    {
        var first = Day(from, nameof(from), zone, isEnd: false);
        var last = Day(to, nameof(to), zone, isEnd: true);
        return (first ?? last) is null
            ? null
            : (first is null ? DateTimeOffset.MinValue : zone.StartOf(first.Value),
                last is null ? DateTimeOffset.MaxValue : zone.StartOf(last.Value.AddDays(1)));
    }

    private sealed record Moment([Column("")] DateTimeOffset At);
}
