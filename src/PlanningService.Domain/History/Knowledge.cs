namespace PlanningService.Domain;

/// <summary>All that was known at one moment, and the version of every stream that it came from.</summary>
internal sealed record Knowledge(
    IReadOnlyDictionary<string, Mark> Marks, MasterData Master, Ledger Ledger, OrderBook Orders, HarvestCase? Forest)
{
    public Situation On(DateOnly day, DateOnly? today = null) => Situation.On(day, Master, Ledger, Orders, today);

    /// <summary>What had come of each order by the start of a day.</summary>
    public Func<OrderKey, double> DeliveredBy(DateOnly day)
    {
        var books = Ledger.Morning(day);
        return Ledger.Rules.CountsArrivalsByDay ? new Receipts(books, Orders).Delivered : ArrivalsInTurn.DeliveredIn(books);
    }

    /// <summary>The same events, to be folded as some release did.</summary>
    public Knowledge Under(BookRules rules) => this with { Ledger = Ledger with { Rules = rules } };
}
