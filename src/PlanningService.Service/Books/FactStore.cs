using PlanningService.Storage;

namespace PlanningService.Facts;

internal sealed record StoredFact(string Stream, FactHistory History);

/// <summary>The read model with each fact's history.</summary>
internal static class FactStore
{
    public static ReadModel ReadModel { get; } = new(Streams.HoldsFacts, Apply);

    /// <summary>Gives the facts on record their new names.</summary>
    public static async Task Rename(Sql db, Renames renames)
    {
        var rows = await db.List("select kind, id, body from facts", row =>
            (Kind: row.GetString(0), Id: row.GetString(1), Body: row.GetString(2)));
        var changed = rows.Select(row => (row.Kind, row.Id, Was: row.Body, Now: renames.Now(Json.Read<FactHistory>(row.Body))))
            .Select(row => (row.Kind, row.Id, row.Was, Line: DemandBook.KeyOf(row.Now.Current), Body: Json.Write(row.Now)))
            .Where(row => row.Body != row.Was)
            .ToList();
        await db.Run(
            """
            update facts set sales_line = new.line, body = new.body
            from unnest($1, $2, $3::text[], $4::json[]) as new (kind, id, line, body) where (facts.kind, facts.id) = (new.kind, new.id)
            """,
            changed.Select(row => row.Kind).ToArray(),
            changed.Select(row => row.Id).ToArray(),
            changed.Select(row => row.Line).ToArray(),
            changed.Select(row => row.Body).ToArray());
    }

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
    {
        if (events[0].Is<SetAside>())
        {
            await db.Run("delete from facts where stream = $1", events[0].Stream);
            events = [.. events.Skip(1)];
        }

        if (events.Count > 0)
        {
            await Enter(db, events, new Renames(await ReadModels.Document<List<Renamed>>(db, MasterStore.RenamesDocument) ?? []));
        }
    }

    private static async Task Enter(Sql db, IReadOnlyList<StoredEvent> events, Renames renames)
    {
        var read = events.Select(e => (Stored: e, Event: (FactEvent)e.Read())).ToList();
        var earlier = await Find(db, [.. read.Where(x => x.Event is not FactRecorded).Select(x => x.Event.Subject())]);
        var rows = new Dictionary<(string Kind, string Id), (FactHistory History, long Version)>();
        foreach (var (stored, e) in read)
        {
            var before = rows.TryGetValue(e.Subject(), out var row) ? row.History : earlier.GetValueOrDefault(e.Subject())?.History;
            rows[e.Subject()] = (renames.Now(FactHistory.After(before, e, stored.RecordedAt, stored.Version)), stored.Version);
        }

        // A new fact is a plain insert, so that one id recorded at two mills at once fails for the second.
        if (earlier.Count > 0)
        {
            await db.Run(
                "delete from facts where (kind, id) in (select * from unnest($1, $2))",
                earlier.Keys.Select(key => key.Kind).ToArray(),
                earlier.Keys.Select(key => key.Id).ToArray());
        }

        await db.Run(
            """
            insert into facts (stream, kind, id, version, earliest, latest, sales_line, body)
            select $1, * from unnest($2, $3, $4, $5, $6, $7::text[], $8::json[])
            """,
            events[0].Stream,
            rows.Keys.Select(key => key.Kind).ToArray(),
            rows.Keys.Select(key => key.Id).ToArray(),
            rows.Values.Select(row => row.Version).ToArray(),
            rows.Values.Select(row => row.History.Earliest.UtcDateTime).ToArray(),
            rows.Values.Select(row => row.History.Latest().UtcDateTime).ToArray(),
            rows.Values.Select(row => DemandBook.KeyOf(row.History.Current)).ToArray(),
            rows.Values.Select(row => Json.Write(row.History)).ToArray());
    }

    public static async Task<Dictionary<(string Kind, string Id), StoredFact>> Find(
        Sql db, IReadOnlyList<(string Kind, string Id)> subjects)
    {
        if (subjects.Count == 0)
        {
            return [];
        }

        var found = await db.List(
            """
            select f.* from unnest($1, $2) as wanted (kind, id),
            lateral (select kind, id, stream, body from facts where kind = wanted.kind and id = wanted.id limit 1) as f
            """,
            row => (Key: (row.GetString(0), row.GetString(1)), new StoredFact(row.GetString(2), Json.Read<FactHistory>(row.GetString(3)))),
            subjects.Select(subject => subject.Kind).ToArray(),
            subjects.Select(subject => subject.Id).ToArray());
        return found.DistinctBy(row => row.Key).ToDictionary();
    }
}
