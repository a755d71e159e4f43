using System.Text.Json;

namespace PlanningService.Tables;

/// <summary>Lays out one JSON object, or an array of them, as a sheet, so that JSON meets the same checks as files do.</summary>
internal static class JsonFile
{
    public const string Family = "json";

    /// <param name="spread">A property such as <c>boards: { "B1": 12.5 }</c> that becomes one row per entry, with the columns for key and value.</param>
    public static Sheet Read(string name, ReadOnlyMemory<byte> bytes, (string Property, string Key, string Value)? spread = null)
    {
        try
        {
            using var document = JsonDocument.Parse(bytes.Span.StartsWith("\ufeff"u8) ? bytes[3..] : bytes, new JsonDocumentOptions { AllowDuplicateProperties = false });
            JsonElement[] items = document.RootElement.ValueKind == JsonValueKind.Array ? [.. document.RootElement.EnumerateArray()] : [document.RootElement];
            if (items.Length > Limits.Rows)
            {
                throw Limits.Past(name, $"{Limits.Rows} items");
            }

            var rows = items.SelectMany((item, n) => Rows(name, n + 1, item, spread).Select(cells => (Number: n + 1, Cells: cells))).ToList();
            string[] header = [.. rows.SelectMany(row => row.Cells.Keys).Distinct()];
            return (long)header.Length * rows.Count > Limits.Cells
                ? throw Limits.Past(name, $"{Limits.Cells} cells")
                : new Sheet(Family, [new(0, [.. header]), .. rows.Select(row => new SheetRow(row.Number, [.. header.Select(key => row.Cells.GetValueOrDefault(key))]))]);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new BadInputException(name, null, $"This is not valid JSON: {e.Message}");
        }
    }

    private static IEnumerable<Dictionary<string, object?>> Rows(string name, int number, JsonElement item, (string Property, string Key, string Value)? spread)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException([new(name, number, null, "This is not a JSON object.", "Send one object, or an array of objects.")]);
        }

        var properties = item.EnumerateObject().ToLookup(property => property.Name.Equals(spread?.Property, StringComparison.OrdinalIgnoreCase));
        var cells = properties[false].ToDictionary(property => property.Name, property => Cell(property.Value));
        if (spread is not var (map, key, value))
        {
            return [cells];
        }

        return properties[true].FirstOrDefault().Value is { ValueKind: JsonValueKind.Object } entries
            ? entries.EnumerateObject().Select(entry => new Dictionary<string, object?>(cells) { [key] = entry.Name, [value] = Cell(entry.Value) }).DefaultIfEmpty(cells)
            : throw new BadInputException([new(name, number, map, "It is missing, or not an object.", $"Write it as \"{map}\": {{ \"B1\": 12.5 }}.")]);
    }

    private static object? Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetString()!.Trim() is { Length: > 0 } text ? text : null,

        // Whole numbers stay text, so that a long ticket number keeps its digits.
        JsonValueKind.Number => value.GetRawText().All(char.IsAsciiDigit) ? value.GetRawText() : value.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
        _ => new BadCell("It holds an object or a list.", "Give one value."),
    };
}
