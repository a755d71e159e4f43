namespace PlanningService.Domain;

/// <summary>
/// A sales order takes the place of forecast demand, so one that comes on top raises its month's forecast by as much. The raise is
/// worked out from the order as it stands, and so follows it when it is cut, moved or cancelled.
/// </summary>
internal static class OrdersOnTop
{
    public static IEnumerable<ForecastRow> RaiseForecast(Books books, Case master)
    {
        if (books.OnTop.Count == 0)
        {
            return books.Forecast;
        }

        // What has been shipped was demand, even if its order has since been cut.
        var keys = books.OnTop.ToHashSet();
        var onTop = books.SalesOrders.Where(row => keys.Contains(SalesLineKey.From(row)))
            .ToLookup(row => (row.Board, Month.Of(row.Due)), row => Math.Max(row.Volume, row.Shipped));
        var factors = master.Boards.ToDictionary(row => row.Board, row => row.ForecastFactor);
        ForecastRow Raised(ForecastRow row)
        {
            var added = onTop[(row.Board, row.Month)].Sum();
            var factor = factors.GetValueOrDefault(row.Board);
            return added > 0 && row.Volume * factor > 0 ? row with { Volume = CubicMetres.Round(row.Volume + (added / factor)) } : row;
        }

        return books.Forecast.Select(Raised);
    }

    /// <summary>The board of each line that is on top, with the m³ shipped less returned on it from one state to the other.</summary>
    public static IEnumerable<KeyValuePair<string, double>> ShippedBetween(Books earlier, Books later)
    {
        var keys = later.OnTop.ToHashSet();
        var before = earlier.SalesOrders.ToLookup(SalesLineKey.From, row => row.Shipped);
        return
            from row in later.SalesOrders
            let key = SalesLineKey.From(row)
            where keys.Contains(key)
            select KeyValuePair.Create(row.Board, row.Shipped - before[key].Sum());
    }
}
