using PlanningService.Storage;

namespace PlanningService.Harvest;

/// <summary>The harvest case, whole. Its stands have their full areas: what has been cut is in the facts.</summary>
internal sealed record ForestLoaded(HarvestCase Forest);

/// <summary>Reads the current harvest case, which is the last event of its stream.</summary>
internal sealed class ForestStore
{
    private Parsed? known;

    public static HarvestCase Loaded(HarvestCase? forest) =>
        forest
        ?? throw new ConflictException("No harvest case is loaded yet. Load one on the Harvest page, or with PUT /api/v1/harvest-case.");

    public async Task<HarvestCase?> Current(Sql db)
    {
        var cached = known;
        if ((await ReadModels.Heads(db, "stream = $1", Streams.Forest)).Values.FirstOrDefault() is not { } head)
        {
            return null;
        }

        if (cached?.Hash != head.Hash)
        {
            var last = await StoredEvent.Where(db, "stream_id = $1 and version = $2", Streams.Forest, head.Version).SingleAsync();
            known = cached = new(head.Hash, ((ForestLoaded)last.Read()).Forest);
        }

        return cached.Forest;
    }

    private sealed record Parsed(string Hash, HarvestCase Forest);
}
