using System.Text.Json;

namespace PlanningService.Tables;

/// <summary>
/// A property such as <c>boards: { "B1": 12.5 }</c> that becomes one row per entry, and the columns that take its keys and values.
/// </summary>
internal sealed record JsonMap(string Property, string KeyColumn, string ValueColumn, bool IsOptional = false);

/// <summary>Lays out one JSON object, or an array of them, as a sheet, so that JSON meets the same checks as files do.</summary>
internal sealed class JsonFile(string name, JsonMap? map, Remarks remarks)
{
    public const string Family = "json";
    private static readonly Message SendObjects = Say("Send one object, or an array of objects.");

    /// <summary>Of the property names so far, since items may differ in letter case.</summary>
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null where the file is something else.</summary>
    public static Sheet? Of(string name, byte[] bytes, JsonMap? map, Remarks remarks) =>
        Sources.IsText(bytes) && TextFile.Decode(name, bytes) is var text
            && text.AsSpan().TrimStart() is ['{' or '[', ..] or ['/', '/' or '*', ..]
            ? new JsonFile(name, map, remarks).Read(text)
            : null;

    private Sheet Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return SheetOf(Items(document.RootElement));
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var line = e is JsonException { LineNumber: { } number } ? Say($" at line {number + 1}") : null;
            var cause = e.Message.Split(" LineNumber:")[0].Replace(" Change the reader options.", "");
            throw new BadInputException(name, null, Say($"This is not valid JSON{line}: {cause}"), SendObjects);
        }
    }

    private JsonElement[] Items(JsonElement root) => root.ValueKind switch
    {
        not JsonValueKind.Array => [root],
        _ when root.GetArrayLength() > Limits.Rows => throw Limits.Past(name, $"{Limits.Rows} items"),
        _ => [.. root.EnumerateArray()],
    };

    private Sheet SheetOf(JsonElement[] items)
    {
        var rows = items
            .SelectMany((item, n) => Rows(n + 1, item).Select(cells => (Number: n + 1, Cells: cells)))
            .Take(Limits.Figures)
            .ToList();
        string[] header = [.. rows.SelectMany(row => row.Cells.Keys).Distinct()];
        if (rows.Count >= Limits.Figures || (long)header.Length * rows.Count >= Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }

        var body = rows.Select(row => new SheetRow(row.Number, [.. header.Select(key => row.Cells.GetValueOrDefault(key))]));
        return new Sheet(Family, [new(0, [.. header]), .. body]);
    }

    private IEnumerable<Dictionary<string, object?>> Rows(int number, JsonElement item)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            remarks.Refuse(new(name, number, null, Say("This is not a JSON object."), SendObjects));
            return [];
        }

        var byIsMap = item.EnumerateObject()
            .ToLookup(property => property.Name.Equals(map?.Property, StringComparison.OrdinalIgnoreCase));
        var cells = new Dictionary<string, object?>();
        foreach (var property in byIsMap[false])
        {
            if (!cells.TryAdd(Spelling(property.Name), Cell(property.Value)))
            {
                remarks.Refuse(new(name, number, property.Name, Say("This field is there twice."), Say("Remove one.")));
            }
        }

        if (map is null || (map.IsOptional && byIsMap[true].All(property => property.Value.ValueKind == JsonValueKind.Null)))
        {
            return [cells];
        }

        if (byIsMap[true].ToList() is [{ Value: { ValueKind: JsonValueKind.Object } entries }])
        {
            return entries
                .EnumerateObject()
                .Select(entry => new Dictionary<string, object?>(cells)
                {
                    [map.KeyColumn] = entry.Name,
                    [map.ValueColumn] = Cell(entry.Value),
                })
                .DefaultIfEmpty(cells);
        }

        remarks.Refuse(
            new(name, number, map.Property, Say("It is missing, or not an object."), Say(
                $"Write it as \"{map.Property}\": {{ \"B1\": 12.5 }}.")));
        return [cells];
    }

    private string Spelling(string field)
    {
        if (spellings.Count >= Limits.Columns)
        {
            throw Limits.Past(name, $"{Limits.Columns} fields");
        }

        spellings.TryAdd(field, field);
        return spellings[field];
    }

    private static object? Cell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.String => value.GetString()!.Trim() is { Length: > 0 } text ? text : null,

            // Whole numbers stay text, so that a long ticket number keeps its digits.
            JsonValueKind.Number => value.GetRawText().All(char.IsAsciiDigit) || !value.TryGetDouble(out var number)
                ? value.GetRawText()
                : number,
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            _ => new BadCell(Say("It holds an object or a list."), Say("Give one value.")),
        };
}
