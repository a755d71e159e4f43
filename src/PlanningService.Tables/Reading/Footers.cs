namespace PlanningService.Tables;

/// <summary>
/// Tells a remark under a table, such as "Prepared by accounts", from its last rows. A name can be a whole row of
/// boards, logs or suppliers, so the remark would otherwise become one.
/// </summary>
internal sealed class Footers(IEnumerable<RawTable> tables, IEnumerable<string> namesOnRecord, Remarks remarks)
{
    private const int WordsOfARemark = 3;

    /// <summary>A lone cell vouches for nothing: the same footer may stand under every table.</summary>
    private readonly Lazy<Names> inUse = new(() =>
        new Names(
            tables
                .SelectMany(table => table.Rows)
                .Where(row => LoneText(row.Cells) is null)
                .SelectMany(row => row.Cells.OfType<string>())
                .Concat(namesOnRecord)));

    /// <summary>A footer starts with a remark, and runs to the end in lone cells that nothing else uses.</summary>
    public RawTable Without(RawTable table)
    {
        var start = table.Rows.Count;
        for (var n = table.Rows.Count - 1; n >= 0 && IsLoose(table.Rows[n]); n--)
        {
            start = IsRemark(table, n) ? n : start;
        }

        foreach (var row in table.Rows.Skip(start))
        {
            var cause = Say($"'{LoneText(row.Cells)}' looks like a footer, and was not read.");
            remarks.Warn(new(table.Name, row.Number, null, cause, Say("If it is a name, fill in another cell of its row.")));
        }

        return start == table.Rows.Count ? table : table with { Rows = [.. table.Rows.Take(start)] };
    }

    /// <summary>It reads as a phrase, and stands apart: after an empty row, or wordier than all above it in its column.</summary>
    private static bool IsRemark(RawTable table, int n)
    {
        var row = table.Rows[n];
        var text = LoneText(row.Cells)!;
        var column = Array.FindIndex(row.Cells, cell => cell is not null);
        var words = Words(text);
        if (words < WordsOfARemark && !text.Contains(": "))
        {
            return false;
        }

        var afterAGap = n > 0 && row.Number > table.Rows[n - 1].Number + 1;
        return afterAGap || Enumerable.Range(1, n).All(up => table.Rows[n - up].Cells[column] is not string name || Words(name) < words);
    }

    /// <summary>The text of a row that holds nothing else.</summary>
    private static string? LoneText(object?[] cells) => cells.OfType<object>().Take(2).ToList() is [string text] ? text : null;

    private static int Words(string text) => Names.Tidy(text).Split(' ').Length;

    private bool IsLoose(RawRow row) => LoneText(row.Cells) is { } text && inUse.Value.Find(text) is null;
}
