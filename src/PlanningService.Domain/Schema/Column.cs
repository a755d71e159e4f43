using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace PlanningService.Domain;

/// <summary>One column of a table, or one setting.</summary>
internal sealed class Column(PropertyInfo property, ColumnAttribute marks, object? blank, bool needsValue)
{
    public string Name { get; } = NameOf(property.Name);

    /// <summary>The type of a value, without <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; } = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    public IReadOnlyList<string> Sources { get; } = marks.In?.Split('|') ?? [];

    public ColumnAttribute Marks => marks;

    /// <summary>What the column is for, as the mend of a bad cell.</summary>
    public Message Note => new(marks.Note, []);

    /// <summary>What an empty cell means.</summary>
    public object? Blank => blank;

    public bool NeedsValue => needsValue;

    public bool Required => needsValue || marks.Required;

    public IReadOnlyList<string> Choices =>
        Type.IsEnum ? [.. Enum.GetNames(Type).Select(NameOf)]
        : Type == typeof(Stage) ? [.. Stage.Usual.Select(stage => stage.Name)]
        : Type == typeof(bool) ? ["yes", "no"]
        : [];

    public static string NameOf(string member) => JsonNamingPolicy.SnakeCaseLower.ConvertName(member);

    /// <summary>The one spelling of a value that exports and hashes use.</summary>
    public static string Text(object? value) => value switch
    {
        null => "",
        double number => (number + 0.0).ToString("R", CultureInfo.InvariantCulture),
        bool yes => yes ? "yes" : "no",
        Enum choice => NameOf(choice.ToString()),
        DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTimeOffset instant => instant.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public object? Get(object row) => property.GetValue(row);

    /// <summary>Only for settings or a copy that are still being built.</summary>
    public void Set(object owner, object? value) => property.SetValue(owner, value);
}
