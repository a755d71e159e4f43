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
    public static string Key(string name) => string.Concat(Units.Without(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string DidYouMean(string name, IEnumerable<string> known, string otherwise) =>
        Names.Nearest(name, known) is { } nearest ? $"Did you mean '{nearest}'?" : otherwise;

    public bool IsColumn(string heading) => heading.Length < 100 && IndexOf(heading) >= 0;

    /// <summary>Whether the sheet has most of the columns that are needed.</summary>
    public bool Fits(Sheet sheet) => HeaderOf(sheet) is { } header && 2 * KnownIn(header) > columns.Count(column => column.Required);

    /// <summary>Null where the header is unusable.</summary>
    public RawTable? Find(Sheet sheet)
    {
        if (HeaderOf(sheet) is not { } header)
        {
            return new(table, sheet.Family, 1, columns, []);
        }

        var json = sheet.Family == JsonFile.Family;
        var data = sheet.Rows.Where(row => row.Number > header.Number && (json || !row.Cells.SequenceEqual(header.Cells))).ToList();
        int[] meaning = [.. header.Cells.Select(cell => cell is string heading && IsColumn(heading) ? IndexOf(heading) : -1)];
        var acrossAt = across is null ? -1 : IndexOf(across);
        var wide = !json && acrossAt >= 0 && !meaning.Contains(acrossAt) && !meaning.Contains(columns.Count - 1);
        var others = Enumerable.Range(0, meaning.Length).Where(n => meaning[n] < 0 && header.Cells[n] is not null).ToList();
        var spread = wide ? others.Where(n => RunsAcross(header, n, data, columns[acrossAt])).ToList() : [];
        foreach (var n in others.Except(spread))
        {
            remarks.Warn(new(table, json ? null : header.Number, Heading(header, n), "This column is not known, and was not read.", DidYouMean(Heading(header, n), columns.Select(column => column.Name), "")));
        }

        // JSON has no header, so there each item answers for what it lacks.
        var missing = columns.Where((column, n) => !json && column.Required && !meaning.Contains(n) && !(spread.Count > 0 && (n == acrossAt || n == columns.Count - 1)));
        if (!IsSound(header, meaning, [.. missing], [.. others.Select(n => Heading(header, n))]))
        {
            return null;
        }

        var aligned = json ? data : new Alignment(table, sheet.Family, header, remarks).Aligned(data);
        var rows = aligned.Select(row => (Row: row, Cells: Arrange(row, meaning)))
            .Where(x => json || x.Cells.Any(cell => cell is not null) || spread.Exists(n => !CellValue.IsBlank(x.Row.Cells.ElementAtOrDefault(n)))).ToList();
        rows = json ? rows : new TotalsRows(table, columns, meaning, spread, remarks).Without(rows);
        List<RawRow> raw = [.. rows.SelectMany(x => spread.Count == 0 ? [new RawRow(x.Row.Number, x.Cells)] : Unfold(x.Row, x.Cells, header, spread, acrossAt)).Take(Limits.Cells / 10)];
        return raw.Count < Limits.Cells / 10
            ? new(table, sheet.Family, header.Number, columns, raw, spread.Count == 0 ? null : across)
            : throw Limits.Past(table, $"{Limits.Cells / 10} figures across its columns");
    }

    private static string Heading(SheetRow header, int n) =>
        header.Cells[n] is DateTime date ? Column.Text(DateOnly.FromDateTime(date)) : string.Concat(Names.Tidy(Column.Text(header.Cells[n])).Take(Names.LongestName));

    /// <summary>A misspelt month or board is refused, since its figures would be lost. A column of remarks or totals is only left out.</summary>
    private static bool RunsAcross(SheetRow header, int n, List<SheetRow> data, Column column) => !TotalsRows.IsLabel(Heading(header, n)) && (column.Type == typeof(Month)
        ? DateText.ResemblesMonth(header.Cells[n])
        : data.Select(row => row.Cells.ElementAtOrDefault(n)).OfType<object>().Any(cell => cell is not string text || !Words().IsMatch(text)));

    private SheetRow? HeaderOf(Sheet sheet) => sheet.Rows.Take(sheet.Family == JsonFile.Family ? 1 : Limits.RowsAboveHeader).MaxBy(KnownIn);

    private int KnownIn(SheetRow row) => row.Cells.OfType<string>().Where(IsColumn).Select(IndexOf).Distinct().Count();

    private int IndexOf(string heading)
    {
        var key = Key(heading);
        return columns.Index().FirstOrDefault(column => column.Item.Name.Replace("_", "") == key, (-1, null!)).Index;
    }

    private bool IsSound(SheetRow header, int[] meaning, Column[] missing, string[] unknown)
    {
        // A weighbridge ticket may be in any unit that its basis column names.
        var converts = IndexOf("basis") is >= 0 and var basis && meaning.Contains(basis);
        List<Problem> faults =
        [
            .. missing.Select(column => new Problem(table, header.Number, column.Name, "This column is missing.",
                Names.Nearest(column.Name, unknown) is { } near ? $"Is it '{near}'?" : $"Add it. {column.Marks.Note}")),
            .. meaning.Where(n => n >= 0).CountBy(n => n).Where(seen => seen.Value > 1)
                .Select(seen => new Problem(table, header.Number, columns[seen.Key].Name, "This column is there twice.", "Remove one.")),
            .. meaning.Index().Where(x => x.Item >= 0 && !converts && Units.IsForeign(Heading(header, x.Index), columns[x.Item]))
                .Select(x => new Problem(table, header.Number, Heading(header, x.Index), "The heading names another unit, and units are not converted.", $"Convert the figures. {columns[x.Item].Marks.Note}")),
        ];
        faults.ForEach(remarks.Refuse);
        return faults.Count == 0;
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

    [GeneratedRegex(@"^(?!NaN$|Err:)\p{L}")]
    private static partial Regex Words();
}
