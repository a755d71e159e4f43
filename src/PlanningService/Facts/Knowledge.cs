using PlanningService.Harvest;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>All that was known at one moment, and the version of every stream that it came from.</summary>
internal sealed record Knowledge(
    IReadOnlyDictionary<string, Mark> Marks, MasterData Master, Ledger Ledger, OrderBook Orders, HarvestCase? Forest)
{
    public Situation On(DateOnly day, DateOnly? today = null) => Situation.On(day, Master, Ledger, Orders, today);

    /// <summary>What had come of each order by the start of a day.</summary>
    public Func<OrderKey, double> DeliveredBy(DateOnly day) => new Receipts(Ledger.Morning(day), Orders).Delivered;

    /// <summary>The slow and plain way, from the events alone, as an auditor's replay does it.</summary>
    public static async Task<Knowledge> Fold(IAsyncEnumerable<StoredEvent> events)
    {
        var (marks, master, orders) = (new Dictionary<string, Mark>(), MasterData.Empty, OrderBook.Empty);
        var facts = new Dictionary<(string, string), FactHistory>();
        HarvestCase? forest = null;
        await foreach (var stored in events)
        {
            marks[stored.Stream] = new Mark(stored.Version, stored.Hash);
            switch (stored.Read())
            {
                case FactEvent e:
                    facts[e.Subject()] = FactHistory.After(facts.GetValueOrDefault(e.Subject()), e, stored.RecordedAt, stored.Version);
                    break;
                case OrderEvent e:
                    orders = orders.After(e);
                    break;
                case ForestLoaded e:
                    forest = e.Forest;
                    break;
                case var e:
                    master = master.After(e);
                    break;
            }
        }

        return new(
            marks, master, new Ledger(master.Opening ?? new Books(default, default), [.. facts.Values], master.Zone()), orders, forest);
    }
}
