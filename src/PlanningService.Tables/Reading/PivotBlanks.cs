namespace PlanningService.Tables;

/// <summary>
/// A pivot table names each mill once, and leaves the rows under it blank. Here a blank means every mill, or every month.
/// </summary>
internal static class PivotBlanks
{
    /// <summary>
    /// It looks like one where the first row is named, no name is repeated on the next row, and blank rows follow that no named row
    /// makes an exception to. People who mean "every" put those rows first, or under the row that overrides them.
    /// </summary>
    public static IEnumerable<Problem> In(Table table, IReadOnlyList<(int Number, object Row)> rows)
    {
        foreach (var column in table.Row.Columns.Where(column => !column.NeedsValue && column.Sources.Count > 0))
        {
            string Rest(object row) => RowType.Text(table.Row.Keys.Except([column]), row);
            var names = rows.Select(row => column.Get(row.Row)).ToList();
            var firstBlank = names.IndexOf(null);
            if (firstBlank <= 0 || names.Zip(names.Skip(1)).Any(pair => pair.First is not null && pair.First.Equals(pair.Second)))
            {
                continue;
            }

            var overridden = rows.Where(row => column.Get(row.Row) is not null).Select(row => Rest(row.Row)).ToHashSet();
            if (rows.Any(row => column.Get(row.Row) is null && !overridden.Contains(Rest(row.Row))))
            {
                yield return new(
                    table.Name, rows[firstBlank].Number, column.Name,
                    Say($"This row is blank under {names[firstBlank - 1]}, as in a pivot table. A blank means every {column.Name}."),
                    Say("Repeat the name on each of its rows, or put the rows that hold for all first."));
            }
        }
    }
}
