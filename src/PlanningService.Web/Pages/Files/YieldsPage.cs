using System.Globalization;
using PlanningService.Http;
using PlanningService.Reports;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <param name="Mapping">Null where the file has our own columns.</param>
internal sealed record YieldsModel(ReceivedFile? File = null, Mapping? Mapping = null, Loaded<YieldHistory>? Result = null);

/// <summary>For a mill with no yield table: works one out from last year's output tickets.</summary>
internal sealed class YieldsPage(ReceivedFiles files, MappingStore mappings, MasterEditor editor)
{
    public const string Path = "/setup/yields";

    public async Task<IResult> Show(Visit visit) =>
        visit.Page("Files/Yields", visit.Query("id") is null || visit.RefusalOf("upload") is not null ? new() : await Held(visit));

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        await Read(visit, ReceivedFiles.NameOf(name), bytes, form.Culture);
        return Results.Redirect(Visit.Url(Path, ("id", (await files.Hold(name, bytes, visit.Caller)).Id), ("culture", form.Culture?.Name)));
    }

    public async Task<IResult> Workbook(Visit visit) =>
        Api.Tables("yields", YieldReport.Tables((await Held(visit)).Result!.Value, visit.Locale.Culture));

    public async Task<IResult> Accept(Visit visit, Entries _)
    {
        var receipt = await editor.Edit((await Held(visit)).Result!.Value.Into, YieldReport.Reason, visit.Caller);
        return visit.Done(visit.T("The yields are in the master data. Changes: {0:N0}.", receipt.Changed), "/setup", receipt.Warnings);
    }

    private async Task<YieldsModel> Held(Visit visit)
    {
        var (file, content) = await files.Open(visit.Query("id"), visit.Caller);
        return await Read(visit, file.Name, content, ReadOptions.CultureNamed(visit.Query("culture"))) with { File = file };
    }

    /// <summary>A mill that is just starting has no mappings, so a proposal serves. The page shows how it read the columns.</summary>
    private async Task<YieldsModel> Read(Visit visit, string name, byte[] bytes, CultureInfo? culture)
    {
        var export = new Export(name, bytes);
        var mapping = export.Recognised((await mappings.All()).Where(each => each.Into == YieldReport.Target.Name))
            ?? (export.IsOurs(YieldReport.Target)
                ? null
                : MappingFile.Checked(new MappingProposal(export, visit.Company.Context).For(YieldReport.Target)));
        return new(null, mapping, YieldReport.Read(name, bytes, mapping, visit.Company.Tables, culture));
    }
}
