using System.Collections.ObjectModel;

namespace PlanningService.Domain;

internal abstract class Named(int number, string name) : Numbered(number)
{
    public string Name => name;
}

internal sealed class Mill(int number, MillRow row) : Named(number, row.Mill)
{
    public MillRow Row => row;
}

/// <summary>A log or a board.</summary>
internal abstract class Item(int number, string name) : Named(number, name);

internal sealed class Log(int number, LogRow row) : Item(number, row.Log)
{
    public LogRow Row => row;
}

internal sealed class Board(int number, BoardRow row) : Item(number, row.Board)
{
    public BoardRow Row => row;

    public bool IsDry => row.Finish == Finish.Dry;
}

/// <summary>One log or board at one mill: something of which there is a stock.</summary>
internal sealed class StockPoint(int number, Mill mill, Item item) : Numbered(number)
{
    public Mill Mill => mill;

    public Item Item => item;

    public double Opening { get; set; }

    /// <summary>The decisions that take from it.</summary>
    public List<Decision> Takers { get; } = [];

    /// <summary>The decisions that add to it, each with its m³ per m³.</summary>
    public List<(Decision Decision, double Yield)> Givers { get; } = [];
}

/// <summary>A mill's room for its green boards, or for its dry ones.</summary>
internal sealed record Shed(Mill Mill, bool IsDry, double Capacity, StockPoint[] Points);

/// <summary>Something that decisions use up within a period, such as a saw's time or a supplier's logs.</summary>
/// <param name="name">For a fault in a plan, such as "Surplus at all mills for B".</param>
internal class Capacity(int number, string name, double[] most, double[]? least = null) : Numbered(number)
{
    private readonly List<User> users = [];

    public string Name => name;

    public IReadOnlyList<User> Users => users;

    /// <summary>Some decision, such as contract drying, adds to it.</summary>
    public bool CanBeRelieved { get; private set; }

    /// <summary>The most days for which any m³ holds it.</summary>
    public int LongestUse { get; private set; } = 1;

    public void Add(User user)
    {
        users.Add(user);
        CanBeRelieved |= user.Rate < 0;
        LongestUse = Math.Max(LongestUse, user.Days);
    }

    public double Most(int period) => most[period];

    public double Least(int period) => least?[period] ?? double.NegativeInfinity;
}

/// <summary>A decision's <see cref="Load"/>, as its capacity sees it.</summary>
internal readonly record struct User(Decision Decision, double Rate)
{
    public int Days { get; init; } = 1;
}

/// <summary>Things in order of name, so that the order in a file never reaches the solver.</summary>
internal sealed class NamedList<T>(IEnumerable<T> things) : ReadOnlyCollection<T>([.. things])
    where T : Named
{
    private Dictionary<string, T>? byName;

    public T this[string name] => Find(name) ?? throw new KeyNotFoundException(name);

    public T? Find(string name) => (byName ??= this.ToDictionary(thing => thing.Name)).GetValueOrDefault(name);
}
