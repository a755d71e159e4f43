using System.Collections.Concurrent;

namespace PlanningService.Domain;

/// <summary>A case laid out on the periods of one level: its stocks, its capacities, and the decisions that connect them.</summary>
internal sealed class MillData
{
    private readonly List<Capacity> capacities = [];
    private readonly Dictionary<int, (int Period, double Share)[][]> readyShares = [];
    private readonly ConcurrentDictionary<int, (int Period, double Share)[][]> heldShares = [];
    private readonly (int Period, double Share)[][] heldAtOnce;
    private readonly Dictionary<(string Supplier, StockPoint Point), Decision> orders;
    private readonly Dictionary<DecisionKey, Decision> byKey;
    private readonly ILookup<Mill, Machine> machines;
    private readonly Lazy<SoftLimit[]> softLimits;

    /// <param name="horizon">In place of the level's own periods.</param>
    /// <param name="kinds">In place of <see cref="DecisionKind.All"/>.</param>
    public MillData(Case c, Level level, Horizon? horizon = null, IEnumerable<DecisionKind>? kinds = null)
    {
        Horizon = horizon ?? new(c, level);
        Case = LookAhead.Into(c, Horizon);
        Level = level;
        Mills = new(c.Mills.OrderBy(row => row.Mill, StringComparer.Ordinal).Select((row, n) => new Mill(n, row)));
        Logs = new(c.Logs.OrderBy(row => row.Log, StringComparer.Ordinal).Select((row, n) => new Log(n, row)));
        Boards = BoardsOf(c);
        Points = [.. StockPoints()];
        foreach (var (mill, stage) in Mills.SelectMany(mill => MillProcess.StagesOf(c, mill.Name), (mill, stage) => (mill, stage)))
        {
            capacities.Add(Machine.Of(capacities.Count, c, mill, stage, Periods));
        }

        Machines = [.. capacities.OfType<Machine>()];
        machines = Machines.ToLookup(machine => machine.Mill);
        Sheds = [.. Mills.SelectMany(ShedsOf)];
        Demand = BoardNeeds.Demand(Case, Boards, Periods);
        Floor = BoardNeeds.Floors(this);
        Rates = new Rates(this);
        Supply = new Supply(this);
        Decisions = [.. (kinds ?? DecisionKind.All).SelectMany(kind => kind.Declare(this)).Select((decision, n) => decision.Entered(n))];
        byKey = Decisions.ToDictionary(decision => decision.Key);
        orders = Decisions.Where(decision => decision.Supplier is not null)
            .ToDictionary(order => (order.Supplier!.Supplier, order.Gives[0].Point));
        heldAtOnce = SharesHeld(1);
        foreach (var days in Decisions.Select(decision => decision.Days).Distinct())
        {
            readyShares[days] = Array.ConvertAll(Periods, start => SharesOf(new(start.From.AddDays(days), start.To.AddDays(days))));
        }

        UnderWay = InProcess();
        Risk = new Risk(this);
        softLimits = new(() => [.. SoftLimitRules.Of(this)]);
    }

    public Case Case { get; }

    public Level Level { get; }

    public Horizon Horizon { get; }

    public Period[] Periods => Horizon.Periods;

    public NamedList<Mill> Mills { get; }

    public NamedList<Log> Logs { get; }

    public NamedList<Board> Boards { get; }

    /// <summary>The logs of every mill, and then the boards.</summary>
    public StockPoint[] Points { get; }

    public Machine[] Machines { get; }

    public IReadOnlyList<Capacity> Capacities => capacities;

    /// <summary>Those that have a limit.</summary>
    public Shed[] Sheds { get; }

    public Decision[] Decisions { get; }

    public ByPeriod<Board, double> Demand { get; }

    /// <summary>The least stock wanted, over all mills.</summary>
    public ByPeriod<Board, double> Floor { get; }

    /// <summary>What comes out of the processes that were started before the plan.</summary>
    public ByPeriod<StockPoint, double> UnderWay { get; }

    public Supply Supply { get; }

    public Risk Risk { get; }

    public Rates Rates { get; }

    public SoftLimit[] SoftLimits => softLimits.Value;

    public Settings Settings => Case.Settings;

    public IEnumerable<int> EachPeriod => Enumerable.Range(0, Periods.Length);

    public IEnumerable<int> EachShownPeriod => Enumerable.Range(0, Horizon.ShownPeriods);

    public static NamedList<Board> BoardsOf(Case c) =>
        new(c.Boards.OrderBy(row => row.Board, StringComparer.Ordinal).Select((row, n) => new Board(n, row)));

    public StockPoint Point(Mill mill, Item item) => item is Log
        ? Points[(mill.Number * Logs.Count) + item.Number]
        : Points[(Mills.Count * Logs.Count) + (mill.Number * Boards.Count) + item.Number];

    public StockPoint Point(string mill, string item, bool isLog) => Point(Mills[mill], isLog ? Logs[item] : Boards[item]);

    public IEnumerable<StockPoint> PointsOf(Item item) => Mills.Select(mill => Point(mill, item));

    public Machine MachineOf(Mill mill, Stage stage) =>
        machines[mill].First(machine => machine.Stage == stage || machine.Stage.Is(stage.Name));

