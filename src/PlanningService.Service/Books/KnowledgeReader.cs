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
        await ReadModels.InputHeads(db),
        company.Master,
        await Closings.Ledger(db, company, company.Zone.StartOf(from)),
        await OrderStore.Live(db, Month.Of(from)),
        await forests.Current(db));

    /// <summary>A text that changes with any fact, order or master data.</summary>
    public async Task<string> Version() =>
        string.Concat(
            (await database.Read(ReadModels.InputHeads)).OrderBy(head => head.Key, StringComparer.Ordinal).Select(head => head.Value.Hash));

    public DateOnly Today(Company company) => company.Zone.DayOf(clock.GetUtcNow());
}
