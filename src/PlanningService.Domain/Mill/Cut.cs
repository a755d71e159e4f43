namespace PlanningService.Domain;

/// <summary>One way to saw: a pattern on a log at a mill. Mills, logs and boards are indexes into <see cref="MillData"/>.</summary>
internal sealed record Cut(int Mill, int Log, string Pattern, (int Board, double Yield)[] Yields)
{
    /// <summary>The rows of <c>yields</c> that count at each mill. A row that names the mill wins for its one board.</summary>
    public static IEnumerable<(string Mill, string Log, string Pattern, YieldRow[] Rows)> RowsByCut(Case c)
    {
        foreach (var pattern in c.Yields.GroupBy(row => (row.Log, row.Pattern)))
        {
            var byMill = pattern.ToLookup(row => row.Mill);
            foreach (var mill in byMill.Contains(null) ? c.Mills.Select(row => row.Mill) : byMill.Select(rows => rows.Key!))
            {
                yield return (
                    mill, pattern.Key.Log, pattern.Key.Pattern, [.. byMill[mill].Concat(byMill[null]).DistinctBy(row => row.Board)]);
            }
        }
    }
}
