namespace PlanningService.Domain;

/// <summary>One cell, row or setting that differs between two cases.</summary>
/// <param name="Column">Null where the whole row came or went.</param>
/// <param name="Before">Null where the row is new, as <paramref name="After"/> is where it is gone.</param>
internal sealed record Difference(string Table, string Row, string? Column, string? Before, string? After)
{
    public static IEnumerable<Difference> Between<TCase>(Schema<TCase> schema, TCase before, TCase after)
        where TCase : class, new() =>
        Cells("settings", "", schema.Settings, schema.SettingsOf(before), schema.SettingsOf(after))
            .Concat(schema.Tables.SelectMany(table => Rows(table, before, after)));

    private static IEnumerable<Difference> Rows(Table table, object before, object after)
    {
        var named = table.Row.Keys.Count > 0 ? table.Row.Keys : [.. table.Row.Columns.SkipLast(1)];
        string Key(object row) => Joined(named, row);
        var others = table.Row.Columns.Except(named).ToList();
        string Rest(object row) => Joined(others, row, labelled: others.Count > 1);
        var gone = table.Rows(before).Except(table.Rows(after)).ToLookup(Key);
        var come = table.Rows(after).Except(table.Rows(before)).ToLookup(Key);
        return gone.Concat(come)
            .Select(rows => rows.Key)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .SelectMany(key =>
                (gone[key].ToList(), come[key].ToList()) is ([var was], [var now])
                    ? Cells(table.Name, key, table.Row.Columns, was, now)
                    :
                    [
                        .. gone[key].Select(row => new Difference(table.Name, key, null, Rest(row), null)),
                        .. come[key].Select(row => new Difference(table.Name, key, null, null, Rest(row))),
                    ]);
    }

    private static string Joined(IEnumerable<Column> columns, object row, bool labelled = false) => string.Join(", ", columns
        .Where(column => !Equals(column.Get(row), column.Blank))
        .Select(column => (labelled ? $"{column.Name} " : "") + Domain.Column.Text(column.Get(row))));

    private static IEnumerable<Difference> Cells(string table, string row, IEnumerable<Column> columns, object before, object after) =>
        columns
            .Select(column => new Difference(
                table, row, column.Name, Domain.Column.Text(column.Get(before)), Domain.Column.Text(column.Get(after))))
            .Where(cell => cell.Before != cell.After);
}
