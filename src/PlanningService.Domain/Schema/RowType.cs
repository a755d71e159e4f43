using System.Collections.Concurrent;
using System.Reflection;

namespace PlanningService.Domain;

/// <summary>The columns of a positional record, taken from its constructor.</summary>
internal sealed class RowType
{
    private static readonly ConcurrentDictionary<Type, RowType> Known = new();
    private readonly ConstructorInvoker create;

    private RowType(Type type)
    {
        var constructor = type.GetConstructors().Single();
        var nullability = new NullabilityInfoContext();
        create = ConstructorInvoker.Create(constructor);
        Columns = [.. constructor.GetParameters().Select(parameter => new Column(
            type.GetProperty(parameter.Name!)!,
            parameter.GetCustomAttribute<ColumnAttribute>()!,
            parameter.HasDefaultValue ? parameter.DefaultValue : null,
            !parameter.HasDefaultValue && nullability.Create(parameter).WriteState == NullabilityState.NotNull))];
        Keys = [.. Columns.Where(column => column.Marks.Key)];
    }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Column> Keys { get; }

    public static RowType Of(Type type) => Known.GetOrAdd(type, static type => new RowType(type));

    public object Create(object?[] values) => create.Invoke(values.AsSpan());

    public string KeyOf(object row) => string.Join(", ", Keys.Select(column => Column.Text(column.Get(row))).Where(text => text != ""));

    /// <summary>Leaves out blanks, so that a column added later does not change the text of an old row.</summary>
    public string Text(object row) => Text(Columns, row);

    public static string Text(IEnumerable<Column> columns, object row) => string.Join('\u001f', columns
        .Select(column => (column, value: column.Get(row)))
        .Where(cell => !Equals(cell.value, cell.column.Blank))
        .Select(cell => $"{cell.column.Name}={Column.Text(cell.value)}")
        .Order(StringComparer.Ordinal));
}
