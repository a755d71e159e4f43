namespace PlanningService.Domain;

/// <summary>All that was known at one moment, and the version of every stream that it came from.</summary>
internal sealed record Knowledge(
    IReadOnlyDictionary<string, Mark> Marks, MasterData Master, Ledger Ledger, OrderBook Orders, HarvestCase? Forest)
{
    /// <summary>A plan for today starts from now, and a trial of another day from that day's morning.</summary>
    /// <param name="today">Null where it is that very day.</param>
    public Situation On(DateOnly day, DateOnly? today = null) => StartsNow(day, today)
        ? Situation.Now(day, Master, Ledger, Orders)
        : Situation.On(day, Master, Ledger, Orders, today);

    /// <summary>What had come of each order by the start of a day.</summary>
    public Func<OrderKey, double> DeliveredBy(DateOnly day) => DeliveredIn(Ledger.Morning(day));

    /// <summary>What has come of each order as a plan for that day starts.</summary>
    public Func<OrderKey, double> DeliveredAtStart(DateOnly day, DateOnly? today) =>
        StartsNow(day, today) ? DeliveredIn(Ledger.SoFar(day)) : DeliveredBy(day);

    /// <summary>The same events, to be folded as some release did.</summary>
    public Knowledge Under(BookRules rules)
    {
        if (!rules.KeepsForestNames)
        {
            return this with { Ledger = Ledger with { Rules = rules, Facts = [.. Ledger.Facts.Select(Master.Renames().InForestYards)] } };
        }

        // The forestry division may load its workbook again with the names that the mills once had.
        return this with { Ledger = Ledger with { Rules = rules }, Forest = Forest is null ? null : Master.LastingRenames().Now(Forest) };
    }

    private bool StartsNow(DateOnly day, DateOnly? today) => Ledger.Rules.StartsFromNow && (today ?? day) == day;

    private Func<OrderKey, double> DeliveredIn(Books books) =>
        Ledger.Rules.CountsArrivalsByDay ? new Receipts(books, Orders).Delivered : ArrivalsInTurn.DeliveredIn(books);
}
