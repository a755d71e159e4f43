using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PlanningService.Tables;

/// <summary>Any records as a table, with a column for each field of their JSON. A field of a field is named with a dot.</summary>
internal static class RecordTable
{
    private static readonly JsonSerializerOptions Described = new(Json.Answers) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };

    public static ReportTable Of(string name, IEnumerable<object> records)
    {
        var rows = records.Select(record => Cells("", record).ToDictionary()).ToList();
        var names = rows.SelectMany(row => row.Keys).Distinct().ToList();

        // A field that is null in one record may have fields of its own in another.
        names.RemoveAll(field => names.Exists(other => other.StartsWith(field + ".", StringComparison.Ordinal)));
        return new(
            name,
            [.. names.DefaultIfEmpty(name).Select(field => new ReportColumn(field))],
            [.. rows.Select(row => names.Select(field => row.GetValueOrDefault(field)).ToArray())]);
    }

    private static IEnumerable<(string Name, object? Value)> Cells(string name, object? value)
    {
        string Under(object field) => name == "" ? $"{field}" : $"{name}.{field}";
        return value switch
        {
            null => [(name, null)],
            long number => [(name, (double)number)],
            JsonElement json => [(name, json.GetRawText())],
            IEnumerable<string> texts => [(name, string.Join(", ", texts))],
            IDictionary map => map.Keys.Cast<object>().SelectMany(key => Cells(Under(key), map[key])),
            _ => Described.GetTypeInfo(value.GetType()) switch
            {
                { Kind: JsonTypeInfoKind.None } => [(name, value)],
                { Kind: JsonTypeInfoKind.Object } type => type.Properties.Where(field => field.Get is not null)
                    .SelectMany(field => Cells(Under(field.Name), field.Get!(value))),
                _ => [(name, JsonSerializer.Serialize(value, Described))],
            },
        };
    }
}
