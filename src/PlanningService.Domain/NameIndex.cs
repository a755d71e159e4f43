namespace PlanningService.Domain;

/// <summary>Rows in order of name, so that the order in a file never reaches the solver.</summary>
internal sealed class NameIndex<TRow>
{
    private readonly Dictionary<string, int> positions;

    public NameIndex(IEnumerable<TRow> rows, Func<TRow, string> name)
    {
        Rows = [.. rows.OrderBy(name, StringComparer.Ordinal)];
        positions = Rows.Index().ToDictionary(row => name(row.Item), row => row.Index);
    }

    public TRow[] Rows { get; }

    public int Count => Rows.Length;

    public IEnumerable<int> Each => Enumerable.Range(0, Count);

    public TRow this[int position] => Rows[position];

    public int Of(string name) => positions[name];
}
