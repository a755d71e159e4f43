using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Numbers as people type them.</summary>
internal static partial class NumberText
{
    private const string Currency = @"(?:[A-Z]{0,3}\p{Sc}|USD|EUR|CLP|CAD|GBP|BRL|ARS|MXN|UYU|NZD|AUD|SEK|NOK|CHF)";

    private static readonly SearchValues<char> DigitsAndPoint = SearchValues.Create("0123456789.");

    /// <summary>Gives 1.125 a fourth decimal, so that no reader takes it for a thousand and more.</summary>
    public static string Unambiguous(double number) =>
        Column.Text(number) is var text && EitherWay().IsMatch(text.TrimStart('-')) ? text + "0" : text;

    public static bool IsDash(string text) => text.Length < 16 && Dash().IsMatch(text);

    public static Habits HabitIn(string text, Column column)
    {
        // Only three digits after the point could be thousands.
        if (IsPlain(text) && text.IndexOf('.') is > 0 and var point && text.Length - point != 4)
        {
            return Habits.DecimalPoint;
        }

        if (!text.AsSpan().ContainsAny('.', ',') || Dressed().Match(text) is not { Success: true } match)
        {
            return Habits.None;
        }

        var digits = match.Groups["digits"].Value;
        return (WithPoint().IsMatch(digits), WithComma().IsMatch(digits)) switch
        {
            (true, false) => Habits.DecimalPoint,
            (false, true) => Habits.DecimalComma,

            // A share is never in the thousands, and neither are the digits before an exponent.
            (true, true) when column.Marks.Share || match.Groups["exponent"].Success => digits.Contains('.')
                ? Habits.DecimalPoint
                : Habits.DecimalComma,
            _ => Habits.None,
        };
    }

    /// <summary>A double, or a <see cref="BadCell"/>.</summary>
    public static object Read(string text, Column column, Convention convention)
    {
        if (IsPlain(text) && (!text.Contains('.') || (convention.Sure & Habits.Numbers) == Habits.DecimalPoint))
        {
            return double.Parse(text, CultureInfo.InvariantCulture);
        }

        var match = Dressed().Match(text);
        var digits = match.Groups["digits"].Value;
        if (!match.Success || !(WithPoint().IsMatch(digits) || WithComma().IsMatch(digits)))
        {
            return new BadCell(Say($"'{text}' is not a number."), Say("Write digits only, such as 1250.5."));
        }

        var percent = match.Groups["percent"].Success;
        if (percent && !column.Marks.Share)
        {
            return new BadCell(Say($"'{text}' is a percentage, and this is not a share."), column.Note);
        }

        var habit = convention.Sure & Habits.Numbers;
        if (digits.AsSpan().ContainsAny('.', ',') && habit == Habits.None)
        {
            // Other files may vouch for 1.125, but a program would not have written the decimal 1.25 as 1.250.
            habit = convention.Likely & Habits.Numbers;
            if (habit == Habits.None || (digits.EndsWith('0') && digits.Contains(habit == Habits.DecimalPoint ? '.' : ',')))
            {
                return new BadCell(
                    Say($"'{text}' is ambiguous: nothing in the file shows whether its mark is for decimals or for thousands."),
                    Refusals.NameTheCulture);
            }
        }

        var mark = habit == Habits.DecimalComma ? ',' : '.';
        if (!(mark == ',' ? WithComma() : WithPoint()).IsMatch(digits))
        {
            return Refusals.Mixed(text, mark == ',' ? Habits.DecimalPoint : Habits.DecimalComma);
        }

        var plain = string.Concat(digits.Where(c => char.IsAsciiDigit(c) || c == mark)).Replace(',', '.');
        var exponent =
            (match.Groups["exponent"].Success ? int.Parse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture) : 0)
            - (percent ? 2 : 0);
        var number = double.Parse(FormattableString.Invariant($"{plain}e{exponent}"), CultureInfo.InvariantCulture);
        return match.Groups["minus"].Success ? -number : number;
    }

    /// <summary>Digits, with at most one point between them. Nearly all figures are so, and need none of the patterns below.</summary>
    private static bool IsPlain(string text) =>
        text is { Length: <= 20 } and [not '.', ..] and [.., not '.']
        && !text.AsSpan().ContainsAnyExcept(DigitsAndPoint) && text.AsSpan().Count('.') <= 1;

    /// <summary>Digits with whatever may stand around them. Accountants write a minus as brackets, or behind.</summary>
    [GeneratedRegex(
        @"^'?(?:\+|(?<minus>[-−(]))?\s*" + Currency + @"?\s*(?<minus>[-−(])?"
        + @"(?<digits>[0-9.,](?:[0-9.,'’\s]{0,40}[0-9.])?)(?:[eE](?<exponent>[-+]?[0-9]{1,3}))?"
        + @"\s*(?:(?<percent>%)|" + Currency + @")?(?<minus>[-)])?$")]
    private static partial Regex Dressed();

    [GeneratedRegex(@"^(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3})+)(?:\.[0-9]*)?|\.[0-9]+)$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[.'’\s][0-9]{3})+)(?:,[0-9]+)?|,[0-9]+)$")]
    private static partial Regex WithComma();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex("^" + Currency + @"?\s*[-–—]\s*" + Currency + "?$")]
    private static partial Regex Dash();
}
