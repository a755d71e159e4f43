using System.Reflection;

namespace PlanningService.Domain;

/// <summary>One table of a case.</summary>
internal sealed class Table(PropertyInfo property, TableAttribute marks)
{
    private readonly Type rowType = property.PropertyType.GenericTypeArguments[0];

    public string Name { get; } = Column.NameOf(property.Name);

    public TableAttribute Marks => marks;

    public Type Type => rowType;

    public RowType Row => RowType.Of(rowType);

    public IReadOnlyList<object> Rows(object owner) => (IReadOnlyList<object>)property.GetValue(owner)!;

    /// <summary>Only for a case that is still being built.</summary>
    public void Set(object owner, IEnumerable<object> rows)
    {
        var source = rows.ToArray();
        var typed = Array.CreateInstance(rowType, source.Length);
        Array.Copy(source, typed, source.Length);
        property.SetValue(owner, typed);
    }
}
