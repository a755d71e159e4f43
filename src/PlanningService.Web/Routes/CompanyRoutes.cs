using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Studies;

namespace PlanningService.Routes;

internal static class CompanyRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/renames", (Body body, CompanyEditor editor, Caller caller) => editor.Rename(body.As<Renamed>("rename"), caller))
            .Accepts<Renamed>(Api.JsonType)
            .Allow("Renames a board, log, mill, supplier or pattern. Its history, stock, demand and open orders follow", Role.Planner);
        api.MapPost("/start-again", async (Body body, CompanyEditor editor, Caller caller) =>
                new { Cancelled = await editor.StartAgain(body.As<FreshStart>("start-again"), caller) })
            .Accepts<FreshStart>(Api.JsonType)
            .Allow("Cancels all that is still to come, and sets the books aside. The next case that is loaded opens new ones");
        api.MapGet("/sales-book", async (SalesBook book) => new Listing<SalesLine>(await book.Lines(), null))
            .Allow("The open and recent sales orders, and when the plans in force complete each", Role.Planner, Role.Auditor);
        api.MapGet("/scorecard", (string? from, string? to, Scorekeeper scores) => scores.Of(from, to))
            .Allow("Actual against plan, by month, between two days or months. The default is the last year", Role.Planner, Role.Auditor);
        api.MapGet("/harvest-plan", async (SharedHarvest harvest, Caller caller) => (await harvest.InForce(caller)).Result.Harvest)
            .Allow("The harvest plan in force. A supplier needs sees_harvest", Role.Planner, Role.Auditor, Role.Supplier);
    }
}
