namespace PlanningService.Domain;

/// <summary>The processes that the books may take to have run, at a mill that records only sawing and shipping.</summary>
internal sealed class UnrecordedProcesses
{
    private readonly Dictionary<(string Mill, string Item), MillProcess[]> makers;
    private readonly HashSet<(string Mill, string Item)> involved;

    /// <param name="renames">With them, equal ways go in the order of their inputs' first names, which no rename alters.</param>
    public UnrecordedProcesses(Case master, Renames? renames = null)
    {
        var processes = new ProcessRoutes(master).All.Where(process => process.ToMill == process.Mill).ToList();

        // What a saw or a supplier gives may just lack its ticket.
        var given = processes.Count == 0 ? [] : Cut.AllOf(master)
            .SelectMany(cut => cut.Rows.Where(row => row.Yield > 0), (cut, row) => (cut.Mill, Item: row.Board))
            .Concat(master.Mills.SelectMany(mill => master.LogPrices.Select(row => (Mill: row.Mill ?? mill.Mill, Item: row.Log))))
            .ToHashSet();
        string FirstName(MillProcess process) =>
            renames?.First(process.TakesLogs ? NameKind.Log : NameKind.Board, process.Row.Input) ?? process.Row.Input;

        // Downgrading comes last: a process that costs something is the usual way.
        makers = processes.SelectMany(process => process.Outputs, (process, output) => (Key: (process.Mill, output.Item), Process: process))
            .Where(way => !given.Contains(way.Key) && way.Key.Item != way.Process.Row.Input)
            .OrderBy(way => way.Process.Row is { Machine: null, Cost: 0 })
            .ThenBy(way => way.Process.Row.Process, StringComparer.Ordinal)
            .ThenBy(way => FirstName(way.Process), StringComparer.Ordinal)
            .GroupBy(way => way.Key, way => way.Process)
            .ToDictionary(ways => ways.Key, ways => ways.ToArray());
        involved =
        [
            .. from process in makers.Values.SelectMany(ways => ways)
               from item in process.Outputs.Select(output => output.Item).Append(process.Row.Input)
               select (process.Mill, item),
        ];
    }

    public MillProcess[] Making(string mill, string item) => makers.GetValueOrDefault((mill, item), []);

    /// <summary>Whether both would infer alike, as after a change of prices.</summary>
    public bool IsSameAs(UnrecordedProcesses other)
    {
        static IEnumerable<(string, string, string, double)> Yields(MillProcess[] ways) =>
            ways.SelectMany(way => way.Outputs, (way, output) => (way.Row.Process, way.Row.Input, output.Item, output.Yield));
        return makers.Count == other.makers.Count
            && makers.All(ways => Yields(ways.Value).SequenceEqual(Yields(other.Making(ways.Key.Mill, ways.Key.Item))));
    }

    /// <summary>Whether an inferred run could take or give the item.</summary>
    public bool Involves(string mill, string item) => involved.Contains((mill, item));
}
