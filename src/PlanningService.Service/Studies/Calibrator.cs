using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>Proposes yields and deviations from what the mills have recorded.</summary>
internal sealed class Calibrator(Database database, MasterStore masters, KnowledgeReader knowledge, MasterEditor editor)
{
    /// <summary>Older output came from other saws and other stands.</summary>
    private const int MonthsRemembered = 24;

    public async Task<Proposal> Propose() => Calibration.Propose((await masters.Current()).Loaded().Tables, await History());

    /// <summary>
    /// An ordinary change of master data, so earlier plans replay as they were.
    /// The proposal is made again under the lock, so it never applies twice.
    /// </summary>
    public async Task<ChangeReceipt> Accept(Caller caller)
    {
        var history = await History();
        return await editor.Edit(
            c => Calibration.Apply(c, Calibration.Propose(c, history)),
            "Yields and deviations learned from recorded output and arrivals.",
            caller);
    }

    private async Task<MillHistory> History()
    {
        var company = (await masters.Current()).Loaded();
        var zone = company.Zone;
        var thisMonth = Month.Of(knowledge.Today(company));
        var first = thisMonth.Plus(-MonthsRemembered).First;
        var books = (await knowledge.Now()).Ledger.Before(DateTimeOffset.MaxValue);
        await using var db = await database.Open();
        var output = await FactStore.Since<MillOutput>(db, zone.StartOf(first));
        var orders = await OrderStore.OfMonths(db, Month.Of(first), thisMonth);
        var runs = await FactStore.Since<ProcessRun>(db, zone.StartOf(first));
        var receipts = new Receipts(books, orders);
        return new(
            [
                .. output
                    .OrderBy(fact => fact.At)
                    .ThenBy(fact => fact.Id, StringComparer.Ordinal)
                    .Select(fact => new OutputRecord(zone.DayOf(fact.At), fact.Mill, fact.Log, fact.Pattern, fact.LogVolume, fact.Boards)),
            ],
            [
                .. orders
                    .InOrder()
                    .Where(order => order.Status == OrderStatus.Firm)
                    .GroupBy(order => (order.Key.Mill, order.Key.Log, order.Key.Month))
                    .Select(same => new DeliveryRecord(
                        same.Key.Mill,
                        same.Key.Log,
                        same.Key.Month,
                        same.Sum(order => order.Promised()),
                        same.Sum(order => receipts.Delivered(order.Key)))),
            ])
        {
            Demand = [.. await Demand(db, company, Month.Of(first), thisMonth)],
            Runs =
            [
                .. runs.Where(run => run.Outputs is not null).OrderBy(run => run.Id, StringComparer.Ordinal)
                    .Select(run => new ProcessRecord(zone.DayOf(run.At), run.Process, run.Input, run.Volume, run.Outputs!)),
            ],
        };
    }

    /// <summary>
    /// Of the whole months since the books opened. A forecast that was changed during its month is taken as it was before.
    /// </summary>
    private static async Task<IEnumerable<DemandRecord>> Demand(Sql db, Company company, Month first, Month thisMonth)
    {
        var zone = company.Zone;
        var opening = company.Master.Opening!;
        var updates = await FactStore.AllOf<DemandUpdate>(db);
        var sold = (await FactStore.Since<Shipment>(db, zone.StartOf(first.First)))
            .ToLookup(fact => (fact.Board, Month.Of(zone.DayOf(fact.At))), fact => fact.Volume);
        return opening.Forecast
            .Concat(
                from update in updates.OrderBy(each => each.RecordedAt)
                where update.RecordedAt < zone.StartOf(update.Fact.Month.First)
                select new ForecastRow(update.Fact.Board, update.Fact.Month, update.Fact.Volume))
            .Where(row => row.Month >= first && row.Month < thisMonth && zone.StartOf(row.Month.First) >= opening.OpenedAt)
            .GroupBy(row => (row.Board, row.Month), (key, rows) =>
                new DemandRecord(key.Board, key.Month, rows.Last().Volume, sold[key].Order().Sum()));
    }
}
