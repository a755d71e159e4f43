using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Routes;

internal static class MasterRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPut("/case", (Body body, string? culture, bool? preview, MasterEditor editor, Caller caller) =>
                editor.Load(
                    Sources.In("case", body.Bytes),
                    new ReadOptions { Culture = ReadOptions.CultureNamed(culture) },
                    caller,
                    preview == true))
            .TakesFile()
            .Allow(
                "Records what changed in master data and settings. Until the books are in use, it also sets what they open with",
                Role.Planner);
        api.MapGet("/case", Download)
            .Allow(
                "The master data and settings, to edit and load again. Before the first load, a sample to start from, which may be small",
                Role.Planner,
                Role.Auditor);
        api.MapGet("/settings", async (MasterStore masters) => Named((await masters.Current()).Settings))
            .Allow("The settings, by their names in a case", Role.Planner, Role.Auditor);
        api.MapPatch("/settings", (Dictionary<string, JsonElement> settings, MasterEditor editor, Caller caller) =>
                editor.Edit(c => c, null, caller, MasterEditor.Overrides(settings)))
            .Allow("Changes the named settings. null gives a setting its default", Role.Planner);
        api.MapPost("/downtime", AddDowntime).TakesFile(typeof(DowntimeRow)).Allow("Adds planned stops", Role.Planner);
    }

    private static Dictionary<string, object?> Named(Settings settings) =>
        Case.Schema.Settings.Where(setting => setting.Name != "as_of")
            .ToDictionary(setting => setting.Name, setting => setting.Get(settings));

    private static async Task<FileContentHttpResult> Download(
        string? format, bool? small, HttpRequest request, MasterStore masters, MasterEditor editor, TimeProvider clock)
    {
        var reader = Visitors.OfDownloads(request);
        if (await masters.Current() is not { IsLoaded: true } company)
        {
            var today = DateOnly.FromDateTime(clock.GetLocalNow().DateTime);
            return Api.Tables("template", SampleCase.Template(today, small == true).For(reader), format);
        }

        var (c, withOpening) = await editor.Editable(company);
        var leftOut = MasterData.StateTables.Except(withOpening ? OpeningTables.All : []).ToList();
        return Api.Tables("case", CaseTables.Template(Case.Schema, c).Where(table => !leftOut.Contains(table.Name)).For(reader), format);
    }

    private static async Task<ChangeReceipt> AddDowntime(
        Body body, string? culture, MasterStore masters, MasterEditor editor, Caller caller)
    {
        var reader = new RecordReader(
            "downtime", (await masters.Current()).Loaded().Context with { Culture = ReadOptions.CultureNamed(culture) });
        var stops = reader.Read(typeof(DowntimeRow), body.Bytes);
        foreach (var stop in stops.Where(stop => stop.Row is DowntimeRow row && row.To < row.From))
        {
            reader.Refuse(stop.Number, "to", Say("It ends before it starts."), Say("Swap from and to, or mend the date."));
        }

        reader.Remarks.ThrowIfRefused();
        var added = stops.Select(stop => (DowntimeRow)stop.Row);
        var receipt = await editor.Edit(c => c with { Downtime = [.. c.Downtime.Union(added)] }, null, caller);
        return receipt with { Warnings = [.. reader.Remarks.Warnings, .. receipt.Warnings] };
    }
}
