using System.Globalization;
using PlanningService.Audit;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Routes;

namespace PlanningService.Pages;

internal sealed record CompareModel(IReadOnlyList<PlanSummary> Plans, SolvedPlan? First, SolvedPlan? Second, PlanChanges? Changes);

internal sealed record EventsModel(IReadOnlyList<EventLine> Events, long? Older, IReadOnlyList<string> Streams, Verdict? Verdict);

internal sealed class HistoryPages(PlanStore plans, PlanPublisher publisher, PageCache cache, Auditor auditor)
{
    private const int MostPlans = 5000;
    private const int EventsAPage = 50;

    public static string CompareUrl(string first, string second) => Visit.Url("/history/compare", ("first", first), ("second", second));

    public async Task<IResult> Plans(Visit visit) => visit.Page("History/Plans", await plans.List(MostPlans));

    public async Task<IResult> Trial(Visit visit, Entries form)
    {
        var asked = form.As<PlanRequest>();
        if (asked.AsOf is null || asked.AsOf == visit.Today)
        {
            throw new BadInputException("form", "as_of", Say("A trial is for a day other than today."));
        }

        return Results.Redirect(
            PlanPage.Url(await publisher.Request(PlanStore.NewId(), asked.Level, asked.AsOf, PlanCause.Request, visit.Caller.Name)));
    }

    /// <summary>With none named, the last two monthly plans.</summary>
    public async Task<IResult> Compare(Visit visit)
    {
        var solved = (await plans.List(MostPlans)).FindAll(plan => plan.Objective is not null);
        var months = solved.FindAll(plan => plan.Level == Level.Tactical);
        var first = (visit.Query("first") ?? months.ElementAtOrDefault(1)?.Id) is { } one ? await plans.Solved(one) : null;
        var second = (visit.Query("second") ?? months.FirstOrDefault()?.Id) is { } other ? await plans.Solved(other) : null;
        var changes = first is not null && first.Summary.Level == second?.Summary.Level ? cache.Changes(first, second) : null;
        return visit.Page("History/Compare", new CompareModel(solved, first, second, changes));
    }

    public Task<IResult> Events(Visit visit) => Events(visit, null);

    public async Task<IResult> Verify(Visit visit, Entries form) =>
        await Events(visit, await auditor.Verify(form.HasFile ? (await form.File()).Bytes : []));

    private async Task<IResult> Events(Visit visit, Verdict? verdict)
    {
        var before = long.TryParse(visit.Query("before"), CultureInfo.InvariantCulture, out var stated)
            ? Math.Max(1, stated)
            : long.MaxValue;
        var events = await auditor.Latest(before, visit.Query("stream"), visit.Query("type"), EventsAPage + 1);
        var streams = await auditor.StreamNames();
        return visit.Page(
            "History/Events",
            new EventsModel(
                [.. events.Take(EventsAPage)], events.Count > EventsAPage ? events[EventsAPage - 1].Sequence : null, streams, verdict));
    }
}
