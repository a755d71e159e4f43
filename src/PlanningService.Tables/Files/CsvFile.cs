using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace PlanningService.Tables;

/// <summary>Reads CSV as spreadsheets save it, and writes it so that they do not run it.</summary>
internal static partial class CsvFile
{
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <param name="budget">Null where the bytes came as they are, and so are their own measure.</param>
    public static Source Source(string name, Func<byte[]> bytes, ReadingBudget? budget = null) =>
        new(name, isColumn => Open(name, TextFile.Decode(name, bytes()), isColumn, budget));

    public static byte[] Write(ReportTable table)
    {
        using var bytes = new MemoryStream();

        // With the mark, Excel knows that it is UTF-8.
        using (var csv = new CsvWriter(new StreamWriter(bytes, new UTF8Encoding(true)), CultureInfo.InvariantCulture))
        {
            foreach (var row in table.Rows.Prepend([.. table.Columns.Select(column => column.Heading)]))
            {
                foreach (var cell in row)
                {
                    csv.WriteField(cell switch
                    {
                        string or Message or Stage when Column.Text(cell) is var text && LooksLikeFormula().IsMatch(text) => "'" + text,
                        double number => NumberText.Unambiguous(number),
                        DateTime local => local.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
                        _ => Column.Text(cell),
                    });
                }

                csv.NextRecord();
            }
        }

        return bytes.ToArray();
    }

    private static Sheet Open(string name, string text, Func<string, bool> isColumn, ReadingBudget? budget)
    {
        var stated = SeparatorLine().Match(text);
        if (Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) > 4 * Limits.Rows)
        {
            throw Limits.Past(name, $"{Limits.Rows} rows");
        }

        // Excel hides the sep= line, so it is not counted as a row.
        text = text[stated.Length..].Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        foreach (var line in text.AsSpan().Split('\n'))
        {
            if (line.End.Value - line.Start.Value > Limits.LineLength)
            {
                throw Limits.Past(name, $"{Limits.LineLength} characters in a line");
            }
        }

        void RefuseQuote(int row) =>
            throw new BadInputException([
                new(name, row, null, Say("A quoted cell is not closed properly."), Say("Close the quote, and double any quote inside it.")),
            ]);

        var separator = stated.Success ? stated.Groups[1].Value : LikeliestSeparator(text, isColumn);
        var rows = new List<SheetRow>();
        var cells = 0L;
        foreach (var row in Rows(text, separator, RefuseQuote))
        {
            if (row.Cells.Length > Limits.Columns)
            {
                throw Limits.Past(name, $"{Limits.Columns} columns");
            }

            budget?.Spend(name, row.Cells.Length);
            rows.Add(row);
            cells += row.Cells.Length;
            if (rows.Count > Limits.RowsWithHeader || cells > Limits.Cells)
            {
                throw Limits.Past(name, $"{Limits.Rows} rows or {Limits.Cells} cells");
            }
        }

        return new Sheet(separator, rows);
    }

    /// <summary>The one that gives a header with the most known columns.</summary>
    private static string LikeliestSeparator(string text, Func<string, bool> isColumn) =>
        Separators.MaxBy(separator =>
            Rows(text, separator, _ => { })
                .Take(Limits.RowsAboveHeader)
                .Select(row => row.Cells.OfType<string>().Count(isColumn))
                .DefaultIfEmpty()
                .Max()
        )!;

    private static IEnumerable<SheetRow> Rows(string text, string separator, Action<int> badQuote)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A bare quote inside a cell is an inch mark, as in 2x4".
            BadDataFound = bad =>
            {
                if (bad.Field.TrimStart().StartsWith('"'))
                {
                    badQuote(bad.Context.Parser!.Row);
                }
            },
        });
        while (parser.Read())
        {
            // Only as much of an endless row is built as shows that it is past the limit.
            object?[] cells = [.. Enumerable.Range(0, Math.Min(parser.Count, Limits.Columns + 1)).Select(n => Cell(parser[n]))];
            if (cells.Length > Limits.Columns || cells.Any(cell => cell is not null))
            {
                yield return new SheetRow(parser.Row, cells);
            }
        }
    }

    private static string? Cell(string text) => text.Trim() switch
    {
        "" => null,
        ['\'', .. var rest] when LooksLikeFormula().IsMatch(rest) => rest,
        ['=', '"', .. var quoted, '"'] when !quoted.Contains('"') => quoted,
        var trimmed => trimmed,
    };

    [GeneratedRegex(@"^'*[=+\-@]")]
    private static partial Regex LooksLikeFormula();

    [GeneratedRegex(@"^""?sep=(.)""?[^\r\n]*(\r\n|\r|\n)", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
