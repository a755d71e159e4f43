namespace PlanningService.Domain;

/// <summary>One way to saw: a pattern on a log at a mill.</summary>
internal sealed record Cut(string Mill, string Log, string Pattern, YieldRow[] Rows)
{
    /// <summary>With the rows of <c>yields</c> that count at each mill. A row that names the mill wins for its one board.</summary>
    public static IEnumerable<Cut> AllOf(Case c) =>
        from pattern in c.AllYields().GroupBy(row => (row.Log, row.Pattern))
        let byMill = pattern.ToLookup(row => row.Mill)
        from mill in byMill.Contains(null) ? c.Mills.Select(row => row.Mill) : byMill.Select(rows => rows.Key!)
        select new Cut(mill, pattern.Key.Log, pattern.Key.Pattern, [.. byMill[mill].Concat(byMill[null]).DistinctBy(row => row.Board)]);
}