    public Decision? Find(DecisionKey key) => byKey.GetValueOrDefault(key);

    public Decision OrderOf(Offer offer) => orders[(offer.Supplier.Supplier, offer.Point)];

    public Decision? FindOrder(string supplier, StockPoint log) => orders.GetValueOrDefault((supplier, log));

    /// <summary>
    /// The periods in which what is started in one is ready. Starts are even over its days, and what comes too late is lost.
    /// </summary>
    public (int Period, double Share)[] ReadyIn(Decision decision, int start) =>
        decision.Spread?[start] ?? readyShares[decision.Days][start];

    /// <summary>The periods on which a load falls that lasts some days from its start. Starts are even over their period.</summary>
    public (int Period, double Share)[] HeldIn(int days, int start) =>
        days <= 1 ? heldAtOnce[start] : heldShares.GetOrAdd(days, SharesHeld)[start];

    /// <summary>The share of such a load that falls on one period.</summary>
    public double ShareHeld(int days, int start, int period)
    {
        foreach (var part in HeldIn(days, start))
        {
            if (part.Period == period)
            {
                return part.Share;
            }
        }

        return 0;
    }

    /// <summary>The most that a decision could be in a period, if it had its capacities to itself and all the wood that it needs.</summary>
    public double MostAlone(Decision decision, int period)
    {
        var most = decision.Most(period);
        foreach (var load in decision.Loads)
        {
            if (load.Rate > 0 && !load.Capacity.CanBeRelieved)
            {
                foreach (var (held, share) in HeldIn(load.Days, period))
                {
                    most = Math.Min(most, load.Capacity.Most(held) / (share * load.Rate));
                }
            }
        }

        return most;
    }

    /// <summary>The period that holds a day, or -1.</summary>
    public int PeriodOf(DateOnly day) => Array.FindIndex(Periods, period => period.Contains(day));

    /// <summary>Only while decisions are being declared.</summary>
    /// <param name="most">By period. Null is unlimited.</param>
    public Capacity NewCapacity(string name, Func<int, double?> most, Func<int, double>? least = null)
    {
        capacities.Add(new(
            capacities.Count,
            name,
            [.. EachPeriod.Select(period => most(period) ?? double.PositiveInfinity)],
            least is null ? null : [.. EachPeriod.Select(least)]));
        return capacities[^1];
    }

    private (int Period, double Share)[] SharesOf(Period days) =>
        [
            .. EachPeriod.Select(period => (period, Share: (double)Periods[period].DaysShared(days) / days.Days)).Where(part =>
                part.Share > 0),
        ];

    private (int Period, double Share)[][] SharesHeld(int days) => Array.ConvertAll(Periods, start =>
    {
        var eachDay = Enumerable.Range(0, days).SelectMany(day => SharesOf(new(start.From.AddDays(day), start.To.AddDays(day))));
        return eachDay.GroupBy(part => part.Period, (period, parts) => (period, parts.Sum(part => part.Share) / days)).ToArray();
    });

    private IEnumerable<StockPoint> StockPoints()
    {
        var logs = Case.LogStock.ToLookup(row => (row.Mill, row.Log), row => row.Volume);
        var boards = Case.BoardStock.ToLookup(row => (row.Mill, row.Board), row => row.Volume);
        return new IEnumerable<Item>[] { Logs, Boards }
            .SelectMany(items => Mills.SelectMany(_ => items, (mill, item) => (Mill: mill, Item: item)))
            .Select((at, n) =>
                new StockPoint(n, at.Mill, at.Item) { Opening = (at.Item is Log ? logs : boards)[(at.Mill.Name, at.Item.Name)].Sum() });
    }

    private IEnumerable<Shed> ShedsOf(Mill mill) =>
        from boards in Boards.GroupBy(board => board.IsDry)
        let capacity = boards.Key ? mill.Row.DryCapacity : mill.Row.GreenCapacity
        where capacity is not null
        select new Shed(mill, boards.Key, capacity.Value, [.. boards.Select(board => Point(mill, board))]);

    private ByPeriod<StockPoint, double> InProcess()
    {
        var coming = new ByPeriod<StockPoint, double>(Points, Periods.Length);
        var processes = Decisions.Where(decision => decision is { Takes: not null, Detail: not null, IsSawing: false })
            .ToLookup(process => (process.Mill.Name, Names.Key(process.Detail!), process.Item!.Name));
        var routes = new Lazy<ProcessRoutes>(() => new(Case));
        foreach (var row in Case.InProcess.OrderBy(row => (row.Volume, row.Ready, row.OutputVolume)))
        {
            var period = PeriodOf(Period.Later(row.Ready, Case.AsOf));
            if (period < 0)
            {
                continue;
            }

            if (row.Output is not null)
            {
                var toMill = routes.Value.Find(row.Mill, row.Process, row.Input)!.ToMill;
                coming[Point(toMill, row.Output, isLog: Logs.Find(row.Output) is not null), period] += row.OutputVolume;
                continue;
            }

            foreach (var (point, yield) in processes[(row.Mill, Names.Key(row.Process), row.Input)].SelectMany(process => process.Gives))
            {
                coming[point, period] += yield * row.Volume;
            }
        }

        return coming;
    }
}
