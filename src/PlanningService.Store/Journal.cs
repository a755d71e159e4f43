using Marten;
using SessionOptions = Marten.Services.SessionOptions;

namespace PlanningService.Storage;

/// <summary>The one way to write: lock the streams, decide, and commit the events with their read models and outbox rows.</summary>
internal sealed class Journal(Database database, TimeProvider clock, Wakeups wakeups, IEnumerable<ReadModel>? models = null) : IDisposable
{
    public IReadOnlyList<ReadModel> Models { get; } = [.. models ?? []];

    public DocumentStore Store { get; } = DocumentStore.For(options =>
    {
        EventReader.Configure(options, database.Source);
        foreach (var (name, type) in EventTypes.ByName)
        {
            options.Events.MapEventType(type, name);
        }
    });

    /// <summary>Every writer shares the lock on master data, so nothing is checked against names that are being removed.</summary>
    public async Task<T> Write<T>(IReadOnlyCollection<string> streams, Func<Change, Task<T>> decide)
    {
        await using var db = await database.Begin();
        string[] locked = [Streams.Master, .. streams.Where(stream => stream != Streams.Master).Distinct().Order(StringComparer.Ordinal)];
        await db.Run(
            """
            select case when n = 1 and not $2 then pg_advisory_xact_lock_shared(hashtextextended(stream, 0))
            else pg_advisory_xact_lock(hashtextextended(stream, 0)) end
            from unnest($1) with ordinality as locks (stream, n)
            """,
            locked,
            streams.Contains(Streams.Master));
        var heads = await db.List(
            "select stream, version, hash, recorded_at from heads where stream = any ($1)",
            row =>
                (Stream: row.GetString(0), Mark: new Mark(row.GetInt64(1), row.GetString(2)), At: row.GetFieldValue<DateTimeOffset>(3)),
            [locked]);

        // Time never runs backwards in a stream, whatever the nodes' clocks say. PostgreSQL keeps microseconds.
        var now = heads.Where(head => streams.Contains(head.Stream)).Select(head => head.At).Append(clock.GetUtcNow()).Max();
        var change = new Change(db, now.AddTicks(-(now.Ticks % 10)), heads.ToDictionary(head => head.Stream, head => head.Mark), streams);
        var result = await decide(change);
        if (change.Events.Count > 0)
        {
            await Append(db, change.Events);
            await ReadModels.Apply(Models, db, change.Events);
        }

        await db.Transaction.CommitAsync();
        if (streams.Any(stream => !Streams.HoldsFacts(stream)))
        {
            wakeups.Raise();
        }

        return result;
    }

    public void Dispose() => Store.Dispose();

    private async Task Append(Sql db, IReadOnlyList<StoredEvent> events)
    {
        await using var session = Store.LightweightSession(SessionOptions.ForTransaction(db.Transaction));
        foreach (var stream in events.GroupBy(e => e.Stream))
        {
            foreach (var (appended, e) in session.Events.Append(stream.Key, stream.Select(e => e.Read())).Events.Zip(stream))
            {
                appended.SetHeader("by", e.By);
                appended.SetHeader("at", e.RecordedAtText());
                appended.SetHeader("hash", e.Hash);
            }
        }

        await session.SaveChangesAsync();
    }
}
