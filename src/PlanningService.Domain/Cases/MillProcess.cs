namespace PlanningService.Domain;

/// <summary>One process on one input at one mill, with what it gives.</summary>
internal sealed record MillProcess(string Mill, ProcessRow Row, bool TakesLogs, IReadOnlyList<(string Item, double Yield)> Outputs)
{
    public string ToMill => Row.ToMill ?? Mill;

    /// <summary>A row that names its mill replaces the one for every mill, which holds only where its machine stands.</summary>
    public static List<MillProcess> AllOf(Case c)
    {
        var logs = c.Logs.Select(row => row.Log).ToHashSet();
        var yields = c.ProcessYields.OrderBy(row => row.Output, StringComparer.Ordinal).ToLookup(row =>
            (Names.Key(row.Process), row.Input));
        return
        [
            .. from mill in c.Mills.Select(row => row.Mill).Order(StringComparer.Ordinal)
               from row in c.Processes.Where(row => mill == (row.Mill ?? mill)).OrderBy(row => row.Mill is null)
                   .DistinctBy(row => (row.Process, row.Input))
                   .OrderBy(row => row.Process, StringComparer.Ordinal).ThenBy(row => row.Input, StringComparer.Ordinal)
               where row.Machine is null || StagesOf(c, mill).Any(stage => stage.Is(row.Machine))
               let stated = yields[(Names.Key(row.Process), row.Input)]
               select new MillProcess(
                   mill,
                   row,
                   logs.Contains(row.Input),
                   stated.Any() ? [.. stated.Where(each => each.Yield > 0).Select(each => (each.Output, each.Yield))] : [(row.Input, 1.0)]),
        ];
    }

    /// <param name="mill">Null is any mill.</param>
    public static IEnumerable<Stage> StagesOf(Case c, string? mill) => Stage.Usual.Concat(
        c.Machines.Where(row => mill is null || mill == (row.Mill ?? mill)).Select(row => new Stage(row.Machine)).Distinct().Order());

    public bool Is(string mill, string process, string input) =>
        mill == Mill && input == Row.Input && Names.Key(process) == Names.Key(Row.Process);
}
