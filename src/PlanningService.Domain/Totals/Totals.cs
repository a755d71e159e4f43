namespace PlanningService.Domain;

/// <summary>What the facts of some days of one month add up to. Reports read these, and never a year of tickets.</summary>
/// <param name="Output">Added up by mill, log and pattern, where the tickets name it.</param>
/// <param name="Runs">Those whose outputs were measured, added up by process and input.</param>
internal sealed record MonthTotals(
    Month Month, IReadOnlyList<DayTotals> Days, IReadOnlyList<OutputRecord> Output, IReadOnlyList<ProcessRecord> Runs)
{
    /// <summary>As it stood when the month began. Empty unless these totals have its first day.</summary>
    public IReadOnlyList<ForecastRow> Forecast { get; init; } = [];

    /// <summary>m³ shipped less returned, by board.</summary>
    public IReadOnlyDictionary<string, double> Sold { get; init; } = new Dictionary<string, double>();

    /// <summary>The part of <see cref="Sold"/> that went to orders on top of the forecast.</summary>
    public IReadOnlyDictionary<string, double> SoldOnTop { get; init; } = new Dictionary<string, double>();
}

/// <summary>One day's tickets, each valued by the master data of its own time.</summary>
internal sealed record DayTotals(DateOnly Day)
{
    public double Sales { get; init; }

    public double Returns { get; init; }

    public double SawCost { get; init; }

    /// <summary>The cost of logs that were bought with no ticket from a supplier.</summary>
    public double OtherLogs { get; init; }

    /// <summary>m³ shipped less returned.</summary>
    public double Sold { get; init; }

    public double BoardsMade { get; init; }

    /// <summary>m³ that the stated yields would have made of the same logs.</summary>
    public double StandardBoards { get; init; }

    /// <summary>m³ at the end of the day, as is <see cref="BoardStock"/>.</summary>
    public double LogStock { get; init; }

    public double BoardStock { get; init; }

    public IReadOnlyList<LogsBought> Arrived { get; init; } = [];

    public IReadOnlyList<LogsSawn> Sawn { get; init; } = [];

    /// <summary>The sales order lines that were due, as they stood at the end of the day.</summary>
    public IReadOnlyList<SalesOrderRow> Due { get; init; } = [];
}

internal sealed record LogsSawn(string Mill, string Log, double Volume);

/// <param name="Listed">What they cost by the supplier's price list of the time.</param>
internal sealed record LogsBought(OrderKey Order, double Volume, double Listed)
{
    /// <summary>A firm order has its own price. Logs that came before it was made are not part of it.</summary>
    public double Cost(OrderBook orders, DateOnly day) =>
        orders.Orders.GetValueOrDefault(Order) is { Status: OrderStatus.Firm, Price: > 0 } firm && !(day < firm.Since)
            ? Volume * firm.Price
            : Listed;
}
