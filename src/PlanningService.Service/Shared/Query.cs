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

    private sealed record Moment([Column("")] DateTimeOffset At);
}
