using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>Proposes yields and deviations from what the mills have recorded.</summary>
internal sealed class Calibrator(Database database, MasterStore masters, KnowledgeReader knowledge, MasterEditor editor, PastFacts past)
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
        var start = zone.StartOf(first);
        var made = (await past.Since(start, company, typeof(MillOutput), typeof(ProcessRun)))
            .Select(history => history.Current).OfType<TimedFact>().Where(fact => fact.At >= start).ToList();
        var orders = await database.Read(db => OrderStore.OfMonths(db, Month.Of(first), thisMonth));
        var receipts = new Receipts(books, orders);
        var sales = new SalesRecord(
            company.Master.Opening!, await past.Since(start, company, typeof(Shipment), typeof(DemandUpdate)), zone);
        return new(
            [
                .. made.OfType<MillOutput>()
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
            Demand = [.. sales.Forecasts(Month.Of(first), thisMonth)],
            Runs =
            [
                .. made.OfType<ProcessRun>().Where(run => run.Outputs is not null).OrderBy(run => run.Id, StringComparer.Ordinal)
                    .Select(run => new ProcessRecord(zone.DayOf(run.At), run.Process, run.Input, run.Volume, run.Outputs!)),
            ],
        };
    }
}
