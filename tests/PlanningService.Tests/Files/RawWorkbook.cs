using System.Security;
using System.Text;

namespace PlanningService.Tests.Files;

/// <summary>Workbooks written as XML, so that a test says exactly what a cell holds.</summary>
internal static class RawWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The styles are 1 the short date, 2 mmm-yy, 3 zeros in front, 4 a volume with its unit, 5 a time of day.</summary>
    private const string Styles = """
        <numFmts><numFmt numFmtId="164" formatCode="[$-340A]mmm\-yy;@"/><numFmt numFmtId="165" formatCode="000"/>
        <numFmt numFmtId="166" formatCode="#,##0\ &quot;m3&quot;;[Red]0"/></numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/>
        <xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="20"/></cellXfs>
        """;

    /// <summary>A cell that starts with &lt; is XML already. Others become numbers or text.</summary>
    public static string Rows(params string[][] rows) =>
        $"<sheetData>{string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"))}</sheetData>";

    public static string Text(string text) =>
        $"<c t=\"inlineStr\"><is><t xml:space=\"preserve\">{SecurityElement.Escape(text)}</t></is></c>";

    public static byte[] Of(string sheet, string workbook = "", string strings = "") => Of([("Sheet1", sheet)], workbook, strings);

    public static byte[] Of(IReadOnlyList<(string Name, string Xml)> sheets, string workbook = "", string strings = "")
    {
        string Each(Func<string, int, string> xml) => string.Concat(sheets.Select((sheet, n) => xml(sheet.Name, n)));
        (string Name, string Xml)[] parts =
        [
            (
                "xl/workbook.xml",
                $"""<workbook xmlns="{Main}" xmlns:r="{Links}">{workbook}<sheets>{Each((name, n) => $"<sheet name='{name}' "
                    + $"sheetId='{n + 1}' r:id='s{n}'/>")}</sheets></workbook>"""),
            (
                "xl/_rels/workbook.xml.rels",
                $"""
                <Relationships>{Each((_, n) => $"<Relationship Id='s{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>")}
                <Relationship Id="a" Type="{Links}/styles" Target="/xl/styles.xml"/>
                <Relationship Id="b" Type="{Links}/sharedStrings" Target="sharedStrings.xml"/></Relationships>
                """),
            ("xl/styles.xml", $"""<styleSheet xmlns="{Main}">{Styles}</styleSheet>"""),
            ("xl/sharedStrings.xml", $"""<sst xmlns="{Main}">{strings}</sst>"""),
            .. sheets.Select((sheet, n) => ($"xl/worksheets/sheet{n}.xml", $"""<worksheet xmlns="{Main}">{sheet.Xml}</worksheet>""")),
        ];
        return CsvCase.Zip(parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml))));
    }

    private static string Cell(string cell) =>
        cell.StartsWith('<') ? cell
        : cell == "" ? "<c/>"
        : cell.All(c => char.IsAsciiDigit(c) || c == '.') ? $"<c><v>{cell}</v></c>"
        : Text(cell);
}
