namespace PlanningService.Domain;

/// <summary>The totals of every day since the books opened.</summary>
/// <param name="Months">In order. A month may come in two parts.</param>
internal sealed record PastRecord(IReadOnlyList<MonthTotals> Months)
{
    private Dictionary<DateOnly, DayTotals> ByDay => field ??= Months.SelectMany(month => month.Days).ToDictionary(day => day.Day);

    private ILookup<Month, MonthTotals> ByMonth => field ??= Months.ToLookup(month => month.Month);

    public List<DayTotals> During(Period days) =>
        [.. Enumerable.Range(0, Math.Max(0, days.Days)).Select(n => ByDay.GetValueOrDefault(days.From.AddDays(n))).OfType<DayTotals>()];

    /// <summary>m³ shipped less returned.</summary>
    public double Sold(string board, Month month) => CubicMetres.Round(ByMonth[month].Sum(part => part.Sold.GetValueOrDefault(board)));

    /// <summary>Of whole months. A forecast that was changed during its month is taken as it was before.</summary>
    public IEnumerable<DemandRecord> Forecasts(Month first, Month before) =>
        from month in Months
        where month.Month >= first && month.Month < before
        from row in month.Forecast
        select new DemandRecord(row.Board, row.Month, row.Volume, SoldWithinForecast(row.Board, row.Month));

    /// <summary>Each m³ is judged once: a line that is given a new day after it fell due counts again only with what was added.</summary>
    public IEnumerable<SalesOrderRow> Due(Period days)
    {
        var judged = new Dictionary<(string, string, string?), double>();
        foreach (var line in Months.SelectMany(month => month.Days).SelectMany(day => day.Due))
        {
            var key = (line.Order, line.Board, line.Line);
            var before = judged.GetValueOrDefault(key);
            judged[key] = Math.Max(before, line.Volume);
            if (line.Volume > before && days.Contains(line.Due))
            {
                var shipped = Math.Max(0, CubicMetres.Round(line.Shipped - before));
                yield return line with { Volume = CubicMetres.Round(line.Volume - before), Shipped = shipped };
            }
        }
    }

    /// <summary>Nobody meant the forecast to cover the orders that were booked on top of it.</summary>
    private double SoldWithinForecast(string board, Month month) =>
        CubicMetres.Round(Sold(board, month) - ByMonth[month].Sum(part => part.SoldOnTop.GetValueOrDefault(board)));
}
