using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>A header of two rows, with years above months, is one header.</summary>
internal static partial class YearRow
{
    /// <summary>The sheet with the two rows as one. The other columns may have their headings in either.</summary>
    public static Sheet Joined(Sheet sheet, SheetRow header)
    {
        var at = sheet.Rows.TakeWhile(row => row.Number < header.Number).Count();
        foreach (var top in new[] { at - 1, at }.Where(top => top >= 0 && top + 1 < sheet.Rows.Count))
        {
            if (Joined(sheet.Rows[top], sheet.Rows[top + 1], headerIsAbove: top == at) is { } joined)
            {
                return sheet with { Rows = [.. sheet.Rows.Take(top), joined, .. sheet.Rows.Skip(top + 2)] };
            }
        }

        return sheet;
    }

    private static SheetRow? Joined(SheetRow years, SheetRow months, bool headerIsAbove)
    {
        var cells = new object?[Math.Max(years.Cells.Length, months.Cells.Length)];
        string? year = null;
        var (before, found) = (0, 0);
        for (var n = 0; n < cells.Length; n++)
        {
            var (above, below) = (years.Cells.ElementAtOrDefault(n), months.Cells.ElementAtOrDefault(n));
            var month = DateText.MonthAlone(Column.Text(below));
            var stated = Year().Match(Column.Text(above));

            // A year holds to its right, but only while the months go up: after December it would be a guess.
            (year, before) = stated.Success && above is not MergedNumber ? (stated.Groups[1].Value, 0)
                : above is null or MergedNumber && (month == 0 || month > before) ? (year, before)
                : (null, 0);
            if (year is not null && month > 0)
            {
                (cells[n], before, found) = (FormattableString.Invariant($"{year}-{month:00}"), month, found + 1);
            }
            else if (headerIsAbove && below is not null && above is string && !stated.Success && !above.Equals(below))
            {
                // Under a heading there is a name, so this is the first row of data.
                return null;
            }
            else
            {
                cells[n] = below ?? (stated.Success || above is MergedNumber ? null : above);
            }
        }

        return found > 0 ? months with { Cells = cells } : null;
    }

    [GeneratedRegex(@"^(?:(?:year|año)\s+)?((?:199|20[0-9])[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex Year();
}
