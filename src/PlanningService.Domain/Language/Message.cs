using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>
/// Words for a user, kept as a key and its values so that each reader gets them in their own language. Make one with
/// <see cref="Wording.Say"/>. As text, and in JSON, it is its English.
/// </summary>
[JsonConverter(typeof(Converter))]
internal sealed class Message : IEquatable<Message>
{
    private string? english;

    public Message(string key, IReadOnlyList<MessageValue> values)
    {
        Key = key;
        Values = values;
    }

    private Message(string english) => this.english = english;

    /// <summary>The English, with {0} where a value stands. Null where only the finished English is known.</summary>
    public string? Key { get; }

    public IReadOnlyList<MessageValue> Values { get; } = [];

    public static bool operator ==(Message? a, Message? b) => Equals(a, b);

    public static bool operator !=(Message? a, Message? b) => !Equals(a, b);

    /// <summary>Finished English: a record of release 1.0, or a library's own words.</summary>
    public static Message FromEnglish(string english) => new(english);

    public static Message Of(Exception e) => e is ExplainedException explained ? explained.Reason : FromEnglish(e.Message);

    public string In(CultureInfo reader) =>
        reader.TwoLetterISOLanguageName != "es" ? ToString()
        : Key is null ? OldRecords.InSpanish(ToString())
        : Fill(Catalogue.Spanish.GetValueOrDefault(Key, Key), value => value.InSpanish(reader));

    public override string ToString() => english ??= Fill(Key!, value => value.English);

    public bool Equals(Message? other) => ToString() == other?.ToString();

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    private string Fill(string template, Func<MessageValue, object> text) =>
        string.Format(CultureInfo.InvariantCulture, template, [.. Values.Select(text)]);

    internal sealed class Converter : JsonConverter<Message>
    {
        public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            FromEnglish(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
