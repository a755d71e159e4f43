namespace PlanningService.Domain;

/// <summary>The board stock that is wanted at all times: min_stock, or board_stock_days of demand where that is more.</summary>
internal static class StandingStock
{
    /// <summary>By board and period. A day's demand is that of the whole month, so a backlog or one large order does not swing it.</summary>
    public static double[,] Of(MillData data)
    {
        var forecast = data.Case.Forecast.ToLookup(row => (row.Board, row.Month), row => row.Volume);
        var ordered = data.Case.SalesOrders.ToLookup(row => (row.Board, Month.Of(row.Due)), row => row.Volume);
        return Grid.Of(data.Boards.Count, data.Periods.Length, (m, t) =>
        {
            var (board, month) = (data.Boards[m], data.Periods[t].Month);
            var daily = Math.Max(forecast[(board.Board, month)].Sum(), ordered[(board.Board, month)].Order().Sum()) / month.Days;
            return Math.Max(board.MinStock, data.Settings.BoardStockDays * daily);
        });
    }
}
