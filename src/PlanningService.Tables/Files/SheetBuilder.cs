namespace PlanningService.Tables;

/// <summary>Gathers the cells of one sheet of any kind of workbook, within the limits. Rows count from 1, and columns from 0.</summary>
internal sealed class SheetBuilder(string name, ReadingBudget budget)
{
    private static readonly BadCell TooLong = new(Say($"It is longer than {Limits.CellLength} characters."), Say("Shorten it."));

    private readonly Dictionary<int, List<object?>> rows = [];
    private readonly List<(int Top, int Left, int Bottom, int Right, bool IsFigure)> merged = [];
    private long cellsMade;

    public bool IsEmpty => rows.Count == 0;

    public long CellsMade => cellsMade;

    public void Put(int row, int column, object value)
    {
        if (!rows.TryGetValue(row, out var cells))
        {
            rows[row] = cells = rows.Count < Limits.RowsWithHeader ? [] : throw Limits.Past(name, $"{Limits.Rows} rows");
        }

        if (column >= Limits.Columns)
        {
            throw Limits.Past(name, $"{Limits.Columns} columns");
        }

        value = value is string { Length: > Limits.CellLength } ? TooLong : value;
        Count(Math.Max(0, column + 1 - cells.Count));
        budget.Spend(name, 0, LengthOf(value));
        while (cells.Count <= column)
        {
            cells.Add(null);
        }

        cells[column] = value;
    }

    /// <summary>Refuses a value that is to be repeated past the limits, before any of it is put.</summary>
    public void RequireRoom(long times, object value)
    {
        if (cellsMade + times > Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }

        budget.RequireRoom(name, times, (double)times * LengthOf(value));
    }

    /// <summary>Empty cells that have to be walked over take no memory, and a small part of the time.</summary>
    public void Pass(long emptyCells)
    {
        const int AsCostlyAsOneCell = 100;
        if (emptyCells > 4L * Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }

        budget.Spend(name, emptyCells / AsCostlyAsOneCell);
    }

    public void Merge(int top, int left, int bottom, int right, bool isFigure = false)
    {
        Count(1);
        merged.Add((top, left, bottom, right, isFigure));
    }

    public Sheet Build()
    {
        var last = rows.Keys.DefaultIfEmpty().Max();
        merged.ForEach(range => Spread(range.Top, range.Left, Math.Min(range.Bottom, last), range.Right, range.IsFigure));
        return new(Worksheet.Family, [.. rows.OrderBy(row => row.Key).Select(row => new SheetRow(row.Key, [.. row.Value]))]);
    }

    private static int LengthOf(object value) => value is string text ? text.Length : 0;

    /// <summary>A name merged down several rows holds for them all. Read as blank, it would mean "every mill".</summary>
    private void Spread(int top, int left, int bottom, int right, bool isFigure)
    {
        if (rows.GetValueOrDefault(top)?.ElementAtOrDefault(left) is not { } value)
        {
            return;
        }

        var (copy, lastColumn) = isFigure || value is double or Percentage
            ? (new MergedNumber((value as Percentage)?.Share ?? value), Math.Min(right, Limits.Columns - 1))
            : (value, left);
        for (long row = top; row <= bottom; row++)
        {
            Count(1 + Math.Max(0, lastColumn - left));
            for (var column = row == top ? left + 1 : left; column <= lastColumn && rows.ContainsKey((int)row); column++)
            {
                Put((int)row, column, copy);
            }
        }
    }

    private void Count(int cells)
    {
        if ((cellsMade += cells) > Limits.Cells)
        {
            throw Limits.Past(name, $"{Limits.Cells} cells");
        }

        budget.Spend(name, cells);
    }
}
