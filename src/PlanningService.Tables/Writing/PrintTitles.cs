using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PlanningService.Tables;

/// <summary>
/// ClosedXML names the rows to repeat as <c>3:3</c>. A spreadsheet takes that as relative to the chosen cell, and repeats other rows.
/// </summary>
internal static partial class PrintTitles
{
    public static void Anchor(MemoryStream workbook)
    {
        using var zip = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        using var part = zip.GetEntry("xl/workbook.xml")!.Open();
        var xml = XDocument.Load(part);
        foreach (var name in xml.Descendants().Where(element => (string?)element.Attribute("name") == "_xlnm.Print_Titles"))
        {
            name.Value = Rows().Replace(name.Value, "!$$$1:$$$2");
        }

        part.SetLength(0);
        xml.Save(part, SaveOptions.DisableFormatting);
    }

    [GeneratedRegex(@"!(\d+):(\d+)$")]
    private static partial Regex Rows();
}
