using System.Security.Cryptography;
using System.Text;

namespace PlanningService.Domain;

/// <summary>The processes that the books may take to have run, at a mill that records only sawing and shipping.</summary>
internal sealed class UnrecordedProcesses
{
    private readonly Dictionary<(string Mill, string Item), MillProcess[]> makers;

    public UnrecordedProcesses(Case master)
    {
        var processes = new ProcessRoutes(master).All.Where(process => process.ToMill == process.Mill).ToList();

        // What a saw or a supplier gives may just lack its ticket.
        var given = processes.Count == 0 ? [] : Cut.AllOf(master)
            .SelectMany(cut => cut.Rows.Where(row => row.Yield > 0), (cut, row) => (cut.Mill, Item: row.Board))
            .Concat(master.Mills.SelectMany(mill => master.LogPrices.Select(row => (Mill: row.Mill ?? mill.Mill, Item: row.Log))))
            .ToHashSet();

        // Downgrading comes last: a process that costs something is the usual way.
        makers = processes.SelectMany(process => process.Outputs, (process, output) => (Key: (process.Mill, output.Item), Process: process))
            .Where(way => !given.Contains(way.Key) && way.Key.Item != way.Process.Row.Input)
            .OrderBy(way => way.Process.Row is { Machine: null, Cost: 0 })
            .GroupBy(way => way.Key, way => way.Process)
            .ToDictionary(ways => ways.Key, ways => ways.ToArray());
        var described = makers.SelectMany(each => each.Value.Select(process => $"{each.Key}{process.Row}{string.Concat(process.Outputs)}"));
        Fingerprint = makers.Count == 0
            ? ""
            : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(described))))[..16];
    }

    public static UnrecordedProcesses None { get; } = new(new Case());

    /// <summary>Changes when anything would be inferred differently. Empty where nothing can be.</summary>
    public string Fingerprint { get; }

    public MillProcess[] Making(string mill, string item) => makers.GetValueOrDefault((mill, item), []);
}
