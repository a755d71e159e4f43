namespace PlanningService.Domain;

/// <summary>Something of which a plan has a list, with its place in that list.</summary>
internal abstract class Numbered(int number)
{
    public int Number { get; protected set; } = number;
}

/// <summary>A value for each of some things, such as each board.</summary>
internal sealed class ByKey<TKey, T>(IReadOnlyCollection<TKey> keys)
    where TKey : Numbered
{
    private readonly T[] cells = new T[keys.Count];

    public ByKey(IReadOnlyCollection<TKey> keys, Func<TKey, T> value)
        : this(keys)
    {
        foreach (var key in keys)
        {
            this[key] = value(key);
        }
    }

    public IEnumerable<T> All => cells;

    public ref T this[TKey key] => ref cells[key.Number];

    public void Clear() => Array.Clear(cells);
}

/// <summary>A value for each of some things in each period, such as the demand for each board.</summary>
internal sealed class ByPeriod<TKey, T>(IReadOnlyCollection<TKey> keys, int periods)
    where TKey : Numbered
{
    private readonly T[] cells = new T[keys.Count * periods];

    public ByPeriod(IReadOnlyCollection<TKey> keys, int periods, Func<TKey, int, T> value)
        : this(keys, periods)
    {
        foreach (var key in keys)
        {
            for (var period = 0; period < periods; period++)
            {
                this[key, period] = value(key, period);
            }
        }
    }

    public IEnumerable<T> All => cells;

    public ref T this[TKey key, int period] => ref cells[(key.Number * periods) + period];

    public Span<T> this[TKey key] => cells.AsSpan(key.Number * periods, periods);
}
