namespace PlanningService.Tables;

/// <summary>The sheets of a workbook that has to be read in one pass. One that is past a limit is refused only when it is opened.</summary>
internal sealed class SheetList(ReadingBudget budget)
{
    private readonly List<Source> sources = [];
    private long cells;
    private int count;

    public IReadOnlyList<Source> Sources => sources;

    public bool HasRoom => count < Limits.Files;

    public void Add(string name, Action<SheetBuilder> fill)
    {
        count++;
        var builder = new SheetBuilder(name, budget);
        try
        {
            fill(builder);
            var sheet = builder.Build();
            sources.AddRange(builder.IsEmpty ? [] : [new Source(name, _ => sheet)]);
        }
        catch (BadInputException e)
        {
            sources.Add(new(name, _ => throw new BadInputException(e.Problems)));
        }

        // All the sheets are in memory at once, and a few bytes can repeat a row a million times.
        if ((cells += builder.CellsMade) > 2L * Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }
    }
}
