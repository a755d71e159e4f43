using System.Buffers;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlanningService.Storage;

/// <summary>
/// An event as it is stored. Each stream is a hash chain of its own, so writers to different streams never wait for each other.
/// </summary>
internal sealed record StoredEvent(
    string Stream, long Version, string Type, string By, DateTimeOffset RecordedAt, JsonElement Data, string Hash)
{

    /// <summary>Orders events for browsing only: a lower number can commit later.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public long Sequence { get; init; }

    /// <summary>Set where the event was just made, which saves reading it back.</summary>
    [JsonIgnore]
    public object? Made { private get; init; }

    public string RecordedAtText() => RecordedAt.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", CultureInfo.InvariantCulture);

    /// <summary>A header that someone has removed reads as empty, which the hash then exposes.</summary>
    public static StoredEvent With(string stream, long version, string type, JsonElement data, long sequence, Func<string, string?> header)
    {
        var at = DateTimeOffset.TryParse(header("at"), CultureInfo.InvariantCulture, out var stated) ? stated : default;
        return new(stream, version, type, header("by") ?? "", at, data, header("hash") ?? "") { Sequence = sequence };
    }

    /// <summary>
    /// The table's own rows, for verifying it. Marten would stop at a forged row that it cannot read, and that is the row to
    /// report. All other reading is by <see cref="EventReader"/>.
    /// </summary>
    public static IAsyncEnumerable<StoredEvent> Where(Sql db, string condition, params object?[] values) => db.Each(
        $"""
        select stream_id, version, type, data::text, seq_id, headers ->> 'by' as by, headers ->> 'at' as at, headers ->> 'hash' as hash
        from mt_events where {condition}
        """,
        row => With(
            row.GetString(0), row.GetInt64(1), row.GetString(2), JsonElement.Parse(row.GetString(3)), row.GetInt64(4),
            name => row[name] as string),
        values);

    /// <summary>Each stream in order.</summary>
    public static IAsyncEnumerable<StoredEvent> ToVerify(Sql db, bool planInputsOnly) =>
        Where(db, "(type = $1 or not $2) order by stream_id, version, seq_id", EventTypes.NameOf(typeof(PlanInputs)), planInputsOnly);

    public object Read() => Made ?? Data.Deserialize(EventTypes.ByName[Type], Json.Options)!;

    public bool Is<T>() => Type == EventTypes.NameOf(typeof(T));

    /// <summary>SHA-256 over the hash before, the envelope and the data with its keys sorted, each on a line.</summary>
    public string HashAfter(string before)
    {
        var bytes = new ArrayBufferWriter<byte>();
        Encoding.UTF8.GetBytes(FormattableString.Invariant($"{before}\n{Stream}\n{Version}\n{Type}\n{By}\n{RecordedAtText()}\n"), bytes);
        using (var writer = new Utf8JsonWriter(bytes))
        {
            Canonical(Data, writer);
        }

        return Convert.ToHexStringLower(SHA256.HashData(bytes.WrittenSpan));
    }

    /// <summary>PostgreSQL reorders keys and respells numbers, so the hash is of a form that survives both.</summary>
    private static void Canonical(JsonElement element, Utf8JsonWriter writer)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                writer.WriteStartObject();
                foreach (var property in element.EnumerateObject().OrderBy(property => property.Name, StringComparer.Ordinal))
                {
                    writer.WritePropertyName(property.Name);
                    Canonical(property.Value, writer);
                }

                writer.WriteEndObject();
                break;
            case JsonValueKind.Array:
                writer.WriteStartArray();
                foreach (var item in element.EnumerateArray())
                {
                    Canonical(item, writer);
                }

                writer.WriteEndArray();
                break;
            case JsonValueKind.Number when element.GetDouble() is var number && double.IsFinite(number):
                writer.WriteNumberValue(number + 0.0);
                break;
            default:
                element.WriteTo(writer);
                break;
        }
    }
}
