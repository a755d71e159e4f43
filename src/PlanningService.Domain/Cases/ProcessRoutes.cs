namespace PlanningService.Domain;

/// <summary>Which logs and boards the processes can turn into which, at any mill.</summary>
internal sealed class ProcessRoutes
{
    private readonly ILookup<string, string> inputs;

    public ProcessRoutes(Case c)
    {
        All = c.Processes.Count == 0 ? [] : MillProcess.AllOf(c);
        inputs = All.SelectMany(process => process.Outputs, (process, output) => (output.Item, process.Row.Input)).Distinct()
            .ToLookup(step => step.Item, step => step.Input);
    }

    public IReadOnlyList<MillProcess> All { get; }

    /// <summary>The item itself, and all that can become it in any number of steps.</summary>
    public List<string> Sources(string item)
    {
        List<string> found = [item];
        for (var n = 0; n < found.Count; n++)
        {
            found.AddRange([.. inputs[found[n]].Except(found)]);
        }

        return found;
    }

    public MillProcess? Find(string mill, string process, string input) => All.FirstOrDefault(each => each.Is(mill, process, input));
}
