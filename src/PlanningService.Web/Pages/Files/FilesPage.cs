using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed record FilesModel(IReadOnlyList<Mapping> Mappings, IReadOnlyList<ReceivedFile> Watched, FolderWatcher Folder);

/// <summary>Where another system's file is uploaded, with the saved mappings and the story of the watched folder.</summary>
internal sealed class FilesPage(ReceivedFiles files, MappingStore mappings, FolderWatcher folder, ForeignFiles foreign)
{
    public const string Path = "/record/files";

    public async Task<IResult> Show(Visit visit) => visit.Company.IsLoaded
        ? visit.Page(
            "Files/Files", new FilesModel(await mappings.All(), visit.Caller.Role == Role.Operator ? [] : await files.Watched(), folder))
        : visit.Page("Shared/NoPlan", visit.T("Record"));

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        _ = new Export(ReceivedFiles.NameOf(name), bytes);
        return await foreign.Map(visit, form, null);
    }

    public async Task<IResult> Remove(Visit visit, Entries form) =>
        visit.Done(visit.T("The mapping {0} is removed.", (await mappings.Remove(form.Needed("mapping"), visit.Caller)).Name));

    public async Task<IResult> Dismiss(Visit visit, Entries form) =>
        visit.Done(visit.T("{0} is set aside.", (await files.Dismiss(form.Needed("id"))).Name));
}
