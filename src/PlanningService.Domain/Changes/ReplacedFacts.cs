namespace PlanningService.Domain;

/// <summary>What new facts replace or close, where the sender may not have meant it.</summary>
internal static class ReplacedFacts
{
    /// <summary>A shipment that closed nothing is worth a warning for this many days.</summary>
    private const int DaysOfWarning = 7;

    /// <summary>Rows of one request that state the same thing, of which only one can count.</summary>
    public static IEnumerable<FactWarning> InOneRequest(IReadOnlyList<ProposedFact> rows)
    {
        foreach (var same in rows.GroupBy(row => Subject(row.Fact)).Where(same => same.Key is not null))
        {
            var inTurn = same.First().Fact is StockCount ? same.OrderBy(row => row.Fact.Id, StringComparer.Ordinal).ToList() : [.. same];
            foreach (var (old, next) in inTurn.Zip(inTurn.Skip(1)))
            {
                var cause = Say($"{next.Fact.Id} replaces {old.Fact.Id} of row {old.Row}: both state {Described(next.Fact)}.");
                var mend = next.Fact is SalesOrder
                    ? Say("If both are wanted, give each its own line.")
                    : Say("If both count, send their sum as one.");
                yield return new(next, new("id", cause, mend));
            }
        }
    }

    /// <summary>Enters a sales order, and says what else that did.</summary>
    public static IEnumerable<Objection> Enter(SalesOrder order, DemandBook book, DateTimeOffset now, DateOnly today)
    {
        var lines = book.LinesOf(order.Order, order.Board).Where(DemandBook.IsOpen).ToList();
        var unnamed = book.Unnamed(order.Board).Sum(left => left.Volume);
        book.Enter(order, now);
        if (order is { Line: null, Volume: > 0 } && lines.Find(row => row.Line is null) is { } old && old.Due != order.Due
            && old.Volume != order.Volume)
        {
            yield return new(
                "line",
                Say($"{order.Id} replaces the {old.Volume} m³ of {order.Board} that order {old.Order} had due on {old.Due}."),
                Say("If both are wanted, give each its own line."));
        }

        if (lines.Exists(row => (row.Line is null) != (order.Line is null)) && !lines.Exists(row => row.Line == order.Line))
        {
            yield return new(
                "line",
                Say($"Order {order.Order} now has lines for {order.Board} both with and without a number, and all of them count."),
                Say("To change a line, send it with the number that it has."));
        }

        var closed = unnamed - book.Unnamed(order.Board).Sum(left => left.Volume);
        var recent = book.Unnamed(order.Board).Where(left => left.Day.AddDays(DaysOfWarning) >= today).Sum(left => left.Volume);
        if (closed > 1e-6)
        {
            yield return new(
                "order",
                Say($"{closed:0.###} m³ of earlier shipments that named no order now count against {order.Order}."),
                Say("If they were for something else, correct them to name their order."));
        }
        else if (recent > 0 && lines.Count == 0 && order.Volume > 0)
        {
            yield return new(
                "order",
                Say($"{recent:0.###} m³ of {order.Board} were shipped in the last week with no order named, and closed none."),
                Say("If a shipment filled this order, correct it to name the order."));
        }
    }

    private static object? Subject(Fact fact) => fact switch
    {
        SalesOrder order => (DemandBook.KeyOf(order), Names.Key(order.Line ?? "")),
        DemandUpdate update => (update.Board, update.Month),
        StockCount count => (count.Mill, count.Log, count.Board, count.At),
        _ => null,
    };

    private static Message Described(Fact fact) => fact switch
    {
        SalesOrder order => Say($"the same line of order {order.Order} for {order.Board}"),
        DemandUpdate update => Say($"the forecast of {update.Board} for {update.Month}"),
        _ => Say("the same stock at the same time"),
    };
}
