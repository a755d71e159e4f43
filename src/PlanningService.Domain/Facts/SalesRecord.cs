namespace PlanningService.Domain;

/// <summary>What was forecast, ordered and shipped, as it is known now.</summary>
internal sealed class SalesRecord(Books opening, IReadOnlyList<FactHistory> facts, Zone zone)
{
    private readonly List<Shipment> shipments = [.. facts.Select(each => each.Current).OfType<Shipment>().OrderBy(each => each.At)];

    public ILookup<(string Board, Month Month), Shipment> Shipments =>
        field ??= shipments.ToLookup(each => (each.Board, Month.Of(zone.DayOf(each.At))));

    /// <summary>
    /// Of the whole months since the books opened. A forecast that was changed during its month is taken as it was before.
    /// </summary>
    public IEnumerable<DemandRecord> Forecasts(Month first, Month before) => opening.Forecast
        .Concat(
            from each in InOrder<DemandUpdate>()
            where each.RecordedAt < zone.StartOf(each.Fact.Month.First)
            select new ForecastRow(each.Fact.Board, each.Fact.Month, each.Fact.Volume))
        .Where(row => row.Month >= first && row.Month < before && zone.StartOf(row.Month.First) >= opening.OpenedAt)
        .GroupBy(row => (row.Board, row.Month), (key, rows) =>
            new DemandRecord(key.Board, key.Month, rows.Last().Volume, Shipments[key].Sum(each => each.Volume)));

    /// <summary>Each line that was due on some days, with what had been shipped by the end of its day.</summary>
    public IEnumerable<SalesOrderRow> OnTheirDueDays(Period days)
    {
        var book = new DemandBook(opening, zone);
        InOrder<SalesOrder>().ToList().ForEach(each => book.Enter(each.Fact, each.RecordedAt));
        var next = 0;
        foreach (var line in book.Into(opening).SalesOrders.Where(row => days.Contains(row.Due) && row.Volume > 0).OrderBy(row => row.Due))
        {
            for (var end = zone.StartOf(line.Due.AddDays(1)); next < shipments.Count && shipments[next].At < end; next++)
            {
                book.Enter(shipments[next], shipments[next].At);
            }

            yield return book.LinesOf(line.Order, line.Board).First(row => row.Line == line.Line);
        }
    }

    private IEnumerable<(T Fact, DateTimeOffset RecordedAt)> InOrder<T>()
        where T : Fact =>
            facts.Where(each => each.Current is T).OrderBy(each => each.Position).Select(each => ((T)each.Current!, each.RecordedAt));
}
