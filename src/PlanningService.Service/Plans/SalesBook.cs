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
        var expected = new Dictionary<SalesOrderRow, DateOnly?>();
        static SalesOrderRow Key(SalesOrderRow row) => row with { Shipped = 0, Customer = null };

        // The weeks know better than the months, where they complete an order.
        foreach (var solved in new[] { await plans.Solved(Level.Tactical), await plans.Solved(Level.Operational) }.OfType<SolvedPlan>())
        {
            var plan = solved.Result.Mill!;
            var late = LateOrders.Of(solved.Inputs.Case!, plan).ToDictionary(each => each.Order, each => each.CompleteBy);
            foreach (var row in solved.Inputs.Case!.SalesOrders.Where(row => row.Due <= plan.Periods[^1].To))
            {
                var day = late.GetValueOrDefault(row, Period.Later(row.Due, plan.Periods[0].From));
                expected[Key(row)] = day ?? (expected.GetValueOrDefault(Key(row)) is { } later && later > plan.Periods[^1].To
                    ? later
                    : null);
            }
        }

        return
        [
            .. from row in books.SalesOrders
               where DemandBook.IsOpen(row) || row.Due >= Month.Of(today).Plus(-1).First
               orderby !DemandBook.IsOpen(row), row.Due, row.Order
               select new SalesLine(
                   row.Order, row.Customer, row.Board, row.Line, row.Due, row.Volume, row.Shipped,
                   DemandBook.IsOpen(row) ? expected.GetValueOrDefault(Key(row)) : null, expected.ContainsKey(Key(row))),
        ];
    }
}
