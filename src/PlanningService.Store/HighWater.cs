namespace PlanningService.Storage;

/// <summary>Sequence numbers can commit out of order. This finds one below which no event is still to come.</summary>
internal static class HighWater
{
    // Every writer of the journal holds the lock on master data from before it draws a number until it ends.
    private const string Writers =
        """
        select array(select virtualtransaction from pg_locks
        where locktype = 'advisory' and granted and ((classid::bigint << 32) | objid::bigint) = hashtextextended($1, 0)
        and database = (select oid from pg_database where datname = current_database()))
        """;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    /// <summary>The newest number, once those who were writing beside it have ended. It holds no writer up.</summary>
    public static async Task<long> Of(Database database, CancellationToken cancel)
    {
        async Task<string[]> Writing() => (await database.Read(db => db.Value<string[]>(Writers, Streams.Master)))!;
        var newest = await database.Read(db => db.Events.NewestSequence());
        for (var writers = await Writing(); writers.Length > 0; writers = [.. writers.Intersect(await Writing())])
        {
            await Task.Delay(Pause, cancel);
        }

        return newest;
    }
}
