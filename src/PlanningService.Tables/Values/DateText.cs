using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Days, months and instants as people and spreadsheets write them, in English and Spanish.</summary>
internal static partial class DateText
{
    private static readonly string[][] MonthNames =
    [
        ["january", "enero"],
        ["february", "febrero"],
        ["march", "marzo"],
        ["april", "abril"],
        ["may", "mayo"],
        ["june", "junio"],
        ["july", "julio"],
        ["august", "agosto"],
        ["september", "septiembre", "setiembre"],
        ["october", "octubre"],
        ["november", "noviembre"],
        ["december", "diciembre"],
    ];

    public static Habits HabitIn(string text, Column column) =>
        Parts(Timed().Match(text).Groups["date"].Value) is [{ Length: <= 2 } first, { Length: <= 2 } second, _]
            ? (Digits(first), Digits(second)) switch
            {
                ( > 12, >= 1 and <= 12) => Habits.DayFirst,
                ( >= 1 and <= 12, > 12) => Habits.MonthFirst,

                // Excel turns a month into its first day.
                (1, > 1) when column.Type == typeof(Month) => Habits.DayFirst,
                ( > 1, 1) when column.Type == typeof(Month) => Habits.MonthFirst,
                _ => Habits.None,
            }
            : Habits.None;

    /// <summary>Whether a heading is meant as a month, be it a valid one or not.</summary>
    public static bool ResemblesMonth(object? heading) =>
        heading is not string text || text.Any(char.IsAsciiDigit) || Parts(text).Any(part => MonthNumber(part) > 0);

    /// <summary>1 to 12 for a month's name or number with no year, else 0.</summary>
    public static int MonthAlone(string text) => MonthNumber(text.TrimEnd('.')) is >= 1 and <= 12 and var month ? month : 0;

    public static bool IsWeek(object? cell) => cell is string text && Week().IsMatch(text);

    /// <summary>A value of the column's type, or a <see cref="BadCell"/>.</summary>
    public static object Read(object cell, Column column, Convention convention, Zone zone)
    {
        var text = cell as string ?? (cell is DateTime shown ? Column.Text(DateOnly.FromDateTime(shown)) : Column.Text(cell));
        var match = Timed().Match(text);
        var parts = Parts(match.Groups["date"].Value);
        var isMonth = column.Type == typeof(Month);
        var day = parts switch
        {
            _ when IsEndless(parts) => column.Name == "to"
                ? (isMonth ? Month.Of(Period.NoEnd).First : Period.NoEnd)
                : new BadCell(
                    Say($"'{text}' means no end, and only a to column can have none."), Say("Write a real date, or leave it blank.")),
            _ when !isMonth && Week().Match(text) is { Success: true } week => DayIn(week, isLast: column.Name == "to"),
            [var first, var second] when isMonth => FirstOfMonth(first, second),
            [var first, var second, var third] => Day(text, first, second, third, convention),
            _ => null,
        };
        if (day is not DateOnly date)
        {
            return day ?? Unreadable(text, isMonth);
        }

        if (isMonth)
        {
            var month = Month.Of(date);
            var ends = date == Month.Of(date).Last;
            return date.Day == 1 || (ends && convention.MonthEnds)
                ? month
                : new BadCell(
                    Say($"'{text}' is a day, not a month."),
                    ends
                        ? Say("Write the month alone, as 2027-03.")
                        : Say("Write it as 2027-03. Excel reads mar-27 as the 27th unless the cell is text."));
        }

        if (column.Type == typeof(DateOnly))
        {
            return date;
        }

        // Excel keeps a time as a fraction of a day, which is off by microseconds.
        var time = cell is DateTime exact ? TimeSpan.FromMilliseconds(Math.Round(exact.TimeOfDay.TotalMilliseconds)) : Time(match);
        var wallClock = date.ToDateTime(TimeOnly.MinValue) + (time ?? default);
        return (time, Offset(match.Groups["offset"].Value)) switch
        {
            (null, _) or (_, { TotalHours: < -14 or > 14 }) => new BadCell(
                Say($"'{text}' is not a time."), Say("Write it as 2027-03-17T14:30:00-03:00.")),
            (_, { } offset) => new DateTimeOffset(wallClock, offset),
            _ => zone.Instant(wallClock),
        };
    }

    /// <summary>The days that other systems write for "no end".</summary>
    private static bool IsEndless(string[] parts) =>
        parts.Length is 2 or 3 && (parts.Contains("9999") || (parts.Contains("31") && parts.Any(part => part is "2999" or "4712")));

