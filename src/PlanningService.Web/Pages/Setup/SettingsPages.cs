using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed class SettingsPages(MasterStore masters, MasterEditor editor)
{
    /// <summary>The schedules and approval have a page of their own, and the service's day is always today.</summary>
    public static IEnumerable<Column> Shown =>
        Case.Schema.Settings.Where(setting =>
            setting.Name is not ("as_of" or "approval") && !setting.Name.EndsWith("_cron", StringComparison.Ordinal));

    public static string CronName(Level level) => $"{Column.Text(level)}_cron";

    public static string Cron(Settings settings, Level level) =>
        (string)Case.Schema.Settings.First(setting => setting.Name == CronName(level)).Get(settings)!;

    public async Task<IResult> Settings(Visit visit) => await Page(visit, "Setup/Settings");

    public async Task<IResult> Schedules(Visit visit) => await Page(visit, "Setup/Schedules");

    /// <summary>Only what the visitor changed is sent, so that two people's edits of different settings both stand.</summary>
    public Task<IResult> Save(Visit visit, Entries form)
    {
        string Value(Column setting) =>
            CellValue.IsNumber(setting) ? Column.Text(form.Number(setting.Name, setting)) : form.Text(setting.Name) ?? "";
        var changed = Shown.Where(setting => form.Text(setting.Name) != form.Text($"was:{setting.Name}"));
        return Change(visit, form, [.. changed.Select(setting => (setting.Name, Value(setting)))]);
    }

    public Task<IResult> SaveSchedules(Visit visit, Entries form) =>
        Change(
            visit,
            form,
            [
                .. Schedule.Levels.Select(level => (CronName(level), Timetable.Cron(form, Column.Text(level)))),
                ("approval", form.Needed("approval")),
            ]);

    private async Task<IResult> Change(Visit visit, Entries form, IEnumerable<(string Name, string Value)> settings)
    {
        form.Check();
        var receipt = await editor.Edit(c => c, null, visit.Caller, [.. settings.Select(setting => $"{setting.Name}={setting.Value}")]);
        return visit.Done(receipt, visit.T("Saved. It applies from the next plan on."));
    }

    private async Task<IResult> Page(Visit visit, string view) =>
        await masters.Current() is { IsLoaded: true } company ? visit.Page(view, company.Settings) : Results.Redirect("/setup");
}
