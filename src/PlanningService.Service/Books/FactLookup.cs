using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>The facts on record, as people look them up.</summary>
internal sealed class FactLookup(Database database)
{
    /// <summary>Latest first. An operator sees those that now name one of its mills, or send wood to one.</summary>
    public Task<Listing<FactHistory>> List(
        FactKind kind, string? id, Paging page, Caller caller,
        (DateTimeOffset From, DateTimeOffset Before)? span = null) => database.Read(async db => page.Of(
        await db.Bodies<FactHistory>(
            """
            select body from facts where kind = $1 and ($2 = '' or id = $2)
                and ($3 or (select array[fact ->> 'mill', fact ->> 'toMill', fact -> 'batch' ->> 'toMill'] && $4
                    from (select body -> case when body ->> 'current' is null then 'original' else 'current' end as fact) as last))
                and ($5 = '' or (latest, id) < (select latest, id from facts where kind = $1 and id = $5))
            and ($7 or latest >= $8 and earliest < $9
                    and coalesce((body -> 'current' ->> 'at')::timestamptz, latest) <@ tstzrange($8, greatest($8, $9)))
            order by latest desc, id desc limit $6
            """,
            kind.Name,
            id ?? "",
            caller.Role != Role.Operator,
            caller.Mills.ToArray(),
            page.Cursor ?? "",
            page.Fetch(),
            span is null,
            span?.From ?? default,
            span?.Before ?? default),
        history => history.Original.Id));

    /// <summary>Those of some ids that are on record.</summary>
    public async Task<HashSet<string>> Recorded(FactKind kind, IEnumerable<string> ids) =>
        [.. (await database.Read(db => FactStore.Find(db, [.. ids.Select(id => (kind.Name, id))]))).Keys.Select(key => key.Id)];

    /// <summary>The fact as it was recorded, and each correction since.</summary>
    public async Task<List<StoredEvent>> Events(FactKind kind, FactHistory history)
    {
        await using var db = await database.Open();
        var subject = (kind.Name, history.Original.Id);
        var (stream, last) = (await db.List(
            "select stream, version from facts where kind = $1 and id = $2", row => (row.GetString(0), row.GetInt64(1)), subject.Name,
            subject.Id))[0];
        string[] mendings = [EventTypes.NameOf(typeof(FactCorrected)), EventTypes.NameOf(typeof(FactVoided))];
        var events = db.Events.Of(stream, history.Position, last).Where(e =>
            e.Version == history.Position || mendings.Contains(e.EventTypeName));
        return await events.Read().Where(e => ((FactEvent)e.Read()).Subject() == subject).ToListAsync();
    }

    /// <summary>A mill's tickets of some days, as they now stand.</summary>
    public async Task<List<MillFact>> Tickets(string mill, Period days, Zone zone)
    {
        var from = zone.StartOf(days.From);
        var until = zone.StartOf(days.To.AddDays(1));
        var facts = await database.Read(async db => await db.Bodies<FactHistory>(
            "select body from facts where latest >= $1 and earliest < $2 and body -> 'current' ->> 'mill' = $3", from, until, mill));
        return [.. facts.Select(history => history.Current).OfType<MillFact>().Where(fact => fact.At >= from && fact.At < until)];
    }
}
