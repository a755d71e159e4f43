using System.Globalization;
using PlanningService.Http;

namespace PlanningService.Pages;

/// <summary>A visitor's language, and how their country writes numbers and dates. Times are in the company's zone.</summary>
internal sealed class Locale(CultureInfo culture, Zone zone)
{
    private const string None = "–";
    /// <summary>B2 comes before B10.</summary>
    public static StringComparer Natural { get; } = StringComparer.Create(CultureInfo.InvariantCulture, CompareOptions.NumericOrdering);

    public CultureInfo Culture => culture;

    public string Language => culture.TwoLetterISOLanguageName;

    private bool MonthFirst => culture.DateTimeFormat.ShortDatePattern[0] == 'M';

    public static IResult Choose(string? to, string? back, HttpContext http)
    {
        Visitors.Remember(to, http);
        return Results.Redirect(Visit.Local(back));
    }

    /// <summary>The English text is its own key.</summary>
    public string T(string english, params object?[] values) =>
        (Language == "es" ? Spanish.Phrase(english) : english) is var text && values.Length > 0
            ? string.Format(culture, text, values)
            : text;

    /// <summary>A message with no values may be one of the pages' own labels, such as a column's note.</summary>
    public string Message(Message message) =>
        Language == "es" && message.Values.Count == 0 && Spanish.Phrases.TryGetValue(message.ToString(), out var label)
            ? label
            : message.In(culture);

    /// <summary>A clause, made to stand alone.</summary>
    public string Sentence(Message clause) => $"{Capital(Message(clause))}.";

    public string Of(Problem problem) =>
        problem.Mend is null ? Message(problem.Cause) : $"{Message(problem.Cause)} {Message(problem.Mend)}";

    /// <summary>A column, table or choice, from its name in a case.</summary>
    public string Label(string name) => T(Capital(name.Replace('_', ' ')));

    public string Capital(string text) => text.Length == 0 ? text : char.ToUpper(text[0], culture) + text[1..];

    public string Number(double? value, int decimals = 0) =>
        value is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"N{decimals}", culture).Replace('-', '−') : None;

    public string Signed(double? value, int decimals = 0) =>
        (value is { } number && Math.Round(number, decimals) > 0 ? "+" : "") + Number(value, decimals);

    public string Volume(double value) => $"{Number(value, Math.Abs(value) is > 0 and < 10 ? 1 : 0)}\u00a0m³";

    public string Money(double value, string currency) => $"{Number(value, Math.Abs(value) is > 0 and < 10 ? 2 : 0)}\u00a0{currency}";

    public string Share(double? value, int decimals = 0) =>
        value is null ? None : Number(100 * value, decimals) + (Language == "es" ? "\u00a0%" : "%");

    public string ShortDay(DateOnly day) => day.ToString(MonthFirst ? "MMM d" : "d MMM", culture);

    public string Day(DateOnly day) => day.ToString(MonthFirst ? "MMM d, yyyy" : "d MMM yyyy", culture);

    public string Days(Period period) => period.Days == 1 ? Day(period.From) : $"{ShortDay(period.From)} – {Day(period.To)}";

    public string Month(Month month) => month.First.ToString("MMM yyyy", culture);

    public string Instant(DateTimeOffset at) => $"{Day(zone.DayOf(at))}, {zone.Local(at).ToString("t", culture)}";

    public string Any(object? value) => value switch
    {
        DateOnly day => Day(day),
        Month month => Month(month),
        DateTimeOffset at => Instant(at),
        double number => number.ToString("#,0.######", culture),
        Message message => Message(message),
        Stage stage => this.Of(stage),
        bool or Enum => Label(Column.Text(value)),
        _ => Column.Text(value),
    };

    /// <summary>A cell of a case, which a difference holds as text.</summary>
    public string? Stored(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Column.Text(number) == text
            ? Any(number)
            : text;

    /// <summary>As it would be typed into a form, and reads back the same.</summary>
    public string? Typed(object? value) => value switch
    {
        null => null,
        DateTimeOffset at => zone.Local(at).ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture),
        _ => Column.Text(value).Replace(".", culture.NumberFormat.NumberDecimalSeparator),
    };
}
