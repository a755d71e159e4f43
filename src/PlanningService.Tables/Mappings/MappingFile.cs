using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Reads and writes a mapping as JSON, and checks that it makes sense.</summary>
internal static partial class MappingFile
{
    private const string Place = "mapping";
    private const int MostBytes = 1 << 20;
    private const int MostHeadingsInARule = 8;

    private static readonly JsonSerializerOptions Strict = new(Json.Answers)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static readonly JsonDocumentOptions ByHand =
        new() { AllowDuplicateProperties = false, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <param name="name">Wins over the one in the file.</param>
    public static Mapping Read(byte[] bytes, string? name = null) => Checked(Draft(bytes, name));

    /// <summary>It may still lack columns, or have rules that make no sense.</summary>
    public static Mapping Draft(byte[] bytes, string? name = null)
    {
        try
        {
            var text = bytes.Length <= MostBytes ? TextFile.Decode(Place, bytes) : throw Limits.Past(Place, "1 MB");
            var json = JsonNode.Parse(text, new() { PropertyNameCaseInsensitive = true }, ByHand)!
                as JsonObject ?? throw new JsonException("It is not an object.");
            json["name"] = name ?? (string?)json["name"] ?? Place;

            // People write one heading without its list, and a figure without quotes.
            var columns = json["columns"] as JsonObject ?? [];
            foreach (var column in columns.Select(entry => entry.Key).ToList())
            {
                var rule = columns[column] as JsonObject ?? new JsonObject { ["from"] = columns[column]?.DeepClone() };
                rule["from"] = rule["from"] is JsonValue one ? new JsonArray(one.DeepClone()) : rule["from"] ?? new JsonArray();
                rule["value"] = (rule["value"] as JsonValue)?.ToString() ?? rule["value"];
                columns[column] = rule;
            }

            var mapping = json.Deserialize<Mapping>(Strict)!;
            return mapping.Headings().Concat(mapping.Title).Contains(null) ? throw new JsonException("A heading is null.") : mapping;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            var cause = e.Message.Split([" LineNumber:", " Path:", " contained in type"], 2, StringSplitOptions.None)[0];
            throw new BadInputException(
                Place, (e as JsonException)?.Path?.TrimStart('$', '.') is { Length: > 0 } path ? path : null,
                Say($"This is not a mapping: {cause}"), Say("'sawplan map FILE' proposes one to start from."));
        }
    }

    /// <summary>Without what is empty, for a person to edit.</summary>
    public static string Write(Mapping mapping)
    {
        static JsonObject Trimmed(JsonObject json)
        {
            json.Where(entry =>
                entry.Value is null or JsonArray { Count: 0 } or JsonObject { Count: 0 } || entry.Value.ToJsonString() == "false")
                .ToList().ForEach(entry => json.Remove(entry.Key));
            return json;
        }

        var json = Trimmed(JsonSerializer.SerializeToNode(mapping, Json.Answers)!.AsObject());
        json["columns"]?.AsObject().ToList().ForEach(column => Trimmed(column.Value!.AsObject()));
        return json.ToJsonString(Json.Indented);
    }

    public static Mapping Checked(Mapping mapping)
    {
        var target = MappingTarget.Named(mapping.Into);
        _ = ReadOptions.CultureNamed(mapping.Culture);
        BadInputException.ThrowIfAny([.. TextProblems(mapping)]);
        BadInputException.ThrowIfAny(
        [
            .. mapping.Columns.SelectMany(column => ProblemsOf(column.Key, column.Value, mapping, target)),
            .. from column in Lacking(mapping, target)
               select new Problem(Place, null, column.Name, Say("Nothing fills this column."), Say("Give it a heading, or a value.")),
            .. Repeated("status", mapping.Status?.Codes.Keys ?? []),
            .. mapping.Headings().Any() ? [] : new Problem[] { new(Place, null, null, Say("It reads no column of the file.")) },
        ]);
        return mapping;
    }

    /// <summary>A name that is safe as a folder's and in an address.</summary>
    public static string NameFrom(string text) =>
        string.Concat(string.Join('-', SpanishNames.Words(text).Where(word => word.Any(char.IsLetter))).Take(40)) is { Length: > 0 } name
            ? name
            : "export";

    /// <summary>A constant as a cell. Its figure has a decimal point, however the export writes its own.</summary>
    public static object? Constant(ColumnRule rule, Column column) =>
        CellValue.IsNumber(column) && double.TryParse(rule.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : rule.Value;

    private static IEnumerable<Column> Lacking(Mapping mapping, MappingTarget target) => target.Columns.Where(column =>
        column.Required && !mapping.Columns.ContainsKey(column.Name)
            && !(column == target.Figure && mapping.Columns.Values.Any(rule => rule.Across)));

    private static IEnumerable<Problem> TextProblems(Mapping mapping)
    {
        if (!SafeName().IsMatch(mapping.Name) || Names.Key(mapping.Name) is "done" or "failed")
        {
            yield return new(
                Place, null, "name", Say($"'{mapping.Name}' cannot name a mapping."),
                Say("Use up to 60 letters, digits, spaces and hyphens, and neither done nor failed."));
        }

        var rules = mapping.Columns.Values;
        string?[] words = [.. mapping.Headings(), .. mapping.Title, .. rules.SelectMany(rule => rule.Codes.Keys)];
        string?[] all =
        [
            .. words, .. mapping.Columns.Keys, .. mapping.Status?.Codes.Keys ?? [],
            .. rules.SelectMany(rule => rule.Codes.Values.Append(rule.Value).Append(rule.Unit)),
        ];
        if (words.Any(string.IsNullOrWhiteSpace) || all.OfType<string>().Any(text => text.Length > 500 || text.Any(char.IsControl)))
        {
            yield return new(Place, null, null, Say("A heading or a code is empty, is over 500 characters or holds a control character."));
        }
    }

    private static IEnumerable<Problem> ProblemsOf(string name, ColumnRule rule, Mapping mapping, MappingTarget target)
    {
        if (target.Columns.ElementAtOrDefault(target.IndexOf(name)) is not { } column)
        {
            var names = target.Columns.Select(each => each.Name).ToList();
            return
            [
                new(Place, null, name, Say($"{target.Name} has no such column."), Layout.DidYouMean(name, names, Say($"It has {names}."))),
            ];
        }

        var isNumber = CellValue.IsNumber(column);
        var most = column.Type == typeof(DateTimeOffset) || column.Type == typeof(Month) ? 2 : isNumber ? 1 : MostHeadingsInARule;
        var cause = rule switch
        {
            { From: [], Value: null, Across: false } => Say("Nothing fills this column."),
            _ when rule.From.Count > most => Say($"It can be made of at most {most} of the file's columns."),
            { Less: not null } when column.Type != typeof(double) || rule.From is [] =>
                Say("Only a figure can have another taken from it."),
            { Unit: not null } when !isNumber && column.Type != typeof(DateTimeOffset) => Say("Only a figure or a time has a unit."),
            { Unit: { } unit } when unit.AsSpan().ContainsAny("()[]") || unit.Length > 40 =>
                Say("A unit is a few words, without brackets."),
            { Per: [_, ..] } when name != "id" || rule.Per.Any(part => !mapping.Columns.ContainsKey(part == IdPart.Mill ? "mill" : "at")) =>
                Say("Only an id can start again, and only with a mill or a time that the mapping fills."),
            { Across: true } when name != target.Across || rule.From.Count > 0 || mapping.Columns.ContainsKey(target.Figure.Name) =>
                Say("Only boards or months can run across, and then neither they nor their figures have a heading."),
            { Value: not null } when CellValue.Read(Constant(rule, column)!, column, default, Zone.Utc) is BadCell bad => bad.Cause,
            _ => null,
        };
        return cause is null ? Repeated(name, rule.Codes.Keys) : [new(Place, null, name, cause)];
    }

    private static IEnumerable<Problem> Repeated(string column, IEnumerable<string> codes) =>
        from same in codes.GroupBy(Names.Key)
        where same.Count() > 1
        select new Problem(Place, null, column, Say($"The code '{same.First()}' is there twice."), Say("Remove one."));

    [GeneratedRegex(@"^[\p{L}\p{N}](?:[\p{L}\p{N} _-]{0,58}[\p{L}\p{N}_-])?\z")]
    private static partial Regex SafeName();
}
