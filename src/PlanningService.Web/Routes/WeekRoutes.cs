using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Planning;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Setup;

namespace PlanningService.Routes;

internal static class WeekRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/promises", async (Body body, MasterStore masters, Promises promises, CancellationToken cancel) =>
                await promises.Ask(await Read<Enquiry>(body, "promise", masters), cancel))
            .Accepts<Enquiry>(Api.JsonType)
            .Allow("How much of an enquiry can ship on time, when all of it can, and the least price worth taking", Role.Planner);
        api.MapPost(
            "/promises/bookings", async (Body body, MasterStore masters, Promises promises, Caller caller, CancellationToken cancel) =>
                    await promises.Book(await Read<Booking>(body, "booking", masters), caller, cancel))
            .Accepts<Booking>(Api.JsonType)
            .Allow("Records a sales order, unless it can no longer be on time", Role.Planner);
        api.MapPost("/fixed-runs", async (Body body, MasterStore masters, WeekEditor editor, PlanStore plans, Caller caller) =>
                await Planning(await editor.Fix(await Read<RunFixing>(body, "fixed_runs", masters), caller), plans))
            .Accepts<RunFixing>(Api.JsonType)
            .Allow("Fixes, forbids or frees a run, and plans the weeks around it", Role.Planner);
        api.MapPost("/breakdowns", async (Body body, MasterStore masters, WeekEditor editor, PlanStore plans, Caller caller) =>
                await Planning(await editor.Stop(await Read<Breakdown>(body, "breakdown", masters), caller), plans))
            .Accepts<Breakdown>(Api.JsonType)
            .Allow("Records a stop from today, and plans the weeks again", Role.Planner, Role.Operator);
    }

    private static async Task<T> Read<T>(Body body, string name, MasterStore masters) =>
        body.As<T>(name, (await masters.Current()).Loaded().Context);

    private static async Task<Accepted<PlanSummary>> Planning(WeekReceipt receipt, PlanStore plans) =>
        TypedResults.Accepted($"{Api.Root}/plans/{receipt.PlanId}", await plans.Get(receipt.PlanId));
}
