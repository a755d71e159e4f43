using System.Globalization;
using PlanningService.Hosting;
using PlanningService.Orders;
using PlanningService.Planning;

namespace PlanningService.Pages;

/// <param name="All">Every order that the caller may see.</param>
/// <param name="Draft">A monthly plan whose orders wait for approval.</param>
/// <param name="Opening">What was on order before the books opened, for this month or a later one.</param>
internal sealed record BookModel(
    IReadOnlyList<OrderView> All, IReadOnlyList<OrderView> Shown, PlanSummary? Draft, IReadOnlyList<OpeningDelivery> Opening);

/// <param name="IsFirm">Its month is, which holds for a cancelled order too.</param>
internal sealed record OrderModel(OrderView Order, IReadOnlyList<OrderEntry> History, bool IsFirm);

internal sealed class OrderPages(OrderReader orders, OrderEditor editor, PlanStore plans, PageCache cache)
{
    private const int AtATime = 10_000;

    public static string Url(string orderId) => Visit.Url("/orders/order", ("id", orderId));

    public static bool AwaitsAnswer(OrderView order, DateOnly today) =>
        order is { Status: OrderStatus.Firm, Confirmed: null } && order.To >= today;

    public async Task<IResult> Book(Visit visit)
    {
        var all = await cache.Current((nameof(Book), visit.Caller.Supplier), visit.Today, () => All(visit));
        var firmThrough = await orders.FirmThrough(visit.Company);

        // A supplier may be cutting for a firm order, and must see that it is cancelled.
        bool IsListed(OrderView order) => order.Status != OrderStatus.Cancelled || order.Month <= firmThrough;
        bool Passes(string name, string value) => (visit.Query(name) ?? value) == value;
        var shown = all.Where(order =>
            Passes("supplier", order.Supplier)
            && Passes("mill", order.Mill)
            && Passes("month", order.Month.ToString())
            && visit.Query("show") switch
            {
                "all" => true,
                "past" => order.To < visit.Today,
                "unconfirmed" => AwaitsAnswer(order, visit.Today),
                "cut" => order.Confirmed < order.Volume && order.To >= visit.Today,
                "firm" => order.Status != OrderStatus.Forecast && IsListed(order) && order.To >= visit.Today,
                _ => IsListed(order) && (order.To >= visit.Today || visit.Query("month") is not null),
            });
        var latest = visit.Caller.Supplier is null ? await plans.Latest(Level.Tactical) : null;
        return visit.Page(
            "Orders/Book", new BookModel(all, [.. shown], latest?.State == PlanState.Draft ? latest : null, await Opening(visit)));
    }

    public async Task<IResult> Order(Visit visit)
    {
        var key = OrderEditor.KeyOf(visit.Query("id") ?? "", visit.Company);
        return visit.Page(
            "Orders/Order",
            new OrderModel(await orders.Get(key, visit.Caller), await orders.History(key, visit.Caller), await IsFirm(key, visit)));
    }

    /// <summary>The form names the revisions that were on show, so an order that has changed since is not confirmed unseen.</summary>
    public async Task<IResult> ConfirmAll(Visit visit, Entries form)
    {
        var batch = form.Needed("id");
        var seen = form.Needed("revisions").Split('|').ToHashSet();
        var confirmed = 0;
        bool IsMeant(OrderView order) => AwaitsAnswer(order, visit.Today) && seen.Contains(Revision(order));
        foreach (var (n, order) in (await All(visit)).Index().Where(numbered => IsMeant(numbered.Item)))
        {
            var receipt = await editor.Answer(
                new Confirmation(FormattableString.Invariant($"{batch}-{n}"), order.OrderId, order.Revision, order.Volume), visit.Caller);
            confirmed += receipt is { Recorded: true, Stale: false } ? 1 : 0;
        }

        return visit.Done(visit.T("Orders confirmed in full: {0:N0}.", confirmed));
    }

    /// <summary>Short, and safe to join whatever the names hold.</summary>
    public static string Revision(OrderView order) =>
        Facts.Messages.IdOf($"{order.OrderId}\n{order.Revision.ToString(CultureInfo.InvariantCulture)}").ToString("N")[..16];

