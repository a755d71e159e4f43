using System.Buffers;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlanningService.Storage;

/// <summary>A stream's last event at some moment. The hash vouches for every event up to it.</summary>
internal sealed record Mark(long Version, string Hash)
{
    public static Mark Start { get; } = new(0, "");
}

/// <summary>
/// An event as it is stored. Each stream is a hash chain of its own, so writers to different streams never wait for each other.
/// </summary>
internal sealed record StoredEvent(
    string Stream, long Version, string Type, string By, DateTimeOffset RecordedAt, JsonElement Data, string Hash)
{
    private const string Columns =
        "select stream_id, version, type, headers ->> 'by', headers ->> 'at', data::text, headers ->> 'hash', seq_id from mt_events";

    /// <summary>Orders events for browsing only: a lower number can commit later.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public long Sequence { get; init; }

    /// <summary>Set where the event was just made, which saves reading it back.</summary>
    [JsonIgnore]
    public object? Made { private get; init; }

    public string RecordedAtText() => RecordedAt.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", CultureInfo.InvariantCulture);

    /// <summary>A header that someone has removed reads as empty, which the hash then exposes.</summary>
    public static IAsyncEnumerable<StoredEvent> Where(Sql db, string condition, params object?[] values) =>
        db.Each(
            $"{Columns} where {condition}",
            row => new StoredEvent(
                row.GetString(0),
                row.GetInt64(1),
                row.GetString(2),
                row[3] as string ?? "",
                DateTimeOffset.TryParse(row[4] as string, CultureInfo.InvariantCulture, out var at) ? at : default,
                JsonElement.Parse(row.GetString(5)),
                row[6] as string ?? "")
            { Sequence = row.GetInt64(7) },
            values);

    public static IAsyncEnumerable<StoredEvent> Of(Sql db, string stream, long upTo = long.MaxValue) =>
        Where(db, "stream_id = $1 and version <= $2 order by version", stream, upTo);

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
