using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Domain;

/// <summary>
/// Release 1.0 stored its messages as finished English. This finds their Spanish by matching them with that release's sentences.
/// What matches none stays in English.
/// </summary>
internal static partial class OldRecords
{
    private const int LongestMessage = 1000;

    private static readonly Dictionary<string, string> Sentences = Catalogue.Read("language/release-1.0.").ToDictionary();

    /// <summary>The longest first, as it says the most.</summary>
    private static readonly List<(string Start, Lazy<Regex> English, string Spanish)> Patterns =
    [
        .. from sentence in Sentences
           let words = Placeholder().Split(sentence.Key)
           let pattern = $"^{string.Join("(.*?)", words.Select(Regex.Escape))}$"
           orderby words.Sum(run => run.Length) descending
           select (words[0], new Lazy<Regex>(() => new(pattern, RegexOptions.Singleline)), sentence.Value),
    ];

    public static string InSpanish(string english)
    {
        var (match, spanish) = Patterns
            .Where(pattern => english.Length <= LongestMessage && english.StartsWith(pattern.Start, StringComparison.Ordinal))
            .Select(pattern => (Match: pattern.English.Value.Match(english), pattern.Spanish))
            .FirstOrDefault(pattern => pattern.Match.Success);
        return match is null
            ? english
            : string.Format(
                CultureInfo.InvariantCulture,
                spanish,
                [.. match.Groups.Values.Skip(1).Select(value => (object)Sentences.GetValueOrDefault(value.Value, value.Value))]);
    }

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Placeholder();
}
