using PlanningService.Bus;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <param name="To">All its addresses, as the mill's row has them.</param>
/// <param name="Left">Those that are still to get it. Null is all.</param>
internal sealed record Letter(string PlanId, string Mill, string To, IReadOnlyList<string>? Left = null);

/// <summary>The letters in the outbox, and the addresses that have been given up.</summary>
internal sealed class MailQueue(Database database, TimeProvider clock, ILogger<MailQueue> log)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    /// <summary>By then the week that a letter is about is over.</summary>
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    /// <summary>Sends the next letter that is due. One that is put off is tried again after a pause that doubles.</summary>
    /// <param name="send">Gives the addresses that it tried, and those of them that did not get the letter.</param>
    public async Task<bool> SendNext(Func<Guid, Letter, Task<(IReadOnlyList<string> Tried, IReadOnlyList<Undelivered> Failed)>> send)
    {
        var now = clock.GetUtcNow();
        await using var db = await database.Begin();
        var due = await db.List(
            """
            select id, message_id, body, attempts, created_at from outbox where queue = 'mail' and coalesce(due_at, $1) <= $1
            order by attempts, id limit 1 for update skip locked
            """,
            row => new Row(
                row.GetInt64(0), row.GetGuid(1), Json.Read<Letter>(row.GetString(2)), row.GetInt32(3),
                row.GetFieldValue<DateTimeOffset>(4)),
            now);
        if (due is not [var next])
        {
            return false;
        }

        var (tried, failed) = await send(next.MessageId, next.Letter);
        var byGivenUp = failed.ToLookup(each => each.IsFinal || now - next.QueuedAt >= Lifetime);
        await db.Run("delete from mail_refusals where address = any ($1)", [tried.Except(failed.Select(each => each.Address)).ToArray()]);
        foreach (var (address, reason, _) in byGivenUp[true])
        {
            log.LogWarning("A letter to {Address} is given up: {Reason}", address, reason);
            await db.Run(
                "insert into mail_refusals values ($1, $2, $3) on conflict (address) do update set reason = $2, at = $3", address, reason,
                now);
        }

        await (byGivenUp[false].Any() ? PutOff(db, next, [.. byGivenUp[false]], now) : db.Run("delete from outbox where id = $1", next.Id));
        await db.Transaction.CommitAsync();
        return true;
    }

    /// <summary>Those of some addresses whose last letter was given up.</summary>
    public Task<List<Undelivered>> GivenUp(IEnumerable<string> addresses) => database.Read(async db => await db.List(
        "select address, reason from mail_refusals where address = any ($1) order by address",
        row => new Undelivered(row.GetString(0), row.GetString(1), IsFinal: true),
        [addresses.ToArray()]));

    private Task<int> PutOff(Sql db, Row row, List<Undelivered> failed, DateTimeOffset now)
    {
        var pause = TimeSpan.FromSeconds(Math.Min(LongestPause.TotalSeconds, FirstPause.TotalSeconds * Math.Pow(2, row.Attempts)));
        log.LogWarning("A letter for {Mill} is tried again in {Pause}: {Reason}", row.Letter.Mill, pause, failed[0].Reason);
        return db.Run(
            "update outbox set attempts = attempts + 1, due_at = $2, body = $3 where id = $1",
            row.Id, now + pause, Json.Write(row.Letter with { Left = [.. failed.Select(each => each.Address)] }));
    }

    private sealed record Row(long Id, Guid MessageId, Letter Letter, int Attempts, DateTimeOffset QueuedAt);
}
