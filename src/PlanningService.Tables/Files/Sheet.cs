namespace PlanningService.Tables;

/// <summary>
/// A cell is null, a string, a double, a <see cref="DateTime"/>, a <see cref="TimeOnly"/>, a bool, or one of the records in
/// Values/Cells.cs.
/// </summary>
/// <param name="Number">As the user's own program shows it.</param>
internal sealed record SheetRow(int Number, object?[] Cells);

/// <param name="Family">Sheets of one family were probably saved by one program: a CSV separator, or a file format.</param>
internal sealed record Sheet(string Family, IReadOnlyList<SheetRow> Rows);

/// <summary>A named file or worksheet. It opens once its table is known, since the column names settle a CSV file's separator.</summary>
internal sealed record Source(string Name, Func<Func<string, bool>, Sheet> Open)
{
    /// <summary>
    /// For choosing among several. Null where it is damaged or past a limit, which must not stop another from being read.
    /// </summary>
    public Sheet? TryOpen(Func<string, bool> isColumn)
    {
        try
        {
            return Open(isColumn);
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
