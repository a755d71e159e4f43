using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Orders;

internal sealed record OrderFilter(string? Supplier = null, string? Mill = null, string? Month = null, string? Status = null);

/// <summary>Reads the order book, showing a supplier only its own.</summary>
internal sealed class OrderReader(Database database, MasterStore masters, KnowledgeReader knowledge, PlanStore plans)
{
    /// <summary>By month, then by id.</summary>
    public async Task<Listing<OrderView>> List(OrderFilter filter, Paging page, Caller caller)
    {
        caller.MustBe(filter.Supplier ?? caller.Supplier ?? "");
        var month = filter.Month is null
            ? null
            : Month.Parse(filter.Month)?.ToString()
                ?? throw new BadInputException("query", "month", Say($"'{filter.Month}' is not a month."), Say("Write it as 2027-03."));
        var orders = await database.Read(async db =>
            await db.Bodies<LogOrder>(
                """
                select body from orders where ($1 = '' or supplier = $1) and ($2 = '' or body -> 'key' ->> 'mill' = $2)
                and ($3 = '' or to_char(month, 'YYYY-MM') = $3) and ($4 = '' or body ->> 'status' = $4)
                and ($5 = '' or (month, id) > (select month, id from orders where id = $5))
                order by month, id limit $6
                """,
                caller.Supplier ?? filter.Supplier ?? "",
                filter.Mill ?? "",
                month ?? "",
                Column.Text(Query.Choice<OrderStatus>(filter.Status, "status")),
                page.Cursor ?? "",
                page.Fetch()));
        return page.Of(await Views(orders), order => new OrderKey(order.Supplier, order.Mill, order.Log, order.Month).ToString());
    }

    public async Task<OrderView> Get(OrderKey key, Caller caller)
    {
        caller.MustBe(key.Supplier);
        var book = await database.Read(db => OrderStore.Of(db, key));
        return (await Views([.. book.Orders.Values])).FirstOrDefault() ?? throw new NotFoundException(Say($"There is no order {key}."));
    }

    public async Task<OrderView> Get(OrderReceipt receipt, Caller caller) =>
        await Get(receipt.Key, caller) with { Warnings = receipt.Warnings };

    public async Task<Month?> FirmThrough(Company company) => (await database.Read(db => OrderStore.Of(db))).FirmMonths(company.Tables);

    public async Task<bool> IsFirm(OrderKey key, Company company) =>
        OrderCommands.IsFirm(await database.Read(db => OrderStore.Of(db, key)), company.Tables, key);

    /// <summary>A supplier is told neither a plan's reasons nor a planner's: they show the mill's demand and other suppliers.</summary>
    public async Task<List<OrderEntry>> History(OrderKey key, Caller caller)
    {
        caller.MustBe(key.Supplier);
        var entries = new List<OrderEntry>();
        foreach (var e in await database.Read(db => OrderStore.History(db, key)))
        {
            entries.Add(
                e.Read() switch
                {
                    OrderRevised(var order, var reason) => new(
                        OrderStep.Revised,
                        e.RecordedAt,
                        e.By,
                        order.Revision,
                        order.Status,
                        order.Volume,
                        reason is null ? order.PlanId : null,
                        reason)
                    { Why = reason is null && caller.Role != Role.Supplier ? await Why(key, order.PlanId) : null },
                    OrderAnswered answer => new(
                        OrderStep.Answered,
                        e.RecordedAt,
                        e.By,
                        answer.Revision,
                        Volume: answer.Volume,
                        Reason: answer.Note,
                        Stale: answer.Stale),
                    OrderPinned pin => new(pin.Pinned ? OrderStep.Pinned : OrderStep.Unpinned, e.RecordedAt, e.By, Reason: pin.Reason),
                    var lapsed => new(OrderStep.Lapsed, e.RecordedAt, e.By, Volume: ((OrderLapsed)lapsed).Shortfall),
                });
        }

        if (entries.Count == 0)
        {
            throw new NotFoundException(Say($"There is no order {key}."));
        }

        OrderEntry ForTheSupplier(OrderEntry entry) => entry.Step == OrderStep.Answered ? entry : entry with { Reason = null };
        return caller.Role == Role.Supplier ? entries.ConvertAll(ForTheSupplier) : entries;
    }

    private async Task<IReadOnlyList<OrderReason>> Why(OrderKey key, string planId) =>
        await plans.Solved(planId) is var plan && await plans.Before(plan.Summary) is { } before
            ? OrderReasons.For(key, before.Inputs.Case!, before.Result.Mill!, plan.Inputs.Case!, plan.Result.Mill!)
            : [];

    private async Task<List<OrderView>> Views(List<LogOrder> orders)
    {
        if (orders.Count == 0)
        {
            return [];
        }

        var company = await masters.Current();
        var known = await knowledge.Now();
        var book = known.Orders.After(orders.Select(order => new OrderRevised(order)));
        Func<OrderKey, double> delivered = new Receipts(known.Ledger.Before(DateTimeOffset.MaxValue), book).Delivered;
        return orders.ConvertAll(order =>
        {
            var m = Messages.Order(order, company.Zone);
            var coming = Math.Max(delivered(order.Key), m.To < knowledge.Today(company) ? 0 : order.Promised());
            return new OrderView(
                m.OrderId,
                m.Revision,
                order.Status,
                m.Supplier,
                m.Mill,
                m.Log,
                order.Key.Month,
                m.From,
                m.To,
                m.Volume,
                m.Unit,
                m.VolumeBasis,
                m.Price,
                m.Currency,
                m.PlanId,
                m.IssuedAt,
                order.Pinned,
                order.Confirmed,
                delivered(order.Key),
                OrderRules.Round(Math.Max(0, order.Volume - coming)));
        });
    }
}
