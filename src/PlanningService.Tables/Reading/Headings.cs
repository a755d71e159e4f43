using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Guesses which column an unknown heading stands for. A guess is only ever suggested.</summary>
internal static partial class Headings
{
    private static readonly Dictionary<string, string> OurWords = new()
    {
        ["drying"] = "kiln",
        ["dryer"] = "kiln",
        ["sawing"] = "saw",
        ["storage"] = "holding",
        ["product"] = "board",
        ["quantity"] = "volume",
        ["qty"] = "volume",
        ["prices"] = "price",
        ["precio"] = "price",
    };

    /// <summary>Meaning goes before spelling: Drying capacity is the kiln's, though dry_capacity is fewer letters away.</summary>
    /// <param name="absent">The columns that no other heading has taken.</param>
    public static string? Meant(string heading, IReadOnlyList<string> absent)
    {
        var words = Words(heading);
        return absent.FirstOrDefault(column => column.Split('_').SequenceEqual(words))
            ?? Names.Nearest(Units.Without(heading), absent)
            ?? absent.Where(column => column.Split('_').All(words.Contains)).MaxBy(column => column.Length);
    }

    public static bool SpeaksOf(string heading, string word) => Words(heading).Contains(word);

    private static List<string> Words(string heading) =>
        [.. Word().Matches(Units.Without(heading).ToLowerInvariant()).Select(word => OurWords.GetValueOrDefault(word.Value, word.Value))];

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
