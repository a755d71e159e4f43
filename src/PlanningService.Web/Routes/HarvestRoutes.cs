using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Planning;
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
        api.MapPut("/harvest-case/map", LoadMap)
            .TakesFile()
            .Allow("Takes the stands' areas, outlines and neighbours from a zipped shapefile, a GeoPackage or GeoJSON", Role.Planner);
        api.MapPost("/harvest-case/rules", async (Body body, ForestEditor editor, Caller caller) =>
                await editor.Rule(await editor.ReadRule(body.Bytes), caller))
            .Accepts<StandRule>(Api.JsonType)
            .Allow("Fixes, forbids or frees a stand in a season, for the next harvest plans", Role.Planner);
        api.MapPost("/harvest-case/rule-costs", async (Body body, ForestEditor editor, CancellationToken cancel) =>
                await editor.Cost(await editor.ReadRule(body.Bytes), cancel))
            .Accepts<StandRule>(Api.JsonType)
            .Allow("What such a rule would cost today. It records nothing", Role.Planner);
        api.MapGet("/plans/{id}/map", Draw)
            .Allow("A harvest plan as GeoJSON for a GIS, or as SVG, with the state of each stand in a season", Role.Planner, Role.Auditor);
        api.MapPost("/plans/{id}/accept-limits", (string id, ForestEditor editor, Caller caller) => editor.AcceptLimits(id, caller))
            .Allow("Takes what a harvest plan cannot deliver into the mills' log_limits", Role.Planner);
    }

    private static Task<ChangeReceipt> LoadMap(
        Body body, string? id, string? layer, double? within, string? units, bool? merge, bool? corners, bool? number, bool? preview,
        ForestEditor editor, Caller caller)
    {
        var asked = new MapRequest(
            id, layer, within ?? 0, Query.Choice<MapUnits>(units, "units"), merge == true, corners == true, number == true);
        return editor.LoadMap(asked.Read("map", body.Bytes), caller, preview == true);
    }

    private static async Task<FileContentHttpResult> Draw(string id, string? format, string? season, PlanStore plans, HttpRequest request)
    {
        var (summary, inputs, result) = await plans.Solved(id);
        if (inputs.Forest is not { } forest || !PlanMap.CanDraw(forest))
        {
            throw new ConflictException(Say("Only a harvest plan whose stands have shapes or positions has a map."));
        }

        season = season is null ? null : StandStates.SeasonNamed(forest, season, "season");
        var culture = Visitors.OfDownloads(request);
        var (text, type) = format switch
        {
            null or "geojson" => (PlanGeoJson.Write(forest, result.Harvest!, season, culture), PlanGeoJson.MediaType),
            "svg" => (PlanMap.Write(forest, result.Harvest!, new(season, culture))!, "image/svg+xml"),
            _ => throw new BadInputException("query", "format", Say($"'{format}' is not a kind of map."), Say("Use geojson or svg.")),
        };
        return TypedResults.File(Encoding.UTF8.GetBytes(text), type, $"harvest-{Column.Text(summary.AsOf)}.{format ?? "geojson"}");
    }
}
