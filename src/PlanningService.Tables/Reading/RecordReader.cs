using System.Globalization;

namespace PlanningService.Tables;

/// <summary>What a list of records is checked against.</summary>
/// <param name="Names">By the table that defines them.</param>
internal sealed record RecordContext(IReadOnlyDictionary<string, Names> Names, Zone Zone, CultureInfo? Culture = null)
{
    public static RecordContext None { get; } = new(new Dictionary<string, Names>(), Zone.Utc);

    /// <summary>In the service, a ticket is filled in from the tables of its own time.</summary>
    public MasterHistory? History { get; init; }
}

/// <summary>A file, or the sheet that a mapping has made of one.</summary>
internal sealed record RecordInput(byte[] Bytes, Sheet? Sheet = null)
{
    public static implicit operator RecordInput(byte[] bytes) => new(bytes);
}

/// <summary>Reads one table of records from JSON, CSV, a zip or a workbook, with the same checks as a case gets.</summary>
internal sealed class RecordReader(string name, RecordContext context)
{
    private const int MostSheetsTried = 8;

    private Dictionary<object, string[]> stated = [];

    public Remarks Remarks { get; init; } = new();

    /// <summary>Has the boards' sizes and the conversions, for figures in other units.</summary>
    public Case? Master { get; init; }

    /// <summary>Whether what was last read was JSON.</summary>
    public bool IsJson { get; private set; }

    public bool RanAcross { get; private set; }

    /// <summary>The headings of what was last read that name a unit, by column.</summary>
    public IReadOnlyDictionary<string, string> UnitHeadings { get; private set; } = new Dictionary<string, string>();

    /// <summary>A request that must be exactly one JSON object.</summary>
    public static T One<T>(string name, byte[] bytes, RecordContext? context = null)
    {
        var reader = new RecordReader(name, context ?? RecordContext.None);
        var rows = reader.Read(typeof(T), bytes);
        reader.Remarks.Warnings.ToList().ForEach(warning =>
            reader.Remarks.Refuse(warning with { Cause = Say("This field is not known.") }));
        reader.Remarks.ThrowIfRefused();
        return rows is [var only] ? (T)only.Row : throw new BadInputException(name, null, Say("Exactly one object is needed here."));
    }

    public List<(int Number, object Row)> Read(Type type, RecordInput input, string? across = null, JsonMap? map = null)
    {
        var row = RowType.Of(type);
        var layout = new Layout(name, row.Columns, across, Remarks);
        var sheet = input.Sheet ?? JsonFile.Of(name, input.Bytes, map, Remarks) ?? Chosen(Sources.In(name, input.Bytes), layout);
        IsJson = sheet.Family == JsonFile.Family;
        if (sheet.Rows.Count == 0)
        {
            throw new BadInputException(
                name, null, Say("There is nothing in the request."), Say("Send JSON, CSV or an .xlsx workbook as its body."));
        }

        if (layout.Find(sheet) is not { } table)
        {
            return [];
        }

        UnitHeadings = table.UnitHeadings;
        RanAcross = table.AcrossColumn is not null;
        if (!IsJson)
        {
            table = new Footers([table], context.Names.Values.SelectMany(names => names.All), Remarks).Without(table);
        }

        var reader = new RowReader([table], context.Culture, Remarks) { Zone = context.Zone, Quantities = new(Master ?? new()) };
        stated = reader.Stated;
        foreach (var (source, names) in context.Names)
        {
            reader.Known[source] = names;
        }

        return reader.Read(table, row);
    }

    /// <summary>The figures of some records that were in another unit than m³, as they were stated. Null where none was.</summary>
    public string? StatedIn(IEnumerable<object> records) => stated.Count == 0
        ? null
        : string.Join("; ", records.SelectMany(each => stated.GetValueOrDefault(each, [])).Distinct().Order(StringComparer.Ordinal)) is
        { Length: > 0 } text ? text : null;

    public void Refuse(int row, string column, Message cause, Message mend) =>
        Remarks.Refuse(new(name, row, IsJson ? RowReader.CamelCase(column) : column, cause, mend));

    /// <summary>The only sheet, else the one named for the records, else the only one with their columns.</summary>
    private Sheet Chosen(IReadOnlyList<Source> sources, Layout layout)
    {
        if (sources.Count < 2)
        {
            return sources is [var only] ? only.Open(layout.IsColumn) : new Sheet(Worksheet.Family, []);
        }

        var named = sources.Where(source => Sources.IsNamedFor(source, name)).ToList();
        var mayTry = named.Count == 0 && sources.Count <= MostSheetsTried;
        var fitting = mayTry ? [.. sources.Where(source => source.TryOpen(layout.IsColumn) is { } sheet && layout.Fits(sheet))] : named;
        if (fitting is not [var chosen])
        {
            throw new BadInputException(
                name,
                null,
                Say($"There are {sources.Count} sheets or files, and it is not clear which to read."),
                Say($"Send one at a time, or name one {name}."));
        }

        foreach (var other in sources.Where(source => source != chosen))
        {
            Remarks.Warn(new(other.Name, null, null, Say($"This was not read: only {chosen.Name} was.")));
        }

        return chosen.Open(layout.IsColumn);
    }
}
