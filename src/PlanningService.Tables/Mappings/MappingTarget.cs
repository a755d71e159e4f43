namespace PlanningService.Tables;

/// <summary>What a mapping can fill: a kind of fact, or a table of the sawmill case.</summary>
internal sealed record MappingTarget(string Name, Type Row, string? Across, FactKind? Kind = null, Table? Table = null)
{
    public static IReadOnlyList<MappingTarget> All { get; } =
    [
        .. FactKind.All.Select(kind => new MappingTarget(kind.Route, FactReader.RowOf(kind), FactReader.AcrossOf(kind), kind)),
        .. Case.Schema.Tables.Select(table => new MappingTarget(table.Name, table.Type, table.Marks.Across, Table: table)),
    ];

    /// <summary>With the column that gives each row's unit, where it may have one.</summary>
    public IReadOnlyList<Column> Columns { get; } = WithUnit(Name, RowType.Of(Row).Columns);

    /// <summary>The column whose values are in the cells of a table that runs across.</summary>
    public Column Figure => RowType.Of(Row).Columns[^1];

    /// <summary>The service keeps the other tables itself, from facts and plans.</summary>
    public bool IsForTheService => Table is null || !MasterData.StateTables.Contains(Table.Name);

    public static MappingTarget Named(string name) => All.FirstOrDefault(target => target.Name == name) ?? throw new BadInputException(
        "mapping", "into", Say($"'{name}' is neither a kind of fact nor a table."),
        Layout.DidYouMean(
            name, All.Select(target => target.Name), Say("Write a route such as log-arrivals, or a table such as log_prices.")));

    public int IndexOf(string? column) => Columns.Index().FirstOrDefault(each => each.Item.Name == column, (-1, null!)).Index;

    private static IReadOnlyList<Column> WithUnit(string name, IReadOnlyList<Column> columns) =>
        Quantities.TakesUnits(name, columns) && columns.Any(column => column.Name == "volume")
            ? [.. columns, .. RowType.Of(typeof(UnitOfRow)).Columns]
            : columns;

    private sealed record UnitOfRow([Column("What the row's volume is in, such as pcs or MBF. Blank: m³.")] string? Unit);
}
