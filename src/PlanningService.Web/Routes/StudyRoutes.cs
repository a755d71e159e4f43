using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Studies;

namespace PlanningService.Routes;

internal static class StudyRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/studies", Request)
            .Allow("Starts a what-if, frontier, backtest or tuning on a copy. It publishes nothing", Role.Planner);
        api.MapGet("/studies", async (StudyStore studies) => new Listing<Study>(await studies.List(), null))
            .Allow("Lists the latest studies, newest first", Role.Planner, Role.Auditor);
        api.MapGet("/studies/{id}", (string id, StudyStore studies) => studies.Get(id))
            .Allow("A study's progress, and its result once it is done", Role.Planner, Role.Auditor);
        api.MapDelete("/studies/{id}", async (string id, StudyStore studies) => new { Removed = await studies.Remove(id) })
            .Allow("Stops a study and removes it", Role.Planner);
        api.MapGet("/calibration", (Calibrator calibrator) => calibrator.Propose())
            .Allow("The yields and deviations that history suggests, with the evidence", Role.Planner, Role.Auditor);
        api.MapPost("/calibration/accept", (Calibrator calibrator, Caller caller) => calibrator.Accept(caller))
            .Allow("Takes the proposed yields and deviations into the master data", Role.Planner);
    }

    private static async Task<Accepted<Study>> Request(StudyRequest request, StudyStore studies, Caller caller)
    {
        var study = await studies.Request(request, caller);
        return TypedResults.Accepted($"{Api.Root}/studies/{study.Id}", study);
    }
}
