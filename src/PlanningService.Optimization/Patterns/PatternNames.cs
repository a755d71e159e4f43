namespace PlanningService.Optimization;

/// <summary>Names new patterns after their centre, as a sawyer would, such as 43x154 ×3.</summary>
internal static class PatternNames
{
    /// <summary>Leaves room for a number, within the longest name.</summary>
    private const int Longest = Names.LongestName - 10;

    /// <summary>A name that the log has already gets a number.</summary>
    public static List<PatternRow> Given(Case c, IEnumerable<PatternRow> drawn)
    {
        var taken = c.Patterns.Select(row => (row.Log, row.Pattern)).Concat(c.Yields.Select(row => (row.Log, row.Pattern)))
            .Select(each => (each.Log, Names.Key(each.Pattern)))
            .ToHashSet();
        List<PatternRow> named = [];
        foreach (var row in drawn)
        {
            var centre = string.Join(' ', Drawing.Words(row.Centre).CountBy(word => word).Select(Times));
            var name = centre = centre[..Math.Min(centre.Length, Longest)].TrimEnd();
            for (var number = 2; !taken.Add((row.Log, Names.Key(name))); number++)
            {
                name = $"{centre} ({number})";
            }

            named.Add(row with { Pattern = name });
        }

        return named;
    }

    private static string Times(KeyValuePair<string, int> pieces) => pieces.Value > 1 ? $"{pieces.Key} ×{pieces.Value}" : pieces.Key;
}
