namespace PlanningService.Domain;

/// <summary>The line of a plan's money that a price is entered on. The first three are income.</summary>
internal enum Account { Sales, Surplus, Residue, Logs, Processing, OutsideHelp, WriteOffs, Freight }

/// <param name="PerCubicMetre">By period, and not discounted.</param>
internal sealed record Price(Account Account, Func<int, double> PerCubicMetre)
{
    public Price(Account account, double always)
        : this(account, _ => always)
    {
    }

    public double Earning(int period) => Account <= Account.Residue ? PerCubicMetre(period) : -PerCubicMetre(period);
}

/// <summary>Names a decision from one plan to the next.</summary>
internal readonly record struct DecisionKey(string Kind, string Mill, string? Item, string? Detail);

/// <summary>
/// One thing for which a plan chooses a volume in each period. The model's rows, the stepping of stock, the plan's lines, its
/// money and its check all follow from what is declared here.
/// </summary>
/// <param name="detail">The supplier, pattern or process.</param>
internal sealed class Decision(DecisionKind kind, Mill mill, Item? item, string? detail = null) : Numbered(0)
{
    public DecisionKind Kind => kind;

    public Mill Mill => mill;

    public Item? Item => item;

    public string? Detail => detail;

    public DecisionKey Key => new(kind.Name, mill.Name, item?.Name, detail);

    /// <summary>Loses one m³ for each m³.</summary>
    public StockPoint? Takes { get; init; }

    public (StockPoint Point, double Yield)[] Gives { get; init; } = [];

    /// <summary>From its start until what it gives is there.</summary>
    public int Days { get; init; }

    /// <summary>By start, the periods over which what it gives is spread. Null: as its days have it.</summary>
    public (int Period, double Share)[][]? Spread { get; init; }

    /// <summary>The board whose demand it meets.</summary>
    public Board? Meets { get; init; }

    /// <summary>A negative rate relieves the capacity.</summary>
    public (Capacity Capacity, double Rate)[] Loads { get; init; } = [];

    public Price[] Prices { get; init; } = [];

    public Func<int, double> Least { get; init; } = _ => 0;

    public Func<int, double> Most { get; init; } = _ => double.PositiveInfinity;

    /// <summary>Set on sawing that is done in whole runs.</summary>
    public RunRule? Runs { get; init; }

    /// <summary>How far its yields of boards may stray, as a share.</summary>
    public double Deviation { get; init; }

    /// <summary>The yields of decisions that share this key rise and fall together.</summary>
    public object? SourceOfRisk { get; init; }

    public Machine? Machine => Loads.Select(load => load.Capacity).OfType<Machine>().FirstOrDefault();

    /// <summary>Boards leave for good, after the period's work is done.</summary>
    public bool RemovesBoards => Takes is { Item: Board } && Gives.Length == 0 && Machine is null;

    public double Earning(int period)
    {
        var sum = 0.0;
        foreach (var price in Prices)
        {
            sum += price.Earning(period);
        }

        return sum;
    }

    /// <summary>Gives it its number, and tells the stocks and capacities that it touches.</summary>
    public Decision Entered(int number)
    {
        Number = number;
        Takes?.Takers.Add(this);
        Array.ForEach(Gives, output => output.Point.Givers.Add((this, output.Yield)));
        Array.ForEach(Loads, load => load.Capacity.Users.Add((this, load.Rate)));
        return this;
    }
}
