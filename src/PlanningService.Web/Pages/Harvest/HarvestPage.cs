using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed record HarvestModel(
    bool HasForest, SolvedPlan? Plan, bool ForestChanged, bool OrdersChanged, PlanSummary? Latest, Upload Upload);

internal sealed class HarvestPage(PlanStore plans, PlanPublisher planner, ForestEditor editor, ForestStore forests, PageCache cache)
{
    public Task<IResult> Show(Visit visit) => Show(visit, null);

    public async Task<IResult> PlanNow(Visit visit, Entries _)
    {
        await planner.Request(PlanStore.NewId(), Level.Harvest, null, PlanCause.Request, visit.Caller.Name);
        return Results.Redirect(visit.Path);
    }

    public async Task<IResult> AcceptLimits(Visit visit, Entries form)
    {
        await editor.AcceptLimits(form.Needed("plan"), visit.Caller);
        return visit.Done(visit.T("The limits are accepted. The next monthly plan keeps within them."));
    }

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        var receipt = await editor.Load(
            Sources.In(name, bytes),
            new ReadOptions { Culture = form.Culture },
            visit.Caller,
            preview: !form.Has("load"));
        return form.Has("load") ? visit.Done(visit.T("The file is loaded."), warnings: receipt.Warnings) : await Show(visit, receipt);
    }

    private async Task<IResult> Show(Visit visit, ChangeReceipt? previewed)
    {
        var forest = await forests.Version();
        var plan = await plans.Solved(Level.Harvest);
        return visit.Page("Harvest/Harvest", new HarvestModel(
            HasForest: forest is not null,
            plan,
            ForestChanged: plan is not null && plan.Inputs.Streams[Streams.Forest] != forest,
            OrdersChanged: plan is not null && await cache.OrdersChanged(plan, visit.Today),
            await plans.Latest(Level.Harvest),
            CasePreview.Of(visit.T("A workbook, or a zip of CSV files."), previewed, visit.Locale)));
    }
}
