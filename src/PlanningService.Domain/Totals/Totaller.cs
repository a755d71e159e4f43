namespace PlanningService.Domain;

/// <summary>Goes through a ledger day by day, and adds it up.</summary>
internal static class Totaller
{
    /// <summary>From the day on which the ledger starts, one for each month.</summary>
    public static List<MonthTotals> Through(DateOnly last, Ledger ledger, Valuer valuer)
    {
        var zone = ledger.Zone;
        var first = zone.DayOf(ledger.Start.At);
        var tickets = ledger.InOrder(zone.StartOf(last.AddDays(1))).OfType<MillFact>().ToLookup(ticket => zone.DayOf(ticket.At));
        var stock = new StockBook(ledger.Start, ledger.Master, zone);
        var demand = new DemandByDay(ledger);
        List<MonthTotals> months = [];
        foreach (var part in last < first ? [] : new Period(first, last).ByMonth())
        {
            var atStart = demand.BooksAtStart(part.From);
            List<DayTotals> days = [];
            List<MillFact> ofMonth = [];
            foreach (var day in part.EachDay())
            {
                var ofDay = tickets[day].ToList();
                ofDay.ForEach(stock.Enter);
                ofMonth.AddRange(ofDay);
                var (logs, boards) = stock.OnHand(zone.StartOf(day.AddDays(1)));
                days.Add(valuer.Total(day, ofDay) with { LogStock = logs, BoardStock = boards, Due = demand.DueOn(day) });
            }

            var sales = ofMonth.Select(Valuer.Sale).OfType<(string Board, double Volume)>();
            var onTop = OrdersOnTop.ShippedBetween(atStart, demand.BooksAtStart(part.To.AddDays(1)));
            months.Add(new(part.Month, days, [.. Output(part.From, ofMonth)], [.. Runs(part.From, ofMonth)])
            {
                Forecast = part.From == part.Month.First ? [.. atStart.Forecast.Where(row => row.Month == part.Month)] : [],
                SoldOnTop = Added(onTop),
                Sold = Added(sales.Select(sale => KeyValuePair.Create(sale.Board, sale.Volume))),
            });
        }

        return months;
    }

    /// <summary>A ticket stays by itself where its pattern must be judged from its boards, or where it cannot be right.</summary>
    private static IEnumerable<OutputRecord> Output(DateOnly day, List<MillFact> tickets) =>
        from ticket in tickets.OfType<MillOutput>()
        let isPlain = ticket is { Pattern: not null, LogVolume: > 0 } && ticket.Boards.Values.Sum() <= ticket.LogVolume
        group ticket by (ticket.Mill, ticket.Log, ticket.Pattern, isPlain ? null : ticket.Id) into same
        let boards = Added(same.SelectMany(ticket => ticket.Boards))
        select new OutputRecord(day, same.Key.Mill, same.Key.Log, same.Key.Pattern, same.Sum(ticket => ticket.LogVolume), boards)
        {
            Tickets = same.Count(),
        };

    private static IEnumerable<ProcessRecord> Runs(DateOnly day, List<MillFact> tickets) =>
        from run in tickets.OfType<ProcessRun>()
        where run is { Outputs: not null, Volume: > 0 }
        group run by (run.Process, run.Input) into same
        let outputs = Added(same.SelectMany(run => run.Outputs!))
        select new ProcessRecord(day, same.Key.Process, same.Key.Input, same.Sum(run => run.Volume), outputs);

    private static Dictionary<string, double> Added(IEnumerable<KeyValuePair<string, double>> volumes) =>
        volumes.AggregateBy(each => each.Key, 0.0, (sum, each) => CubicMetres.Round(sum + each.Value)).ToDictionary();
}
