using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Pages;

/// <summary>The Spanish catalogues, keyed by the English text. What they lack stays in English.</summary>
internal static partial class Spanish
{
    private const int LongestMessage = 1000;

    public static FrozenDictionary<string, string> Phrases { get; } = Read("es.").ToFrozenDictionary();

    /// <summary>The service's refusals and warnings, with {0} where a value stands.</summary>
    public static IReadOnlyDictionary<string, string> Messages { get; } = Read("es-messages.");

    /// <summary>The longest first, as it says the most.</summary>
    private static List<(string Start, Lazy<Regex> English, string Spanish)> Patterns { get; } =
    [
        .. from message in Messages
           let words = Hole().Split(message.Key)
           let pattern = $"^{string.Join("(.*?)", words.Select(Regex.Escape))}$"
           orderby words.Sum(run => run.Length) descending
           select (words[0], new Lazy<Regex>(() => new(pattern, RegexOptions.Singleline)), message.Value),
    ];

    public static string Phrase(string english) => Phrases.GetValueOrDefault(english, english);

    public static string Message(string english)
    {
        if (Phrases.TryGetValue(english, out var phrase) || english.Length > LongestMessage)
        {
            return phrase ?? english;
        }

        var found = Patterns
            .Where(pattern => english.StartsWith(pattern.Start, StringComparison.Ordinal))
            .Select(pattern => (Match: pattern.English.Value.Match(english), pattern.Spanish))
            .FirstOrDefault(pattern => pattern.Match.Success);
        return found.Match is null
            ? english
            : string.Format(
                CultureInfo.InvariantCulture,
                found.Spanish,
                [.. found.Match.Groups.Values.Skip(1).Select(value => (object)Messages.GetValueOrDefault(value.Value, value.Value))]);
    }

    private static Dictionary<string, string> Read(string prefix) =>
        Resources.Under($"language/{prefix}")
            .SelectMany(name => Json.Read<Dictionary<string, string>>(Resources.Text(name)))
            .DistinctBy(entry => entry.Key)
            .ToDictionary();

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Hole();
}
