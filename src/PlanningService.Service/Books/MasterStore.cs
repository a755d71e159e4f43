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
            row =>
                row.IsDBNull(2)
                    ? cached
                    : new Company(new Mark(row.GetInt64(0), row.GetString(1)), Json.Read<MasterData>(row.GetString(2))),
            cached.Mark.Hash);
        return known = read.FirstOrDefault() ?? new(Mark.Start, MasterData.Empty);
    }
}
