namespace PlanningService.Tables;

/// <summary>
/// A cell is null, a string, a double, a <see cref="DateTime"/>, a <see cref="TimeOnly"/>, a bool, or one of the records below.
/// </summary>
/// <param name="Number">As the user's own program shows it.</param>
internal sealed record SheetRow(int Number, object?[] Cells);

internal sealed record BadCell(Message Cause, Message Mend)
{
    public override string ToString() => "#ERROR";
}

/// <summary>
/// A further cell of a merged range that holds a number. As a name it repeats; as a volume it might be meant once or each time.
/// </summary>
internal sealed record MergedNumber(double Value)
{
    public override string ToString() => Column.Text(Value);
}

/// <summary>A share that the workbook shows as a percentage, so that a heading's % does not divide it again.</summary>
internal sealed record Percentage(double Share)
{
    public override string ToString() => Column.Text(Share);
}

/// <param name="Family">Sheets of one family were probably saved by one program: a CSV separator, or a file format.</param>
internal sealed record Sheet(string Family, IReadOnlyList<SheetRow> Rows);

/// <summary>A named file or worksheet. It opens once its table is known, since the column names settle a CSV file's separator.</summary>
internal sealed record Source(string Name, Func<Func<string, bool>, Sheet> Open);
