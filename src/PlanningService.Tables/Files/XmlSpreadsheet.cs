using System.Globalization;
using System.Text;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>Finds the sheets of an XML Spreadsheet 2003, which many reporting tools save with the ending .xls.</summary>
internal static class XmlSpreadsheet
{
    public static bool Is(string start) =>
        start.StartsWith('<') && start.Contains("urn:schemas-microsoft-com:office:spreadsheet") && start.Contains("Workbook");

    public static IReadOnlyList<Source> Sheets(string name, byte[] bytes, ReadingBudget budget) => WorkbookFile.Guarded(name, () =>
    {
        var sheets = new SheetList(budget);
        var formats = new Dictionary<string, string>();
        var style = "";
        foreach (var xml in WorkbookXml.Elements(bytes).TakeWhile(_ => sheets.HasRoom))
        {
            switch (xml.LocalName)
            {
                case "Style":
                    style = WorkbookXml.Attribute(xml, "ID") ?? "";
                    break;
                case "NumberFormat":
                    formats[style] = WorkbookXml.Attribute(xml, "Format") ?? "";
                    break;
                case "Worksheet":
                    sheets.Add(WorkbookXml.Attribute(xml, "Name") ?? "", sheet => Fill(sheet, xml, formats));
                    break;
            }
        }

        return sheets.Sources;
    });

    private static void Fill(SheetBuilder sheet, XmlReader worksheet, Dictionary<string, string> formats)
    {
        var (row, nextRow, column, nextColumn, cellDepth) = (0, 1, 0, 0, 0);
        var columnStyles = new Dictionary<int, string?>();
        string? rowStyle = null, style = null;

        // A formula's cell, until its result is met.
        (int Row, int Column)? awaited = null;
        void CloseCell()
        {
            if (awaited is { } cell)
            {
                sheet.Put(cell.Row, cell.Column, WorkbookValues.Unsaved);
            }
        }

        foreach (var xml in WorkbookXml.Inside(worksheet))
        {
            int? Stated(string attribute) =>
                WorkbookXml.Attribute(xml, attribute) is { } text ? Math.Clamp(XmlConvert.ToInt32(text), 0, 1 << 24) : null;
            switch (xml.LocalName)
            {
                case "Column":
                    column = Math.Min(Limits.Columns, (Stated("Index") - 1) ?? nextColumn);
                    nextColumn = Math.Min(Limits.Columns, column + 1 + (Stated("Span") ?? 0));
                    for (; column < nextColumn; column++)
                    {
                        columnStyles[column] = WorkbookXml.Attribute(xml, "StyleID");
                    }

                    break;
                case "Row":
                    row = Stated("Index") ?? nextRow;
                    (nextRow, nextColumn, rowStyle) = (checked(row + 1 + (Stated("Span") ?? 0)), 0, WorkbookXml.Attribute(xml, "StyleID"));
                    break;
                case "Cell":
                    (column, cellDepth) = (Math.Max(0, (Stated("Index") - 1) ?? nextColumn), xml.Depth);
                    nextColumn = checked(column + 1 + (Stated("MergeAcross") ?? 0));
                    CloseCell();
                    awaited = WorkbookXml.Attribute(xml, "Formula") is null ? null : (row, column);
                    style = WorkbookXml.Attribute(xml, "StyleID") ?? rowStyle ?? columnStyles.GetValueOrDefault(column);
                    if (Stated("MergeAcross") > 0 || Stated("MergeDown") > 0)
                    {
                        sheet.Merge(row, column, row + (Stated("MergeDown") ?? 0), nextColumn - 1);
                    }

                    break;

                // A comment has data too, one level further in.
                case "Data" when xml.Depth == cellDepth + 1:
                    var isText = WorkbookXml.Attribute(xml, "Type") == "String";
                    var value = Value(xml, formats.GetValueOrDefault(style ?? ""));
                    awaited = value is null && !isText ? awaited : null;
                    if (value is not null)
                    {
                        sheet.Put(row, column, value);
                    }

                    break;
            }
        }

        CloseCell();
    }

    private static object? Value(XmlReader xml, string? format)
    {
        var type = WorkbookXml.Attribute(xml, "Type");
        var depth = xml.Depth;
        var whole = new StringBuilder();
        for (var open = !xml.IsEmptyElement; open && WorkbookXml.Next(xml) && xml.Depth > depth;)
        {
            whole.Append(xml.Value);
        }

        var text = whole.ToString().Trim();
        return type switch
        {
            _ when text == "" => null,
            "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                WorkbookValues.Shown(number, format == "Percent" ? "0%" : format?.Contains('0') == true ? format : null),
            "DateTime" => WorkbookValues.Iso(text),
            "Boolean" => text == "1",
            "Error" => WorkbookValues.Error(text),
            _ => text,
        };
    }
}
