using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>What an auditor can ask of a running service.</summary>
internal sealed class Auditor(Database database, Journal journal, PlanStore plans, Solvers solvers, TimeProvider clock)
{
    private const int EventsByDefault = 100;

    public async Task<Evidence> EvidenceOf(string planId) => await Evidence.Gather(database, await plans.AsStored(planId));

    public async Task<Replay> ReplayOf(string planId, CancellationToken cancel) =>
        await Replay.Of(await EvidenceOf(planId), null, job => solvers.Run<PlanResult>(job, cancel));

    public Task<Checkpoint> TakeCheckpoint() => Checkpoint.Take(database, clock);

    public Task<Verdict> Verify(byte[] checkpoint) =>
        ChainCheck.Of(database, checkpoint.Length == 0 ? null : Checkpoint.Read("checkpoint", checkpoint));

    public Task<long> Rebuild() => ReadModels.Rebuild(journal);

    /// <summary>Oldest first, and never past an event that is still to commit.</summary>
    public async Task<Listing<StoredEvent>> Events(string? stream, string? type, Paging page, CancellationToken cancel)
    {
        var after =
            page.Cursor is null ? 0
            : long.TryParse(page.Cursor, CultureInfo.InvariantCulture, out var number) ? number
            : throw new BadInputException("query", "cursor", Say("This is not a cursor of this list."));
        page = page with { Limit = page.Limit ?? EventsByDefault };
        var last = await HighWater.Of(database, cancel);
        await using var db = await database.Open();
        var events = db.Events.Between(after, last, stream, type).OrderBy(e => e.Sequence).Take(page.Fetch());
        return page.Of(await events.Read().Select(WithoutKeyHash).ToListAsync(cancel), e => Column.Text(e.Sequence));
    }

    /// <summary>Newest first, in words.</summary>
    public async Task<List<EventLine>> Latest(long before, string? stream, string? type, int most)
    {
        await using var db = await database.Open();
        return await db.Events.Between(0, before - 1, stream, type).OrderByDescending(e => e.Sequence).Take(most).Read()
            .Select(e => new EventLine(e.Sequence, e.Stream, e.Version, e.Type, e.By, e.RecordedAt, EventSentences.Of(e)))
            .ToListAsync();
    }

    /// <summary>All but the plans' own.</summary>
    public async Task<List<string>> StreamNames() =>
        [.. (await database.Read(ReadModels.InputHeads)).Keys, Streams.Access, Streams.Mappings];

    /// <summary>A key that a person chose could be guessed from its hash.</summary>
    private static StoredEvent WithoutKeyHash(StoredEvent e)
    {
        if (e.Stream != Streams.Access)
        {
            return e;
        }

        var data = JsonObject.Create(e.Data)!;
        data.Remove("hash");
        return e with { Data = JsonSerializer.SerializeToElement(data), Hash = "" };
    }
}

internal sealed record EventLine(long Sequence, string Stream, long Version, string Type, string By, DateTimeOffset? At, Message What);
