using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PlanningService.Domain;

namespace PlanningService;

/// <summary>The one JSON dialect, for output, the API, the bus and the event store.</summary>
internal static class Json
{
    /// <summary>For what the program reads back itself, so messages keep their keys.</summary>
    public static JsonSerializerOptions Options { get; } = Configure(new() { TypeInfoResolver = StoredMessages.Resolver });

    /// <summary>For other programs, which get messages as English alone.</summary>
    public static JsonSerializerOptions Answers { get; } = Configure(new());

    /// <summary>For people to read, and never for a page.</summary>
    public static JsonSerializerOptions Indented { get; } =
        new(Answers) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.PropertyNameCaseInsensitive = true;
        options.NumberHandling = JsonNumberHandling.Strict;

        // PostgreSQL reorders the keys of what it stores.
        options.AllowOutOfOrderMetadataProperties = true;
        options.Converters.Add(new EnumNames());
        var resolver = options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver();
        options.TypeInfoResolver = resolver.WithAddedModifier(AccountSums.AddJsonFields);
        return options;
    }

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException("Expected a value, not null.");

    /// <summary>Wrapped, because Marten swaps a plain <see cref="JsonStringEnumConverter"/> for one of its own.</summary>
    private sealed class EnumNames : JsonConverterFactory
    {
        private readonly JsonStringEnumConverter names = new(JsonNamingPolicy.CamelCase, allowIntegerValues: false);

        public override bool CanConvert(Type typeToConvert) => names.CanConvert(typeToConvert);

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            names.CreateConverter(typeToConvert, options);
    }
}
