using System.Text.Json;
using PlanningService.Storage;

namespace PlanningService.Audit;

internal sealed record Finding(string Stream, long Version, Message What)
{
    public override string ToString() => $"{Stream}, event {Version}: {What}";
}

internal sealed record Verdict(bool Intact, long Events, int Streams, IReadOnlyList<Finding> Findings)
{
    /// <summary>When the checkpoint that the history was held to was taken. Null where there was none.</summary>
    public DateTimeOffset? HeldTo { get; init; }
}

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
        await foreach (var e in StoredEvent.ToVerify(snapshot, planInputsOnly: true))
        {
            if (e.Data.ValueKind == JsonValueKind.Object && e.Data.TryGetProperty("streams", out var read)
                && read.ValueKind == JsonValueKind.Object)
            {
                check.Vouch(read.Deserialize<Dictionary<string, Mark>>(Json.Options)!, e.Stream);
            }
        }

        await foreach (var e in StoredEvent.ToVerify(snapshot, planInputsOnly: false))
        {
            if (check.Walk(e) && e.Version > heads.GetValueOrDefault(e.Stream, Mark.Start).Version)
            {
                check.findings.Add(new(e.Stream, e.Version, Say($"This {e.Type} was inserted: the service never recorded it.")));
            }
        }

        return check.Verdict() with { HeldTo = checkpoint?.TakenAt };
    }

    public void Vouch(IReadOnlyDictionary<string, Mark> marks, string witness)
    {
        foreach (var (stream, mark) in marks)
        {
            vouched[(stream, mark.Version)] =
            [
                .. vouched.GetValueOrDefault((stream, mark.Version), []).Where(other => other.Hash != mark.Hash),
                (mark.Hash, witness),
            ];
        }
    }

    /// <summary>Takes each stream's events in order. True where this one follows from the one before.</summary>
    public bool Walk(StoredEvent e)
    {
        var before = last.GetValueOrDefault(e.Stream, Mark.Start);
        count = count + 1;
        last[e.Stream] = new Mark(e.Version, e.Hash);
        vouched.Remove((e.Stream, e.Version), out var witnesses);
        if (FaultIn(e, before, witnesses ?? []) is not { } fault)
        {
            return true;
        }

        findings.Add(fault);
        return false;
    }

    public Verdict Verdict()
    {
        long Reached(string stream) => last.GetValueOrDefault(stream, Mark.Start).Version;
        var cutOff =
            from unmet in vouched
            where unmet.Key.Version > Reached(unmet.Key.Stream)
            group unmet by unmet.Key.Stream into stream
            let furthest = stream.MaxBy(mark => mark.Key.Version)
            select new Finding(
                stream.Key,
                Reached(stream.Key) + 1,
                Say($"The tail was cut off from here: {furthest.Value[0].Witness} reaches event {furthest.Key.Version}."));
        List<Finding> all = [.. findings, .. cutOff];
        return new(all.Count == 0, count, last.Count, [.. all.Take(MostFindings)]);
    }

    private static Finding? FaultIn(StoredEvent e, Mark before, List<(string Hash, string Witness)> witnesses)
    {
        Finding At(long version, Message what) => new(e.Stream, version, what);
        return (e.Version - before.Version) switch
        {
            <= 0 => At(e.Version, Say($"This {e.Type} was inserted: the stream already has an event of this number.")),
            2 => At(before.Version + 1, Say("It was removed.")),
            > 2 => At(before.Version + 1, Say($"It was removed, as were those after it up to {e.Version - 1}.")),
            _ when e.HashAfter(before.Hash) != e.Hash => At(
                e.Version, Say($"This {e.Type} was edited or inserted: it does not match its hash.")),
            _ when witnesses.Find(other => other.Hash != e.Hash).Witness is { } witness => At(
                e.Version, Say($"The stream was rewritten at or before this event: {witness} has another hash for it.")),
            _ => null,
        };
    }
}
