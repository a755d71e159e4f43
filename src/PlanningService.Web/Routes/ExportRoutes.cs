using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Reports;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Routes;

/// <summary>Mappings, the files that are read through them, and yields from a file of history.</summary>
internal static class ExportRoutes
{
    private const string Unnamed = "file";

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/mappings", async (MappingStore mappings) => new Listing<Mapping>(await mappings.All(), null))
            .Allow("The saved mappings", Role.Planner, Role.Operator, Role.Auditor);
        api.MapGet("/mappings/{name}", (string name, MappingStore mappings) => mappings.Get(name))
            .Allow("One mapping, as 'sawplan map' takes it", Role.Planner, Role.Operator, Role.Auditor);
        api.MapPut("/mappings/{name}", (string name, Body body, MappingStore mappings, Caller caller) =>
                mappings.Save(MappingFile.Read(body.Bytes, name), caller))
            .Accepts<Mapping>(Api.JsonType, "*/*")
            .Allow("Saves a mapping under this name", Role.Planner);
        api.MapDelete("/mappings/{name}", (string name, MappingStore mappings, Caller caller) => mappings.Remove(name, caller))
            .Allow("Removes a mapping. What was recorded through it stays", Role.Planner);
        api.MapPost("/mapping-proposals", Propose).TakesFile().Allow("Proposes a mapping for a file, and saves nothing", Role.Planner);
        api.MapPost("/files", Load).TakesFile()
            .Allow(
                "Records a file through the named mapping, or the one that recognises it. Corrections and voids need a preview's confirm",
                Role.Planner, Role.Operator);
        api.MapGet("/files", async (ReceivedFiles files) => new Listing<ReceivedFile>(await files.Watched(), null))
            .Allow("What became of the files in the watched folder: those that failed, and then the latest", Role.Planner, Role.Auditor);
        api.MapPost("/files/{id}/dismiss", (string id, ReceivedFiles files) => files.Dismiss(id))
            .Allow("Takes a failed file off the Today page", Role.Planner);
        api.MapPost("/yields", Yields).TakesFile()
            .Produces<YieldHistory>()
            .Allow("Works out yields from a file of mill output. With accept=true they enter the master data", Role.Planner);
    }

    private static async Task<Mapping> Propose(Body body, string? into, string? name, MasterStore masters, ExportLoader loader) =>
        new MappingProposal(new(ReceivedFiles.NameOf(name ?? Unnamed), body.Bytes), await loader.Context(await masters.Current()))
            .For(into is null ? null : MappingTarget.Named(into));

    /// <param name="name">The file's, for messages and for the reason of a correction.</param>
    private static async Task<ExportReceipt> Load(
        Body body, string? mapping, string? name, bool? preview, string? confirm, MappingStore mappings, ExportLoader loader, Caller caller)
    {
        var export = new Export(ReceivedFiles.NameOf(name ?? Unnamed), body.Bytes);
        var chosen = mapping is null ? await mappings.Of(export) : await mappings.Get(mapping);
        return await (preview == true ? loader.Preview(chosen, export, caller) : loader.Load(chosen, export, caller, confirm));
    }

    private static async Task<IResult> Yields(
        Body body, string? mapping, string? culture, string? format, bool? accept, HttpRequest request, MasterStore masters,
        MappingStore mappings, MasterEditor editor, Caller caller)
    {
        var (history, warnings) = YieldReport.Read(
            Unnamed, body.Bytes, mapping is null ? null : await mappings.Get(mapping), (await masters.Current()).Tables,
            ReadOptions.CultureNamed(culture));
        IResult answer = format is null
            ? Results.Ok(new { history.Yields, history.Logs, history.Patterns, history.LeftOut, Warnings = warnings })
            : Api.Tables("yields", YieldReport.Tables(history, Visitors.OfDownloads(request)), format);
        _ = accept == true ? await editor.Edit(history.Into, YieldReport.Reason, caller) : null;
        return answer;
    }
}
