using System.Globalization;
using ClosedXML.Excel;

namespace PlanningService.Tables;

/// <summary>Reads what a workbook shows: the values that Excel saved, and never a formula worked out anew.</summary>
internal static class WorkbookFile
{
    public static IReadOnlyList<Source> Sources(string name, byte[] bytes, IEnumerable<byte[]> sheetXml)
    {
        // Counted in the raw XML, so that an oversized workbook is refused before it is built in memory.
        if (sheetXml.Any(xml => xml.AsSpan().Count("row>"u8) > 2 * (Limits.Rows + Limits.RowsAboveHeader) || xml.AsSpan().Count("</row>"u8) > Limits.Rows + Limits.RowsAboveHeader))
        {
            throw Limits.Past(name, $"{Limits.Rows} rows in a sheet");
        }

        try
        {
            using var book = new XLWorkbook(new MemoryStream(bytes));
            return [.. book.Worksheets.Select(sheet => (sheet.Name, Rows: Rows(sheet))).Where(sheet => sheet.Rows.Count > 0)
                .Select(sheet => new Source(sheet.Name, _ => new Sheet("xlsx", sheet.Rows)))];
        }
        catch (Exception e) when (e is not (BadInputException or OutOfMemoryException))
        {
            throw new BadInputException(name, null, $"The workbook cannot be read: {e.Message}", "Open it in Excel and save it again as .xlsx.");
        }
    }

    private static List<SheetRow> Rows(IXLWorksheet sheet)
    {
        var cells = new Dictionary<(int Row, int Column), object>();
        foreach (var cell in sheet.CellsUsed(XLCellsUsedOptions.Contents))
        {
            if (Value(cell) is { } value)
            {
                cells[(cell.Address.RowNumber, cell.Address.ColumnNumber)] = value;
            }
        }

        var (lastRow, width) = cells.Count == 0 ? (0, 0) : (cells.Keys.Max(at => at.Row), cells.Keys.Max(at => at.Column));
        if (width > Limits.Columns || (long)width * cells.Keys.DistinctBy(at => at.Row).Count() > Limits.Cells)
        {
            throw Limits.Past(sheet.Name, $"{Limits.Columns} columns or {Limits.Cells} cells");
        }

        var rows = cells.GroupBy(cell => cell.Key.Row).ToDictionary(row => row.Key, _ => new object?[width]);
        foreach (var (at, value) in cells)
        {
            rows[at.Row][at.Column - 1] = value;
        }

        // A name merged down several rows holds for them all. Read as blank, it would mean "every mill".
        foreach (var range in sheet.MergedRanges.Select(merged => merged.RangeAddress))
        {
            var (top, column) = (range.FirstAddress.RowNumber, range.FirstAddress.ColumnNumber);
            for (var row = top + 1; row <= Math.Min(lastRow, range.LastAddress.RowNumber) && cells.TryGetValue((top, column), out var value); row++)
            {
                rows.GetValueOrDefault(row)?[column - 1] = value;
            }
        }

        return [.. rows.OrderBy(row => row.Key).Select(row => new SheetRow(row.Key, row.Value))];
    }

    private static object? Value(IXLCell cell)
    {
        var value = cell.CachedValue;
        return value.Type switch
        {
            XLDataType.Blank => cell.HasFormula ? new BadCell("The formula has no saved result.", "Open the workbook in Excel and save it.") : null,
            XLDataType.Text => value.GetText().Trim() is { Length: > 0 } text ? text : null,
            XLDataType.Boolean => value.GetBoolean(),
            XLDataType.DateTime => value.GetDateTime(),
            XLDataType.Error => new BadCell($"The cell holds the error {value}.", "Mend its formula."),

            // 7 shown as 007 is a name.
            XLDataType.Number when cell.Style.NumberFormat.Format is ['0', '0', ..] zeros && zeros.All(digit => digit == '0') && double.IsInteger(value.GetNumber()) =>
                value.GetNumber().ToString(zeros, CultureInfo.InvariantCulture),
            XLDataType.Number => value.GetNumber(),
            _ => new BadCell("The cell holds a time of day.", "Type the value again with the cell's format set to General."),
        };
    }
}
