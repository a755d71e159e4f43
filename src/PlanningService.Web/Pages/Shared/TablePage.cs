namespace PlanningService.Pages;

internal enum Tone { Plain, Good, Warn, Bad, Info }

internal enum Look { Text, Prose, Aside, Number, Badge, Meter, Heat }

internal sealed record Cell(string Text, Look Look, Tone Tone = Tone.Plain, string? Link = null, double? Share = null, bool Strong = false)
{
    public bool IsMinor { get; init; }
}

/// <param name="Sorted">As aria-sort has it.</param>
internal sealed record Heading(string Name, string? Unit, Look Look, string? Link, string? Sorted, bool IsMinor);

/// <summary>The rows that are on show, of <paramref name="Count"/> that pass the filter.</summary>
internal sealed record TablePage(
    string Id, string Title, string? Note, string Empty, IReadOnlyList<Heading> Headings, IReadOnlyList<Cell[]> Rows,
    Cell[]? Totals, bool Filters, int Count, int First, int Page, int Pages)
{
    /// <summary>For each row, its button or null.</summary>
    public IReadOnlyList<Form?> Actions { get; init; } = [];

    /// <summary>Where it downloads from, but for the format.</summary>
    public string? Download { get; init; }
}
