using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Routes;
using PlanningService.Storage;

namespace PlanningService.Pages;

/// <param name="More">There are older ones than those listed.</param>
internal sealed record FactsModel(FactKind Kind, FactForm Form, IReadOnlyList<FactHistory> Latest, bool More, Upload Upload);

/// <param name="Events">As it was recorded, and each correction since.</param>
internal sealed record FactModel(FactKind Kind, FactForm Form, FactHistory History, IReadOnlyList<StoredEvent> Events);

internal sealed class FactPages(
    FactKind kind, ForeignFiles foreign, FactRecorder recorder, Reconverter reconverter, FactLookup lookup, ForestStore forests)
{
    public const int MostListed = 500;
    private const int MostPreviewed = 200;

    public static string Url(FactKind kind, string id) => Visit.Url($"/record/{kind.Route}/fact", ("id", id));

    public Task<IResult> List(Visit visit) => List(visit, upload => upload);

    public async Task<IResult> Fact(Visit visit)
    {
        var history = await Find(visit);
        return visit.Page("Record/Fact", new FactModel(kind, await Form(visit, history), history, await lookup.Events(kind, history)));
    }

    public async Task<IResult> Add(Visit visit, Entries form)
    {
        var receipt = await recorder.Record(kind, (await Form(visit)).Body(form), visit.Caller);
        var message =
            receipt.Recorded > 0
                ? visit.T("{0} is recorded.", form.Text("id"))
                : visit.T("{0} was already on record, and counts once.", form.Text("id"));
        return visit.Done(message, visit.With(("mill", form.Text("mill"))), receipt.Warnings);
    }

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        if (!form.Has("load") && await foreign.Of(visit, form, kind) is { } mapping)
        {
            return mapping;
        }

        var bytes = (await form.File()).Bytes;
        var l = visit.Locale;
        var receipt = await recorder.Record(kind, bytes, visit.Caller, form.Culture, preview: !form.Has("load"));
        var counts = l.T("New: {0:N0}. Already on record: {1:N0}.", receipt.Recorded, receipt.Repeated);
        if (form.Has("load"))
        {
            return visit.Done($"{l.T("The file is loaded.")} {counts}", warnings: receipt.Warnings);
        }

        var (facts, _) = await recorder.Read(kind, bytes, visit.Company, visit.Caller, form.Culture);
        facts = await recorder.Numbered(facts, visit.Company);
        var known = await lookup.Recorded(kind, facts.Select(row => row.Fact.Id));
        var fresh = facts.Where(row => !known.Contains(row.Fact.Id)).DistinctBy(row => row.Fact.Id).Take(MostPreviewed);
        var table = new Table<Tables.NumberedFact>("changes", l.T("What will be recorded"), fresh, l)
            .Whole()
            .Note(receipt.Recorded > MostPreviewed ? l.T("The first {0:N0} are shown.", MostPreviewed) : null)
            .Text(l.T("Row"), row => row.Row);
        var changes = (await Form(visit)).Into(table, row => row.Fact);
        return await List(visit, upload =>
            new(upload.Hint, counts, receipt.Recorded > 0 ? changes : null, receipt.Warnings, CanLoad: receipt.Recorded > 0));
    }

    public async Task<IResult> Correct(Visit visit, Entries form)
    {
        var history = await Find(visit);
        var body = (await Form(visit, history)).Body(form);
        var receipt = await recorder.Mend(kind, history.Original.Id, body, form.As<Mending>().Why, visit.Caller);
        var notice = receipt.Changed ? visit.T("The correction is recorded.") : visit.T("Nothing was changed.");
        return visit.Done(notice, warnings: receipt.Warnings);
    }

    public async Task<IResult> Void(Visit visit, Entries form)
    {
        var receipt = await recorder.Mend(kind, (await Find(visit)).Original.Id, null, form.As<Justified>().Reason, visit.Caller);
        return visit.Done(receipt.Changed ? visit.T("The record is void, and no longer counts.") : visit.T("Nothing was changed."));
    }

    public async Task<IResult> Reconvert(Visit visit, Entries form)
    {
        var receipt = await reconverter.Apply(form.As<Reconversion>(), visit.Caller);
        var notice = receipt.Corrected == 0
            ? visit.T("No ticket of those days has another factor than the conversions give. Nothing was changed.")
            : visit.T(
                "Tickets corrected: {0:N0}. They came to {1:N1} m³, and now come to {2:N1} m³.",
                receipt.Corrected, receipt.AcceptedBefore, receipt.AcceptedAfter);
        return visit.Done(notice, warnings: receipt.Warnings);
    }

    public static bool MayWrite(Caller caller, FactKind kind) => caller.Plans || (caller.Role == Role.Operator && kind.IsOfAMill);

    private async Task<FactForm> Form(Visit visit, FactHistory? corrected = null) =>
        new(kind, visit, kind.IsOfTheForest ? await forests.Current() : null, corrected?.Current ?? corrected?.Original);

    private async Task<FactHistory> Find(Visit visit) =>
        visit.Query("id") is { } id
        && await lookup.List(kind, Names.Tidy(id), new Paging(), visit.Caller) is { Items: [var only] }
            ? only
            : throw new NotFoundException(Say($"There is no {kind.Name} with the id {visit.Query("id")}."));

    private async Task<IResult> List(Visit visit, Func<Upload, Upload> previewed)
    {
        if (!visit.Company.IsLoaded)
        {
            return visit.Page("Shared/NoPlan", visit.T("Record"));
        }

        var form = await Form(visit);
        var span = Query.Span(visit.Query("from"), visit.Query("to"), visit.Company.Zone);
        var latest = await lookup.List(kind, null, new Paging(Limit: MostListed), visit.Caller, span);
        while (latest.Next is not null && Downloads.Format(visit.Http.Request) is not null)
        {
            var older = await lookup.List(kind, null, new Paging(latest.Next, Paging.Most), visit.Caller, span);
            latest = older with { Items = [.. latest.Items, .. older.Items] };
        }

        var hint = visit.T("A workbook or CSV with the columns {0}. Those in brackets may be left out.", form.Headings());
        return visit.Page("Record/Facts", new FactsModel(kind, form, latest.Items, latest.Next is not null, previewed(new Upload(hint))));
    }

    /// <summary>A stock movement has a reason of its own in the same form.</summary>
    private sealed record Mending([Column("Why. It is kept with the event.")] string Why);
}
