namespace PlanningService.Domain;

/// <summary>
/// Plays demand through in the order in which it happened. A line is judged as it stood at the end of its due day, so cutting,
/// cancelling or moving it afterwards changes nothing. A correction does, since it takes the original's place.
/// </summary>
internal sealed class DemandByDay
{
    private readonly Books opening;
    private readonly DemandBook book;
    private readonly Queue<(Fact Fact, DateTimeOffset At)> entries;
    private readonly Dictionary<DateOnly, Dictionary<string, (string Order, string Board)>> dueOn = [];
    private readonly Zone zone;

    public DemandByDay(Ledger ledger)
    {
        zone = ledger.Zone;
        opening = ledger.Start;
        book = new(ledger.Start, zone);
        var recorded = ledger.DemandInOrder(DateTimeOffset.MaxValue, DateTimeOffset.MaxValue).ToList();
        entries = new(AsItHappened(recorded, ledger.Start).OrderBy(entry => entry.At));
        var lines = ledger.Start.SalesOrders.Select(row => (row.Order, row.Board, row.Due))
            .Concat(recorded.Select(entry => entry.Fact).OfType<SalesOrder>().Select(order => (order.Order, order.Board, order.Due)));
        foreach (var (order, board, due) in lines)
        {
            dueOn.TryAdd(due, []);
            dueOn[due].TryAdd(DemandBook.KeyOf(order, board), (order, board));
        }
    }

    /// <summary>Days must be asked for in turn, here and in <see cref="DueOn"/>.</summary>
    public Books BooksAtStart(DateOnly day)
    {
        Advance(zone.StartOf(day));
        return book.Into(opening);
    }

    public IReadOnlyList<SalesOrderRow> DueOn(DateOnly day)
    {
        Advance(zone.StartOf(day.AddDays(1)));
        return
        [
            .. from order in dueOn.GetValueOrDefault(day, []).Values
               from line in book.LinesOf(order.Order, order.Board)
               where line.Due == day && line.Volume > 0
               select line,
        ];
    }

    private void Advance(DateTimeOffset before)
    {
        while (entries.TryPeek(out var next) && next.At < before)
        {
            book.Enter(next.Fact, next.At);
            entries.Dequeue();
        }
    }

    /// <summary>
    /// Shipments count when they left. An order that has not fallen due counts when it was recorded, but no later than its due day,
    /// nor than a shipment of its board that was recorded after it.
    /// </summary>
    private List<(Fact Fact, DateTimeOffset At)> AsItHappened(List<(Fact Fact, DateTimeOffset At)> recorded, Books start)
    {
        var firstShipmentAfter = new DateTimeOffset[recorded.Count];
        var earliest = new Dictionary<string, DateTimeOffset>();
        for (var n = recorded.Count - 1; n >= 0; n--)
        {
            if (recorded[n].Fact is Shipment sent && sent.At < earliest.GetValueOrDefault(sent.Board, DateTimeOffset.MaxValue))
            {
                earliest[sent.Board] = sent.At;
            }
            else if (recorded[n].Fact is SalesOrder order)
            {
                firstShipmentAfter[n] = earliest.GetValueOrDefault(order.Board, DateTimeOffset.MaxValue);
            }
        }

        var stated = start.SalesOrders.ToDictionary(
            row => (DemandBook.KeyOf(row.Order, row.Board), Names.Key(row.Line ?? "")), row => (row.Due, At: DateTimeOffset.MinValue));
        List<(Fact, DateTimeOffset)> happened = [];
        foreach (var (n, (fact, recordedAt)) in recorded.Index())
        {
            var at = (fact as TimedFact)?.At ?? recordedAt;
            if (fact is SalesOrder order)
            {
                var line = (DemandBook.KeyOf(order)!, Names.Key(order.Line ?? ""));
                if (!stated.TryGetValue(line, out var before) || before.Due >= zone.DayOf(recordedAt))
                {
                    var soonest = new[] { recordedAt, zone.StartOf(order.Due), firstShipmentAfter[n] }.Min();
                    at = soonest > before.At ? soonest : before.At;
                }

                stated[line] = (order.Due, at);
            }

            happened.Add((fact, at));
        }

        return happened;
    }
}
