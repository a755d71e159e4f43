using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

/// <summary>What a sender should look at again in facts that are being recorded.</summary>
internal sealed class FactWarnings(FactKind kind, IReadOnlyList<NumberedFact> facts, Company company)
{
    private const int MostOfAKind = 20;

    public async Task<List<Problem>> All(Database database, DateTimeOffset now) =>
    [
        .. Dated(at => at < company.Master.Opening!.OpenedAt, "before the opening stock, which already accounts for that time."),
        .. Dated(at => at > now.AddDays(1), "in the future."),
        .. Unlikely(),
        .. await ShippedOnNoOrder(database),
    ];

    private IEnumerable<Problem> Dated(Func<DateTimeOffset, bool> when, string what) =>
        facts.Where(row => row.Fact is MillFact timed && when(timed.At)).ToList() is [var first, .. var others]
            ? [At(first, "at", others.Count == 0 ? $"This fact is dated {what}" : $"This fact and {others.Count} more are dated {what}")]
            : [];

    private IEnumerable<Problem> Unlikely() => facts
        .SelectMany(row => company.Doubts.Of(row.Fact).Select(doubt => At(row, doubt.Column, doubt.Cause)))
        .DistinctBy(problem => problem.Cause)
        .Take(MostOfAKind);

    /// <summary>Not refused, because the order may be on its way from another system.</summary>
    private async Task<IEnumerable<Problem>> ShippedOnNoOrder(Database database)
    {
        var named = facts
            .Where(row => row.Fact is Shipment { Order: not null })
            .DistinctBy(row => DemandBook.LineOf(row.Fact))
            .ToDictionary(row => DemandBook.LineOf(row.Fact)!);
        if (named.Count == 0)
        {
            return [];
        }

        var recorded = await database.Read(db => FactStore.OrderedLines(db, [.. named.Keys]));
        var opening = company.Master.Opening!.SalesOrders.Select(row => DemandBook.LineOf(row.Order, row.Board));
        return from line in named.Keys.Except(recorded).Except(opening).Take(MostOfAKind)
               let shipment = (Shipment)named[line].Fact
               select At(
                   named[line],
                   "order",
                   $"No sales order {shipment.Order} for {shipment.Board} is on record, so this closes nothing until one is.");
    }

    private Problem At(NumberedFact row, string column, string cause) => new(kind.Route, row.Row, column, cause);
}