    /// <summary>An ISO week stands for its Monday, and at the end of a range for its Sunday.</summary>
    private static object? DayIn(Match match, bool isLast)
    {
        var (year, week) = (Digits(match.Groups["year"].Value), Digits(match.Groups["week"].Value));
        var day = match.Groups["day"].Success ? Digits(match.Groups["day"].Value) : isLast ? 7 : 1;
        return year is < 1990 or >= 2199 ? null
            : week >= 1 && week <= ISOWeek.GetWeeksInYear(year) ? ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday).AddDays(day - 1)
            : new BadCell(
                Say($"'{match.Value}' is not a week: {Column.Text(year)} has {ISOWeek.GetWeeksInYear(year)}."),
                Say("Week 1 is the one that holds 4 January."));
    }

    private static BadCell Unreadable(string text, bool isMonth) => new(
        isMonth ? Say($"'{text}' is not a month.") : Say($"'{text}' is not a date."),
        SerialDay().IsMatch(text) ? Say("It looks like Excel's number for a day: format the cell as a date.")
        : isMonth ? Say("Write it with its year, as 2027-03.")
        : Say("Write it as 2027-03-17, with a year from 1990 to 2199."));

    /// <summary>A day, a <see cref="BadCell"/> where it could be two, or null where it is none.</summary>
    private static object? Day(string text, string first, string second, string third, Convention convention)
    {
        if (IsFullYear(first))
        {
            return Date(first, MonthNumber(second), third);
        }

        if (IsWord(first))
        {
            return Date(third, MonthNumber(first), second);
        }

        var dayFirst = Date(third, MonthNumber(second), first);
        if (IsWord(second) || Digits(first) == Digits(second))
        {
            return dayFirst;
        }

        var monthFirst = Date(third, Digits(first), second);
        var sure = convention.Sure & Habits.Dates;
        return (sure == Habits.None ? convention.Likely & Habits.Dates : sure) switch
        {
            _ when dayFirst is null && monthFirst is null => null,
            Habits.DayFirst => dayFirst,
            Habits.MonthFirst => monthFirst,
            _ => new BadCell(
                Say($"'{text}' is ambiguous: nothing in the file shows whether the day or the month comes first."),
                Refusals.NameTheCulture),
        };
    }

    private static DateOnly? FirstOfMonth(string first, string second) =>
        IsFullYear(first) ? Date(first, MonthNumber(second), "1")
        : second.Length == 4 || IsWord(first) ? Date(second, MonthNumber(first), "1")
        : null;

    private static DateOnly? Date(string yearText, int month, string dayText)
    {
        var year = yearText.Length == 2 && !IsWord(yearText) ? 2000 + Digits(yearText) : Digits(yearText);
        var day = Digits(dayText);
        var exists = year is >= 1990 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : null;
    }

    private static bool IsFullYear(string part) => part.Length == 4 && Digits(part) > 0;

    private static bool IsWord(string part) => Digits(part) < 0;

    private static TimeSpan? Time(Match match)
    {
        if (!match.Groups["time"].Success)
        {
            return TimeSpan.Zero;
        }

        var half = match.Groups["half"].Success ? $" {match.Groups["half"].Value.ToUpperInvariant()}M" : "";
        return TimeOnly.TryParse(match.Groups["time"].Value.Replace(',', '.') + half, CultureInfo.InvariantCulture, out var time)
            ? time.ToTimeSpan()
            : null;
    }

    private static TimeSpan? Offset(string text) => text.Replace(":", "").PadRight(5, '0') switch
    {
        "00000" => null,
        [not ('+' or '-'), ..] => TimeSpan.Zero,
        var signed => new TimeSpan(Digits(signed[1..3]), Digits(signed[3..]), 0) * (signed[0] == '-' ? -1 : 1),
    };

    private static string[] Parts(string date) =>
        Compact().Match(date) is { Success: true } compact
            ? [.. compact.Groups.Values.Skip(1).Where(group => group.Success).Select(group => group.Value)]
            :
            [
                .. Filler()
                    .Replace(date, " ")
                    .Split([' ', '-', '/', '.', ',', '\'', '’', '–', '\u00a0', '\u202f'], StringSplitOptions.RemoveEmptyEntries),
            ];

    /// <summary>-1 where it is not a number.</summary>
    private static int Digits(string part) =>
        int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private static int MonthNumber(string part) => Digits(part) >= 0 || part.Length < 3
        ? Digits(part)
        : Array.FindIndex(MonthNames, names => names.Any(name => name.StartsWith(part, StringComparison.OrdinalIgnoreCase))) + 1;

    [GeneratedRegex(
        """
        ^'?(?<date>.{1,40}?)
        (?:
            [T\s,]+(?<time>[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]{1,7})?)?)
            (?:(?<=[.,][0-9]{7})[0-9]+)?  # Finer than .NET keeps time.
            \s*(?:(?<half>[ap])\.?\s?m\.?)?
            \s*(?<offset>Z|UTC|GMT|[-+][0-9]{2}(?::?[0-5][0-9])?)?
        )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Timed();

    [GeneratedRegex(
        """
        \b(?:de|del|of)\b
        | (?<=[0-9])(?:st|nd|rd|th)\b
        | ^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b
        | ^(?:lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo)\b
        | (?<=[a-z]{3})(?=[0-9]) | (?<=[0-9])(?=[a-z]{3})  # The seams of 17MAR2027.
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Filler();

    [GeneratedRegex("^[3-6][0-9]{4}(?:[.,][0-9]+)?$")]
    private static partial Regex SerialDay();

    [GeneratedRegex("^(20[0-9]{2}|9999)([01][0-9])([0-3][0-9])?$")]
    private static partial Regex Compact();

    [GeneratedRegex(
        """
        ^(?: (?<year>[0-9]{4}) [-/\s]? (?:w|wk|week|s|sem|semana)\.?\s? (?<week>[0-9]{1,2}) (?:-(?<day>[1-7]))?
           | (?:w|wk|week|s|sem|semana)\.?\s? (?<week>[0-9]{1,2}) (?:[-/,\s]+|\s(?:de|del|of)\s) (?<year>[0-9]{4}) )$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Week();
}
