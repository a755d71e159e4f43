using System.Text;
using Fastenshtein;

namespace PlanningService.Domain;

/// <summary>A set of names in which letter case, spacing and Unicode form make no difference. The first spelling is kept.</summary>
internal sealed class Names
{
    public const int LongestName = 100;
    private const int MostToSearch = 5000;
    private const int MostToList = 5;
    private readonly Dictionary<string, string> spellings = [];

    public Names(IEnumerable<string>? names = null)
    {
        foreach (var name in names ?? [])
        {
            Add(name);
        }
    }

    /// <summary>Finds what a former name now is.</summary>
    public Func<string, string>? Renamed { get; init; }

    public IEnumerable<string> All => spellings.Values;

    public static string Tidy(string name) => IsTidyAscii(name)
        ? name
        : string.Join(' ', Visible(name).Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static string Key(string name) => Tidy(name).ToLowerInvariant();

    /// <summary>The candidate that is a likely slip of the hand away, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var typed = new Levenshtein(Key(name));
        var (best, distance) = candidates.Take(MostToSearch).Select(candidate => (candidate, distance: typed.DistanceFrom(Key(candidate))))
            .DefaultIfEmpty().MinBy(pair => pair.distance);
        return distance <= Math.Max(2, name.Length / 3) ? best : null;
    }

    /// <summary>The first few, and how many more, for a message that must stay one line.</summary>
    public static string Some(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostToList)) + (names.Count > MostToList ? $" and {names.Count - MostToList} more" : "");

    public string Add(string name) => spellings.TryAdd(Key(name), Tidy(name)) ? Tidy(name) : spellings[Key(name)];

    public string? Find(string name) =>
        spellings.GetValueOrDefault(Key(name)) ?? (Renamed is null ? null : spellings.GetValueOrDefault(Key(Renamed(name))));

    private static bool IsTidyAscii(string name) =>
        Ascii.IsValid(name) && !name.AsSpan().ContainsAny("\t\r\n")
        && (!name.Contains(' ') || (name.AsSpan().Trim().Length == name.Length && HasOnlySingleSpaces(name)));

    private static bool HasOnlySingleSpaces(string name) =>
        !name.Contains("  ", StringComparison.Ordinal) && !name.AsSpan().ContainsAnyInRange('\0', '\u001f');

    /// <summary>
    /// Drops the unseen marks that come along with pasted text. Runes replace half a surrogate pair, which cannot be normalized.
    /// </summary>
    private static string Visible(string name) =>
        string.Concat(
            name.EnumerateRunes()
                .Where(rune =>
                    rune.Value is not (0xAD or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060 or 0xFEFF or 0xFFFE)));
}
