using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>Events that become known together.</summary>
/// <param name="Told">Those that are the cause. The others changed nothing, and only keep the order book's events in turn.</param>
internal sealed record CauseStep(List<StoredEvent> Events, List<StoredEvent> Told)
{
    public bool IsOfOrders => Told[0].Stream == Streams.Orders;
}

/// <summary>Splits what was recorded between two monthly plans into the causes that are told apart.</summary>
internal static class CauseSteps
{
    /// <summary>Each costs a solve, so changes of demand and master data are joined where there are more than this.</summary>
    private const int MostJoined = 6;

    /// <summary>Each answer, pin and amendment is a step of its own. Whatever is in no step is known from the start.</summary>
    /// <param name="news">In the order of time.</param>
    /// <param name="book">The order book before the news, under today's names.</param>
    /// <param name="order">The order in question. Its change is counted from its last revision, so what led to that is no step.</param>
    public static List<CauseStep> Split(List<StoredEvent> news, OrderBook book, OrderKey order, Renames names)
    {
        var sinceNames = news.Skip(news.FindLastIndex(ChangesNames) + 1).Where(e => e.Stream is Streams.Master or Streams.Demand);
        var inputs = InOneGo(sinceNames);
        var size = Math.Max(1, (inputs.Count + MostJoined - 1) / MostJoined);
        var joined = inputs.Chunk(size).Select(some => some.SelectMany(commit => commit).ToList()).Select(all => new CauseStep(all, all));
        return [.. joined.Concat(OfOrders(news, book, order, names)).OrderBy(step => step.Told[^1].RecordedAt)];
    }

    /// <summary>The book that some events give, with every order under today's names whenever it was renamed.</summary>
    public static OrderBook Fold(OrderBook book, IEnumerable<StoredEvent> events, Renames names) =>
        book.After(events.Select(e => e.Read()).OfType<OrderEvent>().Where(e => e is not OrdersRenamed).Select(e => Renamed(e, names)));

    private static OrderEvent Renamed(OrderEvent e, Renames names) => e switch
    {
        OrderRevised revised => revised with { Order = revised.Order with { Key = names.Now(revised.Order.Key) } },
        OrderPinned pin => pin with { Key = names.Now(pin.Key) },
        OrderAnswered answer => answer with { Key = names.Now(answer.Key) },
        OrderLapsed lapsed => lapsed with { Key = names.Now(lapsed.Key) },
        _ => e,
    };

    private static OrderKey? KeyOf(StoredEvent e, Renames names) => Renamed((OrderEvent)e.Read(), names) switch
    {
        OrderRevised revised => revised.Order.Key,
        OrderPinned pin => pin.Key,
        OrderAnswered answer => answer.Key,
        _ => null,
    };

    private static List<CauseStep> OfOrders(List<StoredEvent> news, OrderBook book, OrderKey order, Renames names)
    {
        // The revisions of the plan before come first, and are where it all starts from.
        var all = news.FindAll(e => e.Stream == Streams.Orders);
        var start = all.FindLastIndex(e => e.Read() is OrderRevised { Reason: null } or MonthsFirmed or OrderLapsed or OrdersSetAside) + 1;
        var lastRevision = all.FindLast(e => e.Read() is OrderRevised && KeyOf(e, names) == order)?.Version ?? 0;
        bool IsCounted(StoredEvent e) => e.Version <= lastRevision && KeyOf(e, names) == order;
        book = Fold(book, all.Take(start), names);
        List<CauseStep> steps = [];
        List<StoredEvent> carried = [];
        foreach (var commit in InOneGo(all.Skip(start)))
        {
            var after = Fold(book, commit, names);
            var keys = commit.Select(e => KeyOf(e, names)).OfType<OrderKey>();
            var matters = keys.Any(key => ForPlans(book, key) != ForPlans(after, key));
            book = after;
            carried.AddRange(commit.Where(e => !IsCounted(e)));
            if (matters)
            {
                steps.Add(new(carried, commit));
                carried = [];
            }
        }

        if (steps.Count > 0)
        {
            steps[^1].Events.AddRange(carried);
        }

        return steps;
    }

    private static (double Volume, double Promised, double? Limit, bool Pinned) ForPlans(OrderBook book, OrderKey key) =>
        book.Orders.TryGetValue(key, out var order) ? (order.Volume, order.Promised(), order.Limit, order.Pinned) : default;

    /// <summary>What one person recorded in one go. Two answers are never one.</summary>
    private static List<List<StoredEvent>> InOneGo(IEnumerable<StoredEvent> events)
    {
        List<List<StoredEvent>> commits = [];
        foreach (var e in events)
        {
            var goesOn = commits is [.., [.., var last]] && (last.By, last.Stream, last.RecordedAt) == (e.By, e.Stream, e.RecordedAt);
            if (!goesOn || e.Is<OrderAnswered>())
            {
                commits.Add([]);
            }

            commits[^1].Add(e);
        }

        return commits;
    }

    /// <summary>Facts from after such an event could not be read without it.</summary>
    private static bool ChangesNames(StoredEvent e)
    {
        static HashSet<string> Names(Case c) => [.. Case.Schema.NamesIn(c).SelectMany(table => table.Value)];
        return e.Stream == Streams.Master
            && !(e.Read() is MasterDataChanged change && Names(change.Added).SetEquals(Names(change.Removed)));
    }
}
