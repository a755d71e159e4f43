using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Routes;

internal static class HarvestRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPut("/harvest-case", (Body body, string? culture, bool? preview, ForestEditor editor, Caller caller) =>
                editor.Load(
                    Sources.In("harvest case", body.Bytes),
                    new ReadOptions { Culture = ReadOptions.CultureNamed(culture) },
                    caller,
                    preview == true))
            .TakesFile()
            .Allow("Loads the harvest case, from a workbook or a zip of CSV", Role.Planner);
        api.MapGet("/harvest-case", async (string? format, ForestStore forests, TimeProvider clock) =>
                Api.Tables(
                    "harvest-case",
                    CaseTables.Template(
                        HarvestCase.Schema,
                        await forests.Current()
                            ?? SampleForest.ForTheMills(DateOnly.FromDateTime(clock.GetLocalNow().DateTime))),
                    format))
            .Allow("The harvest case, to edit and load again. Before the first load, a sample to start from", Role.Planner, Role.Auditor);
        api.MapPost("/plans/{id}/accept-limits", (string id, ForestEditor editor, Caller caller) => editor.AcceptLimits(id, caller))
            .Allow("Takes what a harvest plan cannot deliver into the mills' log_limits", Role.Planner);
    }
}
