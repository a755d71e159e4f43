using System.Globalization;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>The rows of one sheet of a workbook. Hidden and filtered rows count like any others.</summary>
internal sealed class Worksheet(string name, byte[] part, WorkbookValues values)
{
    public const string Family = "xlsx";
    private long cellsMade;

    public string Name => name;

    public bool IsEmpty => !Cells([]).Any();

    public Sheet Read()
    {
        var rows = new Dictionary<int, List<object?>>();
        var merged = new List<string>();
        cellsMade = 0;
        foreach (var (row, column, value) in Cells(merged))
        {
            if (!rows.TryGetValue(row, out var cells))
            {
                rows[row] = cells = rows.Count < Limits.RowsWithHeader ? [] : throw Limits.Past(name, $"{Limits.Rows} rows");
            }

            Put(cells, column, value);
        }

        var last = rows.Keys.DefaultIfEmpty().Max();
        merged.ForEach(range => Spread(range, rows, last));
        return new(Family, [.. rows.OrderBy(row => row.Key).Select(row => new SheetRow(row.Key, [.. row.Value]))]);
    }

    /// <summary>The column counts from 0.</summary>
    private static (int Row, int Column) Address(string text)
    {
        var letters = text.TakeWhile(char.IsAsciiLetterUpper).Count();
        if (letters is < 1 or > 3)
        {
            throw new FormatException($"{text} is not a cell.");
        }

        var column = text.Take(letters).Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1);
        return (int.Parse(text.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture), column - 1);
    }

    private IEnumerable<(int Row, int Column, object Value)> Cells(List<string> merged)
    {
        // A row or cell that states no address follows the one before it.
        var row = 0;
        var column = -1;
        foreach (var xml in WorkbookXml.Elements(part))
        {
            switch (xml.LocalName)
            {
                case "row" when xml.Depth == 2:
                    row = xml["r"] is { } number ? XmlConvert.ToInt32(number) : row + 1;
                    column = -1;
                    break;
                case "c" when xml.Depth == 3:
                    column = xml["r"] is { } address ? Address(address).Column : column + 1;
                    if (values.Read(xml) is { } value)
                    {
                        yield return (row, column, value);
                    }

                    break;
                case "mergeCell" when xml["ref"] is { } range:
                    merged.Add(range);
                    break;
            }
        }
    }

    /// <summary>A name merged down several rows holds for them all. Read as blank, it would mean "every mill".</summary>
    private void Spread(string range, Dictionary<int, List<object?>> rows, int lastRow)
    {
        var corners = range.Split(':');
        var ((top, left), (bottom, right)) = (Address(corners[0]), Address(corners[^1]));
        if (rows.GetValueOrDefault(top)?.ElementAtOrDefault(left) is not { } value)
        {
            return;
        }

        var (copy, lastColumn) = ((value as Percentage)?.Share ?? value) is double number
            ? (new MergedNumber(number), Math.Min(right, Limits.Columns - 1)) : (value, left);
        for (var row = top; row <= Math.Min(bottom, lastRow); row++)
        {
            Count(1 + Math.Max(0, lastColumn - left));
            for (var column = row == top ? left + 1 : left; column <= lastColumn && rows.TryGetValue(row, out var cells); column++)
            {
                Put(cells, column, copy);
            }
        }
    }

    private void Put(List<object?> cells, int column, object value)
    {
        if (column >= Limits.Columns)
        {
            throw Limits.Past(name, $"{Limits.Columns} columns");
        }

        Count(Math.Max(0, column + 1 - cells.Count));
        while (cells.Count <= column)
        {
            cells.Add(null);
        }

        cells[column] = value;
    }

    private void Count(int cells)
    {
        if ((cellsMade += cells) > Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }
    }
}
