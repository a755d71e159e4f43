namespace PlanningService.Domain;

/// <summary>Sales less returns, logs and sawing over some days. Drying, holding and freight are left out.</summary>
internal sealed record MarginParts(Period Days, double Sales, double Returns, double Logs, double Sawing)
{
    public double Margin() => Math.Round(Sales - Returns - Logs - Sawing, 2);

    public static MarginParts Over(Period days, IReadOnlyList<DayTotals> totals, OrderBook orders) => new(
        days,
        totals.Sum(day => day.Sales),
        totals.Sum(day => day.Returns),
        totals.Sum(day => day.OtherLogs + day.Arrived.Sum(logs => logs.Cost(orders, day.Day))),
        totals.Sum(day => day.SawCost));
}

/// <summary>The same sum for one month of a plan, at the prices that it was made with.</summary>
/// <param name="BeforeDeliveries">Without the cost of the logs that were already on order.</param>
internal sealed record PlannedMargin(Period Days, double BeforeDeliveries, IReadOnlyList<LogsBought> Deliveries)
{
    /// <summary>Null where the plan does not have the month.</summary>
    public static PlannedMargin? For(Month month, Case c, MillPlan plan)
    {
        var period = plan.Periods.ToList().FindIndex(each => each.Month == month);
        if (period < 0)
        {
            return null;
        }

        var days = plan.Periods[period];
        var standards = new Standards(c);
        var sales = plan.Boards.Where(line => line.Period == period)
            .Sum(line => (line.Shipped + line.Surplus) * standards.BoardPrice(line.Board, month));
        var sawing = plan.Logs.Where(line => line.Period == period).Sum(line => line.Sawn * standards.SawCost(line.Mill));
        var ordered = plan.Orders.Where(line => line.Period == period).Sum(line => line.Volume * line.Price);
        var deliveries =
            from row in c.Deliveries
            let key = new OrderKey(row.Supplier, row.Mill, row.Log, month)
            let volume = c.CalendarOf(row.Supplier).Part(row.Volume, row.DaysLeft(c.AsOf), days)
            where volume > 0
            select new LogsBought(key, volume, volume * standards.LogPrice(key));
        return new(days, sales - sawing - ordered, [.. deliveries]);
    }

    public double Margin(OrderBook orders, Renames renames) =>
        BeforeDeliveries - Deliveries.Sum(logs => (logs with { Order = renames.Now(logs.Order) }).Cost(orders, Days.From));
}
