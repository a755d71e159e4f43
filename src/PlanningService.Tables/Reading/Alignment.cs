using ClosedXML.Excel;

namespace PlanningService.Tables;

/// <summary>Makes sure that each cell stands under its own heading.</summary>
internal sealed class Alignment(string table, string family, SheetRow header, Remarks remarks)
{
    /// <summary>The rows that do. The others are refused, and cells under no heading are warned of.</summary>
    public List<SheetRow> Aligned(List<SheetRow> rows)
    {
        // Some programs end every row with a separator, so a row is measured against the others too.
        var usual = rows.Select(row => row.Cells.Length).Where(length => length >= header.Cells.Length).DefaultIfEmpty().Min();
        var aligned = new List<SheetRow>(rows.Count);
        var headless = new HashSet<int>();
        foreach (var row in rows)
        {
            if (family != Worksheet.Family
                && (
                    row.Cells.Skip(header.Cells.Length).Any(cell => cell is not null)
                    || (row.Cells.Length > usual && MaySplitANumber(row))))
            {
                remarks.Refuse(
                    new(
                        table,
                        row.Number,
                        null,
                        Say("This row has more cells than the header."),
                        Say("Put quotes around a value that holds the separator, such as a decimal comma.")));
                continue;
            }

            aligned.Add(row);
            for (var n = 0; n < row.Cells.Length; n++)
            {
                if (row.Cells[n] is not null && header.Cells.ElementAtOrDefault(n) is null && headless.Add(n))
                {
                    remarks.Warn(
                        new(table, row.Number, XLHelper.GetColumnLetterFromNumber(n + 1), Say(
                            "This column has no heading, and was not read.")));
                }
            }
        }

        return aligned;
    }

    /// <summary>A decimal comma shifts every later cell, and where the last one is blank nothing falls off the end.</summary>
    private bool MaySplitANumber(SheetRow row) =>
        family == ","
        && row.Cells.Zip(row.Cells.Skip(1)).Any(pair => pair is (string and [.., >= '0' and <= '9'], string and [>= '0' and <= '9', ..]));
}
