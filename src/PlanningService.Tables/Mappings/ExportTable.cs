using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>A sheet of an export, with one of its rows taken as the header.</summary>
internal sealed partial class ExportTable
{
    private const int MostTitleLines = 5;

    private readonly int headerAt;
    private readonly Lazy<ILookup<string, int>> byKey;

    public ExportTable(Sheet sheet, int headerAt)
    {
        (Sheet, this.headerAt) = (sheet, headerAt);
        var texts = Array.ConvertAll(Header.Cells, cell => CellValue.IsBlank(cell) ? "" : Text(cell));
        var alike = Enumerable.Range(0, texts.Length).ToLookup(n => Names.Key(texts[n]));
        string Numbered(string text, int n) => alike[Names.Key(text)].Count() == 1
            ? text
            : text.Insert(Units.Without(text).Length, $" #{Column.Text(alike[Names.Key(text)].Count(other => other <= n))}");
        Headings = [.. texts.Select((text, n) => text == "" ? null : Numbered(text, n))];
        byKey = new(() => Enumerable.Range(0, Headings.Count).Where(n => Headings[n] is not null).ToLookup(n => KeyOf(Headings[n]!)));
    }

    public Sheet Sheet { get; }

    /// <summary>The sheet as it was opened, before any row of units was joined to its header.</summary>
    public Sheet? Origin { get; init; }

    public SheetRow Header => Sheet.Rows[headerAt];

    /// <summary>Null where a column has none. Two that are called Code are Code #1 and Code #2.</summary>
    public IReadOnlyList<string?> Headings { get; }

    /// <summary>The lines above the header that will be the same tomorrow, since they hold no date.</summary>
    public IReadOnlyList<string> Title =>
    [
        .. Sheet.Rows.Take(headerAt).SelectMany(row => row.Cells).OfType<string>().Select(Text)
            .Where(line => line.Any(char.IsLetter) && !Dated().IsMatch(line) && SpanishNames.Words(line).All(IsNoMonth))
            .Take(MostTitleLines),
    ];

    /// <summary>A report repeats its title and its header on every page.</summary>
    public IEnumerable<SheetRow> Rows
    {
        get
        {
            var top = Sheet.Rows.Take(headerAt + 1).Select(row => row.Cells).ToList();
            return Sheet.Rows.Skip(headerAt + 1).Where(row => !top.Exists(cells => cells.SequenceEqual(row.Cells)));
        }
    }

    /// <summary>A cell as a person would read it, cut to the length of a name.</summary>
    public static string Text(object? cell) =>
        cell is string { Length: <= Names.LongestName } plain && !plain.AsSpan().ContainsAnyExceptInRange('!', '~') ? plain : Tidied(cell);

    private static string Tidied(object? cell) => string.Concat(Names.Tidy(cell switch
    {
        DateTime day => day.ToString(day.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Column.Text(cell),
    }).EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(Names.LongestName));

    /// <summary>A heading with another unit is the same column, unless the file has it in two units. -1 where it is not there.</summary>
    public int IndexOf(string heading) => byKey.Value[KeyOf(heading)].ToList() switch
    {
        [var only] => only,
        var all => all.FindAll(n => SameUnit(Headings[n]!, heading)) is [var only] ? only : -1,
    };

    public static bool SameUnit(string heading, string other) => Names.Key(Units.Of(heading)) == Names.Key(Units.Of(other));

    public bool HasTitle(Mapping mapping) => !mapping.Title.Select(KeyOf).Except(Title.Select(KeyOf)).Any();

    /// <summary>The mapping supplies a name that the rows do not, and was made from a file with another title.</summary>
    public bool Contradicts(Mapping mapping) =>
        mapping.Columns.Values.Any(rule => rule is { From: [], Value: not null }) && Title.Count > 0 && !HasTitle(mapping);

    private static bool IsNoMonth(string word) => word.All(char.IsDigit) || DateText.MonthAlone(word) == 0;

    private static string KeyOf(string heading) =>
        string.Concat(SpanishNames.Words(Units.Without(heading))) is { Length: > 0 } key ? key : heading;

    [GeneratedRegex("[0-9]{4}|[0-9][-/.:][0-9]")]
    private static partial Regex Dated();
}
