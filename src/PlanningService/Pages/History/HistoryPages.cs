using System.Globalization;
using PlanningService.Audit;
using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Pages;

internal sealed record CompareModel(IReadOnlyList<PlanSummary> Plans, SolvedPlan? First, SolvedPlan? Second, PlanChanges? Changes);

/// <param name="Data">Its start. A plan's events run to megabytes.</param>
internal sealed record EventLine(long Sequence, string Stream, long Version, string Type, string By, DateTimeOffset? At, string Data);

internal sealed record EventsModel(IReadOnlyList<EventLine> Events, long? Older, IReadOnlyList<string> Streams, Verdict? Verdict);

internal sealed class HistoryPages(PlanStore plans, PlanDesk desk, PageCache cache, Database database)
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
            throw new BadInputException("form", "as_of", visit.T("A trial is for a day other than today."));
        }

        return Results.Redirect(
            PlanPage.Url(await desk.Request(PlanStore.NewId(), asked.Level, asked.AsOf, PlanCause.Request, visit.Caller.Name)));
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
        await Events(visit, await ChainCheck.Of(database, form.HasFile ? Checkpoint.Read("checkpoint", (await form.File()).Bytes) : null));

    /// <summary>A key's hash is left out, as in the API.</summary>
    private async Task<IResult> Events(Visit visit, Verdict? verdict)
    {
        await using var db = await database.Open();
        var events = await db.List(
            """
            select seq_id, stream_id, version, type, headers ->> 'by', headers ->> 'at',
                   case when type in ('plan_inputs_fixed', 'plan_solved') then '' else left((data - 'hash')::text, 240) end
            from mt_events where seq_id < $1 and ($2 = '' or stream_id = $2) and ($3 = '' or type = $3) order by seq_id desc limit $4
            """,
            row => new EventLine(
                row.GetInt64(0),
                row.GetString(1),
                row.GetInt64(2),
                row.GetString(3),
                row[4] as string ?? "",
                DateTimeOffset.TryParse(row[5] as string, CultureInfo.InvariantCulture, out var at) ? at : null,
                row.GetString(6)),
            long.TryParse(visit.Query("before"), CultureInfo.InvariantCulture, out var before) ? before : long.MaxValue,
            visit.Query("stream") ?? "",
            visit.Query("type") ?? "",
            EventsAPage + 1);
        var streams = await db.List("select stream from heads where stream not like 'plan/%'", row => row.GetString(0));
        return visit.Page(
            "History/Events",
            new EventsModel(
                [.. events.Take(EventsAPage)], events.Count > EventsAPage ? events[EventsAPage - 1].Sequence : null, streams, verdict));
    }
}
