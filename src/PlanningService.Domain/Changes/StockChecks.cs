namespace PlanningService.Domain;

/// <summary>Holds what a ticket takes, and what a count states, against the book stock.</summary>
/// <param name="with">The books with all of the change, so that the order of its rows does not matter.</param>
internal sealed class StockChecks(SawScale scale, Ledger with, DateTimeOffset now)
{
    /// <summary>Older tickets are history that is being loaded, and reading the books of their time would take long.</summary>
    public const int DaysChecked = 31;

    /// <summary>A few packs leave before their output is entered on any day. The stock page shows those.</summary>
    private const double LeastShortfall = 10;

    private const double SeveralTrucks = 100;
    private const int MostInstantsCounted = 5;

    /// <summary>
    /// Sawing is left out: the logs of the day are often entered after it. So is an ordinary truckload, which is no slip and which
    /// comes too often to fold the books for.
    /// </summary>
    public static bool AppliesTo(Fact fact, SawScale scale, DateTimeOffset now)
    {
        if (fact is not MillFact ticket || fact is LogArrival or MillOutput || ticket.At < now.AddDays(-DaysChecked))
        {
            return false;
        }

        var daily = scale.InADay(ticket.Mill);
        var least = daily > 0 ? Math.Min(daily, SeveralTrucks) : SeveralTrucks;
        return fact is StockCount || ticket.Moves().Any(move => -move.Volume >= least);
    }

    public List<FactWarning> Review(IReadOnlyList<ProposedFact> facts)
    {
        var counted = facts.Where(each => AppliesTo(each.Fact, scale, now) && ((MillFact)each.Fact).At >= with.Start.OpenedAt)
            .ToList();
        if (counted.Count == 0)
        {
            return [];
        }

        return [.. counted[0].Fact is StockCount ? Counts(counted) : Shortfalls(counted, with.AfterEveryFact(now))];
    }

    private static Dictionary<(string Mill, string Item), double> OnHand(Books books) =>
        books.Logs.Select(row => (Key: (row.Mill, row.Log), row.Volume))
            .Concat(books.Boards.Select(row => (Key: (row.Mill, row.Board), row.Volume)))
            .AggregateBy(line => line.Key, 0.0, (sum, line) => sum + line.Volume)
            .ToDictionary();

    /// <summary>Of the tickets that take the same stock, the largest is named.</summary>
    private IEnumerable<FactWarning> Shortfalls(List<ProposedFact> facts, Books after)
    {
        var stock = OnHand(after);
        var takings =
            from each in facts
            from move in ((MillFact)each.Fact).Moves()
            where move.Volume < 0
            group (About: each, Taken: -move.Volume) by (move.Mill, move.Item);
        foreach (var same in takings)
        {
            var (mill, item) = same.Key;
            var left = stock.GetValueOrDefault(same.Key);
            if (left > -LeastShortfall)
            {
                continue;
            }

            var (about, taken) = same.MaxBy(taking => taking.Taken);
            var cause = Say($"This takes {taken:#,0.#} m³ of {item}, and leaves {mill} with {left:#,0.#} m³ on the books.");
            var available = Math.Max(0, taken + left);
            var isSlip = taken >= Slips.Factor * available && taken - available > scale.InADay(mill);
            var objection = isSlip
                ? Objection.ToSlip("volume", cause, new(taken, available))
                : new("volume", cause, Say("A ticket may be missing, or still to be entered."));
            yield return new(about, objection);
        }
    }

    private IEnumerable<FactWarning> Counts(List<ProposedFact> facts)
    {
        var byInstant = facts.GroupBy(each => ((StockCount)each.Fact).At).OrderByDescending(same => same.Key);
        foreach (var same in byInstant.Take(MostInstantsCounted))
        {
            var stock = OnHand(with.Before(same.Key));
            foreach (var each in same)
            {
                var count = (StockCount)each.Fact;
                var item = count.Log ?? count.Board!;
                var book = Math.Max(0, stock.GetValueOrDefault((count.Mill, item)));
                var isFar = book > 0 ? Slips.IsFar(book, count.Volume) : scale.IsOverAMonth(count.Mill, count.Volume);
                if (isFar && Math.Abs(count.Volume - book) > scale.InADay(count.Mill))
                {
                    var cause = Say($"{count.Mill} counts {count.Volume:#,0.#} m³ of {item}, where the books have {book:#,0.#} m³.");
                    yield return new(each, Objection.ToSlip("volume", cause, new(count.Volume, book, Slips.SubjectOf(count))));
                }
            }
        }
    }
}
