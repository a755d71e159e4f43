using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>
/// The unit that a heading names, in brackets or as a sign. It is believed or refused, never ignored: tonnes for m³, or a month's
/// capacity for a week's, would be read as a plausible and wrong figure. A column's own unit is what its note says.
/// </summary>
internal static partial class Units
{
    private static readonly HashSet<string> Fillers =
    [
        "per",
        "por",
        "a",
        "al",
        "an",
        "of",
        "de",
        "in",
        "en",
        "and",
        "y",
        "total",
        "optional",
    ];

    /// <summary>Letter case, spacing and a unit in brackets make no difference to the name of a file, sheet or column.</summary>
    public static string KeyOf(string name) => string.Concat(Without(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string Without(string heading) => Bracketed().Replace(heading, "");

    /// <summary>Empty where it names none.</summary>
    public static string Of(string heading) =>
        (Bracketed().Match(heading).Groups["unit"].Value
            + string.Concat(Sign().Matches(Without(heading)).Select(sign => $" {sign}"))).Trim();

    /// <summary>Whether any word of the unit is not known to be the column's own.</summary>
    public static bool IsForeign(string unit, Column column)
    {
        if (unit == "")
        {
            return false;
        }

        var words = Words(unit).ToList();
        var own = Words($"{column.Marks.Note} {column.Name.Replace('_', ' ')}").ToList();
        var isMoney = !column.Marks.Share && (column.Marks.Note.StartsWith("Per ", StringComparison.Ordinal)
            || MoneyName().IsMatch(column.Name));
        bool Fits((string Kind, string Text) word) => word.Kind switch
        {
            "percent" or "share" => column.Marks.Share,
            "money" => isMoney,
            "ours" => own.Exists(mine => mine.Kind == "volume"),
            "other" => Fillers.Contains(word.Text) || own.Contains(word),
            "foreign" => false,
            _ => own.Exists(mine => mine.Kind == word.Kind),
        };
        // Alone, "in" is inches, as are the marks for inches and feet.
        var isImperial = Names.Key(unit).TrimEnd('.') is "in" or "\"" or "'" or "″" or "′";
        return CellValue.IsNumber(column)
            ? isImperial || !words.TrueForAll(Fits)
            : column.Type == typeof(DateTimeOffset) && OtherClock().IsMatch(unit);
    }

    /// <summary>For the name of a file or sheet, whose brackets more often hold a copy's number than a unit.</summary>
    public static bool NamesAnotherMeasure(string name) => Words(Of(name)).Any(word => word.Kind == "foreign");

    /// <summary>Whether it is made only of the names of units, as USD/m³ and days are.</summary>
    public static bool IsUnit(string text)
    {
        var words = Words(text).Where(word => !Fillers.Contains(word.Text)).ToList();
        return words.Count > 0 && words.TrueForAll(word => word.Kind is not ("other" or "second"));
    }

    public static bool SaysUnderBark(string unit) => Words(unit).Any(word => word.Kind == "ours");

    public static bool SpeaksOfVolume(string unit) => Words(unit).Any(word => word.Kind == "volume");

    /// <summary>The money that the unit names, where it is not the case's. A bare $ may be any dollar or peso.</summary>
    public static string? OtherCurrency(string unit, string currency) => Words(unit)
        .Where(word => word.Kind == "money")
        .Select(word => word.Text.ToUpperInvariant())
        .FirstOrDefault(money => money switch
        {
            "$" or "PESO" or "PESOS" or "DOLLAR" or "DOLLARS" => currency is "EUR" or "GBP" or "SEK" or "NOK" or "CHF",
            "US$" => currency != "USD",
            "€" or "EURO" or "EUROS" => currency != "EUR",
            "£" => currency != "GBP",
            _ => money != currency,
        });

    /// <summary>The same for every way to write one of the usual bases of a ticket.</summary>
    public static string BasisKey(string basis) => string.Join(' ', Words(basis.Replace('-', ' '))
        .Where(word => word.Kind != "volume")
        .Select(word => Tonnes().IsMatch(word.Text) ? "tonne" : OverBark().IsMatch(word.Text) ? "over bark" : word.Text));

    /// <summary>The cell as its heading says to read it: a per cent, a time in UTC, or a figure that repeats the unit.</summary>
    public static object? Apply(string unit, object? cell, Column column) => Applier(unit, column)(cell);

    /// <summary>The same for a whole column, with the unit looked at once.</summary>
    public static Func<object?, object?> Applier(string unit, Column column)
    {
        var (isPercent, isUtc, isNumber) = (IsPercent(unit), IsUtc(unit, column), CellValue.IsNumber(column));
        object? Applied(object? cell) => cell switch
        {
            _ when unit == "" => cell,
            NetFigure net => new NetFigure(Applied(net.Gross)!, Applied(net.Tare)!),
            string text when isNumber && !isPercent && text.Length > unit.Length
                && text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) =>
                text[..^unit.Length].TrimEnd(),
            double number when isPercent => number / 100,
            string text when isPercent && !text.Contains('%') => text + "%",
            DateTime time when isUtc =>
                Column.Text(new DateTimeOffset(time.AddTicks(5000 - ((time.Ticks + 5000) % 10_000)).Ticks, default)),
            string text when isUtc && !Offset().IsMatch(text) => text + (text.Contains(':') ? " UTC" : " 00:00 UTC"),
            _ => cell,
        };
        return Applied;
    }

    private static bool IsPercent(string unit) => Words(unit).Any(word => word.Kind == "percent");

    private static bool IsUtc(string unit, Column column) =>
        column.Type == typeof(DateTimeOffset) && Names.Key(unit) is "utc" or "gmt" or "z";

    private static IEnumerable<(string Kind, string Text)> Words(string text) => Word().Matches(text).Select(word =>
        (word.Groups.Values.Skip(1).First(group => group.Success).Name, word.Value.ToLowerInvariant()));

    [GeneratedRegex(@"(?<=\S)\s*[(\[](?<unit>[^()\[\]]*)[)\]]\s*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[%‰\p{Sc}]")]
    private static partial Regex Sign();

    [GeneratedRegex("(?:^|_)(?:price|cost)$")]
    private static partial Regex MoneyName();

    [GeneratedRegex(@"^(?:t|tn|tonnes?|toneladas?)$")]
    private static partial Regex Tonnes();

    [GeneratedRegex(@"^(?:over.?bark|ob|sob|scc|con corteza)$")]
    private static partial Regex OverBark();

    [GeneratedRegex(@"(?:UTC|GMT)\s*[-+]|\b[A-Z]{1,3}[SDE]?T\b(?<!GMT)|\w{3,}/\w{4,}\D*$(?<!yyyy.*)")]
    private static partial Regex OtherClock();

    [GeneratedRegex(@":[0-9.,]+\s*(?:[ap]\.?\s?m\.?)?\s*(?:Z|UTC|GMT|[-+][0-9:]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Offset();

    [GeneratedRegex(
        """
        (?<percent>%|\b(?:per\s?cent(?:age)?|pct|por\sciento|porcentaje)\b)
        | (?<share>\b(?:share|fraction|fracci[oó]n|ratio|0\s?[-–]\s?1)\b)
        | (?<volume>\b(?:m\^?3\b|m³|cbm\b|cubic\smet(?:re|er)s?\b|metros?\sc[uú]bicos?\b))
        | (?<ours>\b(?:solid|s[oó]lidos?|under.?bark|sin\scorteza|ssc|sub|ub)\b)
        | (?<foreign>‰|\b(?:t|tn|tons?|tonnes?|toneladas?|kg|pcs|pieces?|piezas?|m?bf|m?fbm|ft[3³]?|feet|pies?|pulg\w*|acres?
            |thousands?|miles|mil|millions?|millones|000s?|over.?bark|ob|sob|scc|con\scorteza)\b)
        | (?<money>US\$|(?<!\p{L})[$€£]|\b(?:USD|EUR|CLP|CAD|GBP|BRL|ARS|MXN|UYU|NZD|AUD
            |SEK|NOK|CHF|DKK|PLN|ZAR|JPY|CNY|COP|PEN|pesos?|dollars?|euros?)\b)
        | (?<area>\b(?:ha|hect[aá]re[as]*)\b)
        | (?<week>\b(?:weeks?|weekly|wk|semanas?|semanal|sem)\b)
        | (?<month>\b(?:months?|monthly|mes(?:es)?|mensual)\b)
        | (?<day>\b(?:days?|daily|d[ií]as?|diario)\b)
        | (?<year>\b(?:years?|yearly|yr|ann?ual|años?)\b)
        | (?<season>\b(?:seasons?|temporadas?)\b)
        | (?<second>\b(?:s|seconds?|segundos?)\b)
        | (?<other>[\p{L}\p{N}\p{Sc}]+)
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Word();
}
