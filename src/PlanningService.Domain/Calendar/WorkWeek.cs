namespace PlanningService.Domain;

/// <summary>The days of the week on which a machine runs.</summary>
internal sealed class WorkWeek(HashSet<DayOfWeek> days)
{
    private static readonly string[][] Spellings =
    [
        ["sunday", "domingo"], ["monday", "lunes"], ["tuesday", "martes"], ["wednesday", "miércoles", "miercoles"],
        ["thursday", "jueves"], ["friday", "viernes"], ["saturday", "sábado", "sabado"],
    ];

    public static WorkWeek EveryDay { get; } = new([.. Enum.GetValues<DayOfWeek>()]);

    public int Days => days.Count;

    /// <summary>Reads mon-fri, mon,wed,fri or lun-sáb. Null where it is none of these. No text is every day.</summary>
    public static WorkWeek? Parse(string? text)
    {
        var days = new HashSet<DayOfWeek>();
        foreach (var range in (text ?? "sun-sat").Split([',', ';'], StringSplitOptions.TrimEntries))
        {
            var ends = Array.ConvertAll(range.Split(['-', '–'], StringSplitOptions.TrimEntries), DayNamed);
            if (ends.Length > 2 || ends.Contains(-1))
            {
                return null;
            }

            days.UnionWith(Enumerable.Range(ends[0], ((ends[^1] - ends[0] + 7) % 7) + 1).Select(day => (DayOfWeek)(day % 7)));
        }

        return new(days);
    }

    public bool Has(DateOnly day) => days.Contains(day.DayOfWeek);

    private static int DayNamed(string word) => word.Length < 3
        ? -1
        : Array.FindIndex(Spellings, names => names.Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)));
}
