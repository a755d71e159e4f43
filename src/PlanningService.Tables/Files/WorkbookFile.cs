using System.Xml;

namespace PlanningService.Tables;

/// <summary>
/// Finds the sheets of a workbook. Its parts are streamed, not built into a model of the workbook: limits then hold before
/// memory is spent, and charts, pivot tables and sheets that are no table cannot get in the way.
/// </summary>
internal sealed class WorkbookFile
{
    private const string MainPart = "xl/workbook.xml";
    private readonly string name;
    private readonly Dictionary<string, byte[]> parts = new(StringComparer.OrdinalIgnoreCase);

    public WorkbookFile(string name, IEnumerable<(string Path, byte[] Bytes)> entries)
    {
        this.name = name;
        foreach (var (path, bytes) in entries)
        {
            parts[path.TrimStart('/')] = bytes;
        }
    }

    public bool IsWorkbook => parts.ContainsKey(MainPart);

    /// <summary>A spreadsheet in a format that is a zip as well.</summary>
    public bool IsOtherSpreadsheet =>
        parts.ContainsKey("xl/workbook.bin") || parts.ContainsKey("META-INF/manifest.xml") || parts.ContainsKey("Index/Document.iwa");

    /// <summary>The sheets that hold anything.</summary>
    public IReadOnlyList<Source> Sheets() =>
        Guarded<IReadOnlyList<Source>>(() =>
        {
            var links = WorkbookXml
                .Elements(parts["xl/_rels/workbook.xml.rels"])
                .Where(xml => xml.LocalName == "Relationship")
                .Select(xml => (Id: xml["Id"], Type: xml["Type"] ?? "", Target: xml["Target"] ?? ""))
                .ToList();
            byte[] Part(string target) => parts[target.StartsWith('/') ? target[1..] : "xl/" + target];
            byte[]? Only(string type) =>
                links
                    .Where(link => link.Type.EndsWith(type, StringComparison.Ordinal))
                    .Select(link => Part(link.Target))
                    .FirstOrDefault();

            var values = new WorkbookValues(parts[MainPart], Only("/sharedStrings"), Only("/styles"));
            var listed = WorkbookXml
                .Elements(parts[MainPart])
                .Where(xml => xml.LocalName == "sheet")
                .Select(xml => (Name: xml["name"] ?? "", Id: LinkId(xml)))
                .Take(Limits.Files)
                .ToList();
            return
            [
                .. listed
                    .Select(sheet => (sheet.Name, Link: links.First(link => link.Id == sheet.Id)))
                    .Where(sheet => sheet.Link.Type.EndsWith("/worksheet", StringComparison.Ordinal))
                    .DistinctBy(sheet => sheet.Link.Target)
                    .Select(sheet => new Worksheet(sheet.Name, Part(sheet.Link.Target), values))
                    .Where(sheet => !sheet.IsEmpty)
                    .Select(sheet => new Source(sheet.Name, _ => Guarded(sheet.Read))),
            ];
        });

    /// <summary>Its namespace differs between ordinary and strict workbooks.</summary>
    private static string? LinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e)
            when (e
                    is XmlException
                        or FormatException
                        or OverflowException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or ArgumentException)
        {
            throw new BadInputException(name, null, Say("The workbook is damaged."), Say("Open it in Excel and save it again as .xlsx."));
        }
    }
}
