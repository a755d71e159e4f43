namespace PlanningService.Tables;

internal enum SeriesKind { Line, Scatter, Column }

/// <param name="Unit">With <c>%</c>, the values are shares of one and are shown as percentages.</param>
internal sealed record ChartAxis(string Title, string? Unit = null)
{
    /// <summary>Null fits the data. Columns always start at zero.</summary>
    public double? Least { get; init; }

    public double? Most { get; init; }

    public static implicit operator ChartAxis(string title) => new(title);
}

/// <param name="Points">On a category axis, X is the category's position, from 0.</param>
internal sealed record ChartSeries(string Name, SeriesKind Kind, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Grey and behind the others: context, and not the point.</summary>
    public bool Faint { get; init; }

    /// <summary>One value per category. Null leaves a gap.</summary>
    public static ChartSeries Of(string name, SeriesKind kind, IEnumerable<double?> values) =>
        new(name, kind, [.. values.Select((value, n) => ((double)n, value ?? double.NaN))]);

    public static ChartSeries Of(string name, SeriesKind kind, IEnumerable<double> values) =>
        Of(name, kind, values.Select(value => (double?)value));
}

/// <summary>A chart on its way to a page or a file: see <see cref="SvgChart"/>.</summary>
internal sealed record Chart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<ChartSeries> Series)
{
    /// <summary>The labels along the x axis. Null makes it numeric.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>Columns stand on each other, and not side by side.</summary>
    public bool Stacked { get; init; }

    /// <summary>False where the page has its own heading. The title still names the picture for a screen reader.</summary>
    public bool ShowTitle { get; init; } = true;

    public int Width { get; init; } = 760;

    public int Height { get; init; } = 380;
}
