using PlanningService.Facts;

namespace PlanningService.Planning;

/// <param name="ExpectedBy">
/// When the plans in force complete it. Null where it is complete, they do not know it yet, or they never do.
/// </param>
/// <param name="IsPlanned">The plans in force were made with it as it now stands.</param>
internal sealed record SalesLine(
    string Order, string? Customer, string Board, string? Line, DateOnly Due, double Volume, double Shipped, DateOnly? ExpectedBy,
    bool IsPlanned);

/// <summary>The open sales orders, and those that were due since last month began.</summary>
internal sealed class SalesBook(MasterStore masters, KnowledgeReader knowledge, PlanStore plans, TimeProvider clock)
{
    public async Task<List<SalesLine>> Lines()
    {
        var today = knowledge.Today((await masters.Current()).Loaded());
        var books = (await knowledge.Now()).Ledger.AfterEveryFact(clock.GetUtcNow());
        var inForce = await plans.MillPlans();
        var days = new Completions(inForce).With(books);
        static SalesOrderRow AsOrdered(SalesOrderRow row) => row with { Shipped = 0, Customer = null };
        var planned = inForce
            .SelectMany(solved => solved.Inputs.Case!.SalesOrders.Where(row => row.Due <= solved.Result.Mill!.Periods[^1].To))
            .Select(AsOrdered)
            .ToHashSet();
        return
        [
            .. from row in books.SalesOrders
               where DemandBook.IsOpen(row) || row.Due >= Month.Of(today).Plus(-1).First
               orderby !DemandBook.IsOpen(row), row.Due, row.Order
               let isPlanned = planned.Contains(AsOrdered(row))
               select new SalesLine(
                   row.Order, row.Customer, row.Board, row.Line, row.Due, row.Volume, row.Shipped,
                   isPlanned && DemandBook.IsOpen(row) ? days.GetValueOrDefault(SalesLineKey.From(row)) : null, isPlanned),
        ];
    }
}
