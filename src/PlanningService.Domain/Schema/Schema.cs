using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace PlanningService.Domain;

/// <summary>The tables and settings of a kind of case: a record with a <c>Settings</c> property and a list per table.</summary>
internal sealed class Schema<TCase>
    where TCase : class, new()
{
    private readonly PropertyInfo settings = typeof(TCase).GetProperty("Settings")!;

    public Schema()
    {
        var defaults = SettingsOf(new TCase());
        Settings =
        [
            .. Marked<ColumnAttribute>(settings.PropertyType)
                .Select(x => new Column(x.Property, x.Marks, x.Property.GetValue(defaults), false)),
        ];
        Tables = [.. Marked<TableAttribute>(typeof(TCase)).Select(x => new Table(x.Property, x.Marks))];
    }

    public IReadOnlyList<Column> Settings { get; }

    /// <summary>A table that defines names comes before those that use them.</summary>
    public IReadOnlyList<Table> Tables { get; }

    public object SettingsOf(TCase owner) => settings.GetValue(owner)!;

    /// <summary>A new case with the settings of <paramref name="like"/> and the given rows.</summary>
    public TCase Build(TCase like, Func<Table, IEnumerable<object>> rows)
    {
        var built = new TCase();
        settings.SetValue(built, SettingsOf(like));
        foreach (var table in Tables)
        {
            table.Set(built, rows(table));
        }

        return built;
    }

    /// <summary>The names that each table defines, for the tables that others refer to.</summary>
    public Dictionary<string, HashSet<string>> NamesIn(TCase owner)
    {
        var defining = Tables.SelectMany(table => table.Row.Columns).SelectMany(column => column.Sources).ToHashSet();
        return Tables
            .Where(table => defining.Contains(table.Name))
            .ToDictionary(
                table => table.Name, table => table.Rows(owner).Select(row => Column.Text(table.Row.Columns[0].Get(row))).ToHashSet());
    }

    /// <summary>The same for any order of rows, and for any later version that only adds optional columns.</summary>
    public string Hash(TCase owner)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(RowType.Text(Settings, SettingsOf(owner))));
        foreach (var table in Tables.OrderBy(table => table.Name, StringComparer.Ordinal))
        {
            foreach (var line in table.Rows(owner).Select(table.Row.Text).Order(StringComparer.Ordinal))
            {
                hash.AppendData(Encoding.UTF8.GetBytes($"\n{table.Name}\u001f{line}"));
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static IEnumerable<(PropertyInfo Property, TMarks Marks)> Marked<TMarks>(Type type)
        where TMarks : Attribute =>
        type.GetProperties().Where(property => property.IsDefined(typeof(TMarks))).OrderBy(property => property.MetadataToken)
            .Select(property => (property, property.GetCustomAttribute<TMarks>()!));
}
