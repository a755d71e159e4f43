using System.Security.Cryptography;
using System.Text;

namespace PlanningService.Domain;

internal enum RowStatus { Keep, Skip, Void }

/// <summary>What a ticket's number starts again with.</summary>
internal enum IdPart { Mill, Year, Month, Day }

/// <summary>How one of our columns is filled from another system's export.</summary>
internal sealed record ColumnRule
{
    /// <summary>Headings of the export. A time has its date and its hour; any other cells are joined by a slash.</summary>
    public IReadOnlyList<string> From { get; init; } = [];

    /// <summary>The heading of a figure to take away, such as the tare.</summary>
    public string? Less { get; init; }

    /// <summary>The same in every row, or in those where the export's cell is blank.</summary>
    public string? Value { get; init; }

    /// <summary>Where the heading names none.</summary>
    public string? Unit { get; init; }

    /// <summary>Put in front of an id, so that it is unique.</summary>
    public IReadOnlyList<IdPart> Per { get; init; } = [];

    /// <summary>The headings that no other rule uses are this column's boards or months, with the figures under them.</summary>
    public bool Across { get; init; }

    /// <summary>Our name for each of the export's codes. Null leaves that code's rows out.</summary>
    public IReadOnlyDictionary<string, string?> Codes { get; init; } = new Dictionary<string, string?>();

    public IEnumerable<string> Headings() => Less is null ? From : From.Append(Less);
}

/// <param name="Codes">Every status must be here, and a blank one under the empty text.</param>
internal sealed record StatusRule(string From, IReadOnlyDictionary<string, RowStatus> Codes);

/// <summary>Turns one system's export into facts of one kind, or into rows of one table.</summary>
/// <param name="Into">A fact's route or a table's name.</param>
/// <param name="Columns">By our column's name.</param>
internal sealed record Mapping(string Name, string Into, IReadOnlyDictionary<string, ColumnRule> Columns)
{
    public StatusRule? Status { get; init; }

    /// <summary>Settles the numbers and dates that the export leaves ambiguous.</summary>
    public string? Culture { get; init; }

    /// <summary>Lines above the header, which tell one mill's export from another's of the same layout.</summary>
    public IReadOnlyList<string> Title { get; init; } = [];

    /// <summary>Those of the export that it reads.</summary>
    public IEnumerable<string> Headings() =>
        Columns.Values.SelectMany(rule => rule.Headings()).Concat(Status is null ? [] : [Status.From]).Distinct();

    /// <summary>The same for mappings that are alike, in whatever order their columns and codes stand.</summary>
    public string Digest() => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Json.Write(InOrder()))))[..16];

    /// <summary>With its columns and codes sorted, since the event store does not keep their order.</summary>
    public Mapping InOrder() => this with
    {
        Columns = Sorted(Columns.ToDictionary(column => column.Key, column => column.Value with { Codes = Sorted(column.Value.Codes) })),
        Status = Status is null ? null : Status with { Codes = Sorted(Status.Codes) },
    };

    private static SortedDictionary<string, T> Sorted<T>(IReadOnlyDictionary<string, T> entries) =>
        new(entries.ToDictionary(), StringComparer.Ordinal);
}

internal sealed record MappingSaved(Mapping Mapping);

internal sealed record MappingRemoved(string Name);
