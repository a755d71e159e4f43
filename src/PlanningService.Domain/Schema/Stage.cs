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

    public bool IsUsual => Usual.Contains(this);

    public static Stage Named(string name) => new Stage(Names.Key(name)) is { IsUsual: true } usual ? usual : new(Names.Tidy(name));

    public bool Is(string? name) => name is not null && Names.Key(name) == Names.Key(Name);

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
