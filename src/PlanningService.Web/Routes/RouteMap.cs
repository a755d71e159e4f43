using PlanningService.Hosting;
using PlanningService.Http;

namespace PlanningService.Routes;

/// <summary>Every route that is not a page.</summary>
internal static class RouteMap
{
    public static void Map(WebApplication app)
    {
        var api = app.MapGroup(Api.Root).AddEndpointFilterFactory(Downloads.Filter);
        MasterRoutes.Map(api.MapGroup("").WithTags("Case"));
        FactRoutes.Map(api.MapGroup("").WithTags("Facts"));
        ExportRoutes.Map(api.MapGroup("").WithTags("Files and mappings"));
        PlanRoutes.Map(api.MapGroup("").WithTags("Plans"));
        WeekRoutes.Map(api.MapGroup("").WithTags("Runs and promises"));
        OrderRoutes.Map(api.MapGroup("").WithTags("Orders"));
        HarvestRoutes.Map(api.MapGroup("").WithTags("Harvest"));
        StudyRoutes.Map(api.MapGroup("").WithTags("Studies"));
        CompanyRoutes.Map(api.MapGroup("").WithTags("Company"));
        AuditRoutes.Map(api.MapGroup("").WithTags("Audit"));
        KeyRoutes.Map(api.MapGroup("").WithTags("Keys"));
        ApiDocuments.Map(app);
        MapHealth(app);
    }

    /// <summary>A node is ready while it can record facts. With the broker down it can, and orders wait in the outbox.</summary>
    private static void MapHealth(WebApplication app)
    {
        app.MapGet("/health/live", () => new { Status = "healthy" }).AllowAnyone().ExcludeFromDescription();
        app.MapGet("/health/ready", async (HealthMonitor monitor) =>
                await monitor.Now() is var health && health.Database ? Results.Ok(health) : Results.Json(health, statusCode: 503))
            .AllowAnyone()
            .ExcludeFromDescription();
    }
}
