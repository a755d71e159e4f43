using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

/// <summary>What a sender should look at again in facts that are being recorded.</summary>
internal sealed class FactWarnings(FactKind kind, IReadOnlyList<NumberedFact> facts, Company company, Database database, DateTimeOffset now)
{
    private const int MostOfAKind = 20;

    public async Task<List<Problem>> All() =>
    [
        .. Dated(at => at < company.Master.Opening!.OpenedAt, Say("before the opening stock, which already accounts for that time.")),
        .. Dated(at => at > now.AddDays(1), Say("in the future.")),
        .. Some(facts.SelectMany(row => company.Plausibility.Of(row.Fact).Select(warning => At(row.Row, warning.Column, warning.Cause)))),
        .. Some(ReplacedFacts.InOneRequest(facts.Select(row => (row.Row, row.Fact))).Select(x => At(x.Row, x.Column, x.Cause, x.Mend))),
        .. Some(await OfArrivals()),
        .. Some(await OfSalesOrders()),
        .. Some(await OfDemand()),
    ];

    private static List<Problem> Some(IEnumerable<Problem> warnings) =>
        warnings.DistinctBy(warning => warning.Cause).ToList() is var all && all.Count > MostOfAKind
            ? [.. all.Take(MostOfAKind), new(all[0].Table, null, null, Say($"{all.Count - MostOfAKind} more like these are not listed."))]
            : all;

    private IEnumerable<Problem> Dated(Func<DateTimeOffset, bool> when, Message what) =>
        facts.Where(row => row.Fact is MillFact timed && when(timed.At)).ToList() is [var first, .. var others]
            ?
            [
                At(first.Row, "at", others.Count == 0
                    ? Say($"This fact is dated {what}")
                    : Say($"This fact and {others.Count} more are dated {what}")),
            ]
            : [];

    private async Task<IEnumerable<Problem>> OfArrivals()
    {
        var contracts = company.Tables.Suppliers.Where(row => row.Terms == Terms.Contract).Select(row => row.Supplier).ToHashSet();
        var arrivals = facts.Select(row => (row.Row, Ticket: (row.Fact as LogArrival)!))
            .Where(row => row.Ticket is not null && (row.Ticket.OrderId is not null || contracts.Contains(row.Ticket.Supplier)))
            // One day's tickets for one order all get the same warning.
            .DistinctBy(row =>
                (row.Ticket.Supplier, row.Ticket.Mill, row.Ticket.Log, row.Ticket.OrderId, company.Zone.DayOf(row.Ticket.At)))
            .ToList();
        if (arrivals.Count == 0)
        {
            return [];
        }

        var book = await database.Read(db =>
            OrderStore.Of(db, arrivals.SelectMany(row => UnmatchedArrivals.Candidates(row.Ticket, company.Zone))));
        return from row in arrivals
               let warning = UnmatchedArrivals.Of(row.Ticket, book, company.Master.Opening!, company.Zone)
               where warning is not null
               select At(row.Row, "order_id", warning.Value.Cause, warning.Value.Mend);
    }

    /// <summary>A shipment on an unknown order is not refused, because the order may be on its way from another system.</summary>
    private async Task<IEnumerable<Problem>> OfSalesOrders()
    {
        var named = facts.Where(row => DemandBook.KeyOf(row.Fact) is not null).ToList();
        if (named.Count == 0)
        {
            return [];
        }

        await using var snapshot = await database.Snapshot();
        var ledger = await Closings.Ledger(snapshot, company, now, [.. named.Select(row => DemandBook.KeyOf(row.Fact)!)]);
        var book = new DemandBook(ledger.Before(DateTimeOffset.MaxValue), company.Zone);
        var recorded = await FactStore.Find(snapshot, [.. named.Select(row => (kind.Name, row.Fact.Id))]);
        bool IsRepeat(Fact fact) => recorded.GetValueOrDefault((kind.Name, fact.Id))?.History.Current == fact;
        var warnings = new List<Problem>();
        foreach (var (row, fact) in named)
        {
            if (fact is SalesOrder order && !IsRepeat(order))
            {
                var effects = ReplacedFacts.Enter(order, book, now, company.Zone.DayOf(now));
                warnings.AddRange(effects.Select(effect => At(row, effect.Column, effect.Cause, effect.Mend)));
            }
            else if (fact is StockMovement back && book.LinesOf(back.Order!, back.Board!).Count == 0)
            {
                warnings.Add(
                    At(row, "order", Say($"No sales order {back.Order} for {back.Board} is on record, so this opens none again.")));
            }
            else if (fact is Shipment shipment && !book.Takes(shipment))
            {
                var what = Joined(" / ", Verbatim(shipment.Order!), shipment.Line is null ? null : Verbatim(shipment.Line));
                warnings.Add(
                    At(row, "order", Say(
                        $"No sales order {what} for {shipment.Board} is on record, so this closes nothing until one is.")));
            }
        }

        return warnings;
    }

    private async Task<IEnumerable<Problem>> OfDemand()
    {
        if (facts is not [{ Fact: DemandUpdate or SalesOrder }, ..])
        {
            return [];
        }

        await using var snapshot = await database.Snapshot();
        var forecast = await Closings.Forecast(snapshot, company, now);
        return from row in facts
               let slip = Slips.InDemand(row.Fact, forecast)
               where slip is not null
               select At(row.Row, "volume", slip, Say("Check that it is no slip of the hand."));
    }

    private Problem At(int row, string column, Message cause, Message? mend = null) => new(kind.Route, row, column, cause, mend);
}
