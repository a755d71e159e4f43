using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed record SetupModel(bool HasPlan, Upload Upload);

/// <summary>From an empty service to a first plan, and later the place to load changed master data.</summary>
internal sealed class SetupPage(MasterEditor editor, CompanyEditor company, PlanStore plans)
{
    public Task<IResult> Show(Visit visit) => Show(visit, null);

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        var receipt = await editor.Load(
            Sources.In(name, bytes),
            new ReadOptions { Culture = form.Culture },
            visit.Caller,
            preview: !form.Has("load"),
            guarded: true);
        return form.Has("load") ? visit.Done(receipt, visit.T("The file is loaded.")) : await Show(visit, receipt);
    }

    public async Task<IResult> StartAgain(Visit visit, Entries form) =>
        visit.Done(
            visit.T("The books are set aside. Orders cancelled: {0:N0}.", await company.StartAgain(form.As<FreshStart>(), visit.Caller)));

    private async Task<IResult> Show(Visit visit, ChangeReceipt? previewed) =>
        visit.Page(
            "Setup/Setup",
            new SetupModel(
                await plans.Latest(Level.Tactical) is not null,
                CasePreview.Of(visit.T("A workbook, or a zip of CSV files."), previewed, visit.Locale)));
}
