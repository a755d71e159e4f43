using System.Globalization;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>The rows of one sheet of an .xlsx workbook. Hidden and filtered rows count like any others.</summary>
internal sealed class Worksheet(string name, byte[] part, WorkbookValues values, ReadingBudget budget)
{
    /// <summary>Of the sheets of every kind of workbook.</summary>
    public const string Family = "xlsx";

    public bool IsEmpty => !Cells(_ => { }).Any();

    public Sheet Read()
    {
        var sheet = new SheetBuilder(name, budget);
        void Merge(string range)
        {
            if (Address(range.Split(':')[0]) is var (top, left) && Address(range.Split(':')[^1]) is var (bottom, right))
            {
                sheet.Merge(top, left, bottom, right);
            }
        }

        foreach (var (row, column, value) in Cells(Merge))
        {
            sheet.Put(row, column, value);
        }

        return sheet.Build();
    }

    /// <summary>The column counts from 0. Null where the text is no address.</summary>
    private static (int Row, int Column)? Address(string text)
    {
        text = text.Replace("$", "").ToUpperInvariant();
        var letters = text.TakeWhile(char.IsAsciiLetterUpper).Count();
        return letters is >= 1 and <= 3 && int.TryParse(text.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture, out var row)
            ? (row, text.Take(letters).Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1) - 1)
            : null;
    }

    private IEnumerable<(int Row, int Column, object Value)> Cells(Action<string> merge)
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
                    column = xml["r"] is not { } address
                        ? column + 1
                        : Address(address)?.Column ?? throw new FormatException($"{address} is not a cell.");
                    if (values.Read(xml) is { } value)
                    {
                        yield return (row, column, value);
                    }

                    break;
                case "mergeCell" when xml["ref"] is { } range:
                    merge(range);
                    break;
            }
        }
    }
}
