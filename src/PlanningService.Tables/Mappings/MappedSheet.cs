namespace PlanningService.Tables;

/// <summary>Rows that a mapping leaves out on purpose.</summary>
/// <param name="Column">The export's heading.</param>
internal sealed record LeftOut(string Column, string Code, int Rows);

/// <summary>A code that the mapping does not have, and that is not one of our names.</summary>
/// <param name="Column">Ours, or <c>status</c>.</param>
internal sealed record UnknownCode(string Column, string Code, int Row, int Rows);

/// <param name="Status">As the export writes it.</param>
internal sealed record Annulled(int Row, string Id, string Status);

/// <summary>An export under our headings. The ordinary reader takes it from here, so it meets every check that our own files do.</summary>
internal sealed record MappedSheet(
    Sheet Sheet, IReadOnlyList<Annulled> Annulled, IReadOnlyList<LeftOut> LeftOut, IReadOnlyList<UnknownCode> Unknown, Remarks Remarks)
{
    /// <summary>For each row, its id as the export has it, before any mill or year is put in front.</summary>
    public IReadOnlyDictionary<int, string> OwnIds { get; init; } = new Dictionary<int, string>();

    /// <summary>Our columns whose figures are not m³, and whose unit is stated nowhere in the file or the mapping.</summary>
    public IReadOnlyList<string> WithoutUnit { get; init; } = [];

    /// <summary>A file that has our own columns, which goes to the reader as it is.</summary>
    public byte[]? Unmapped { get; init; }

    /// <summary>Null where every row was left out, or there was none.</summary>
    public RecordInput? Input()
    {
        // A row with an unknown code is refused already, and its other faults can wait.
        Remarks.ThrowIfRefused();
        if (Unmapped is not null)
        {
            return new(Unmapped);
        }

        return Sheet.Rows.Count > 1 ? new([], Sheet) : null;
    }
}
