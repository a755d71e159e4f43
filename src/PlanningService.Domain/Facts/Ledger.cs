namespace PlanningService.Domain;

/// <summary>Closed books and the facts since. Facts count by when they happened, in whatever order they were recorded.</summary>
internal sealed record Ledger(Books Start, IReadOnlyList<FactHistory> Facts, Zone Zone)
{
    public BookRules Rules { get; init; } = Editions.Latest;

    public MasterHistory Master { get; init; } = MasterHistory.None;

    /// <summary>With every fact on record, and with what is not ready by now still in process.</summary>
    public Books AfterEveryFact(DateTimeOffset now) => Fold(DateTimeOffset.MaxValue, DateTimeOffset.MaxValue, now, now);

    /// <summary>Only the forecast and the sales orders, with every fact on record.</summary>
    public Books Demand() => WithDemand(Start, [.. DemandInOrder(DateTimeOffset.MaxValue, DateTimeOffset.MaxValue)]);

    /// <summary>Only the logs that have come, with every fact on record.</summary>
    public Books Arrivals()
    {
        var arrivals = new ArrivalBook(Start, Zone);
        InOrder(DateTimeOffset.MaxValue).OfType<LogArrival>().ToList().ForEach(arrivals.Enter);
        return arrivals.Into(Start);
    }

    /// <summary>With every ticket of a day. What falls ready after the last of them is still in process, and ready that day.</summary>
    public Books SoFar(DateOnly day)
    {
        var start = Zone.StartOf(day);
        var end = Zone.StartOf(day.AddDays(1));
        var last = Facts.Select(fact => (fact.Current as MillFact)?.At).Where(at => at < end).Append(start).Max();
        return Fold(end, DateTimeOffset.MaxValue, last!.Value.AddTicks(1));
    }

    /// <summary>Stock as at an instant, and demand as it is now known.</summary>
    public Books Before(DateTimeOffset instant) => Fold(instant, DateTimeOffset.MaxValue);

    /// <summary>
    /// Books to start from later. The instant must be in the past, so that no demand can still be recorded before it,
    /// and no later than the start of any day that is then planned from them. They leave out the settled sales orders
    /// that were due before last month, so a later fact that names one of those needs earlier books.
    /// </summary>
    public Books Close(DateTimeOffset instant) => DemandBook.WithoutOld(Fold(instant, instant) with { At = instant }, Zone.DayOf(instant));

    /// <summary>The start of a day. A count taken during that day is worked back to its start, so that it reaches today's plan.</summary>
    public Books Morning(DateOnly day)
    {
        var start = Zone.StartOf(day);
        var end = Zone.StartOf(day.AddDays(1));
        var morning = Before(start);
        var today = InOrder(end).Where(fact => fact.At >= start).ToList();
        if (!today.Exists(fact => fact is StockCount))
        {
            return morning;
        }

        var stock = new StockBook(morning, Master, Zone, Rules);
        stock.WorkBack(today);
        return stock.Into(morning) with { InProcess = morning.InProcess, Inferred = morning.Inferred };
    }

    /// <summary>
    /// A count comes before the movements of the same instant, so a day's tickets add to a count dated that day.
    /// </summary>
    public IEnumerable<TimedFact> InOrder(DateTimeOffset before) =>
        Facts
            .Where(each => each.Current is TimedFact)
            .Select(each => (Fact: (TimedFact)each.Current!, IsCount: each.Current is StockCount or YardCount, each.RecordedAt))
            // The opening stock says nothing about the forest, so earlier cuts still count.
            .Where(each => IsNew(each.Fact.At) && (each.Fact.At >= Start.OpenedAt || each.Fact is ForestFact) && each.Fact.At < before)
            .OrderBy(each => (each.Fact.At, !each.IsCount, each.IsCount && Rules.BreaksTiesByMeaning ? each.RecordedAt : default))
            .ThenBy(each => each.Fact.Id, StringComparer.Ordinal)
            .ThenBy(each => each.Fact.GetType().Name, StringComparer.Ordinal)
            .Select(each => each.Fact);

