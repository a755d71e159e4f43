namespace PlanningService.Tables;

/// <summary>A file from another system, opened once and then tried against any number of mappings.</summary>
internal sealed class Export
{
    private const int MostSheets = 20;

    private readonly List<Sheet> sheets;
    private readonly List<ExportTable> candidates;

    public Export(string name, byte[] bytes)
    {
        Name = name;
        Bytes = bytes;
        var remarks = new Remarks();
        var json = JsonFile.Of(name, bytes, null, remarks);
        remarks.ThrowIfRefused();
        var sources = json is null ? Sources.In(name, bytes) : [];

        // JSON has its own names for what is missing, and from here on it is a table like any other.
        sheets = json is not null ? [json with { Family = "" }] : sources is [var only] ? [only.Open(IsHeading)] : [.. Some(sources)];
        candidates =
        [
            .. sheets.SelectMany(sheet => Enumerable.Range(0, Math.Min(sheet.Rows.Count, json is null ? Limits.RowsAboveHeader : 1))
                .Select(n => new ExportTable(UnitRow.Joined(sheet, n), n) { Origin = sheet })),
        ];
        if (candidates.Count == 0)
        {
            throw new BadInputException(name, null, Say("There is nothing in this file."), Say("Export it again, or remove it."));
        }
    }

    public string Name { get; }

    public byte[] Bytes { get; }

    /// <summary>For a file that no mapping knows yet: the row that is fullest of words, and of our words above all.</summary>
    public ExportTable Likeliest() => candidates.MaxBy(table => table.Headings.OfType<string>().Sum(heading =>
        Vocabulary.IsFamiliar(heading) ? 4 : heading.Any(char.IsLetter) ? 2 : 1))!;

    public bool Fits(Mapping mapping) => Fitting(mapping).Count > 0;

    public ExportTable First(Mapping mapping) => Fitting(mapping)[0];

    /// <summary>Whether a sheet has our own columns, so that it needs no mapping.</summary>
    public bool IsOurs(MappingTarget target) =>
        sheets.Exists(new Layout(target.Name, RowType.Of(target.Row).Columns, target.Across, new()).IsComplete);

    public ExportTable For(Mapping mapping)
    {
        switch (Fitting(mapping))
        {
            case [var only]:
                return only;
            case []:
                var nearest = candidates.MaxBy(table => mapping.Headings().Count(heading => table.IndexOf(heading) >= 0))!;
                throw new BadInputException(
                [
                    .. mapping.Headings().Where(heading => nearest.IndexOf(heading) < 0).Select(heading => new Problem(
                        Name, nearest.Header.Number, heading, Say($"The mapping {mapping.Name} reads this column, and the file lacks it."),
                        nearest.IndexOf($"{Units.Without(heading)} #2") >= 0
                            ? Say("It has several of that name. Choose one of them in the mapping.")
                            : Layout.DidYouMean(
                                heading, nearest.Headings.OfType<string>(), Say("Choose another mapping, or change this one.")))),
                ]);
            case var several:
                throw new BadInputException(
                    Name, null, Say($"There are {several.Count} sheets or files, and it is not clear which to read."), Say("Keep one."));
        }
    }

    /// <summary>
    /// The one mapping that the file is of, or null. Two mills' exports may differ only in their titles, so a mapping that supplies
    /// a value itself is never taken for a file with another title.
    /// </summary>
    public Mapping? Recognised(IEnumerable<Mapping> saved)
    {
        var fitting = saved.Select(mapping => (Mapping: mapping, Table: Fitting(mapping).FirstOrDefault()))
            .Where(each => each.Table is not null && !each.Table.Contradicts(each.Mapping))
            .ToList();
        var titled = fitting.FindAll(each => each.Mapping.Title.Count > 0 && each.Table!.HasTitle(each.Mapping));
        return (fitting.Count == 1 ? fitting : titled) is [var only] ? only.Mapping : null;
    }

    /// <summary>With the wrong separator, the right one is left inside the cells.</summary>
    private static bool IsHeading(string cell) => cell.Any(char.IsLetter) && !cell.AsSpan().ContainsAny(";\t|");

    private IEnumerable<Sheet> Some(IReadOnlyList<Source> sources)
    {
        var cells = 0L;
        foreach (var sheet in sources.Take(MostSheets).Select(source => source.TryOpen(IsHeading)).OfType<Sheet>())
        {
            cells += sheet.Rows.Sum(row => (long)row.Cells.Length);
            yield return cells <= 2L * Limits.Cells ? sheet : throw Limits.Past(Name, $"{Limits.Cells} cells");
        }
    }

    /// <summary>At most one for each sheet.</summary>
    private List<ExportTable> Fitting(Mapping mapping) =>
        [
            .. candidates.Where(table => mapping.Headings().All(heading => table.IndexOf(heading) >= 0)).DistinctBy(table => table.Origin),
        ];
}
