using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>Writes the models of one plan command: the first under the name given, and the weekly one beside it.</summary>
internal sealed class ModelFiles
{
    private const string Ending = ".mps";

    private readonly string path;
    private readonly Terminal terminal;
    private bool hasWritten;

    /// <exception cref="BadInputException">The name could be that of a case or a result, which must not be overwritten.</exception>
    public ModelFiles(string path, Terminal terminal)
    {
        if (!path.EndsWith(Ending, StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException("--export-model", null, Say("The model is written in MPS."), Say("Give a name that ends in .mps."));
        }

        this.path = path;
        this.terminal = terminal;
    }

    public void Write(Case c, Level level)
    {
        var target = hasWritten ? Path.ChangeExtension(path, ".weekly" + Ending) : path;
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes))
        {
            ModelExport.Write(new MillModel(new MillData(c, level)), text);
        }

        TableFiles.Save(target, bytes.ToArray());
        hasWritten = true;
        terminal.Tell(Say($"Wrote {target}"));
    }
}
