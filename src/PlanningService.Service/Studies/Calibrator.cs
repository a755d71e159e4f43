using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>Proposes yields and deviations from what the mills have recorded.</summary>
internal sealed class Calibrator(Database database, MasterStore masters, KnowledgeReader knowledge, MasterEditor editor, TotalsStore totals)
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
        var thisMonth = Month.Of(knowledge.Today(company));
        var first = thisMonth.Plus(-MonthsRemembered);
        var known = await knowledge.Now();
        var past = await totals.Read(known);
        var months = past.Months.Where(month => month.Month >= first).ToList();
        var orders = await database.Read(db => OrderStore.OfMonths(db, first, thisMonth));
        var receipts = new Receipts(known.Ledger.Arrivals(), orders);
        return new(
            [.. months.SelectMany(month => month.Output)],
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
            Demand = [.. past.Forecasts(first, thisMonth)],
            Runs = [.. months.SelectMany(month => month.Runs)],
        };
    }
}
