using PlanningService.Audit;
using PlanningService.Planning;

namespace PlanningService.Pages;

/// <param name="Before">The published plan that it replaced, or would replace.</param>
/// <param name="Unprotected">The same case with no protection, where that tab is open.</param>
internal sealed record PlanModel(
    PlanSummary Plan, PlanInputs? Inputs, PlanResult? Result, bool IsYear, bool InForce, string? Before,
    Task<PlanResult>? Unprotected, Replay? Replay)
{
    public MillPlan Mill => Result!.Mill!;

    public Level Level => Plan.Level;

    /// <summary>Whether publishing this plan placed the order.</summary>
    public bool MadeFirm(OrderLine line) => Plan.State == PlanState.Published && line.Terms == Terms.Contract
        && Mill.Periods[line.Period].Month <= OrderRules.FirmAfter(Inputs!.Case!, Mill);
}

/// <summary>Any plan, from what was stored of it. The year is the monthly plan in force.</summary>
internal sealed class PlanPage(PlanStore plans, PlanPublisher publisher, PageCache cache, Auditor auditor)
{
    public static string Url(string id, string? tab = null) => Visit.Url($"/history/plans/{Uri.EscapeDataString(id)}", ("tab", tab));

    public async Task<IResult> Year(Visit visit) =>
        await plans.InForce(Level.Tactical) is { } plan
            ? await Page(visit, plan, isYear: true)
            : visit.Page("Shared/NoPlan", visit.T("The year"));

    public async Task<IResult> Show(Visit visit) => await Page(visit, await plans.Get(visit.Route("id")));

    public async Task<IResult> Replay(Visit visit, Entries _)
    {
        var replay = await auditor.ReplayOf(visit.Route("id"), visit.Http.RequestAborted);
        return await Page(visit, await plans.Get(replay.PlanId), replay: replay);
    }

    public async Task<IResult> Publish(Visit visit, Entries _)
    {
        await publisher.Approve(visit.Route("id"), visit.Caller);
        return visit.Done(visit.T("The plan is published."));
    }

    public async Task<IResult> Discard(Visit visit, Entries _)
    {
        await publisher.Discard(visit.Route("id"), visit.Caller);
        return visit.Done(visit.T("The draft is discarded."));
    }

    private async Task<IResult> Page(Visit visit, PlanSummary plan, bool isYear = false, Replay? replay = null)
    {
        var inputs = await plans.Inputs(plan.Id);
        var result = await plans.Result(plan.Id);
        var unprotected =
            visit.Query("tab") == "money" && result?.Mill is not null && inputs!.Case!.Settings.Protection != Protection.None
                ? cache.Unprotected(new(plan, inputs, result))
                : null;
        var inForce = await plans.InForce(plan.Level);
        var before = await plans.InForce(plan.Level, plan.FinishedAt);
        return visit.Page(
            "Plans/Plan", new PlanModel(plan, inputs, result, isYear, inForce?.Id == plan.Id, before?.Id, unprotected, replay));
    }
}
