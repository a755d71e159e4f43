using System.Globalization;

namespace PlanningService.Domain;

/// <summary>One value of a message: a text, a number, a day, an instant or another message.</summary>
/// <param name="Value">Anything else has been made a text already.</param>
internal readonly record struct MessageValue(object Value, string? Format = null)
{
    private const string IsoDay = "yyyy-MM-dd";
    private const string IsoInstant = "yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz";

    public string English => Value switch
    {
        double number => number.ToString(Format, CultureInfo.InvariantCulture),
        DateOnly day => day.ToString(Format ?? IsoDay, CultureInfo.InvariantCulture),
        DateTimeOffset instant => instant.ToString(Format ?? IsoInstant, CultureInfo.InvariantCulture),
        _ => Value.ToString() ?? "",
    };

    /// <summary>A whole number with no format is a row, a year or a count, which every language writes alike.</summary>
    public static MessageValue Of(object? value, string? format) => value switch
    {
        null => new(""),
        string or Message => new(value),
        double or DateOnly or DateTimeOffset => new(value, format),
        int or long when format is not null => new(Convert.ToDouble(value, CultureInfo.InvariantCulture), format),
        IEnumerable<Message> messages => new(Wording.Joined(", ", messages)),
        IEnumerable<string> texts => new(string.Join(", ", texts)),
        IFormattable other => new(other.ToString(format, CultureInfo.InvariantCulture)),
        _ => new(value.ToString() ?? ""),
    };

    public string InSpanish(CultureInfo reader) => Value switch
    {
        Message message => message.In(reader),
        double number => number.ToString(Format, reader),
        DateOnly day => day.ToString(
            Format switch
            {
                null or IsoDay or "O" => "d MMM yyyy",
                "d MMMM" => "M",
                "MMMM yyyy" => "Y",
                _ => Format,
            },
            reader),
        DateTimeOffset instant => instant.ToString(Format ?? "d MMM yyyy, HH:mm zzz", reader),
        _ => English,
    };
}
