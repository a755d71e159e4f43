using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>The ledger as it was known at some moment, from a closing and the few facts after it.</summary>
internal sealed class EarlierKnowledge(Database database, MasterStore masters)
{
    private const int Probes = 24;

    /// <summary>Null before the books were opened.</summary>
    /// <param name="from">The earliest instant that will be asked about.</param>
    public async Task<Ledger?> Ledger(DateTimeOffset knownAt, DateTimeOffset from)
    {
        await using var db = await database.Snapshot();
        var versions = new Dictionary<string, long>();
        foreach (var (stream, head) in await ReadModels.InputHeads(db))
        {
            versions[stream] = Streams.HoldsFacts(stream) || stream == Streams.Master
                ? await VersionAt(db, stream, head.Version, knownAt)
                : 0;
        }

        IAsyncEnumerable<StoredEvent> Known(string stream) => db.Events.Of(stream, 1, versions.GetValueOrDefault(stream)).Read();
        var now = await masters.Current(db);
        var then = versions.GetValueOrDefault(Streams.Master) == now.Mark.Version
            ? now
            : new Company(Mark.Start, (await KnowledgeFold.Of(Known(Streams.Master))).Master);
        if (!then.IsLoaded)
        {
            return null;
        }

        // The facts on record are only those of today's books, and bear today's names.
        if (then.Master.Since != now.Master.Since)
        {
            return (await KnowledgeFold.Of(versions.Keys.ToAsyncEnumerable().SelectMany(Known))).Ledger;
        }

        if (now.Master.Renamed.Skip(then.Master.Renamed.Count).ToList() is [_, ..] later)
        {
            then = new(Mark.Start, later.Aggregate(then.Master, (master, rename) => master.After(rename)));
        }

        var closed = await Closing(db, then, from, versions);
        List<FactHistory> facts = [];
        foreach (var (stream, version) in versions.Where(each => Streams.HoldsFacts(each.Key)))
        {
            facts.AddRange(await db.Bodies<FactHistory>(
                "select body from facts where stream = $1 and version <= $2 and latest >= $3", stream, version,
                closed?.At ?? DateTimeOffset.MinValue));
            facts.AddRange((await MendedSince(db, stream, version)).Select(then.Master.Renames().Now));
        }

        return new(closed ?? then.Master.Opening!, facts, then.Zone) { Master = then.History };
    }

    /// <summary>A stream's events are in order of time, so each round of probes narrows the search.</summary>
    private static async Task<long> VersionAt(Sql db, string stream, long head, DateTimeOffset instant)
    {
        var known = 0L;
        var unknown = head + 1;
        while (unknown - known > 1)
        {
            long[] probes = [.. Enumerable.Range(1, Probes).Select(n => known + 1 + ((unknown - known - 2) * n / Probes)).Distinct()];
            await foreach (var e in db.Events.Of(stream, probes).Read())
            {
                if (e.RecordedAt > instant)
                {
                    unknown = Math.Min(unknown, e.Version);
                }
                else if (e.Version < unknown)
                {
                    known = e.Version;
                }
            }
        }

        return known;
    }

    /// <summary>It serves if no event between its own versions and those that were known reaches back past it.</summary>
    private static Task<Books?> Closing(Sql db, Company company, DateTimeOffset from, Dictionary<string, long> versions) => db.Body<Books>(
        """
        select body from (select * from closings where zone = $1 and at <= $2 order by at desc) as c
        where not exists (
            select from unnest($3, $4) as known (stream, version),
                lateral (select coalesce((c.versions ->> known.stream)::bigint, 0) as version) as own,
                lateral (select min(earliest) as touched from (
                    select earliest from facts where stream = known.stream
                        and version > least(own.version, known.version) and version <= greatest(own.version, known.version)
                    union all
                    select earliest from facts where stream = known.stream
                        and version > least(own.version, known.version) and body ->> 'reason' is not null offset 0) as since) as f
            where f.touched < c.at)
        limit 1
        """,
        Closings.KeyOf(company),
        from,
        versions.Keys.ToArray(),
        versions.Values.ToArray());

    /// <summary>The facts that were on record then and have been corrected or voided since, as they stood.</summary>
    private static async Task<IEnumerable<FactHistory>> MendedSince(Sql db, string stream, long version)
    {
        var mended = await db.Bodies<FactHistory>(
            "select body from facts where stream = $1 and version > $2 and body ->> 'reason' is not null", stream, version);
        var then = mended.Where(history => history.Position <= version).ToDictionary(
            history => new FactRecorded(history.Original).Subject(),
            history => FactHistory.After(null, new FactRecorded(history.Original), history.RecordedAt, history.Position));
        if (then.Count > 0)
        {
            string[] mendings = [EventTypes.NameOf(typeof(FactCorrected)), EventTypes.NameOf(typeof(FactVoided))];
            var events = db.Events.Of(stream, then.Values.Min(history => history.Position), version).Where(e =>
                mendings.Contains(e.EventTypeName));
            await foreach (var stored in events.Read())
            {
                if ((FactEvent)stored.Read() is var e && then.TryGetValue(e.Subject(), out var history))
                {
                    then[e.Subject()] = FactHistory.After(history, e, stored.RecordedAt, stored.Version);
                }
            }
        }

        return then.Values;
    }
}