    /// <summary>The facts that change demand, in the order in which they became known.</summary>
    public IEnumerable<(Fact Fact, DateTimeOffset At)> DemandInOrder(DateTimeOffset happenedBefore, DateTimeOffset recordedBefore) =>
        Facts
            .Where(fact =>
                fact.Current is DemandUpdate or SalesOrder
                || (fact.Current is TimedFact timed && DemandBook.IsMovedBy(timed) && timed.At >= Start.OpenedAt
                    && timed.At < happenedBefore))
            .Select(fact => (Fact: fact.Current!, At: fact.Latest(), fact.Position))
            .Where(entry => IsNew(entry.At) && entry.At < recordedBefore)
            .OrderBy(entry => (entry.At, entry.Fact is TimedFact, entry.Fact is TimedFact timed ? timed.At.UtcTicks : entry.Position))
            .ThenBy(entry => Rules.BreaksTiesByMeaning && entry.Fact is StockMovement)
            .ThenBy(entry => entry.Fact.Id, StringComparer.Ordinal)
            .Select(entry => (entry.Fact, entry.At));

    private Books Fold(
        DateTimeOffset happenedBefore, DateTimeOffset recordedBefore, DateTimeOffset? readyBefore = null, DateTimeOffset? now = null)
    {
        var stock = new StockBook(Start, Master, Zone, Rules) { ReadyBefore = now ?? DateTimeOffset.MaxValue };
        var arrivals = new ArrivalBook(Start, Zone);
        var inTurn = Rules.CountsArrivalsByDay ? null : new ArrivalsInTurn(Start, Zone);
        var lastOutput = Start.LastOutput.ToDictionary();
        var harvested = Start.Harvested.ToList();
        var yards = Start.Yards.ToDictionary(row => (row.Yard, row.Log));
        foreach (var fact in InOrder(happenedBefore))
        {
            stock.Enter(fact);
            switch (fact)
            {
                case LogArrival arrival:
                    arrivals.Enter(arrival);
                    inTurn?.Enter(arrival);
                    break;
                case MillOutput output:
                    lastOutput[output.Mill] = output.At;
                    break;
                case HarvestedStand cut:
                    harvested.Add(cut);
                    break;
                case YardCount count:
                    yards[(count.Yard, count.Log)] = new(count.Yard, count.Log, count.Volume, IsCounted: true);
                    break;
                case YardMovement moved:
                    var before = yards.GetValueOrDefault((moved.Yard, moved.Log)) ?? new(moved.Yard, moved.Log, 0, IsCounted: false);
                    yards[(moved.Yard, moved.Log)] = before with { Volume = before.Volume + moved.Volume };
                    break;
            }
        }

        stock.Release(readyBefore ?? happenedBefore);
        var books = arrivals.Into(stock.Into(Start with { LastOutput = lastOutput, Harvested = harvested, Yards = [.. yards.Values] }));
        return WithDemand(inTurn?.Into(books) ?? books, [.. DemandInOrder(happenedBefore, recordedBefore)]);
    }

    private Books WithDemand(Books books, List<(Fact Fact, DateTimeOffset At)> entries)
    {
        if (!Rules.KeepsOrderLines)
        {
            var singleLines = new SingleLineDemand(Start, Zone);
            entries.ForEach(entry => singleLines.Enter(entry.Fact));
            return singleLines.Into(books);
        }

        var demand = new DemandBook(Start, Zone, Rules);
        entries.ForEach(entry => demand.Enter(entry.Fact, entry.At));
        return demand.Into(books);
    }

    /// <summary>Opening books hold no facts at all, not even demand that was recorded before their day.</summary>
    private bool IsNew(DateTimeOffset at) => at >= Start.At || Start.At == Start.OpenedAt;
}
