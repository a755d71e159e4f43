using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>Reads the current harvest case, which is the last event of its stream.</summary>
internal sealed class ForestStore(Database database)
{
    private Parsed? known;

    public Task<HarvestCase?> Current() => database.Read(Current);

    /// <summary>Null until one is loaded.</summary>
    public Task<Mark?> Version() => database.Read(async db => await Current(db) is null ? null : await ReadModels.Head(db, Streams.Forest));

    public async Task<HarvestCase?> Current(Sql db)
    {
        var cached = known;
        if (await ReadModels.Head(db, Streams.Forest) is not { } head)
        {
            return null;
        }

        if (cached?.Hash != head.Hash)
        {
            var last = await db.Events.Of(Streams.Forest, head.Version, head.Version).Read().SingleAsync();
            known = cached = new(head.Hash, (last.Read() as ForestLoaded)?.Forest);
        }

        return cached.Forest;
    }

    private sealed record Parsed(string Hash, HarvestCase? Forest);
}
