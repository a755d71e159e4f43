using System.Text.Json;

namespace PlanningService.Tables;

/// <summary>Lays out one JSON object, or an array of them, as a sheet, so that JSON meets the same checks as files do.</summary>
internal static class JsonFile
{
    public const string Family = "json";

    /// <param name="spread">A property such as <c>boards: { "B1": 12.5 }</c> that becomes one row per entry, with the columns for key and value.</param>
    public static Sheet Read(string name, string text, Remarks remarks, (string Property, string Key, string Value)? spread = null)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
            var root = document.RootElement;
            JsonElement[] items = root.ValueKind != JsonValueKind.Array ? [root] : root.GetArrayLength() <= Limits.Rows ? [.. root.EnumerateArray()] : throw Limits.Past(name, $"{Limits.Rows} items");
            var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
            var rows = items.SelectMany((item, n) => Rows(new(name, n + 1, null, ""), item, spread, spellings, remarks).Select(cells => (Number: n + 1, Cells: cells)))
                .Take(Limits.Cells / 10).ToList();
            string[] header = [.. rows.SelectMany(row => row.Cells.Keys).Distinct()];
            return (long)Math.Max(10, header.Length) * rows.Count >= Limits.Cells
                ? throw Limits.Past(name, $"{Limits.Cells} cells")
                : new Sheet(Family, [new(0, [.. header]), .. rows.Select(row => new SheetRow(row.Number, [.. header.Select(key => row.Cells.GetValueOrDefault(key))]))]);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var line = e is JsonException { LineNumber: { } number } ? $" at line {number + 1}" : "";
            throw new BadInputException(name, null, $"This is not valid JSON{line}: {e.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", "")}", "Send one object, or an array of objects.");
        }
    }

    /// <param name="spellings">Of the property names so far, since items may differ in letter case.</param>
    private static IEnumerable<Dictionary<string, object?>> Rows(
        Problem place, JsonElement item, (string Property, string Key, string Value)? spread, Dictionary<string, string> spellings, Remarks remarks)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            remarks.Refuse(place with { Cause = "This is not a JSON object.", Mend = "Send one object, or an array of objects." });
            return [];
        }

        var properties = item.EnumerateObject().ToLookup(property => property.Name.Equals(spread?.Property, StringComparison.OrdinalIgnoreCase));
        var cells = new Dictionary<string, object?>();
        foreach (var property in properties[false])
        {
            _ = spellings.Count < Limits.Columns ? spellings.TryAdd(property.Name, property.Name) : throw Limits.Past(place.Table, $"{Limits.Columns} fields");
            if (!cells.TryAdd(spellings[property.Name], Cell(property.Value)))
            {
                remarks.Refuse(place with { Column = property.Name, Cause = "This field is there twice.", Mend = "Remove one." });
            }
        }

        if (spread is not var (map, key, value))
        {
            return [cells];
        }

        if (properties[true].ToList() is [{ Value: { ValueKind: JsonValueKind.Object } entries }])
        {
            return entries.EnumerateObject().Select(entry => new Dictionary<string, object?>(cells) { [key] = entry.Name, [value] = Cell(entry.Value) }).DefaultIfEmpty(cells);
        }

        remarks.Refuse(place with { Column = map, Cause = "It is missing, or not an object.", Mend = $"Write it as \"{map}\": {{ \"B1\": 12.5 }}." });
        return [cells];
    }

    private static object? Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.String => value.GetString()!.Trim() is { Length: > 0 } text ? text : null,

        // Whole numbers stay text, so that a long ticket number keeps its digits.
        JsonValueKind.Number => value.GetRawText().All(char.IsAsciiDigit) || !value.TryGetDouble(out var number) ? value.GetRawText() : number,
        JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
        _ => new BadCell("It holds an object or a list.", "Give one value."),
    };
}
