using PlanningService.Audit;
using PlanningService.Hosting;
using PlanningService.Http;

namespace PlanningService.Routes;

internal static class AuditRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        Role[] readers = [Role.Planner, Role.Auditor];
        api.MapGet("/events", (string? stream, string? type, [AsParameters] Paging page, Auditor auditor, CancellationToken cancel) =>
                auditor.Events(stream, type, page, cancel))
            .Allow("The raw history, oldest first. To follow it, pass the last sequence number read as the cursor", readers);
        api.MapPost("/plans/{id}/replay", (string id, Auditor auditor, CancellationToken cancel) => auditor.ReplayOf(id, cancel))
            .Allow("Folds the plan's events again, checks the plan and solves it again. It records nothing", readers);
        api.MapGet("/plans/{id}/evidence", async (string id, Auditor auditor) =>
                TypedResults.File((await auditor.EvidenceOf(id)).Zip(), Api.ZipType, $"evidence-{id}.zip"))
            .Allow("The plan and its events as one file, for 'sawplan audit replay'", readers);
        api.MapGet("/audit/checkpoint", (Auditor auditor) => auditor.TakeCheckpoint())
            .Allow("The head of every stream, to keep outside the database", readers);
        api.MapPost("/audit/verify", (Body body, Auditor auditor) => auditor.Verify(body.Bytes))
            .Allow("Checks every hash chain, and a checkpoint if the body holds one. It records nothing", readers);
        api.MapPost("/audit/rebuild", async (Auditor auditor) => new { Events = await auditor.Rebuild() })
            .Allow("Builds the read models again from the events. Writers wait meanwhile");
    }
}
