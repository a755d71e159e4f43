using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>
/// Tells totals from data. A firm may be called Total Forestal and a remark may say "total", so the word alone does not decide.
/// </summary>
/// <param name="meaning">For each column of the sheet, its index in <paramref name="columns"/>, or -1.</param>
/// <param name="spread">The columns of the sheet that are months or boards.</param>
internal sealed partial class TotalsRows(string table, IReadOnlyList<Column> columns, int[] meaning, List<int> spread, Remarks remarks)
{
    /// <summary>A row that fills this many naming columns, such as a ticket, is data whatever it says.</summary>
    private const int NamesOfARecord = 4;
    private readonly int[] naming = [.. meaning.Where(n => n >= 0 && columns[n].NeedsValue && !CellValue.IsNumber(columns[n]))];
    private readonly int[] worded =
    [
        .. Enumerable.Range(0, meaning.Length).Where(n => meaning[n] >= 0 && !CellValue.IsNumber(columns[meaning[n]])),
    ];

    public static bool IsLabel(string text) => Label().IsMatch(text);

    public List<(SheetRow Row, object?[] Cells)> Without(List<(SheetRow Row, object?[] Cells)> rows)
    {
        var data = new List<(SheetRow Row, object?[] Cells)>(rows.Count);

        // Unmarked totals close the table, though a footer of lone words may follow them.
        var last = rows.FindLastIndex(line => line.Row.Cells.OfType<object>().ToList() is not [string text] || !text.Any(char.IsLetter));
        foreach (var (n, (row, cells)) in rows.Index())
        {
            var closes = n == last || n == rows.Count - 1;
            if (IsMarked(row, cells) || (closes && MayBeUnmarked(row) && AddsUp(row, [.. data.Select(above => above.Row)])))
            {
                remarks.Warn(new(table, row.Number, null, Say("This is a totals row, and was not read.")));
            }
            else
            {
                data.Add((row, cells));
            }
        }

        return data;
    }

    private bool IsMarked(SheetRow row, object?[] cells)
    {
        var complete = naming.All(n => cells[n] is not null);
        if (complete && naming.Length >= NamesOfARecord)
        {
            return false;
        }

        // In a whole row, "total" under a column of choices is a wrong choice, to be refused as one.
        var filled = worded.Where(n => cells[meaning[n]] is not null).ToList();
        if (filled.Exists(n => IsOnlyALabel(row.Cells.ElementAtOrDefault(n)) && (!complete || columns[meaning[n]].Choices.Count == 0)))
        {
            return true;
        }

        // A row that lacks a name may have more words around its label, as in "M1 Total".
        var lastWords = filled.Count > 0 ? [cells[meaning[filled[^1]]]] : row.Cells;
        return !complete && lastWords.OfType<string>().Any(IsLabel);
    }

    private static bool IsOnlyALabel(object? cell) => cell is string text && Label().Match(text).Length == text.Length;

    /// <summary>It names nothing, or only something such as "Total of the mills".</summary>
    private bool MayBeUnmarked(SheetRow row) =>
        worded.Select(n => row.Cells.ElementAtOrDefault(n)).Where(cell => !CellValue.IsBlank(cell)).ToList() switch
        {
            [] => true,
            [string text] => IsLabel(text),
            _ => false,
        };

    /// <summary>The table's convention is not settled yet, so both are tried.</summary>
    private bool AddsUp(SheetRow row, SheetRow[] above) => Enumerable.Range(0, meaning.Length).Except(worded)
        .Where(n => meaning[n] >= 0 || spread.Contains(n))
        .Any(n => AddsUp(row, above, n, Habits.DecimalPoint) || AddsUp(row, above, n, Habits.DecimalComma));

    private bool AddsUp(SheetRow row, SheetRow[] above, int n, Habits habit)
    {
        var column = meaning[n] < 0 ? columns[^1] : columns[meaning[n]];
        double Figure(SheetRow of) => of.Cells.ElementAtOrDefault(n) switch
        {
            string text => NumberText.Read(text, column, new Convention(habit, Habits.None)) as double? ?? 0,
            double number => number,
            Percentage shown => shown.Share,
            _ => 0,
        };
        var total = Figure(row);
        return total > 0 && Math.Abs(above.Sum(Figure) - total) <= 1e-3 * total;
    }

    [GeneratedRegex(
        @"\b(?:(?:grand |gran |sub-? ?)?total(?:s|es)?(?: general)?|sum|suma(?: total)?|average|promedio)\b[:.]?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();
}
