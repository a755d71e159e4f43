using System.Globalization;
using System.Text;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>Finds the sheets of an OpenDocument spreadsheet (.ods), as LibreOffice saves it.</summary>
internal static class OpenDocument
{
    public static IReadOnlyList<Source> Sheets(string name, byte[] content, ReadingBudget budget) => WorkbookFile.Guarded(name, () =>
    {
        var sheets = new SheetList(budget);
        var from1904 = false;
        foreach (var xml in WorkbookXml.Elements(content).TakeWhile(_ => sheets.HasRoom))
        {
            if (xml.LocalName == "null-date")
            {
                from1904 = WorkbookXml.Attribute(xml, "date-value") == "1904-01-01";
            }
            else if (xml.LocalName == "table")
            {
                sheets.Add(WorkbookXml.Attribute(xml, "name") ?? "", sheet => Fill(sheet, xml, from1904));
            }
        }

        return sheets.Sources;
    });

    private static void Fill(SheetBuilder sheet, XmlReader table, bool from1904)
    {
        var (row, rows, column) = (1, 0, 0);
        foreach (var xml in WorkbookXml.Inside(table))
        {
            if (xml.LocalName == "table-row")
            {
                (row, rows, column) = (checked(row + rows), Times(xml, "number-rows-repeated"), 0);
            }
            else if (xml.LocalName is "table-cell" or "covered-table-cell")
            {
                var columns = Times(xml, "number-columns-repeated");
                var (down, across) = (Times(xml, "number-rows-spanned"), Times(xml, "number-columns-spanned"));
                var isCovered = xml.LocalName != "table-cell";
                if (Value(xml, from1904) is { } value && !isCovered)
                {
                    sheet.RequireRoom((long)rows * columns, value);
                    for (var n = 0L; n < (long)rows * columns; n++)
                    {
                        var (top, left) = (row + (int)(n / columns), column + (int)(n % columns));
                        sheet.Put(top, left, value);
                        if (down > 1 || across > 1)
                        {
                            sheet.Merge(top, left, top + down - 1, left + across - 1);
                        }
                    }
                }

                column = checked(column + columns);
            }
        }
    }

    private static int Times(XmlReader xml, string attribute) =>
        WorkbookXml.Attribute(xml, attribute) is { } text ? Math.Clamp(XmlConvert.ToInt32(text), 1, 1 << 24) : 1;

    /// <summary>Reads to the end of the cell.</summary>
    private static object? Value(XmlReader cell, bool from1904)
    {
        string? Stated(string attribute) => WorkbookXml.Attribute(cell, attribute);
        var (type, hasFormula) = (Stated("value-type"), Stated("formula") is not null);
        var stated = Stated("value") ?? Stated("date-value") ?? Stated("time-value") ?? Stated("boolean-value") ?? "";
        var isNumber = double.TryParse(stated, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        var statedText = Stated("string-value");
        var paragraphs = Text(cell);
        var shown = paragraphs ?? statedText ?? "";

        // A program that calculates writes out what the cell shows, even where that is nothing.
        var isUnsaved = paragraphs is null && statedText is null && (stated == "" || (isNumber && number == 0));
        return type switch
        {
            _ when hasFormula && (isUnsaved || (type == "float" && shown == "" && !isNumber)) => WorkbookValues.Unsaved,
            _ when hasFormula && ((shown.StartsWith('#') && shown.Trim('#') != "") || shown.StartsWith("Err:", StringComparison.Ordinal)) =>
                WorkbookValues.Error(shown),
            "date" or "time" => WorkbookValues.Iso(stated, from1904),
            "boolean" => stated == "true",
            "percentage" when isNumber => new Percentage(number),
            // 7 shown as 007 is a name.
            "float" when shown is ['0', _, ..] && shown.All(char.IsAsciiDigit) && shown.TrimStart('0') == stated => shown,
            "float" or "currency" when isNumber => number,
            _ => shown == "" ? null : shown,
        };
    }

    /// <summary>Its paragraphs, without any comment or drawing that hangs on it. Null where it has none.</summary>
    private static string? Text(XmlReader xml)
    {
        var text = new StringBuilder();
        var depth = xml.Depth;
        var inParagraph = false;
        var hasParagraph = false;
        for (var open = !xml.IsEmptyElement; open && WorkbookXml.Next(xml) && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                inParagraph = xml.LocalName == "p";
                hasParagraph |= inParagraph;
                text.Append(' ');
            }
            else if (inParagraph && xml.NodeType == XmlNodeType.Element && xml.LocalName is "s" or "tab" or "line-break")
            {
                text.Append(' ');
            }
            else if (inParagraph)
            {
                text.Append(xml.Value);
            }
        }

        return hasParagraph ? text.ToString().Trim() : null;
    }
}
