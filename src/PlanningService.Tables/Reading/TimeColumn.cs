using System.Globalization;

namespace PlanningService.Tables;

/// <summary>A date column beside a time column is one instant.</summary>
internal static class TimeColumn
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
        SheetRow Join(SheetRow row)
        {
            object?[] cells = [.. row.Cells, .. new object?[Math.Max(0, header.Cells.Length - row.Cells.Length)]];
            cells[date] = row.Cells.SequenceEqual(header.Cells)
                ? unit.Trim() == "" ? instant : $"{instant} ({unit.Split(' ', StringSplitOptions.RemoveEmptyEntries)[^1]})"
                : Instant(cells[date], cells[time]);
            cells[time] = null;
            return row with { Cells = cells };
        }

        return sheet with { Rows = [.. sheet.Rows.Select(row => row.Number < header.Number ? row : Join(row))] };
    }

    public static object? Instant(object? date, object? time)
    {
        var clock = time switch
        {
            DateTime whole => TimeOnly.FromDateTime(whole).ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            TimeOnly only => only.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            _ => Column.Text(time),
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
}
