namespace PlanningService.Tables;

/// <summary>A row with one raw cell per column of its table.</summary>
/// <param name="Across">The heading that this row was found under, where the table runs across the columns.</param>
internal sealed record RawRow(int Number, object?[] Cells, string? Across = null)
{
    /// <summary>What its volume is in, where a column says so.</summary>
    public string? Unit { get; init; }
}

/// <summary>A table as it was found in its sheet, before any cell is read as a value.</summary>
internal sealed record RawTable(
    string Name, string Family, int HeaderRow, IReadOnlyList<Column> Columns, IReadOnlyList<RawRow> Rows, string? AcrossColumn = null)
{
    /// <summary>The headings that name a unit, by their column's name.</summary>
    public IReadOnlyDictionary<string, string> UnitHeadings { get; init; } = new Dictionary<string, string>();

    public bool HasValuesIn(string column) =>
        Columns.Index().Any(each => each.Item.Name == column && Rows.Any(row => row.Cells[each.Index] is not null));
}
