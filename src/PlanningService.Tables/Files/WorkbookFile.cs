using System.Xml;

namespace PlanningService.Tables;

/// <summary>
/// Finds the sheets of an .xlsx workbook. Its parts are streamed, not built into a model of the workbook: limits then hold before
/// memory is spent, and charts, pivot tables and sheets that are no table cannot get in the way.
/// </summary>
internal sealed class WorkbookFile
{
    private const string UsualMainPart = "xl/workbook.xml";

    private readonly string name;
    private readonly ReadingBudget budget;
    private readonly Dictionary<string, Lazy<byte[]>> parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly string? mainPart;

    public WorkbookFile(string name, IEnumerable<(string Path, Lazy<byte[]> Bytes)> entries, ReadingBudget budget)
    {
        this.name = name;
        this.budget = budget;
        foreach (var (path, bytes) in entries)
        {
            parts[path.TrimStart('/')] = bytes;
        }

        mainPart = parts.ContainsKey(UsualMainPart)
            ? UsualMainPart
            : Guarded(name, () => LinksOf("").Find(link => link.Is("officeDocument") && link.Target.Contains("workbook"))?.Target);
    }

    public bool IsWorkbook => mainPart?.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Where it is an OpenDocument file.</summary>
    public byte[]? OpenContent => parts.ContainsKey("META-INF/manifest.xml") ? Part("content.xml") : null;

    /// <summary>A spreadsheet in a format that is a zip as well.</summary>
    public bool IsOtherSpreadsheet =>
        parts.ContainsKey("xl/workbook.bin") || parts.ContainsKey("META-INF/manifest.xml") || parts.ContainsKey("Index/Document.iwa");

    /// <summary>Turns the ways in which a workbook's XML can be wrong into a refusal.</summary>
    public static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e)
            when (e is XmlException or FormatException or OverflowException or InvalidOperationException or ArgumentException)
        {
            throw Damaged(name);
        }
    }

    public static BadInputException Damaged(string name) =>
        new(name, null, Say("The workbook is damaged."), Say("Open it in Excel and save it again as .xlsx."));

    /// <summary>The sheets that hold anything. A damaged one is refused only when it is opened.</summary>
    public IReadOnlyList<Source> Sheets() => Guarded<IReadOnlyList<Source>>(name, () =>
    {
        var main = Part(mainPart) ?? throw Damaged(name);
        var links = LinksOf(mainPart!);
        var byId = links.DistinctBy(link => link.Id).ToDictionary(link => link.Id);
        byte[]? Only(string type) => Part(links.Find(link => link.Is(type))?.Target);
        var values = new WorkbookValues(main, Only("sharedStrings"), Only("styles"));
        var listed = WorkbookXml.Elements(main)
            .Where(xml => xml.LocalName == "sheet")
            .Select(xml => (
                Name: xml["name"] ?? "",
                IsHidden: xml["state"] is "hidden" or "veryHidden",
                Link: byId.GetValueOrDefault(WorkbookXml.Attribute(xml, "id") ?? "")))
            .Take(Limits.Files)
            .ToList();

        // Macros and add-ins leave hidden sheets behind that have no part.
        return
        [
            .. listed
                .Where(sheet => sheet.Link?.Is("worksheet") != false && (!sheet.IsHidden || parts.ContainsKey(sheet.Link?.Target ?? "")))
                .DistinctBy(sheet => sheet.Link?.Target ?? sheet.Name)
                .Select(sheet => (sheet.Name, Open: Opener(sheet.Name, sheet.Link, values)))
                .Where(sheet => !IsEmpty(sheet.Open))
                .Select(sheet => new Source(sheet.Name, _ => Guarded(name, sheet.Open().Read))),
        ];
    });

    /// <summary>A link's target may be relative to its part, climb out of its folder, or be written as a URL.</summary>
    private static string Resolved(string folder, string target)
    {
        var steps = new Stack<string>();
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        foreach (var step in (target.StartsWith('/') ? target : folder + target).Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == "..")
            {
                steps.TryPop(out _);
            }
            else
            {
                steps.Push(step);
            }
        }

        return string.Join('/', steps.Reverse());
    }

    private Func<Worksheet> Opener(string sheet, Link? link, WorkbookValues values) =>
        () => new(sheet, Part(link?.Target) ?? throw Damaged(name), values, budget);

    private bool IsEmpty(Func<Worksheet> open)
    {
        try
        {
            return Guarded(name, () => open().IsEmpty);
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    private byte[]? Part(string? path) => parts.GetValueOrDefault(path ?? "")?.Value;

    private List<Link> LinksOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        return
        [
            .. WorkbookXml.Elements(Part($"{folder}_rels/{part[folder.Length..]}.rels"))
                .Where(xml => xml.LocalName == "Relationship")
                .Select(xml => new Link(xml["Id"] ?? "?", xml["Type"] ?? "", Resolved(folder, xml["Target"] ?? "")))
                .Take(Limits.Rows),
        ];
    }

    private sealed record Link(string Id, string Type, string Target)
    {
        public bool Is(string kind) => Type.EndsWith("/" + kind, StringComparison.Ordinal);
    }
}
