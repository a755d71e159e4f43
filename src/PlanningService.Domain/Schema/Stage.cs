using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>A machine of a mill, by name: one of the three that every mill has, or one of the machines table.</summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct Stage(string Name) : IComparable<Stage>
{
    public static Stage Saw { get; } = new("saw");

    public static Stage Kiln { get; } = new("kiln");

    public static Stage Reprocess { get; } = new("reprocess");

    public static IReadOnlyList<Stage> Usual { get; } = [Saw, Kiln, Reprocess];

    /// <summary>By how they are written, in either language.</summary>
    private static Dictionary<string, string> UsualNames { get; } = Usual
        .SelectMany(stage => new[] { (stage.Name, stage.Name), (SpanishNames.Of(stage.Name), stage.Name) })
        .ToDictionary();

    public bool IsUsual => Usual.Contains(this);

    public static Stage Named(string name) => new(UsualNames.GetValueOrDefault(Names.Key(name)) ?? Names.Tidy(name));

    public bool Is(string? name) => name is not null && Names.Key(Named(name).Name) == Names.Key(Name);

    public int CompareTo(Stage other) => string.CompareOrdinal(Name, other.Name);

    public override string ToString() => Name;

    internal sealed class Converter : JsonConverter<Stage>
    {
        public override Stage Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Named(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Stage value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Name);
    }
}
