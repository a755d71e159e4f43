namespace PlanningService.Storage;

/// <param name="Queue">A queue's name, or <see cref="Outbox.Mail"/>.</param>
internal sealed record Outgoing(Guid MessageId, string Queue, string Body);

/// <summary>Messages that were committed with their events and are not yet confirmed as sent.</summary>
internal static class Outbox
{
    public const string Mail = "mail";

    public static Task Add(Change change, IEnumerable<Outgoing> messages) => Add(change.Db, change.Now, messages);

    public static Task Add(Sql db, DateTimeOffset now, IEnumerable<Outgoing> messages)
    {
        var all = messages.ToList();
        return db.Run(
            "insert into outbox (created_at, message_id, queue, body) select $1, * from unnest($2, $3, $4)",
            now, all.Select(m => m.MessageId).ToArray(), all.Select(m => m.Queue).ToArray(), all.Select(m => m.Body).ToArray());
    }

    /// <summary>When the message or letter that has waited longest was queued.</summary>
    public static Task<DateTimeOffset?> Oldest(Database database, bool mail) =>
        database.Read(db => db.Value<DateTimeOffset?>("select min(created_at) from outbox where (queue = 'mail') = $1", mail));

    /// <summary>
    /// Sends the oldest rows, overlapped, and removes those that were confirmed. Any other stays and goes again, so a
    /// message may repeat but is never lost. A row that failed waits behind the rest, so that it blocks nothing.
    /// </summary>
    public static async Task<bool> Drain(Database database, int most, Func<Outgoing, Task> send)
    {
        await using var db = await database.Begin();
        var rows = await db.List(
            """
            select id, message_id, queue, body from outbox where queue <> 'mail'
            order by attempts, id limit $1 for update skip locked
            """,
            row => (Id: row.GetInt64(0), Message: new Outgoing(row.GetGuid(1), row.GetString(2), row.GetString(3))),
            most);
        if (rows.Count == 0)
        {
            return false;
        }

        var sends = rows.ConvertAll(row => (row.Id, Task: send(row.Message)));
        var all = Task.WhenAll(sends.Select(sent => sent.Task));
        await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await db.Run(
            "delete from outbox where id = any ($1)",
            [sends.Where(sent => sent.Task.IsCompletedSuccessfully).Select(sent => sent.Id).ToArray()]);
        await db.Run("update outbox set attempts = attempts + 1 where id = any ($1)", [sends.Select(sent => sent.Id).ToArray()]);
        await db.Transaction.CommitAsync();
        await all;
        return true;
    }
}
