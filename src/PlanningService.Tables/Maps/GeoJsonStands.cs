using System.Text;
using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace PlanningService.Tables;

/// <summary>Reads GeoJSON one feature at a time, so that a fault is reported with its feature.</summary>
internal static class GeoJsonStands
{
    private static readonly Message Mend = Say("Export the stands from your GIS as GeoJSON in UTF-8, or as a shapefile.");

    public static JsonSerializerOptions Shapes { get; } = new() { Converters = { new GeoJsonConverterFactory() } };

    public static MapFile Read(string name, byte[] bytes)
    {
        using var document = Parse(name, bytes);
        try
        {
            return Read(name, document.RootElement);
        }
        catch (InvalidOperationException)
        {
            // Half of an escaped surrogate pair is valid JSON, and fails only when its text is read.
            throw new BadInputException(name, null, Say("This is not text in UTF-8, so its names cannot be trusted."), Mend);
        }
    }

    private static MapFile Read(string name, JsonElement root)
    {
        JsonElement[] features =
            Member(root, "features") is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()]
            : Member(root, "geometry") is not null ? [root]
            : throw new BadInputException(name, null, Say("This JSON is not a GeoJSON FeatureCollection."), Mend);
        var problems = new List<Problem>();
        void Refuse(int number, Message cause) => problems.Add(new(name, number, "geometry", cause, Say("Mend it in your GIS.")));
        List<MapFeature> read =
        [
            .. features.Select((feature, n) => new MapFeature(n + 1, Shape(feature, cause => Refuse(n + 1, cause)), Fields(feature))),
        ];
        BadInputException.ThrowIfAny([.. problems.Take(Limits.Problems)]);
        var crs = Member(Member(root, "crs"), "properties");
        return new(
            name,
            read,
            Text(Member(crs, "name")) ?? (Text(Member(crs, "code")) is { } code ? $"EPSG:{code}" : null),
            DegreesByDefault: true);
    }

    private static JsonDocument Parse(string name, byte[] bytes)
    {
        try
        {
            // JSON starts with an ASCII character, so a zero beside it shows UTF-16 even with no mark.
            var unmarked =
                bytes is [0, not 0, ..] ? Encoding.BigEndianUnicode
                : bytes is [not 0, 0, ..] ? Encoding.Unicode
                : new UTF8Encoding(false, throwOnInvalidBytes: true);
            using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
            return JsonDocument.Parse(
                reader.ReadToEnd().Trim('\ufeff', '\u001a', '\0'),
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (DecoderFallbackException)
        {
            throw new BadInputException(name, null, Say("This is not text in UTF-8, so its names cannot be trusted."), Mend);
        }
        catch (JsonException e)
        {
            throw new BadInputException(name, null, Say($"This is not valid JSON, at line {e.LineNumber + 1}."), Mend);
        }
    }

    private static Geometry? Shape(JsonElement feature, Action<Message> refuse)
    {
        try
        {
            return Member(feature, "geometry")?.Deserialize<Geometry>(Shapes);
        }
        catch (Exception e)
            when (e is JsonException or ArgumentException or InvalidOperationException or FormatException or NotSupportedException)
        {
            refuse(
                e.Message.StartsWith("Expected token", StringComparison.Ordinal)
                    ? Say("It cannot be read: its coordinates are not all numbers, or are not nested as its type requires.")
                    : Say($"It cannot be read: {e.Message}"));
            return null;
        }
    }

    /// <summary>The feature's own id counts as a field named id, unless a property has that name.</summary>
    private static Dictionary<string, string> Fields(JsonElement feature)
    {
        var properties = Member(feature, "properties") is { ValueKind: JsonValueKind.Object } all
            ? all.EnumerateObject().Select(property => (property.Name, Value: Text(property.Value)))
            : [];
        return properties.Append((Name: "id", Value: Text(Member(feature, "id"))))
            .Where(field => field.Value is not null).DistinctBy(field => field.Name)
            .ToDictionary(field => field.Name, field => field.Value!);
    }

    private static JsonElement? Member(JsonElement? owner, string name) =>
        owner is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var member) ? member : null;

    /// <summary>A GIS writes the number 12 as 12.0, and the forester's other tables say 12.</summary>
    private static string? Text(JsonElement? value) =>
        value switch
        {
            { ValueKind: JsonValueKind.String } text => text.GetString()!.Trim() is { Length: > 0 } trimmed ? trimmed : null,
            { ValueKind: JsonValueKind.Number } number => number.GetRawText().All(char.IsAsciiDigit)
                ? number.GetRawText()
                : Column.Text(number.GetDouble()),
            _ => null,
        };
}
