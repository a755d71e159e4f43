using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>The unit in brackets that a heading may end with.</summary>
internal static partial class Units
{
    public static string Without(string heading) => Bracketed().Replace(heading, "");

    /// <summary>Tonnes for m³, or a month's capacity for a week's, would be read as a plausible and wrong figure.</summary>
    public static bool IsForeign(string heading, Column column) =>
        CellValue.IsNumber(column)
        && Bracketed().Match(heading) is { Success: true, Value: var unit }
        && (OtherMeasure().IsMatch(unit) || (Span(column.Marks.Note) is { } ours && Span(unit) is { } theirs && ours != theirs));

    private static string? Span(string text) =>
        TimeSpanWord().Match(text).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name;

    [GeneratedRegex(@"(?<=\S)\s*[(\[][^()\[\]]*[)\]]\s*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        @"\b(?:t|tons?|tonnes?|toneladas?|kg|m?bf|m?fbm|ft[3³]?|feet|pies?|pulg\w*|acres?|thousands?|miles|mil|millions?|millones|000s?)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherMeasure();

    [GeneratedRegex(
        @"\b(?:(?<week>week(?:ly)?|wk|semanal?|sem)|(?<month>month(?:ly)?|mes|mensual)|(?<other>day|daily|d[ií]a|diario|shift|turno|hour|hora|h|year(?:ly)?|yr|ann?ual|año))\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimeSpanWord();
}
