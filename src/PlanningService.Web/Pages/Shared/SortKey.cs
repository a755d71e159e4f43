namespace PlanningService.Pages;

/// <summary>Where a cell goes when its column is sorted. One column may mix months with days, or figures with words.</summary>
internal readonly record struct SortKey(double? Figure, string Text)
{
    public static IComparer<SortKey> Order { get; } = Comparer<SortKey>.Create(Compare);

    /// <param name="shown">The cell's text, for a value that has no order of its own.</param>
    public static SortKey For(object? value, Func<string> shown) => value switch
    {
        null => new(null, ""),
        double number => new(number, ""),
        int whole => new(whole, ""),
        long whole => new(whole, ""),
        DateOnly day => new(day.DayNumber, ""),
        Month month => new(month.First.DayNumber, ""),
        DateTimeOffset at => new(at.UtcTicks / (double)TimeSpan.TicksPerDay, ""),
        _ => new(null, shown()),
    };

    private static int Compare(SortKey first, SortKey second)
    {
        var byFigure = Nullable.Compare(first.Figure, second.Figure);
        return byFigure != 0 ? byFigure : Locale.Natural.Compare(first.Text, second.Text);
    }
}
