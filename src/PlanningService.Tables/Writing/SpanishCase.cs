using System.Globalization;

namespace PlanningService.Tables;

/// <summary>Gives the tables of a case their Spanish names, choices and notes. They read back as the same case.</summary>
internal static class SpanishCase
{
    public static IReadOnlyList<ReportTable> For(this IEnumerable<ReportTable> tables, CultureInfo reader) =>
        [.. reader.TwoLetterISOLanguageName == "es" ? tables.Select(table => Table(table, reader)) : tables];

    private static ReportTable Table(ReportTable table, CultureInfo reader)
    {
        string Note(string english) => new Message(english, []).In(reader);
        ReportColumn Heading(ReportColumn column) => column with
        {
            Name = SpanishNames.Of(column.Name, table.Name),
            Note = column.Note is null ? null : Note(column.Note),
            Choices = [.. column.Choices.Select(choice => SpanishNames.Of(choice))],
            ChoicesIn = column.ChoicesIn is null ? null : SpanishNames.Of(column.ChoicesIn),
        };
        object? Cell(object?[] row, int n) => (table.Name, table.Columns[n].Name, row[n]) switch
        {
            (_, _, bool or Enum or Stage { IsUsual: true }) => SpanishNames.Of(Column.Text(row[n])),
            ("processes", "machine", string name) when Stage.Named(name) is { IsUsual: true } stage => SpanishNames.Of(stage.Name),
            ("notes" or "settings", "meaning", string note) => Note(note),
            ("notes", _, string name) => SpanishNames.Of(name, row[0] as string),
            ("settings", "setting", string name) => SpanishNames.Of(name),
            _ => row[n],
        };
        return table with
        {
            Name = SpanishNames.Of(table.Name),
            Columns = [.. table.Columns.Select(Heading)],
            Rows = [.. table.Rows.Select(row => row.Select((_, n) => Cell(row, n)).ToArray())],
            RowGuides = [.. table.RowGuides.Select(Heading)],
            Title = table.Title is null ? null : Verbatim(table.Title.In(reader)),
        };
    }
}
