using PlanningService.Storage;

namespace PlanningService.Facts;

internal static class KnowledgeFold
{
    /// <summary>The slow and plain way, from the events alone, as an auditor's replay does it.</summary>
    public static async Task<Knowledge> Of(IAsyncEnumerable<StoredEvent> events)
    {
        var marks = new Dictionary<string, Mark>();
        var master = MasterData.Empty;
        var orders = OrderBook.Empty;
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
            marks, master, new Ledger(master.Opening ?? new Books(default, default), [.. facts.Values], master.Zone())
            {
                Unrecorded = new(master.Tables),
            },
            orders, forest);
    }
}
