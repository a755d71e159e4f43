using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Harvest;

internal static class HarvestRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPut("/harvest-case", (Body body, string? culture, bool? preview, ForestDesk desk, Caller caller) =>
                desk.Load(
                    Sources.In("harvest case", body.Bytes),
                    new ReadOptions { Culture = ReadOptions.CultureNamed(culture) },
                    caller,
                    preview == true))
            .TakesFile()
            .Allow("Loads the harvest case, from a workbook or a zip of CSV", Role.Planner);
        api.MapGet("/harvest-case", async (string? format, Database database, ForestStore forests, TimeProvider clock) =>
                Api.Tables(
                    "harvest-case",
                    CaseTables.Template(
                        HarvestCase.Schema,
                        await database.Read(forests.Current)
                            ?? SampleForest.ForTheMills(DateOnly.FromDateTime(clock.GetLocalNow().DateTime))),
                    format))
            .Allow("The harvest case, to edit and load again. Before the first load, a sample to start from", Role.Planner, Role.Auditor);
        api.MapPost("/plans/{id}/accept-limits", (string id, ForestDesk desk, Caller caller) => desk.AcceptLimits(id, caller))
            .Allow("Takes what a harvest plan cannot deliver into the mills' log_limits", Role.Planner);
    }
}
