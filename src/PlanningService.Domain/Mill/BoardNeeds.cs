namespace PlanningService.Domain;

/// <summary>Puts demand and wanted stock on the periods.</summary>
internal static class BoardNeeds
{
    /// <summary>
    /// Open sales orders on their day, backlog on the first, and what orders leave of each month's forecast spread over its days.
    /// </summary>
    public static ByPeriod<Board, double> Demand(Case c, NamedList<Board> boards, Period[] periods)
    {
        var demand = new ByPeriod<Board, double>(boards, periods.Length);
        var ordered = new Dictionary<(string, Month), double>();
        var inTurn = c.SalesOrders.OrderBy(row => row.Order, StringComparer.Ordinal).ThenBy(row => row.Line, StringComparer.Ordinal);
        foreach (var order in inTurn)
        {
            var month = (order.Board, Month.Of(order.Due));
            ordered[month] = ordered.GetValueOrDefault(month) + order.Volume;
            if (Array.FindIndex(periods, days => days.Contains(Period.Later(order.Due, c.AsOf))) is >= 0 and var period)
            {
                demand[boards[order.Board], period] += Math.Max(0, order.Volume - order.Shipped);
            }
        }

        var met = c.ForecastMet.ToLookup(row => (row.Board, Month.Of(row.Day)));
        foreach (var row in c.Forecast.OrderBy(row => row.Month))
        {
            var daily = Math.Max(0, (row.Volume * boards[row.Board].Row.ForecastFactor)
                - ordered.GetValueOrDefault((row.Board, row.Month))) / row.Month.Days;
            var month = new Period(row.Month.First, row.Month.Last);
            for (var period = 0; period < periods.Length; period++)
            {
                var days = periods[period];
                if (days.DaysShared(month) == 0)
                {
                    continue;
                }

                var gone = met[(row.Board, row.Month)].Where(each => days.Contains(each.Day)).Sum(each => Math.Min(each.Volume, daily));
                demand[boards[row.Board], period] += (daily * days.DaysShared(month)) - gone;
            }
        }

        foreach (var row in c.Backlog)
        {
            demand[boards[row.Board], 0] += row.Volume;
        }

        return demand;
    }

    /// <summary>m³ a day of a month's forecast that no sales order has taken yet.</summary>
    public static Func<Board, Month, double> Unbooked(Case c)
    {
        var forecast = c.Forecast.ToLookup(row => (row.Board, row.Month), row => row.Volume);
        var ordered = c.SalesOrders.ToLookup(row => (row.Board, Month.Of(row.Due)), row => row.Volume);
        return (board, month) =>
            Math.Max(0, (board.Row.ForecastFactor * forecast[(board.Name, month)].Sum())
                - ordered[(board.Name, month)].Order().Sum()) / month.Days;
    }

    /// <summary>The share of a month's unbooked forecast that is still to be shipped on some days.</summary>
    public static double ShareOfForecast(Case c, Board board, Month month, Period days)
    {
        var daily = Unbooked(c)(board, month);
        var met = c.ForecastMet.Where(row => row.Board == board.Name && Month.Of(row.Day) == month && days.Contains(row.Day));
        var daysMet = daily > 0 ? met.Sum(row => Math.Min(1, row.Volume / daily)) : 0;
        return (days.DaysShared(new(month.First, month.Last)) - daysMet) / month.Days;
    }

    public static ByPeriod<Board, double> Floors(MillData data)
    {
        var floor = StandingStock(data);
        foreach (var target in data.Case.StockTargets)
        {
            if (data.PeriodOf(target.Date) is >= 0 and var period)
            {
                var board = data.Boards[target.Board];
                floor[board, period] = Math.Max(floor[board, period], target.Volume);
            }
        }

        return floor;
    }

    /// <summary>
    /// What is wanted at all times: min_stock, or board_stock_days of demand where that is more.
    /// A day's demand is that of the whole month, so a backlog or one large order does not swing it.
    /// </summary>
    private static ByPeriod<Board, double> StandingStock(MillData data)
    {
        var forecast = data.Case.Forecast.ToLookup(row => (row.Board, row.Month), row => row.Volume);
        var ordered = data.Case.SalesOrders.ToLookup(row => (row.Board, Month.Of(row.Due)), row => row.Volume);
        return new(data.Boards, data.Periods.Length, (of, period) =>
        {
            var board = of.Row;
            var month = data.Periods[period].Month;
            var daily = Math.Max(
                board.ForecastFactor * forecast[(board.Board, month)].Sum(), ordered[(board.Board, month)].Order().Sum()) / month.Days;
            return Math.Max(board.MinStock, data.Settings.BoardStockDays * daily);
        });
    }
}
