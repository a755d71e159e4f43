using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>Everything that a mill plan depends on. The command line, the service, the simulator and a replay all plan from this.</summary>
internal sealed record Case
{
    public static Schema<Case> Schema { get; } = new();

    public Settings Settings { get; init; } = new();

    [Table("The sawmills, with their weekly capacities and costs.", Required = true)]
    public IReadOnlyList<MillRow> Mills { get; init; } = [];

    [Table("The log classes.", Required = true)]
    public IReadOnlyList<LogRow> Logs { get; init; } = [];

    [Table("The products.", Required = true)]
    public IReadOnlyList<BoardRow> Boards { get; init; } = [];

    [Table("What each sawing pattern makes from each log.", Required = true, UnlessThereIs = "diameter", Across = "board")]
    public IReadOnlyList<YieldRow> Yields { get; init; } = [];

    [Table("What a pattern costs and how slow it is. No row: as any other.")]
    public IReadOnlyList<PatternRow> Patterns { get; init; } = [];

    [Table("Machines besides the saw, the kiln and reprocessing.")]
    public IReadOnlyList<MachineRow> Machines { get; init; } = [];

    [Table("Sorting, drying, planing, hauling: each takes one log or board, and some days later gives others.")]
    public IReadOnlyList<ProcessRow> Processes { get; init; } = [];

    [Table("What each process gives. No row: its input, whole.")]
    public IReadOnlyList<ProcessYieldRow> ProcessYields { get; init; } = [];

    [Table("Board prices that differ by month.")]
    public IReadOnlyList<BoardPriceRow> BoardPrices { get; init; } = [];

    [Table("Who sells logs.", Required = true)]
    public IReadOnlyList<SupplierRow> Suppliers { get; init; } = [];

    [Table("What each supplier offers. No row, no offer.", Required = true)]
    public IReadOnlyList<LogPriceRow> LogPrices { get; init; } = [];

    [Table("The most and least that a supplier delivers in a month. No row, no limit.")]
    public IReadOnlyList<LogLimitRow> LogLimits { get; init; } = [];

    [Table("The most and least to take from a supplier over a range of months.")]
    public IReadOnlyList<ContractRow> Contracts { get; init; } = [];

    [Table("Days on which a supplier brings nothing.")]
    public IReadOnlyList<SupplierStopRow> SupplierStops { get; init; } = [];

    [Table("Expected demand by month, sales orders included.", Across = "month")]
    public IReadOnlyList<ForecastRow> Forecast { get; init; } = [];

    [Table("Customers' orders. They consume the forecast of their month.")]
    public IReadOnlyList<SalesOrderRow> SalesOrders { get; init; } = [];

    [Table("Overdue demand that belongs to no sales order.")]
    public IReadOnlyList<BacklogRow> Backlog { get; init; } = [];

    [Table("Board stock wanted by a date.")]
    public IReadOnlyList<StockTargetRow> StockTargets { get; init; } = [];

    [Table("Logs in the yard at the start of as_of.")]
    public IReadOnlyList<LogStockRow> LogStock { get; init; } = [];

    [Table("Boards in the sheds at the start of as_of.")]
    public IReadOnlyList<BoardStockRow> BoardStock { get; init; } = [];

    [Table("Wood that is in a kiln, on a truck or in another process at the start of as_of.")]
    public IReadOnlyList<InProcessRow> InProcess { get; init; } = [];

    [Table("For a plan that is made during a day: what each machine has already done on it.")]
    public IReadOnlyList<MachineUseRow> MachineUse { get; init; } = [];

    [Table("For a plan that is made during a day: what has already been shipped of that day's forecast.")]
    public IReadOnlyList<ForecastMetRow> ForecastMet { get; init; } = [];

    [Table("Logs already ordered and still expected.")]
    public IReadOnlyList<DeliveryRow> Deliveries { get; init; } = [];

    [Table("Planned stops.")]
    public IReadOnlyList<DowntimeRow> Downtime { get; init; } = [];

    [Table("A planner's own decisions of what to saw in a week.")]
    public IReadOnlyList<FixedRunRow> FixedRuns { get; init; } = [];

    [Table("The forecast orders of the plan before. Changing one costs order_change_cost.")]
    public IReadOnlyList<EarlierOrderRow> EarlierOrders { get; init; } = [];

    [Table("How a ticket's weight or other volume basis converts to solid m³ under bark.")]
    public IReadOnlyList<ConversionRow> Conversions { get; init; } = [];

    [JsonIgnore]
    public DateOnly AsOf => Settings.AsOf ?? throw new InvalidOperationException("The case has no as_of.");

    /// <summary>The stated yields, and those that geometry gives the drawn patterns.</summary>
    public IReadOnlyList<YieldRow> AllYields() => DrawnPatterns.WithStated(this);

    /// <summary>Of those that are stated in yields or drawn.</summary>
    public IEnumerable<string> PatternNames() =>
        Yields.Select(row => row.Pattern).Concat(Patterns.Where(row => row.IsDrawn()).Select(row => row.Pattern)).Distinct();

    /// <summary>P, the plain mean log price. Default penalties are multiples of it, so the currency's scale does not matter.</summary>
    public double MeanLogPrice() => LogPrices.Select(row => row.Price).Order().DefaultIfEmpty().Average() is > 0 and var mean ? mean : 1;

    /// <summary>The most specific price for an order. Null where no contract supplier offers it.</summary>
    public LogPriceRow? OfferFor(OrderKey key) =>
        Suppliers.Any(row => row.Supplier == key.Supplier && row.Terms == Terms.Contract) && Mills.Any(row => row.Mill == key.Mill)
            ? PriceOf(key)
            : null;

    /// <summary>The logs that can be bought on the spot, and those that are sorted or otherwise made from them.</summary>
    public HashSet<string> SpotLogs()
    {
        var suppliers = Suppliers.Where(row => row.Terms == Terms.Spot).Select(row => row.Supplier).ToHashSet();
        var logs = LogPrices.Where(row => suppliers.Contains(row.Supplier)).Select(row => row.Log).ToHashSet();
        while (ProcessYields.FirstOrDefault(row => logs.Contains(row.Input) && !logs.Contains(row.Output)) is { } made)
        {
            logs.Add(made.Output);
        }

        logs.IntersectWith(Logs.Select(row => row.Log));
        return logs;
    }

    /// <summary>
    /// The blanks that a plan made again every week fills in. It looks three months ahead, and a log that it can buy on the spot
    /// need only last until the next plan. A case file keeps the plain defaults, and so its optimum.
    /// </summary>
    public Case AsInTheService() => this with
    {
        Settings = Settings with
        {
            LookAhead = Settings.LookAhead ?? 3,
            SpotExposureDays = Settings.SpotExposureDays ?? (Settings.LogExposureDays is null && SpotLogs().Count > 0 ? 7 : null),
        },
    };

    public SupplierCalendar CalendarOf(string supplier) => new([.. SupplierStops.Where(row => row.Supplier == supplier)]);

    public LogPriceRow? PriceOf(OrderKey key) => LogPrices
        .Where(row => new OrderKey(row.Supplier, row.Mill ?? key.Mill, row.Log, row.Month ?? key.Month) == key)
        .MaxBy(row => (row.Month is not null, row.Mill is not null));
}
