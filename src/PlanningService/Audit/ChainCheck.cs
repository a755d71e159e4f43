using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>The head of every stream at one moment. Kept outside the database, it exposes a history that was cut off or rewritten whole.</summary>
internal sealed record Checkpoint(DateTimeOffset TakenAt, IReadOnlyDictionary<string, Mark> Streams);

internal sealed record Finding(string Stream, long Version, string What)
{
    public override string ToString() => $"{Stream}, event {Version}: {What}";
}

internal sealed record Verdict(bool Intact, long Events, int Streams, IReadOnlyList<Finding> Findings);

/// <summary>Walks the hash chains, and holds them to everything else that vouches for them.</summary>
internal sealed class ChainCheck
{
    private const int MostFindings = 200;
    private readonly List<Finding> findings = [];
    private readonly Dictionary<string, Mark> last = [];
    private readonly Dictionary<(string Stream, long Version), List<(string Hash, string Witness)>> vouched = [];
    private long count;

    public static async Task<Verdict> Of(Database database, Checkpoint? checkpoint)
    {
        await using var snapshot = await database.Snapshot();
        var check = new ChainCheck();
        var heads = await ReadModels.Heads(snapshot);
        check.Vouch(checkpoint?.Streams ?? new Dictionary<string, Mark>(), "the checkpoint");
        check.Vouch(heads, "the stream's recorded head");
        var plans = await snapshot.List(
            "select stream_id, (data -> 'streams')::text from mt_events where type = $1 and jsonb_typeof(data -> 'streams') = 'object'",
            row => (row.GetString(0), row.GetString(1)),
            EventTypes.NameOf(typeof(PlanInputs)));
        plans.ForEach(plan => check.Vouch(Json.Read<Dictionary<string, Mark>>(plan.Item2), plan.Item1));
        await foreach (var e in StoredEvent.Where(snapshot, "true order by stream_id, version, seq_id"))
        {
            if (check.Walk(e) && e.Version > heads.GetValueOrDefault(e.Stream, Mark.Start).Version)
            {
                check.findings.Add(new(e.Stream, e.Version, $"This {e.Type} was inserted: the service never recorded it."));
            }
        }

        return check.Verdict();
    }

    public static async Task<Checkpoint> Take(Database database, TimeProvider clock) => new(clock.GetUtcNow(), await database.Read(db => ReadModels.Heads(db)));

    public void Vouch(IReadOnlyDictionary<string, Mark> marks, string witness)
    {
        foreach (var (stream, mark) in marks)
        {
            vouched[(stream, mark.Version)] = [.. vouched.GetValueOrDefault((stream, mark.Version), []).Where(other => other.Hash != mark.Hash), (mark.Hash, witness)];
        }
    }

    /// <summary>Takes each stream's events in order. True where this one follows from the one before.</summary>
    public bool Walk(StoredEvent e)
    {
        var before = last.GetValueOrDefault(e.Stream, Mark.Start);
        (count, last[e.Stream]) = (count + 1, new Mark(e.Version, e.Hash));
        vouched.Remove((e.Stream, e.Version), out var witnesses);
        var fault = e.Version <= before.Version ? new(e.Stream, e.Version, $"This {e.Type} was inserted: the stream already has an event of this number.")
            : e.Version > before.Version + 1 ? new(e.Stream, before.Version + 1, e.Version == before.Version + 2 ? "It was removed." : $"It was removed, as were those after it up to {e.Version - 1}.")
            : e.HashAfter(before.Hash) != e.Hash ? new(e.Stream, e.Version, $"This {e.Type} was edited or inserted: it does not match its hash.")
            : witnesses?.Find(witness => witness.Hash != e.Hash).Witness is { } witness ? new Finding(e.Stream, e.Version, $"The stream was rewritten at or before this event: {witness} has another hash for it.")
            : null;
        findings.AddRange(fault is null ? [] : [fault]);
        return fault is null;
    }

    public Verdict Verdict()
    {
        var cutOff = vouched.Where(x => x.Key.Version > last.GetValueOrDefault(x.Key.Stream, Mark.Start).Version).GroupBy(x => x.Key.Stream).Select(stream => stream.MaxBy(x => x.Key.Version))
            .Select(x => new Finding(x.Key.Stream, last.GetValueOrDefault(x.Key.Stream, Mark.Start).Version + 1, $"The tail was cut off from here: {x.Value[0].Witness} reaches event {x.Key.Version}."));
        List<Finding> all = [.. findings, .. cutOff];
        return new(all.Count == 0, count, last.Count, [.. all.Take(MostFindings)]);
    }
}
