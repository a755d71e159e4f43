namespace PlanningService.Hosting;

/// <summary>An answer that can be had as a table.</summary>
internal interface IRows
{
    IEnumerable<object> Rows();

    string? NextPage() => null;
}

internal sealed record Listing<T>(IReadOnlyList<T> Items, string? Next) : IRows
{
    public IEnumerable<object> Rows() => Items.Cast<object>();

    public string? NextPage() => Next;
}

/// <param name="Cursor">The <c>next</c> of the page before.</param>
internal sealed record Paging(string? Cursor = null, int? Limit = null)
{
    private const int Usual = 1000;
    public const int Most = 10_000;

    /// <summary>One more than a page, which shows whether there is a next.</summary>
    public int Fetch() =>
        (Limit ?? Usual) is >= 1 and <= Most and var size
            ? size + 1
            : throw new BadInputException("query", "limit", Say($"{Limit} is outside 1 to {Most}."));

    public Listing<T> Of<T>(List<T> fetched, Func<T, string> cursor) =>
        fetched.Count < Fetch() ? new(fetched, null) : new(fetched[..^1], cursor(fetched[^2]));
}
