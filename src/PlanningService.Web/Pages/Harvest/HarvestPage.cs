using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed record HarvestModel(
    bool HasForest, SolvedPlan? Plan, bool ForestChanged, bool OrdersChanged, PlanSummary? Latest, Upload Upload)
{
    /// <summary>The stands that the case now fixes or forbids, which the plan may not know of yet.</summary>
    public IReadOnlyList<StandSeasonRow> Ruled { get; init; } = [];

    /// <summary>The seasons that have ended, whose rules bind no more.</summary>
    public IReadOnlyList<string> SeasonsOver { get; init; } = [];

    /// <summary>Cuts, or loads or counts at the yards, have been recorded since the plan.</summary>
    public bool HasNewRecords { get; init; }

    /// <summary>Null until a forester asks what a rule would cost.</summary>
    public PricedRule? Priced { get; init; }
}

internal sealed record PricedRule(StandRule Rule, RuleCost Cost);

/// <param name="Season">The one on show.</param>
internal sealed record StandPanel(StandRow Stand, StandStates States, HarvestPlan Plan, string Season);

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

    public async Task<IResult> Price(Visit visit, Entries form)
    {
        var rule = await RuleIn(form);
        return await Show(visit, null, new(rule, await editor.Cost(rule, visit.Http.RequestAborted)));
    }

    public async Task<IResult> Rule(Visit visit, Entries form)
    {
        await editor.Rule(await RuleIn(form), visit.Caller);
        return await PlanNow(visit, form);
    }

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        if (MapFile.IsMap(name, bytes))
        {
            throw new BadInputException(
                name, null, Say("This is a map, and not the forest's tables."), Say("Load it under Stands from a map."));
        }

        var receipt = await editor.Load(
            Sources.In(name, bytes),
            new ReadOptions { Culture = form.Culture },
            visit.Caller,
            preview: !form.Has("load"));
        return form.Has("load") ? visit.Done(visit.T("The file is loaded."), warnings: receipt.Warnings) : await Show(visit, receipt);
    }

    private Task<StandRule> RuleIn(Entries form) => editor.ReadRule(form.Body(form.Json(RowType.Of(typeof(StandRule)).Columns)));

    private async Task<IResult> Show(Visit visit, ChangeReceipt? previewed, PricedRule? priced = null)
    {
        var latest = await plans.Latest(Level.Harvest);
        var forest = await forests.Version();
        var plan = await plans.Solved(Level.Harvest);
        var current = await forests.Current();
        var recorded = plan is null ? null : (await cache.Standing(visit.Today)).Known.Marks.GetValueOrDefault(Streams.Harvested);
        return visit.Page("Harvest/Harvest", new HarvestModel(
            HasForest: forest is not null,
            plan,
            ForestChanged: plan is not null && plan.Inputs.Streams[Streams.Forest] != forest,
            OrdersChanged: plan is not null && await cache.OrdersChanged(plan, visit.Today),
            latest,
            CasePreview.Of(visit.T("A workbook, or a zip of CSV files."), previewed, visit.Locale))
        {
            Ruled = [.. current?.StandSeasons.Where(row => row.Fixed || row.Closed) ?? []],
            SeasonsOver = [.. current?.Seasons.Where(row => row.To < visit.Today).Select(row => row.Season) ?? []],
            HasNewRecords = recorded != plan?.Inputs.Streams.GetValueOrDefault(Streams.Harvested),
            Priced = priced,
        });
    }
}
