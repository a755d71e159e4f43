using System.Text.RegularExpressions;

namespace PlanningService.Domain;

internal enum MeasureKind { Weight, BoardFeet, Inches, Pieces }

/// <summary>A unit that mills count wood in, other than m³.</summary>
/// <param name="Size">In kg, in board feet or in pieces. Null where the name alone does not say.</param>
internal sealed partial record Measure(string Name, MeasureKind Kind, double? Size)
{
    /// <summary>One foot by one foot by one inch.</summary>
    private const double BoardFoot = 0.3048 * 0.3048 * 0.0254;

    private static readonly Dictionary<string, Measure> ByGroup = new()
    {
        ["kg"] = new("kg", MeasureKind.Weight, 1),
        ["tonne"] = new("tonne", MeasureKind.Weight, 1000),

        // A ton is 907 kg in the United States, 1,016 kg in Britain and 1,000 kg elsewhere.
        ["ton"] = new("ton", MeasureKind.Weight, null),
        ["mbf"] = new("MBF", MeasureKind.BoardFeet, 1000),
        ["bf"] = new("BF", MeasureKind.BoardFeet, 1),

        // Both are an inch by ten inches: 10.5 feet long for pine, and 12 for other woods.
        ["pinera"] = new("pulgada pinera", MeasureKind.Inches, 8.75),
        ["maderera"] = new("pulgada maderera", MeasureKind.Inches, 10),
        ["pulgada"] = new("pulgada", MeasureKind.Inches, null),
        ["pcs"] = new("pcs", MeasureKind.Pieces, 1),
    };

    public static IEnumerable<Measure> All => ByGroup.Values.Where(measure => measure.Size is not null);

    /// <summary>Of sawn wood. A log's board feet depend on the scale that it was measured by.</summary>
    public double? CubicMetres => Kind is MeasureKind.BoardFeet or MeasureKind.Inches ? Size * BoardFoot : null;

    /// <summary>The first unit that the text names.</summary>
    public static Measure? In(string text) =>
        Named().Match(text) is { Success: true } match ? ByGroup.First(each => match.Groups[each.Key].Success).Value : null;

    /// <summary>The text with other words in place of that unit.</summary>
    public static string Replaced(string text, string words) => Named().Replace(text, words, 1);

    /// <summary>How many of the second unit one of the first is. Null unless they differ only in size, as kg and tonnes do.</summary>
    public static double? Ratio(string unit, string other) =>
        In(unit) is { } mine && In(other) is { } theirs && Names.Key(Replaced(unit, "")) == Names.Key(Replaced(other, ""))
            ? mine == theirs ? 1 : mine.Kind == theirs.Kind ? mine.Size / theirs.Size : null
            : null;

    [GeneratedRegex(
        """
        (?<![\p{L}\p{N}])(?:
            (?<kg>kgs?|kilos?|kilogram(?:me|o)?s?)
          | (?<tonne>t|tn|metric[\s-]ton(?:ne)?s?|tonnes?|toneladas?)
          | (?<ton>tons?)
          | (?<mbf>m\s?bf|mfbm|thousand\sboard[\s-]feet)
          | (?<bf>bf|fbm|bd\.?\s?ft|board[\s-]f(?:oo|ee)t|pies?\s(?:madereros?|tablar(?:es)?))
          | (?<pinera>pulg(?:adas?|\.)?[\s-]?(?:pineras?|(?:de\s)?pino))
          | (?<maderera>pulg(?:adas?|\.)?[\s-]?madereras?)
          | (?<pulgada>pulg(?:adas?)?)
          | (?<pcs>pcs?|pieces?|piezas?|pza?s?|unidades|unid|un|ea|each)
        )(?![\p{L}\p{N}])\.?
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Named();
}
