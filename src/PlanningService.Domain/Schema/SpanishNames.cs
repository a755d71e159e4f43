using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PlanningService.Domain;

/// <summary>How well a heading names a column. A usual word gives way to a name proper, where a file has both.</summary>
internal enum NameMatch { None, UsualWord, Proper }

/// <summary>
/// The Spanish of every table, column, setting and choice. In Language/names.json the first of each entry is the one that is
/// written, and those after a bar are usual words that are read too.
/// </summary>
internal static partial class SpanishNames
{
    private static readonly Dictionary<string, string[]> Entries =
        Catalogue.Read("language/names").ToDictionary(entry => entry.Key, entry => entry.Value.Split('|'));

    private static readonly Dictionary<string, string[]> Keys =
        Entries.ToDictionary(entry => entry.Key, entry => Array.ConvertAll(entry.Value, Key));

    public static bool Has(string name) => Entries.ContainsKey(name);

    /// <param name="table">A few columns mean something else in one table.</param>
    public static string Of(string name, string? table = null) =>
        (Entries.GetValueOrDefault($"{table}.{name}") ?? Entries.GetValueOrDefault(name))?[0] ?? name;

    public static NameMatch Match(string name, string written) =>
        IsEnglish(name, written) ? NameMatch.Proper
        : !Keys.TryGetValue(name, out var keys) ? NameMatch.None
        : Array.IndexOf(keys, Key(written)) switch
        {
            < 0 => NameMatch.None,
            0 => NameMatch.Proper,
            _ => NameMatch.UsualWord,
        };

    public static bool IsEnglish(string name, string written) =>
        name.Where(char.IsLetterOrDigit).SequenceEqual(written.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>The name that the text stands for best, in either language.</summary>
    public static string? Among(IEnumerable<string> names, string written) =>
        names.Select(name => (Name: name, Match: Match(name, written))).Where(each => each.Match != NameMatch.None)
            .OrderByDescending(each => each.Match).FirstOrDefault().Name;

    /// <summary>In small letters and without accents.</summary>
    public static IEnumerable<string> Words(string text) =>
        Word().Matches(string.Concat(Names.Tidy(text).Normalize(NormalizationForm.FormD).Where(IsNoAccent)).ToLowerInvariant())
            .Select(word => word.Value);

    private static bool IsNoAccent(char letter) => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark;

    /// <summary>Capacidad de la sierra is capacidad_sierra.</summary>
    private static string Key(string text) =>
        string.Concat(Words(text).Where(word => word is not ("de" or "del" or "la" or "el" or "los" or "las")));

    [GeneratedRegex(@"[\p{L}\p{N}-[ºª]]+")]
    private static partial Regex Word();
}
