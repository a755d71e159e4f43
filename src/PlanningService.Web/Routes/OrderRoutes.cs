using PlanningService.Access;
using PlanningService.Audit;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Messaging;
using PlanningService.Orders;

namespace PlanningService.Routes;

/// <summary>An order's id holds slashes, so it travels in the query or the body and never in the path.</summary>
internal static class OrderRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/log-orders", ([AsParameters] OrderFilter filter, [AsParameters] Paging page, OrderReader orders, Caller caller) =>
                orders.List(filter, page, caller))
            .Allow("The order book, with what is confirmed, delivered and short", Role.Planner, Role.Supplier, Role.Auditor);
        api.MapGet("/log-orders/history", async (string orderId, OrderReader orders, MasterStore masters, Caller caller) =>
                new Listing<OrderEntry>(await orders.History(OrderEditor.KeyOf(orderId, await masters.Current()), caller), null))
            .Allow(
                "Each revision of one order, the plan or person behind it, and why it changed", Role.Planner, Role.Supplier, Role.Auditor);
        api.MapGet("/log-orders/causes", (string orderId, int? revision, OrderCauses causes, Caller caller, CancellationToken cancel) =>
                causes.Of(orderId, revision, caller, cancel))
            .Allow(
                "The inputs behind a plan's revision of an order, who recorded them, and the m³ that each explains", Role.Planner,
                Role.Auditor);
        api.MapPost("/log-orders/confirmations", (Body body, OrderEditor editor, Caller caller) =>
                editor.Answer(body.As<Confirmation>("order-confirmation"), caller))
            .Accepts<Confirmation>(Api.JsonType)
            .Allow("Confirms, reduces or declines a revision", Role.Planner, Role.Supplier);
        api.MapPost("/log-orders/amendments", async (Body body, OrderEditor editor, OrderReader orders, Caller caller) =>
                await orders.Get(await editor.Amend(body.As<Amendment>("amendment"), caller), caller))
            .Accepts<Amendment>(Api.JsonType)
            .Allow("Amends or cancels a firm order", Role.Planner);
        api.MapPost("/log-orders/pins", async (Body body, OrderEditor editor, OrderReader orders, Caller caller) =>
                await orders.Get(await editor.Pin(body.As<Pinning>("pin"), caller), caller))
            .Accepts<Pinning>(Api.JsonType)
            .Allow("Pins or unpins a forecast order", Role.Planner);
        api.MapPost("/log-orders/resend", async (Body body, OrderEditor editor, MasterStore masters, Caller caller) =>
                new
                {
                    Sent = await editor.Resend(
                        body.As<BookRequest>("order-book-request", (await masters.Current()).Context).Supplier, caller),
                })
            .Accepts<BookRequest>(Api.JsonType)
            .Allow("Sends a supplier's whole book again", Role.Planner, Role.Supplier);
        api.MapPost("/log-orders/reissue", async (OrderEditor editor, Caller caller) =>
                new { Reissued = await editor.ReissueIfRestored(caller.Name, certainly: true) })
            .Allow("Issues the book again at higher revisions, after a restore that the service cannot detect");
        api.MapGet("/inbox/errors", async (InboxErrors errors, Caller caller, CancellationToken cancel) =>
                new Listing<RefusedMessage>(await errors.Peek(caller, cancel), null))
            .Allow(
                "The first messages of the error queue, with their reasons. A supplier sees its own",
                Role.Planner,
                Role.Supplier,
                Role.Auditor);
        api.MapPost("/inbox/errors/retry", async (InboxErrors errors, CancellationToken cancel) =>
                new { Retried = await errors.Retry(cancel) })
            .Allow("Sends the error queue through the inbox again", Role.Planner);
    }
}
