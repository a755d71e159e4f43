namespace PlanningService.Storage;

/// <summary>The tables that follow from the events. They change in the same commit as the events do.</summary>
internal static class ReadModels
{
    public static readonly string[] Tables =
    [
        "heads", "documents", "facts", "closings", "orders", "order_events", "plans", "keys", "month_totals", "plan_figures",
    ];

    private const int EventsAtOnce = 2000;

    /// <param name="events">Each stream's are in order.</param>
    public static async Task Apply(IEnumerable<ReadModel> models, Sql db, IReadOnlyList<StoredEvent> events)
    {
        foreach (var stream in events.GroupBy(e => e.Stream))
        {
            List<StoredEvent> own = [.. stream];
            foreach (var model in models.Where(model => model.Follows(stream.Key)))
            {
                await model.Apply(db, own);
            }

            await db.Run(
                "insert into heads values ($1, $2, $3, $4) on conflict (stream) do update set version = $2, hash = $3, recorded_at = $4",
                stream.Key, own[^1].Version, own[^1].Hash, own[^1].RecordedAt);
        }
    }

    /// <summary>In one transaction that holds back all writers. Readers see the old tables until it commits.</summary>
    public static Task<long> Rebuild(Journal journal) => journal.Write([Streams.Master], async change =>
        {
            var count = 0L;
            foreach (var table in Tables)
            {
                await change.Db.Run($"delete from {table}");
            }

            // Facts are entered under today's names, and only from where their stream last started again.
            foreach (var stream in (await change.Db.Events.Streams()).OrderBy(stream => stream != Streams.Master))
            {
                var done = Streams.HoldsFacts(stream) ? Math.Max(0, await change.Db.Events.LastOf<SetAside>(stream) - 1) : 0;
                while (await change.Db.Events.Of(stream, done + 1).Take(EventsAtOnce).Read().ToListAsync() is [.., var last] events)
                {
                    await Apply(journal.Models, change.Db, events);
                    done = last.Version;
                    count += events.Count;
                }
            }

            return count;
        });

    /// <summary>The last event of every stream.</summary>
    public static Task<Dictionary<string, Mark>> Heads(Sql db) => Heads(db, "true");

    /// <summary>Of the streams that plans read.</summary>
    public static Task<Dictionary<string, Mark>> InputHeads(Sql db) => Heads(db, "is_input");

    public static async Task<Mark?> Head(Sql db, string stream) => (await Heads(db, "stream = $1", stream)).GetValueOrDefault(stream);

    private static async Task<Dictionary<string, Mark>> Heads(Sql db, string condition, params object?[] values)
    {
        var heads = await db.List(
            $"select stream, version, hash from heads where {condition}",
            row => (row.GetString(0), new Mark(row.GetInt64(1), row.GetString(2))),
            values);
        return heads.ToDictionary();
    }

    public static Task<T?> Document<T>(Sql db, string name) => db.Body<T>("select body from documents where name = $1", name);

    public static Task PutDocument<T>(Sql db, string name, T body) =>
        db.Run("insert into documents values ($1, $2::json) on conflict (name) do update set body = excluded.body", name, Json.Write(body));
}