    /// <summary>The page rounds volumes to a tenth, so the figure that it shows confirms in full.</summary>
    public async Task<IResult> Answer(Visit visit, Entries form)
    {
        var answer = form.As<Confirmation>();
        var order = await orders.Get(OrderEditor.KeyOf(answer.OrderId, visit.Company), visit.Caller);
        var isWhole = answer.Volume > 0 && answer.Volume == Math.Round(order.Volume, 1) && answer.Revision == order.Revision;
        return visit.Done(
            await editor.Answer(isWhole ? answer with { Volume = order.Volume } : answer, visit.Caller) switch
            {
                { Stale: true } => visit.T(
                    "The order changed while you were answering, so that answer changes nothing. Please answer the new revision."),
                { Recorded: false } => visit.T("That answer was already on record, and counts once."),
                { Replans: true } => visit.T("The answer is recorded. The mills will plan again with the lower volume."),
                _ => visit.T("The answer is recorded."),
            });
    }

    public async Task<IResult> Amend(Visit visit, Entries form) =>
        Done(visit, await editor.Amend(form.As<Amendment>(), visit.Caller, AskFirst(visit, form)));

    public async Task<IResult> Pin(Visit visit, Entries form) =>
        Done(visit, await editor.Pin(form.As<Pinning>(), visit.Caller));

    public async Task<IResult> Unpin(Visit visit, Entries form) =>
        Done(visit, await editor.Pin(form.As<Pinning>() with { Pinned = false }, visit.Caller));

    public async Task<IResult> Add(Visit visit, Entries form)
    {
        var order = form.As<NewOrder>();
        var id = new OrderKey(order.Supplier, order.Mill, order.Log, order.Month).ToString();
        var receipt = await editor.Add(id, order.Volume, order.Reason, visit.Caller, AskFirst(visit, form));
        return receipt.Events.Count == 0
            ? Done(visit, receipt)
            : visit.Done(visit.T("The order is added, and goes to the supplier."), Url(id), receipt.Warnings);
    }

    /// <summary>A supplier may act on a new or firm order at once, so a figure that is queried is asked about first.</summary>
    private static BeforeSending AskFirst(Visit visit, Entries form) => queried =>
    {
        var question = Facts.Messages.IdOf(string.Join('\n', queried)).ToString("N");
        if (form.Text("confirmed") != question)
        {
            visit.Question = question;
            throw new ConflictException(queried[0].Cause, queried);
        }
    };

    private static IResult Done(Visit visit, OrderReceipt receipt)
    {
        var notice = receipt.Events switch
        {
            [] => visit.T("Nothing was changed."),
            [.., OrderPinned { Pinned: false }] => visit.T("Plans may move the order again."),
            [OrderPinned] => visit.T("The order is pinned. Plans keep this volume."),
            [.., OrderPinned] => visit.T("The order is pinned, and goes to the supplier. Plans keep this volume."),
            [OrderRevised { Order.Volume: 0 }] => visit.T("The order is cancelled, and the supplier is told."),
            _ => visit.T("The order is amended, and goes to the supplier."),
        };
        return visit.Done(notice, warnings: receipt.Warnings);
    }

    private async Task<bool> IsFirm(OrderKey key, Visit visit) =>
        await orders.IsFirm(key, visit.Company);

    private async Task<List<OpeningDelivery>> Opening(Visit visit)
    {
        bool IsShown(OpeningDelivery delivery) =>
            delivery.Orders().Last().Month.Last >= visit.Today && delivery.Row.Supplier == (visit.Caller.Supplier ?? delivery.Row.Supplier);
        return visit.Company.Master.Opening?.OpeningDeliveries.Any(IsShown) == true
            ? [.. (await cache.Standing(visit.Today)).Receipts.Opening.Where(IsShown)]
            : [];
    }

    private async Task<List<OrderView>> All(Visit visit)
    {
        var all = new List<OrderView>();
        string? cursor = null;
        do
        {
            var page = await orders.List(new OrderFilter(), new Paging(cursor, AtATime), visit.Caller);
            all.AddRange(page.Items);
            cursor = page.Next;
        }
        while (cursor is not null);
        return [.. all.OrderBy(order => order.Month).ThenBy(order => order.OrderId, Locale.Natural)];
    }
}

internal sealed record NewOrder(
    [Column("The supplier.", In = "suppliers")] string Supplier,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("The log class.", In = "logs")] string Log,
    [Column("Such as 2027-03.")] Month Month,
    [Column("m³ in the month.", Min = 0.1)] double Volume,
    [Column("Why. It is kept with the order.")] string Reason);
