using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>Reads the current master data. It is parsed once per version.</summary>
internal sealed class MasterStore(Database database)
{
    public const string RenamesDocument = "renames";

    private Company known = new(Mark.Start, MasterData.Empty);

    public static ReadModel ReadModel { get; } = new(stream => stream == Streams.Master, Apply);

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
    {
        var before = await ReadModels.Document<MasterData>(db, Streams.Master) ?? MasterData.Empty;
        var after = events.Aggregate(before, (master, e) => master.After(e.Read()));
        await ReadModels.PutDocument(db, Streams.Master, after);
        if (events.Any(e => e.Is<Renamed>() || e.Is<SetAside>()))
        {
            await ReadModels.PutDocument(db, RenamesDocument, after.Renamed);
            await ReadModels.PutDocument(db, "since", after.Since ?? DateTimeOffset.UnixEpoch);
            await FactStore.Rename(db, after.Renames());
        }
    }

    public Task<Company> Current() => database.Read(Current);

    public async Task<Company> Current(Sql db)
    {
        var cached = known;
        var read = await db.List(
            "select version, hash, case when hash <> $1 then body end from heads join documents on name = stream where stream = 'master'",
            row => (Mark: new Mark(row.GetInt64(0), row.GetString(1)), Body: row.IsDBNull(2) ? null : row.GetString(2)),
            cached.Mark.Hash);
        if (read is not [var (mark, body)])
        {
            return known = new(Mark.Start, MasterData.Empty);
        }

        return known = body is null ? cached : new(mark, Json.Read<MasterData>(body) with { Past = await Past(db, cached, mark) });
    }

    /// <summary>Only the events since the version that is known are read, unless the stream no longer goes on from it.</summary>
    private static async Task<MasterPast> Past(Sql db, Company cached, Mark head)
    {
        var events = await db.Events.Of(Streams.Master, cached.Mark.Version, head.Version).Read().ToListAsync();
        if (cached.Mark != Mark.Start && events.FirstOrDefault()?.Hash != cached.Mark.Hash)
        {
            return await Past(db, new(Mark.Start, MasterData.Empty), head);
        }

        var later = events.Where(e => e.Version > cached.Mark.Version);
        return later.Aggregate(cached.Master.Past, (past, e) => past.After(e.Read(), e.RecordedAt));
    }
}
