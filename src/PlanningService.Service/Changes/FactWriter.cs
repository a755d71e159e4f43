using System.Collections.Concurrent;
using Npgsql;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

/// <summary>Facts that are recorded whole or not at all.</summary>
/// <param name="CheckedAgainst">The master data that their names were checked against.</param>
internal sealed record FactBatch(FactKind Kind, IReadOnlyList<NumberedFact> Facts, string By, Company CheckedAgainst);

/// <summary>
/// Appends facts. A stream takes one commit at a time, so requests that wait for the same stream share the next commit;
/// each is still accepted or refused by itself, and answered only once it is durable.
/// </summary>
internal sealed class FactWriter(Journal journal, Database database, FactChecker checker)
{
    private readonly ConcurrentDictionary<string, (ConcurrentQueue<Waiting> Queue, SemaphoreSlim Turn)> byStream = new();

    /// <summary>Null where the master data has changed since the batch was checked.</summary>
    public async Task<FactReceipt?> Write(FactBatch batch)
    {
        string[] streams = [.. batch.Facts.Select(fact => Streams.Of(fact.Fact)).Distinct().Order(StringComparer.Ordinal)];
        var (queue, turn) = byStream.GetOrAdd(streams is [var only] ? only : "", _ => (new(), new(1)));
        var own = new Waiting(batch, streams, new(TaskCreationOptions.RunContinuationsAsynchronously));
        queue.Enqueue(own);
        await turn.WaitAsync();
        try
        {
            if (!own.Answer.Task.IsCompleted)
            {
                await Commit([
                    .. Enumerable.Range(0, queue.Count).Select(_ => queue.TryDequeue(out var next) ? next : null).OfType<Waiting>(),
                ]);
            }
        }
        finally
        {
            turn.Release();
        }

        return await own.Answer.Task;
    }

    /// <summary>What <see cref="Write"/> would do.</summary>
    public async Task<FactReceipt> Preview(FactBatch batch)
    {
        var fresh = Fresh(batch, await database.Read(db => Known(db, [batch])), default);
        return Receipt(batch, fresh, await checker.Preview(batch.CheckedAgainst, fresh));
    }

    private static FactReceipt Receipt(FactBatch batch, FactChange fresh, IReadOnlyList<Problem> warnings) =>
        new(fresh.Edits.Count, batch.Facts.Count - fresh.Edits.Count, warnings);

    private static async Task<Dictionary<(string, string), FactHistory>> Known(Sql db, IEnumerable<FactBatch> batches)
    {
        var subjects = batches.SelectMany(batch => batch.Facts.Select(fact => (batch.Kind.Name, fact.Fact.Id)));
        return (await FactStore.Find(db, [.. subjects])).ToDictionary(row => row.Key, row => row.Value.History);
    }

    /// <summary>
    /// The facts of a batch that are not repeats. They are added to <paramref name="known"/>, unless the batch is refused.
    /// </summary>
    private static FactChange Fresh(FactBatch batch, Dictionary<(string, string), FactHistory> known, DateTimeOffset now)
    {
        var fresh = new Dictionary<string, NumberedFact>();
        var clashes = new List<Problem>();
        foreach (var (row, fact) in batch.Facts)
        {
            var history = known.GetValueOrDefault((batch.Kind.Name, fact.Id));
            if (history?.IsRepeatedBy(fact) == false)
            {
                clashes.Add(
                    new(
                        batch.Kind.Route,
                        row,
                        "id",
                        Say($"{fact.Id} is already on record with other content."),
                        Say(
                            "Send a correction, or use a new id. Where numbers start again at each mill or each year, load the "
                                + "file through a "
                            + "mapping that adds the mill and the year to the id.")));
            }
            else if (history is null && !fresh.TryAdd(fact.Id, new(row, fact)) && !FactHistory.Same(fresh[fact.Id].Fact, fact))
            {
                clashes.Add(
                    new(
                        batch.Kind.Route,
                        row,
                        "id",
                        Say($"{fact.Id} is also in row {fresh[fact.Id].Row}, with other content."),
                        Say("Keep one, or give each its own id.")));
            }
        }

        if (clashes.Count > 0)
        {
            throw new ConflictException(clashes[0].ToMessage(), [.. clashes.Take(Limits.Problems)]);
        }

        foreach (var (_, fact) in fresh.Values)
        {
            known[(batch.Kind.Name, fact.Id)] = new FactHistory(fact, fact, now, 0, now);
        }

        return new(batch.Kind, [.. fresh.Values.Select(numbered => FactEdit.Recording(numbered.Row, numbered.Fact))], batch.By);
    }

    /// <returns>The answers, to be given once the commit has succeeded.</returns>
    private async Task<List<Action>> Decide(Change change, List<Waiting> all)
    {
        var known = await Known(change.Db, all.Select(waiting => waiting.Batch));
        List<Action> answers = [];
        List<(Waiting Waiting, FactChange Fresh)> accepted = [];
        foreach (var waiting in all)
        {
            if (waiting.Batch.CheckedAgainst.Mark != change.Head(Streams.Master))
            {
                answers.Add(() => waiting.Answer.SetResult(null));
                continue;
            }

            try
            {
                accepted.Add((waiting, Fresh(waiting.Batch, known, change.Now)));
            }
            catch (ConflictException e)
            {
                answers.Add(() => waiting.Answer.SetException(e));
            }
        }

        if (accepted.Count > 0)
        {
            var warnings = await checker.Record(change, accepted[0].Waiting.Batch.CheckedAgainst, accepted.ConvertAll(each => each.Fresh));
            foreach (var ((waiting, fresh), own) in accepted.Zip(warnings))
            {
                answers.Add(() => waiting.Answer.SetResult(Receipt(waiting.Batch, fresh, own)));
            }
        }

        return answers;
    }

    private async Task Commit(List<Waiting> all, int attempt = 1)
    {
        try
        {
            var answers = await journal.Write([.. all.SelectMany(waiting => waiting.Streams).Distinct()], change => Decide(change, all));
            answers.ForEach(answer => answer());
        }
        catch (PostgresException e)
            when (attempt < 5 && e.SqlState is PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DeadlockDetected)
        {
            // The same id was recorded for another mill at the same moment. The next attempt sees it.
            await Commit(all, attempt + 1);
        }
        catch (Exception e)
        {
            all.ForEach(waiting => waiting.Answer.TrySetException(e));
        }
    }

    private sealed record Waiting(FactBatch Batch, string[] Streams, TaskCompletionSource<FactReceipt?> Answer);
}
