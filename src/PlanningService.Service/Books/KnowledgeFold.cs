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
        var facts = new Dictionary<(string Stream, (string, string) Subject), FactHistory>();
        HarvestCase? forest = null;
        await foreach (var stored in events)
        {
            marks[stored.Stream] = new Mark(stored.Version, stored.Hash);
            switch (stored.Read())
            {
                case FactEvent e:
                    var key = (stored.Stream, e.Subject());
                    facts[key] = FactHistory.After(facts.GetValueOrDefault(key), e, stored.RecordedAt, stored.Version);
                    break;
                case SetAside when stored.Stream != Streams.Master:
                    facts = facts.Where(fact => fact.Key.Stream != stored.Stream).ToDictionary();
                    forest = stored.Stream == Streams.Forest ? null : forest;
                    break;
                case OrderEvent e:
                    orders = orders.After(e);
                    break;
                case ForestLoaded e:
                    forest = e.Forest;
                    break;
                case var e:
                    master = master.After(e, stored.RecordedAt);
                    break;
            }
        }

        return new(
            marks, master,
            new Ledger(master.Opening ?? new Books(default, default), [.. facts.Values.Select(master.Renames().Now)], master.Zone())
            {
                Master = new(master),
            },
            orders, forest);
    }
}
