using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>
/// The age-dependent yields of a Woodstock model's yields section, which ws3 reads too. Each starts with *Y and a mask of themes.
/// A line then has a yield's name, its first age class and its values, or a table under _AGE has a column for each yield.
/// </summary>
internal sealed partial class WoodstockYields
{
    private readonly string file;
    private readonly List<(string[] Mask, List<YieldCurveRow> Points)> blocks = [];

    /// <param name="period">Years in an age class.</param>
    public WoodstockYields(string file, string text, double period)
    {
        this.file = file;
        List<YieldCurveRow>? points = null;
        string[]? heading = null;
        var lines = Comments().Replace(text, comment => new string('\n', comment.ValueSpan.Count('\n'))).Split('\n');
        foreach (var (n, words) in lines.Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Index())
        {
            double Number(string word, double most) =>
                double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= 0 && value <= most
                    ? value
                    : throw Refusal(n, Say($"'{word}' is not an age class or a yield in m³ per hectare."));
            YieldCurveRow Point(double ageClass, string log, string word) => new("", ageClass * period, log, Number(word, 1e5));
            switch (words)
            {
                case [['*', ..] keyword, .. var mask]:
                    heading = null;
                    points = keyword.Equals("*Y", StringComparison.OrdinalIgnoreCase) ? [] : null;
                    blocks.AddRange(points is null ? [] : [(mask, points)]);
                    LeftOut += points is null ? 1 : 0;
                    break;
                case [var first, .. var logs] when points is not null && first.Equals("_AGE", StringComparison.OrdinalIgnoreCase):
                    heading = logs;
                    break;
                case [var ageClass, .. var values] when points is not null && heading is not null:
                    points.AddRange(
                        values.Length == heading.Length
                            ? heading.Zip(values, (log, word) => Point(Number(ageClass, 1000), log, word))
                            : throw Refusal(n, Say("The line does not have a value for each yield of its table.")));
                    break;
                case [var log, var ageClass, _, ..] when points is not null:
                    points.AddRange(words[2..].Select((word, step) => Point(Number(ageClass, 1000) + step, log, word)));
                    break;
                case [_, ..] when points is not null:
                    throw Refusal(n, Say("A yield needs a name, its first age class and its values."));
            }
        }

        if (blocks.Count == 0)
        {
            throw new BadInputException(file, null, Say("It has no yields that start with *Y."), Say("Name a Woodstock yields section."));
        }
    }

    /// <summary>The number of time-dependent and computed yields, which are not read.</summary>
    public int LeftOut { get; }

    /// <summary>Of each yield, the first curve whose mask fits. A ? fits anything.</summary>
    public List<YieldCurveRow> For(string[] themes, string curve)
    {
        if (blocks.Find(block => block.Mask.Length != themes.Length) is { Mask: { } odd })
        {
            throw new BadInputException(
                file, null, Say($"A mask has {odd.Length} themes, and --curve names {themes.Length} fields."),
                Say("Name the map's field for each theme, in order, with commas between."));
        }

        return
        [
            .. blocks.Where(block =>
                block.Mask.Zip(themes).All(x => x.First == "?" || x.First.Equals(x.Second, StringComparison.OrdinalIgnoreCase)))
                .SelectMany(block => block.Points.GroupBy(point => Names.Key(point.Log)))
                .DistinctBy(log => log.Key)
                .SelectMany(log => log.DistinctBy(point => point.Age))
                .Select(point => point with { Curve = curve }),
        ];
    }

    [GeneratedRegex(@";[^\n]*|\{[^}]*\}", RegexOptions.NonBacktracking)]
    private static partial Regex Comments();

    private BadInputException Refusal(int line, Message cause) => new([new Problem(file, line + 1, null, cause)]);
}
