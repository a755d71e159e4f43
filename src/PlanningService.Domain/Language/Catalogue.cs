using System.Text.Json;

namespace PlanningService.Domain;

/// <summary>The Spanish of every message, by its key. Each part of the product has a file, es.PART.json, in this folder.</summary>
internal static class Catalogue
{
    public static IReadOnlyDictionary<string, string> Spanish { get; } = Read("language/es.").DistinctBy(entry => entry.Key).ToDictionary();

    public static IEnumerable<KeyValuePair<string, string>> Read(string prefix) =>
        typeof(Catalogue).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .SelectMany(Entries);

    private static Dictionary<string, string> Entries(string resource)
    {
        using var json = typeof(Catalogue).Assembly.GetManifestResourceStream(resource)!;
        return JsonSerializer.Deserialize<Dictionary<string, string>>(json)!;
    }
}
