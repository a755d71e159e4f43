using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>What a cell of one workbook shows: the value that Excel saved, and never a formula worked out anew.</summary>
internal sealed partial class WorkbookValues
{
    private const int DaysFrom1900To1904 = 1462;
    private const int LastSerialDay = 2_958_465;
    private static readonly BadCell Unreadable = new(Say("The cell is damaged."), Say("Type it again."));

    private readonly List<string?> strings;
    private readonly List<Look> looks;
    private readonly bool from1904;

    /// <summary>Programs that cannot calculate save 0 for every formula, and ask Excel to calculate when it opens the file.</summary>
    private readonly bool uncalculated;

    public WorkbookValues(byte[] workbook, byte[]? sharedStrings, byte[]? styles)
    {
        bool Says(string element, string flag) =>
            WorkbookXml.Elements(workbook).Any(xml => xml.LocalName == element && xml[flag] is "1" or "true");
        from1904 = Says("workbookPr", "date1904");
        uncalculated = Says("calcPr", "fullCalcOnLoad");
        strings =
        [
            .. WorkbookXml
                .Elements(sharedStrings)
                .Where(xml => xml.LocalName == "si")
                .Select(xml => Text(WorkbookXml.Content(xml).Text))
                .Take(Limits.Cells),
        ];
        looks = [.. Looks(styles).Take(Limits.Rows)];
    }

    public static BadCell Unsaved { get; } = new(Say("The formula has no saved result."), Say("Open the workbook in Excel and save it."));

    /// <summary>Reads to the end of the cell that the reader is at.</summary>
    public object? Read(XmlReader cell)
    {
        var type = cell["t"];
        var style = cell["s"];
        var (text, hasFormula, hasValue) = WorkbookXml.Content(cell);
        return type switch
        {
            _ when hasFormula && (!hasValue || (uncalculated && text == "")) => Unsaved,
            "str" or "inlineStr" => Text(text),
            _ when hasFormula && (text == "" || (uncalculated && text == "0")) => Unsaved,
            _ when text == "" => null,
            "s" => Whole(text) is >= 0 and var n && n < strings.Count ? strings[n] : Unreadable,
            "b" => text.Trim() is "1" or "true",
            "e" => Error(text),
            "d" => Iso(text, from1904),
            _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? Number(number, looks.ElementAtOrDefault(Whole(style ?? "0")), from1904)
                : Unreadable,
        };
    }

    public static BadCell Error(string text) => new(Say($"The cell holds the error {text}."), Say("Mend its formula."));

    /// <summary>A number as its format shows it, for the workbooks whose dates are told apart already.</summary>
    public static object Shown(double number, string? format) => Number(number, LookOf(format ?? ""), from1904: false);

    /// <summary>A date, a time of day or a duration, as Strict Open XML and OpenDocument write them.</summary>
    public static object Iso(string text, bool from1904 = false)
    {
        if (Duration().Match(text) is { Success: true } duration)
        {
            double Part(int n) => duration.Groups[n].Success ? double.Parse(duration.Groups[n].Value, CultureInfo.InvariantCulture) : 0;
            return Elapsed(Part(1) + (Part(2) / 24) + (Part(3) / 1440) + (Part(4) / 86_400), from1904);
        }

        // A time alone is on day 1 of year 1, or on the day before Excel's first.
        const DateTimeStyles Styles = DateTimeStyles.RoundtripKind | DateTimeStyles.NoCurrentDateDefault;
        return DateTime.TryParse(text.TrimStart('T'), CultureInfo.InvariantCulture, Styles, out var date) ? DayOrTime(date) : Unreadable;
    }

    /// <summary>A timestamp that is shown as a time is saved as the time elapsed since the workbook's first day.</summary>
    public static object Elapsed(double days, bool from1904 = false) =>
        Number(days, new Look(IsDateOrTime: true, Zeros: null, IsPercent: false), from1904);

    public static object DayOrTime(DateTime date) => date.Year < 1900 ? Clock(date.TimeOfDay.TotalDays) : date;

    /// <summary>A part of a day, as a time of day.</summary>
    public static object Clock(double days) =>
        days is >= 0 and < 1 ? new TimeOnly().Add(TimeSpan.FromSeconds(Math.Min(86_399, Math.Round(days * 86_400)))) : Refusals.NoDate;

    /// <summary>-1 where it is not one.</summary>
    private static int Whole(string? text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private static object Number(double number, Look look, bool from1904) =>
        look switch
        {
            { IsDateOrTime: true } when number >= 1 && number + (from1904 ? DaysFrom1900To1904 : 0) is < LastSerialDay + 1 and var day =>
                DateTime.FromOADate(Math.Min(day, LastSerialDay)),
            { IsDateOrTime: true } => Clock(number),
            { IsPercent: true } => new Percentage(number),
            // 7 shown as 007 is a name.
            { Zeros: { } zeros } when double.IsInteger(number) => number.ToString(zeros, CultureInfo.InvariantCulture),
            _ => number,
        };

    private static string? Text(string text) =>
        Escape().Replace(text, code => ((char)Convert.ToInt32(code.Groups[1].Value, 16)).ToString()).Trim() is { Length: > 0 } trimmed
            ? trimmed
            : null;

    private static IEnumerable<Look> Looks(byte[]? styles)
    {
        var section = "";
        var custom = new Dictionary<int, Look>();
        foreach (var xml in WorkbookXml.Elements(styles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            var id = Whole(xml["numFmtId"]);
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                custom[id] = LookOf(xml["formatCode"] ?? "");
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                yield return custom.GetValueOrDefault(id, BuiltIn(id));
            }
        }
    }

    /// <summary>Excel numbers its own formats and does not write them out.</summary>
    private static Look BuiltIn(int id) =>
        new(
            IsDateOrTime: id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58), Zeros: null,
            id is 9 or 10);

    private static Look LookOf(string format)
    {
        var codes = Literal().Replace(format.Length > 255 ? "" : format, "").ToLowerInvariant().Replace("standard", "");
        var padded = format.Length is > 1 and < 30 && format.All(digit => digit == '0');
        return new(IsDateOrTime: codes.AsSpan().ContainsAny("dmyhs"), Zeros: padded ? format : null, codes.Contains('%'));
    }

    [GeneratedRegex(@"^P(?:([0-9]{1,9})D)?(?:T(?:([0-9]{1,9})H)?(?:([0-9]{1,9})M)?(?:([0-9]{1,9}(?:\.[0-9]{1,30})?)S)?)?$")]
    private static partial Regex Duration();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|[\\_*].
        """)]
    private static partial Regex Literal();

    /// <summary>What a number format says about the meaning of a number.</summary>
    private readonly record struct Look(bool IsDateOrTime, string? Zeros, bool IsPercent);
}
