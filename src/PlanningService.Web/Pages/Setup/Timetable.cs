using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Pages;

/// <summary>A cron setting as a day and a time, which is how most are meant. Any other stays an expression.</summary>
internal static partial class Timetable
{
    private const string Off = "off", Daily = "daily", Custom = "custom";
    private static readonly string[] Days = ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];

    public static IEnumerable<Field> Fields(string name, string cron, Locale l)
    {
        var plain = Plain().Match(cron);
        var day =
            cron.Equals(Off, StringComparison.OrdinalIgnoreCase) ? Off
            : !plain.Success ? Custom
            : plain.Groups["day"].Success ? plain.Groups["day"].Value
            : plain.Groups["number"].Success ? Days[(plain.Groups["number"].Value[0] - '0' + 6) % 7]
            : Daily;
        var weekdays = Days.Select((code, n) => new Option(code, l.Capital(l.Culture.DateTimeFormat.DayNames[(n + 1) % 7])));
        return
        [
            new($"{name}:day", l.T("Day"), Input.Choice, day)
            {
                Options = [.. weekdays, new(Daily, l.T("Every day")), new(Custom, l.T("By the expression")), new(Off, l.T("Never"))],
            },
            new(
                $"{name}:time",
                l.T("Time"),
                Input.Time,
                plain.Success ? $"{plain.Groups["hour"].Value.PadLeft(2, '0')}:{plain.Groups["minute"].Value.PadLeft(2, '0')}" : "05:00"),
            new($"{name}:cron", l.T("Cron expression"), Input.Text, day == Custom ? cron : null)
            {
                Hint = l.T("Only for other patterns, such as 0 5 * * MON,THU"),
            },
        ];
    }

    public static string Cron(Entries form, string name)
    {
        var day = form.Needed($"{name}:day");
        return day == Off ? Off
            : day == Custom ? form.Needed($"{name}:cron")
            : TimeOnly.TryParse(form.Text($"{name}:time"), CultureInfo.InvariantCulture, out var time)
                ? FormattableString.Invariant($"0 {time.Minute} {time.Hour} {(day == Daily ? "* * ?" : $"? * {day}")}")
            : throw new BadInputException("form", $"{name}:time", Say("Give a time, such as 05:00."));
    }

    [GeneratedRegex(
        @"^(?:0 (?<minute>[0-9]{1,2}) (?<hour>[0-9]{1,2}) (?:\* \* \?|\? \* (?<day>MON|TUE|WED|THU|FRI|SAT|SUN))"
        + @"|(?<minute>[0-9]{1,2}) (?<hour>[0-9]{1,2}) \* \* (?:\*|(?<number>[0-7])|(?<day>MON|TUE|WED|THU|FRI|SAT|SUN)))$")]
    private static partial Regex Plain();
}
