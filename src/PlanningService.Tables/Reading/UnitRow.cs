using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>A row of units under the header belongs to the headings.</summary>
internal static partial class UnitRow
{
    /// <summary>The sheet with each unit in brackets behind its heading.</summary>
    /// <param name="at">The header's place among the sheet's rows.</param>
    public static Sheet Joined(Sheet sheet, int at)
    {
        if (sheet.Rows.ElementAtOrDefault(at + 1) is not { Cells: var units } || !AreUnits(units))
        {
            return sheet;
        }

        // Where a heading has another unit already, the row stays, and is refused.
        var header = sheet.Rows[at];
        var cells = header.Cells.Select((cell, n) => (Heading: cell as string, Unit: UnitIn(units.ElementAtOrDefault(n)), cell)).ToList();
        if (cells.Exists(each => each is { Heading: not null, Unit: not null } && Units.Of(each.Heading) is not "" and var own
            && Names.Key(own) != Names.Key(each.Unit)))
        {
            return sheet;
        }

        object?[] joined =
        [
            .. cells.Select(each =>
                each is { Heading: not null, Unit: not null } ? $"{Units.Without(each.Heading)} ({each.Unit})" : each.cell),
        ];
        return cells.Exists(each => each.Unit is not null && each.Heading is null)
            ? sheet
            : sheet with { Rows = [.. sheet.Rows.Take(at), header with { Cells = joined }, .. sheet.Rows.Skip(at + 2)] };
    }

    /// <summary>A row of data starts with a name.</summary>
    private static bool AreUnits(object?[] cells) => cells is [var first, ..] && CellValue.IsBlank(first)
        && cells.Any(cell => !CellValue.IsBlank(cell))
        && cells.All(cell => CellValue.IsBlank(cell) || (UnitIn(cell) is { } unit && IsUnit(Measure.Replaced(unit, "m3"))));

    private static bool IsUnit(string text) => text.Length < Names.LongestName && (Unit().IsMatch(text) || Units.IsUnit(text));

    private static string? UnitIn(object? cell) => cell is string text && !CellValue.IsBlank(text)
        ? text.Trim('(', ')', '[', ']', ' ')
        : null;

    [GeneratedRegex(
        @"^(?:%|mm|m|ha|(?:(?:[A-Z]{3}|US\$|\p{Sc})\s?/\s?)?m[3³](?:\s?/\s?\p{L}+)?|[dmya]{2,4}(?:[-/.][dmya]{2,4}){1,2}|hh:mm(?::ss)?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
