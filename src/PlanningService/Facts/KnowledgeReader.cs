using PlanningService.Harvest;
using PlanningService.Orders;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>Reads what is known now from the read models, all in one snapshot.</summary>
internal sealed class KnowledgeReader(Database database, MasterStore masters, ForestStore forests, TimeProvider clock)
{
    /// <param name="from">The earliest day that will be asked about. Null is today.</param>
    public async Task<Knowledge> Now(DateOnly? from = null)
    {
        Knowledge knowledge;
        Company company;
        await using (var snapshot = await database.Snapshot())
        {
            company = (await masters.Current(snapshot)).Loaded();
            knowledge = await Read(snapshot, company, from ?? Today(company));
        }

        if (from is null || from >= Today(company))
        {
            await Closings.Advance(database, company, knowledge.Ledger, knowledge.Marks, Today(company));
        }

        return knowledge;
    }

    public async Task<Knowledge> Read(Sql db, Company company, DateOnly from) => new(
        await ReadModels.Heads(db, "is_input"),
        company.Master,
        await Closings.Ledger(db, company, company.Zone.StartOf(from)),
        await OrderStore.Live(db, Month.Of(from)),
        await forests.Current(db));

    public async Task<Knowledge> KnownAt(DateTimeOffset instant)
    {
        await using var snapshot = await database.Snapshot();
        return await Knowledge.Fold(
            StoredEvent.Where(
                snapshot,
                "stream_id in (select stream from heads where is_input) and (headers ->> 'at')::timestamptz <= $1 order by stream_id, version",
                instant));
    }

    public DateOnly Today(Company company) => company.Zone.DayOf(clock.GetUtcNow());
}
