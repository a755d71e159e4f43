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

    public Decision Taker(DecisionKind kind) => Takers.Find(decision => decision.Kind == kind)!;
}

/// <summary>A mill's room for its green boards, or for its dry ones.</summary>
internal sealed record Shed(Mill Mill, bool IsDry, double Capacity, StockPoint[] Points);

/// <summary>Something that decisions use up within a period, such as a saw's time or a supplier's logs.</summary>
/// <param name="name">For a fault in a plan, such as "Surplus at all mills for B".</param>
internal class Capacity(int number, string name, double[] most, double[]? least = null) : Numbered(number)
{
    public string Name => name;

    /// <summary>Each with the m³ of capacity that one m³ of it takes.</summary>
    public List<(Decision Decision, double Rate)> Users { get; } = [];

    public double Most(int period) => most[period];

    public double Least(int period) => least?[period] ?? double.NegativeInfinity;
}

/// <summary>Things in order of name, so that the order in a file never reaches the solver.</summary>
internal sealed class NamedList<T>(IEnumerable<T> things) : ReadOnlyCollection<T>([.. things])
    where T : Named
{
    private Dictionary<string, T>? byName;

    public T this[string name] => Find(name) ?? throw new KeyNotFoundException(name);

    public T? Find(string name) => (byName ??= this.ToDictionary(thing => thing.Name)).GetValueOrDefault(name);
}
