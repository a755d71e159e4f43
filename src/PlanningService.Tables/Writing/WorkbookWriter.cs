using System.Globalization;
using ClosedXML.Excel;

namespace PlanningService.Tables;

/// <summary>Writes workbooks that are fit to print and to edit. Text is always stored as text, never as a formula.</summary>
internal static class WorkbookWriter
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public const string DayFormat = "yyyy-mm-dd";
    public const string MonthFormat = "yyyy-mm";
    private const int WidestColumn = 80;
    private const int MostLines = 4;
    private const int LongestText = 32_766;

    /// <summary>Excel calls a workbook with a longer one damaged.</summary>
    private const int LongestNote = 255;

    /// <summary>In characters. More than this on one page is too small to read.</summary>
    private const double WidestPage = 220;

    /// <summary>Notes and drop-downs reach this far below the last row.</summary>
    private const int RoomToGrow = 2000;

    public static byte[] Write(IEnumerable<ReportTable> tables)
    {
        using var book = new XLWorkbook();
        foreach (var table in ReportTable.SafelyNamed(tables))
        {
            Fill(book.AddWorksheet(table.Name), table);
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        PrintTitles.Anchor(bytes);
        return Overwrites.Signed(bytes.ToArray());
    }

    private static void Fill(IXLWorksheet sheet, ReportTable table)
    {
        var header = table.Title is null ? 1 : 3;
        var width = 0.0;
        foreach (var (n, column) in table.Columns.Index())
        {
            var cells = sheet.Column(n + 1);
            var longest = table.Rows.Select(row => Length(row[n], column)).Append(column.Heading.Length + 2).Max();
            width += cells.Width = Math.Clamp(longest + 3, 9, WidestColumn);
            cells.Style.NumberFormat.Format = Format(column);
            cells.Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top).Alignment.SetWrapText(longest > WidestColumn)
                .Alignment.Horizontal = IsFigures(table, n) ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left;

            // Or the words would run into the figure before them.
            var indent = cells.Style.Alignment.Indent = n > 0 && IsFigures(table, n - 1) && !IsFigures(table, n) ? 1 : 0;
            var heading = sheet.Cell(header, n + 1).SetValue(Text(column.Heading));
            heading.Style.Alignment.Indent = IsFigures(table, n) && HasFilter(table) ? 2 : indent;
            Guide(sheet.Range(header + 1, n + 1, header + table.Rows.Count + RoomToGrow, n + 1), column);
        }

        foreach (var (line, row) in table.Rows.Index())
        {
            foreach (var (n, value) in row.Index().Where(cell => cell.Item is not null))
            {
                Put(sheet.Cell(header + 1 + line, n + 1), value!, table.Columns[n]);
            }

            // Not every program makes a row taller for wrapped text.
            if (row.OfType<string>().Select(text => text.Length).DefaultIfEmpty().Max() is > WidestColumn and var length)
            {
                sheet.Row(header + 1 + line).Height = sheet.RowHeight * Math.Min(MostLines, 1 + (length / WidestColumn));
            }
        }

        foreach (var (line, guide) in table.RowGuides.Index())
        {
            Guide(sheet.Cell(header + 1 + line, 2).AsRange(), guide);
        }

        foreach (var (line, note) in table.Notes.Select(note => note.ToString()).Index())
        {
            var row = header + table.Rows.Count + 2 + line;
            sheet.Cell(row, 1).SetValue(Text(note));
            sheet.Range(row, 1, row, table.Columns.Count).Merge().Style.Font.SetItalic()
                .Alignment.SetWrapText().Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
            sheet.Row(row).Height = sheet.RowHeight * Math.Ceiling(note.Length / width);
        }

        Dress(sheet, table, header);
        SetUpPage(sheet.PageSetup, header, width, table.FitsOnePage);
    }

    private static void Dress(IXLWorksheet sheet, ReportTable table, int header)
    {
        IXLRange Rows(int first, int last) => sheet.Range(first, 1, last, table.Columns.Count);
        if (table.Title is not null)
        {
            var title = (table.Rows.Count == 0 ? Say($"{table.Title}: none") : table.Title).In(table.Reader);
            var style = sheet.Cell(1, 1).SetValue(Text(title)).Style;
            style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left)
                .Alignment.SetWrapText(false)
                .Font.SetBold()
                .Font.SetFontSize(13);
        }

        foreach (var total in table.Totals)
        {
            Rows(header + 1 + total, header + 1 + total).Style.Font.SetBold().Border.SetTopBorder(XLBorderStyleValues.Thin);
        }

        if (HasFilter(table))
        {
            Rows(header, header + table.Rows.Count).SetAutoFilter();
        }

        Rows(header, header).Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromHtml("#24513f"));
        sheet.SheetView.Freeze(header, table.FrozenColumns);
        sheet.PageSetup.ShowGridlines = table.FrozenColumns > 0;
    }

    private static void SetUpPage(IXLPageSetup page, int header, double width, bool onePage)
    {
        page.SetRowsToRepeatAtTop(header, header);
        page.PageOrientation = width > 110 ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        page.Margins.SetLeft(0.5).SetRight(0.5).SetBottom(0.9).SetFooter(0.4);
        page.FitToPages((int)Math.Ceiling(width / WidestPage), onePage ? 1 : 0);
        page.Footer.Left.AddText(XLHFPredefinedText.SheetName);
        page.Footer.Right.AddText(XLHFPredefinedText.PageNumber);
    }

    /// <summary>Sorting would move a totals row into the list.</summary>
    private static bool HasFilter(ReportTable table) => table.Rows.Count > 1 && table.Totals.Count == 0 && table.RowGuides.Count == 0;

    private static bool IsFigures(ReportTable table, int n) =>
        table.Columns[n].Decimals is not null || (table.RowGuides.Count == 0 && table.Rows.Any(row => row[n] is double or int));

    /// <summary>A number that does not fit its column shows as ####.</summary>
    private static int Length(object? cell, ReportColumn column) =>
        cell is double number && column.Decimals is { } decimals
            ? number.ToString($"N{decimals}", CultureInfo.InvariantCulture).Length
            : Column.Text(cell).Length;

    private static string Format(ReportColumn column) => column switch
    {
        { IsText: true } => "@",
        { Decimals: { } decimals } => "#,##0" + (decimals > 0 ? "." + new string('0', decimals) : "") + (column.Unit == "%" ? "%" : ""),
        _ => column.DateFormat ?? "General",
    };

    private static void Put(IXLCell cell, object value, ReportColumn column)
    {
        cell.Value = value switch
        {
            // An input that needs more digits goes as text, so that it reads back the same.
            double number when column.Decimals is null && !FitsACell(number) => Column.Text(number),
            double number => number,
            int number => number,
            DateOnly day => day.ToDateTime(TimeOnly.MinValue),
            Month month => month.First.ToDateTime(TimeOnly.MinValue),
            DateTime local => local,
            _ => Text(Column.Text(value)),
        };
        if (value is DateOnly or Month or DateTime)
        {
            cell.Style.NumberFormat.Format = value is Month ? MonthFormat : value is DateOnly ? DayFormat : DayFormat + " hh:mm";
        }
    }

    /// <summary>A cell keeps 15 digits.</summary>
    private static bool FitsACell(double number) =>
        double.Parse(number.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == number;

    /// <summary>ClosedXML drops a leading apostrophe, as Excel does.</summary>
    private static string Text(string text) =>
        text.StartsWith('\'') ? "'" + Fitted(text) : Fitted(text);

    /// <summary>A cell holds 32,767 characters. The ellipsis shows that CSV has more.</summary>
    private static string Fitted(string text) =>
        text.Length <= LongestText ? text : string.Concat(text.EnumerateRunes().Take(LongestText / 2)) + "…";

    private static void Guide(IXLRange cells, ReportColumn column)
    {
        if (column.Note is null)
        {
            return;
        }

        var guide = cells.CreateDataValidation();
        guide.InputTitle = column.Name;
        guide.InputMessage = column.Note.Length > LongestNote ? column.Note[..(LongestNote - 1)] + "…" : column.Note;
        if (column.Choices.Count > 0 || column.ChoicesIn is not null)
        {
            guide.List(
                column.ChoicesIn is null ? $"\"{string.Join(',', column.Choices)}\"" : $"='{column.ChoicesIn}'!$A$2:$A$5000",
                inCellDropdown: true);
            guide.ErrorStyle = XLErrorStyle.Warning;
        }
    }
}
