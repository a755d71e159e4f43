using System.Globalization;

namespace PlanningService.Tables;

/// <summary>What a list of records is checked against.</summary>
/// <param name="Names">By the table that defines them.</param>
internal sealed record RecordContext(IReadOnlyDictionary<string, Names> Names, Zone Zone, CultureInfo? Culture = null)
{
    public static RecordContext None { get; } = new(new Dictionary<string, Names>(), new Zone(TimeZoneInfo.Utc));
}

/// <summary>Reads one table of records from JSON, CSV, a zip or a workbook, with the same checks as a case gets.</summary>
internal sealed class RecordReader(string name, RecordContext context)
{
    private bool json;

    public Remarks Remarks { get; } = new();

    /// <summary>A request that must be exactly one JSON object.</summary>
    public static T One<T>(string name, byte[] bytes, RecordContext? context = null)
    {
        var reader = new RecordReader(name, context ?? RecordContext.None);
        var rows = reader.Read(typeof(T), bytes);
        reader.Remarks.Warnings.ToList().ForEach(warning => reader.Remarks.Refuse(warning with { Cause = "This field is not known." }));
        reader.Remarks.ThrowIfRefused();
        return rows is [var only] ? (T)only.Row : throw new BadInputException(name, null, "Exactly one object is needed here.");
    }

    public List<(int Number, object Row)> Read(Type type, byte[] bytes, string? across = null, (string, string, string)? spread = null)
    {
        var row = RowType.Of(type);
        var layout = new Layout(name, row.Columns, across, Remarks);
        json = bytes.AsSpan(bytes.AsSpan().StartsWith("\ufeff"u8) ? 3 : 0).TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..];
        var sheet = json ? JsonFile.Read(name, bytes, spread) : Chosen(Sources.In(name, bytes)).Open(layout.IsColumn);
        if (sheet.Rows.Count == 0)
        {
            throw new BadInputException(name, null, "There is nothing in the request.", "Send JSON, CSV or an .xlsx workbook as its body.");
        }

        if (layout.Find(sheet) is not { } table)
        {
            return [];
        }

        var reader = new RowReader([table], context.Culture, Remarks) { Zone = context.Zone };
        foreach (var (source, names) in context.Names)
        {
            reader.Known[source] = names;
        }

        return reader.Read(table, row);
    }

    public bool IsJson => json;

    public void Refuse(int row, string column, string cause, string mend) => Remarks.Refuse(new(name, row, json ? RowReader.CamelCase(column) : column, cause, mend));

    private Source Chosen(IReadOnlyList<Source> sources) => sources is [var only] ? only
        : sources.FirstOrDefault(source => Layout.Key(Path.GetFileNameWithoutExtension(source.Name)) == Layout.Key(name))
            ?? throw new BadInputException(name, null, $"There are {sources.Count} sheets or files, and none is called {name}.", "Send one, or give it that name.");
}
