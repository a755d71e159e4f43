using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>A date column beside a time column is one instant.</summary>
internal static partial class TimeColumn
{
    private static readonly string[] Times = ["time", "hour", "hora", "timeofday", "attime"];
    private static readonly string[] Dates = ["date", "day", "fecha", "día", "dia"];

    /// <summary>The sheet with the two as one column of that name.</summary>
    public static Sheet Joined(Sheet sheet, SheetRow header, string instant)
    {
        int Find(params string[] keys) =>
            Array.FindIndex(header.Cells, cell => cell is string heading && keys.Contains(Units.KeyOf(heading)));
        var time = Find(Times);
        var date = Find(instant) is >= 0 and var named ? named : Find(Dates);
        if (time < 0 || date < 0)
        {
            return sheet;
        }

        // Such as (UTC). Other brackets give the format of one half, and mean nothing for the whole.
        var unit = string.Join(
            ' ', new[] { date, time }.Select(n => Units.Of((string)header.Cells[n]!)).Where(text => !text.Contains("mm")));
        var digits = DigitsIn(sheet.Rows.Where(row => row.Number > header.Number), time);
        SheetRow Join(SheetRow row)
        {
            object?[] cells = [.. row.Cells, .. new object?[Math.Max(0, header.Cells.Length - row.Cells.Length)]];
            cells[date] = row.Cells.SequenceEqual(header.Cells)
                ? unit.Trim() == "" ? instant : $"{instant} ({unit.Split(' ', StringSplitOptions.RemoveEmptyEntries)[^1]})"
                : Instant(cells[date], cells[time], digits);
            cells[time] = null;
            return row with { Cells = cells };
        }

        return sheet with { Rows = [.. sheet.Rows.Select(row => row.Number < header.Number ? row : Join(row))] };
    }

    /// <summary>The most digits in a time that has nothing else. Zeros in front get lost, so only its column shows what 915 is.</summary>
    public static int DigitsIn(IEnumerable<SheetRow> rows, int column)
    {
        var texts = rows.Select(row => row.Cells.ElementAtOrDefault(column)).Where(cell => cell is string or double).Select(Whole);
        return texts.Where(IsDigits).Select(text => text.Length).DefaultIfEmpty().Max();
    }

    public static bool IsTime(object cell, int digits) => cell is TimeOnly or DateTime || WithColons(cell, digits).Contains(':');

    /// <param name="digits">From <see cref="DigitsIn"/>.</param>
    public static object? Instant(object? date, object? time, int digits)
    {
        var clock = time switch
        {
            DateTime whole => TimeOnly.FromDateTime(whole).ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            TimeOnly only => only.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            _ => WithColons(time, digits),
        };
        var day = date is DateTime exact
            ? exact.ToString(exact.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
            : Column.Text(date);
        return CellValue.IsBlank(time) || CellValue.IsBlank(date) || date is BadCell ? date
            : time is BadCell ? time
            : !clock.Contains(':') ? new BadCell(Say($"'{clock}' is not a time."), Say("Write it as 14:30."))
            : !day.Contains(':') ? $"{day} {clock}"
            : day.Contains(clock, StringComparison.Ordinal) ? date
            : new BadCell(Say($"The date holds a time of its own, which is not {clock}."), Say("Keep one of them."));
    }

    /// <summary>Some programs write the number 915 as 915.0.</summary>
    private static string Whole(object? cell) =>
        Column.Text(cell) is [.. var whole, '.', '0'] && IsDigits(whole) ? whole : Column.Text(cell);

    private static bool IsDigits(string text) => text.Length is >= 1 and <= 6 && text.All(char.IsAsciiDigit);

    /// <summary>915, 09.15.00 and 9h15 as 09:15. Anything else stays as it is. The number 9.25 may be in decimal hours.</summary>
    private static string WithColons(object? time, int digits)
    {
        var text = Whole(time);
        if (Timestamp().Match(text) is { Success: true } stamp)
        {
            return stamp.Groups[1].Value;
        }

        var isPacked = IsDigits(text) && digits >= 3;
        if (!isPacked && (time is not string || IsDigits(text)))
        {
            return text;
        }

        var parts = TimeParts().Match(isPacked ? text.PadLeft(digits > 4 ? 6 : 4, '0') : text);
        var found = parts.Groups.Values.Skip(1).Where(part => part.Success).Select(part => part.Value.PadLeft(2, '0'));
        return parts.Success ? string.Join(':', found) : text;
    }

    /// <summary>A day with its year, and then the time.</summary>
    [GeneratedRegex("^(?=[^:]*[0-9]{4})[^:]{8,30}[ T]([0-9]{1,2}:[0-9]{2}.*)$")]
    private static partial Regex Timestamp();

    [GeneratedRegex("^([01]?[0-9]|2[0-3])[.hH]?([0-5][0-9])(?:[.m]?([0-5][0-9]))?$")]
    private static partial Regex TimeParts();
}
