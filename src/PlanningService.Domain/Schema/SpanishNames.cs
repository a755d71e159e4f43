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

    public static NameMatch Match(string name, string written) => Best([name], written).Match;

    /// <summary>The name that the text stands for best, in either language.</summary>
    public static string? Among(IEnumerable<string> names, string written) =>
        names.ToList() is var all && Best(all, written).Index is >= 0 and var n ? all[n] : null;

    /// <summary>The index is -1 where it stands for none.</summary>
    public static (int Index, NameMatch Match) Best(List<string> names, string written)
    {
        if (names.FindIndex(name => IsEnglish(name, written)) is >= 0 and var english)
        {
            return (english, NameMatch.Proper);
        }

        var key = Key(written);
        return names.FindIndex(name => Keys.GetValueOrDefault(name)?[0] == key) is >= 0 and var proper ? (proper, NameMatch.Proper)
            : names.FindIndex(name => Keys.GetValueOrDefault(name, []).Contains(key)) is >= 0 and var usual ? (usual, NameMatch.UsualWord)
            : (-1, NameMatch.None);
    }

    public static bool IsEnglish(string name, string written) =>
        name.Where(char.IsLetterOrDigit).SequenceEqual(written.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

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
