namespace PlanningService.Domain;

/// <param name="PerCubicMetre">By period, and not discounted.</param>
internal sealed record Price(Account Account, Func<int, double> PerCubicMetre)
{
    public Price(Account account, double always)
        : this(account, _ => always)
    {
    }

    public double Earning(int period) => Account.Sign * PerCubicMetre(period);
}

/// <summary>What one m³, or one lot, takes of a capacity. A negative rate relieves it.</summary>
internal readonly record struct Load(Capacity Capacity, double Rate)
{
    /// <summary>The rate is spread evenly over this many days from the start, so that a late start also loads the next period.</summary>
    public int Days { get; init; } = 1;
}

/// <summary>What each m³ of one of a decision's outputs takes and costs.</summary>
internal sealed record OutputTerms(Load[] Loads, Price[] Prices);

/// <summary>Names a decision from one plan to the next.</summary>
internal readonly record struct DecisionKey(string Kind, string Mill, string? Item, string? Detail);

/// <summary>
/// One thing for which a plan chooses a volume in each period. The model's rows, the stepping of stock, the plan's lines, its
/// money and its check all follow from what is declared here. Other code asks what a decision does, and never which kind it is.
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

    /// <summary>Whom it buys from.</summary>
    public SupplierRow? Supplier { get; init; }

    /// <summary>It turns a log into boards, by a pattern.</summary>
    public bool IsSawing { get; init; }

    /// <summary>It is how boards leave a shed that is too full.</summary>
    public bool Discards { get; init; }

    /// <summary>The machine that does the work. Its load is among <see cref="Loads"/>.</summary>
    public Machine? Machine { get; init; }

    /// <summary>For each m³, at its stated yields.</summary>
    public Load[] Loads { get; init; } = [];

    /// <summary>For each m³, at its stated yields.</summary>
    public Price[] Prices { get; init; } = [];

    /// <summary>For each of <see cref="Gives"/>, what one m³ beyond the stated yield would add. Empty where that is nothing.</summary>
    public OutputTerms[] PerOutput { get; init; } = [];

    public Func<int, double> Least { get; init; } = _ => 0;

    public Func<int, double> Most { get; init; } = _ => double.PositiveInfinity;

    /// <summary>By period. Null where any volume will do.</summary>
    public Func<int, Lot?> Lots { get; init; } = _ => null;

    /// <summary>By period, the volume that a planner has decided on.</summary>
    public Func<int, double?> Fixed { get; init; } = _ => null;

    /// <summary>How far its yields of boards may stray, as a share.</summary>
    public double Deviation { get; init; }

    /// <summary>The yields of decisions that share this key rise and fall together.</summary>
    public object? SourceOfRisk { get; init; }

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
        foreach (var (point, yield) in Gives)
        {
            point.Givers.Add((this, yield));
        }

        foreach (var load in Loads)
        {
            load.Capacity.Add(new(this, load.Rate) { Days = load.Days });
        }

        return this;
    }
}
