using System.Text.Json;
using System.Text.Json.Serialization;
using JasperFx;
using JasperFx.Events;
using Marten;
using Marten.Services.Json.Transformations.SystemTextJson;
using Npgsql;
using Weasel.Core;

namespace PlanningService.Storage;

/// <summary>
/// Reads events through Marten, on the caller's connection and so in its snapshot. Their data comes as the JSON that was stored,
/// since that is what their hashes vouch for.
/// </summary>
internal sealed class EventReader(IQuerySession session)
{
    private IQueryable<IEvent> All => session.Events.QueryAllRawEvents();

    public static void Configure(StoreOptions options, NpgsqlDataSource source, params JsonConverter[] converters)
    {
        options.Connection(source);
        options.DatabaseSchemaName = Database.Schema;
        options.AutoCreateSchemaObjects = AutoCreate.None;
        var json = new JsonSerializerOptions(Json.Options);
        Array.ForEach(converters, json.Converters.Add);
        options.UseSystemTextJsonForSerialization(json, EnumStorage.AsInteger, Casing.CamelCase);
        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.AppendMode = EventAppendMode.Quick;
        options.Events.MetadataConfig.HeadersEnabled = true;
    }

    public static DocumentStore StoreOn(NpgsqlDataSource source) => DocumentStore.For(options =>
    {
        Configure(options, source, new HeadersAsText());
        foreach (var (name, type) in EventTypes.ByName)
        {
            var unparsed = typeof(Unparsed<>).MakeGenericType(type);
            options.Events.Upcast(
                unparsed, name, JsonTransformations.Upcast(json => Activator.CreateInstance(unparsed, json.RootElement.Clone())!));
        }
    });

    /// <summary>Some versions of one stream, in order.</summary>
    public IQueryable<IEvent> Of(string stream, long from = 1, long upTo = long.MaxValue) =>
        All.Where(e => e.StreamKey == stream && e.Version >= from && e.Version <= upTo).OrderBy(e => e.Version);

    public IQueryable<IEvent> Of(string stream, long[] versions) =>
        All.Where(e => e.StreamKey == stream && e.Version.IsOneOf(versions)).OrderBy(e => e.Version);

    /// <summary>Of all streams, by sequence number, after one and up to another.</summary>
    public IQueryable<IEvent> Between(long after, long upTo, string? stream, string? type)
    {
        var events = All.Where(e => e.Sequence > after && e.Sequence <= upTo);
        events = string.IsNullOrEmpty(stream) ? events : events.Where(e => e.StreamKey == stream);
        return string.IsNullOrEmpty(type) ? events : events.Where(e => e.EventTypeName == type);
    }

    /// <summary>The version of a stream's last event of one type, or 0. It does not read the event.</summary>
    public async Task<long> LastOf<T>(string stream)
    {
        var type = EventTypes.NameOf(typeof(T));
        var versions = await All.Where(e => e.StreamKey == stream && e.EventTypeName == type).Select(e => e.Version).ToListAsync();
        return versions.DefaultIfEmpty().Max();
    }

    public async Task<long> NewestSequence() =>
        (await All.OrderByDescending(e => e.Sequence).Select(e => e.Sequence).Take(1).ToListAsync()).DefaultIfEmpty().Max();

    public Task<IReadOnlyList<string>> Streams() => All.Select(e => e.StreamKey!).Distinct().ToListAsync();

    internal record Unparsed(JsonElement Data);

    /// <summary>Marten would make a date of any header that looks like one, and the hash is of its very text.</summary>
    private sealed class HeadersAsText : JsonConverter<object>
    {
        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).ToString();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, value.GetType(), options);
    }

    /// <summary>Marten keeps one name for each type.</summary>
    private sealed record Unparsed<T>(JsonElement Data) : Unparsed(Data);
}

internal static class EventQueries
{
    public static IAsyncEnumerable<StoredEvent> Read(this IQueryable<IEvent> events) => QueryableExtensions.ToAsyncEnumerable(events)
        .Select(e => StoredEvent.With(
            e.StreamKey!, e.Version, e.EventTypeName, ((EventReader.Unparsed)e.Data).Data, e.Sequence,
            name => e.GetHeader(name)?.ToString()));
}
