using System.Collections.Frozen;

namespace PlanningService.Pages;

/// <summary>The Spanish of the pages' own labels, keyed by the English text. What it lacks stays in English.</summary>
internal static class Spanish
{
    public static FrozenDictionary<string, string> Phrases { get; } = Resources.Beside(typeof(Spanish)).Under("language/es.")
        .SelectMany(name => Json.Read<Dictionary<string, string>>(Resources.Beside(typeof(Spanish)).Text(name)))
        .Concat(Catalogue.Read("language/es.labels."))
        .DistinctBy(entry => entry.Key)
        .ToFrozenDictionary();

    public static string Phrase(string english) => Phrases.GetValueOrDefault(english, english);
}
