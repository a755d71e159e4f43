using PlanningService.Facts;
using PlanningService.Setup;

namespace PlanningService.Pages;

internal sealed class StockPages(MasterStore masters, MasterEditor editor, StockReader stock)
{
    public static string Name(DowntimeRow stop) => RowType.Of(typeof(DowntimeRow)).Text(stop);

    public async Task<IResult> Stock(Visit visit)
    {
        if (!visit.Company.IsLoaded)
        {
            return visit.Page("Shared/NoPlan", visit.T("Record"));
        }

        var asOf = visit.Query("asOf");
        var knownAt = visit.Query("knownAt");
        return visit.Page("Record/Stock", await stock.At(asOf, knownAt, visit.Caller));
    }

    public async Task<IResult> Downtime(Visit visit) => await masters.Current() is { IsLoaded: true } company
        ? visit.Page(
            "Record/Downtime",
            ComingFirst(company.Tables.Downtime.Where(stop => stop.Mill is null || visit.Caller.Runs(stop.Mill)), visit.Today))
        : visit.Page("Shared/NoPlan", visit.T("Record"));

    public async Task<IResult> AddStop(Visit visit, Entries form)
    {
        var stop = Stops.Read(form);
        var receipt = await editor.Edit(c => c with { Downtime = [.. c.Downtime.Union([stop])] }, null, visit.Caller);
        return visit.Done(receipt, visit.T("The stop is recorded. The next plan takes it in."));
    }

    public async Task<IResult> RemoveStop(Visit visit, Entries form)
    {
        var name = form.Needed("stop");
        var receipt = await editor.Edit(c => c with { Downtime = [.. c.Downtime.Where(stop => Name(stop) != name)] }, null, visit.Caller);
        return visit.Done(receipt, visit.T("The stop is removed."));
    }

    private static List<DowntimeRow> ComingFirst(IEnumerable<DowntimeRow> stops, DateOnly today) =>
        [.. stops.OrderBy(stop => (stop.To ?? stop.From) < today).ThenBy(stop => stop.From)];
}
