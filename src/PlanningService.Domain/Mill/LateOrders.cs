namespace PlanningService.Domain;

/// <param name="Short">m³ of the order still unshipped at the end of the period in which it is due.</param>
/// <param name="CompleteBy">The end of the period that ships the last of it. Null where the plan never does.</param>
internal sealed record LateOrder(SalesOrderRow Order, double Short, DateOnly? CompleteBy);

/// <summary>
/// Which sales orders bear a plan's lateness. A plan ships boards and not orders, so this is a reading of it: the oldest demand
/// ships first, and within one period orders go ahead of what is only forecast.
/// </summary>
internal static class LateOrders
{
    /// <summary>Of the orders that are due within the plan, the earliest first.</summary>
    public static IEnumerable<LateOrder> Of(Case c, MillPlan plan)
    {
        plan = plan.InDetail();
        var demand = plan.Cover.ToLookup(line => line.Board);
        var late = plan.Late.ToLookup(line => (line.Board, line.Period), line => line.Volume);
        double DueThrough(string board, int period) => demand[board].Where(line => line.Period <= period).Sum(line => line.Demand);
        double ShippedThrough(string board, int period) => DueThrough(board, period) - late[(board, period)].Sum();

        var queued = c.Backlog.ToDictionary(row => (row.Board, Period: 0), row => row.Volume);
        var open = c.SalesOrders.Where(row => row.Volume > row.Shipped && row.Due <= plan.Periods[^1].To);
        var inTurn = open.OrderBy(row => row.Due).ThenBy(row => row.Order, StringComparer.Ordinal);
        foreach (var order in inTurn.ThenBy(row => row.Line, StringComparer.Ordinal))
        {
            var board = order.Board;
            var due = plan.Periods.Count(period => period.To < order.Due);
            var volume = order.Volume - order.Shipped;
            queued[(board, due)] = queued.GetValueOrDefault((board, due)) + volume;

            // The order is complete once this much of its board has shipped.
            var place = DueThrough(board, due - 1) + queued[(board, due)];
            double Unshipped(int period) => Math.Min(volume, place - ShippedThrough(board, period));
            if (Unshipped(due) >= LateLine.Noticeable)
            {
                var complete = plan.Periods.Where((_, period) => period > due && Unshipped(period) < LateLine.Noticeable).FirstOrDefault();
                yield return new(order, CubicMetres.Round(Unshipped(due)), complete?.To);
            }
        }
    }
}
