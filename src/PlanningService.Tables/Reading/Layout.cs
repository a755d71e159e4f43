using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>A row with one raw cell per column of its table.</summary>
/// <param name="Across">The heading that this row was found under, where the table runs across the columns.</param>
internal sealed record RawRow(int Number, object?[] Cells, string? Across = null);

internal sealed record RawTable(string Name, string Family, int HeaderRow, IReadOnlyList<Column> Columns, IReadOnlyList<RawRow> Rows, string? AcrossColumn = null);

/// <summary>Finds a table in a sheet: its header, its columns in any order, and which rows are data.</summary>
internal sealed partial class Layout(string table, IReadOnlyList<Column> columns, string? across, Remarks remarks)
{
    /// <summary>Letter case, spacing and a unit in brackets make no difference to the name of a file, sheet or column.</summary>
    public static string Key(string name) => string.Concat(Unit().Replace(name, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string DidYouMean(string name, IEnumerable<string> known, string otherwise) =>
        Names.Nearest(name, known) is { } nearest ? $"Did you mean '{nearest}'?" : otherwise;

    public bool IsColumn(string heading) => heading.Length < 100 && IndexOf(heading) >= 0;

    /// <summary>Null where the header is unusable.</summary>
    public RawTable? Find(Sheet sheet)
    {
        var json = sheet.Family == JsonFile.Family;
        var header = sheet.Rows.Take(json ? 1 : Limits.RowsAboveHeader).MaxBy(row => row.Cells.OfType<string>().Where(IsColumn).Distinct().Count());
        if (header is null)
        {
            return new(table, sheet.Family, 1, columns, []);
        }

        var data = sheet.Rows.Where(row => row.Number > header.Number).ToList();
        int[] meaning = [.. header.Cells.Select(cell => cell is string heading ? IndexOf(heading) : -1)];
        var acrossAt = across is null ? -1 : IndexOf(across);
        var wide = !json && acrossAt >= 0 && !meaning.Contains(acrossAt) && !meaning.Contains(columns.Count - 1);
        var others = Enumerable.Range(0, meaning.Length).Where(n => meaning[n] < 0 && header.Cells[n] is not null).ToList();
        var spread = wide ? others.Where(n => !Totals().IsMatch(Heading(header, n)) && !data.TrueForAll(row => IsProse(row.Cells.ElementAtOrDefault(n)))).ToList() : [];
        var missing = columns.Where((column, n) => column.Required && !meaning.Contains(n) && !(spread.Count > 0 && (n == acrossAt || n == columns.Count - 1))).ToList();
        foreach (var n in others.Except(spread))
        {
            remarks.Warn(new(table, json ? null : header.Number, Heading(header, n), "This column is not known, and was not read.", DidYouMean(Heading(header, n), columns.Select(column => column.Name), "")));
        }

        // JSON has no header, so there each item answers for what it lacks.
        List<Problem> faults =
        [
            .. (json ? [] : missing).Select(column => new Problem(table, header.Number, column.Name, "This column is missing.",
                Names.Nearest(column.Name, others.Select(n => Heading(header, n))) is { } near ? $"Is it '{near}'?" : $"Add it. {column.Marks.Note}")),
            .. meaning.Where(n => n >= 0).CountBy(n => n).Where(seen => seen.Value > 1)
                .Select(seen => new Problem(table, header.Number, columns[seen.Key].Name, "This column is there twice.", "Remove one.")),
        ];
        faults.ForEach(remarks.Refuse);
        if (faults.Count > 0)
        {
            return null;
        }

        var rows = data.Where(row => json || !row.Cells.SequenceEqual(header.Cells)).Where(row => FitsHeader(row, header)).Select(row => (row, Cells: Arrange(row, meaning)))
            .Where(x => json || IsData(x.row, x.Cells, meaning, spread));
        return spread.Count == 0
            ? new(table, sheet.Family, header.Number, columns, [.. rows.Select(x => new RawRow(x.row.Number, x.Cells))])
            : new(table, sheet.Family, header.Number, columns, [.. rows.SelectMany(x => Unfold(x.row, x.Cells, header, spread, acrossAt))], across);
    }

    private static string Heading(SheetRow header, int n) => header.Cells[n] is DateTime date ? Column.Text(DateOnly.FromDateTime(date)) : Column.Text(header.Cells[n]);

    private static bool IsProse(object? cell) => cell is null || (cell is string text && char.IsLetter(text[0]) && text.Count(char.IsLetter) > 3);

    private int IndexOf(string heading)
    {
        var key = Key(heading);
        return columns.Index().FirstOrDefault(column => column.Item.Name.Replace("_", "") == key, (-1, null!)).Index;
    }

    private object?[] Arrange(SheetRow row, int[] meaning)
    {
        var cells = new object?[columns.Count];
        for (var n = 0; n < Math.Min(meaning.Length, row.Cells.Length); n++)
        {
            if (meaning[n] >= 0 && !CellValue.IsBlank(row.Cells[n]))
            {
                cells[meaning[n]] = row.Cells[n];
            }
        }

        return cells;
    }

    /// <summary>A decimal comma in a comma-separated file shifts every later cell, and shows as a cell too many.</summary>
    private bool FitsHeader(SheetRow row, SheetRow header)
    {
        var fits = row.Cells.Skip(header.Cells.Length).All(cell => cell is null);
        if (!fits)
        {
            remarks.Refuse(new(table, row.Number, null, "This row has more cells than the header.", "Put quotes around a value that holds the separator, such as a decimal comma."));
        }

        return fits;
    }

    private bool IsData(SheetRow row, object?[] cells, int[] meaning, List<int> spread)
    {
        if (cells.All(cell => cell is null) && spread.TrueForAll(n => CellValue.IsBlank(row.Cells.ElementAtOrDefault(n))))
        {
            return false;
        }

        // A firm may be called Total Forestal, so a label with more words counts only in a row that names nothing else.
        var labels = row.Cells.Where((cell, n) => cell is string && n < meaning.Length && !spread.Contains(n) && (meaning[n] < 0 || !CellValue.IsNumber(columns[meaning[n]]))).Cast<string>();
        var naming = columns.Index().Where(x => x.Item.NeedsValue && !CellValue.IsNumber(x.Item) && !(spread.Count > 0 && x.Item.Name == across)).ToList();
        var incomplete = naming.Exists(x => cells[x.Index] is null);
        var label = labels.FirstOrDefault(text => Totals().Match(text) is { Success: true } match && (incomplete || (match.Length == text.Length && naming.Count < 4)));
        if (label is not null)
        {
            remarks.Warn(new(table, row.Number, null, $"'{label}' marks a totals row, which was not read."));
        }

        return label is null;
    }

    private IEnumerable<RawRow> Unfold(SheetRow row, object?[] cells, SheetRow header, List<int> spread, int acrossAt)
    {
        var filled = spread.Where(n => !CellValue.IsBlank(row.Cells.ElementAtOrDefault(n))).Select(n =>
        {
            object?[] one = [.. cells];
            (one[acrossAt], one[^1]) = (header.Cells[n], row.Cells[n]);
            return new RawRow(row.Number, one, Heading(header, n));
        });
        return columns[^1].NeedsValue ? filled : filled.DefaultIfEmpty(new RawRow(row.Number, cells));
    }

    [GeneratedRegex(@"(?<=\S)\s*[(\[][^()\[\]]*[)\]]\s*$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"\b(?:(?:grand |gran |sub-? ?)?total(?:s|es)?(?: general)?|sum|suma(?: total)?)\b[:.]?", RegexOptions.IgnoreCase)]
    private static partial Regex Totals();
}
