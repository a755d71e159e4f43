using System.Globalization;
using ClosedXML.Excel;

namespace PlanningService.Tables;

/// <summary>Writes workbooks that are fit to print and to edit. Text is always stored as text, never as a formula.</summary>
internal static class WorkbookWriter
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Notes and drop-downs reach this far below the last row.</summary>
    private const int RoomToGrow = 2000;

    public static byte[] Write(IEnumerable<ReportTable> tables)
    {
        using var book = new XLWorkbook();
        foreach (var table in tables)
        {
            Fill(book.AddWorksheet(table.Name), table);
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void Fill(IXLWorksheet sheet, ReportTable table)
    {
        var header = table.Title is null ? 1 : 3;
        foreach (var (n, column) in table.Columns.Index())
        {
            var cells = sheet.Column(n + 1);
            var sample = table.Rows.Take(200).Select(row => row[n]).ToList();
            cells.Width = Math.Clamp(sample.Select(cell => cell is double ? 11 : Column.Text(cell).Length).Append(column.Heading.Length + 1).Max() + 3, 10, 100);
            cells.Style.NumberFormat.Format = Format(column);
            sheet.Cell(header, n + 1).SetValue(Text(column.Heading)).Style.Alignment.Horizontal =
                sample.Exists(cell => cell is double or int) ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left;
            Guide(sheet.Range(header + 1, n + 1, header + table.Rows.Count + RoomToGrow, n + 1), column);
        }

        foreach (var (r, row) in table.Rows.Index())
        {
            foreach (var (n, value) in row.Index().Where(cell => cell.Item is not null))
            {
                Put(sheet.Cell(header + 1 + r, n + 1), value!, table.Columns[n]);
            }
        }

        if (table.Title is not null)
        {
            sheet.Cell(1, 1).SetValue(Text(table.Title)).Style.Font.SetBold().Font.SetFontSize(13);
        }

        var heading = sheet.Range(header, 1, header, table.Columns.Count).Style;
        heading.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromHtml("#24513f"));
        sheet.SheetView.FreezeRows(header);
        sheet.PageSetup.SetRowsToRepeatAtTop(header, header);
        sheet.PageSetup.PageOrientation = table.Columns.Count > 7 ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        sheet.PageSetup.FitToPages(1, 0);
    }

    private static string Format(ReportColumn column) => column switch
    {
        { IsText: true } => "@",
        { Decimals: { } decimals } => "#,##0" + (decimals > 0 ? "." + new string('0', decimals) : "") + (column.Unit == "%" ? "%" : ""),
        _ => "General",
    };

    private static void Put(IXLCell cell, object value, ReportColumn column)
    {
        cell.Value = value switch
        {
            // A cell keeps 15 digits. An input that needs more goes as text, so that it reads back the same.
            double number when column.Decimals is null && double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) != number => Column.Text(number),
            double number => number,
            int number => number,
            DateOnly day => day.ToDateTime(TimeOnly.MinValue),
            Month month => month.First.ToDateTime(TimeOnly.MinValue),
            _ => Text(Column.Text(value)),
        };
        if (value is DateOnly or Month)
        {
            cell.Style.NumberFormat.SetFormat(value is Month ? "yyyy-mm" : "yyyy-mm-dd").Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        }
    }

    /// <summary>ClosedXML drops a leading apostrophe, as Excel does.</summary>
    private static string Text(string text) => text.StartsWith('\'') ? "'" + text : text;

    private static void Guide(IXLRange cells, ReportColumn column)
    {
        if (column.Note is null)
        {
            return;
        }

        var guide = cells.CreateDataValidation();
        (guide.InputTitle, guide.InputMessage) = (column.Name, column.Note);
        if (column.Choices.Count > 0 || column.ChoicesIn is not null)
        {
            guide.List(column.ChoicesIn is null ? $"\"{string.Join(',', column.Choices)}\"" : $"={column.ChoicesIn}!$A$2:$A$5000", inCellDropdown: true);
            guide.ErrorStyle = XLErrorStyle.Warning;
        }
    }
}
