using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Orders;
using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>Some events, what they changed in a plan's inputs, and the m³ by which that moved an order.</summary>
/// <param name="Inputs">The first of them, where there are many.</param>
internal sealed record OrderCause(
    Message What, IReadOnlyList<string> By, DateTimeOffset? At, int Changed, IReadOnlyList<Difference> Inputs, double Explains);

/// <param name="Causes">Their m³ add up to the whole change.</param>
internal sealed record OrderChangeCauses(
    string OrderId, int Revision, string PlanId, double Before, double After, IReadOnlyList<OrderCause> Causes);

/// <summary>
/// Why a plan revised an order. It starts from the plan's own day and tickets with the demand and master data that the plan before knew,
/// then lets each change be known in turn and solves again.
/// </summary>
internal sealed class OrderCauses(Database database, MasterStore masters, OrderReader orders, PlanStore plans, Solvers solvers)
{
    private const int MostSteps = 6;
    private const int MostInputs = 30;

    public async Task<OrderChangeCauses> Of(string orderId, int? revision, Caller caller, CancellationToken cancel)
    {
        var key = OrderEditor.KeyOf(orderId, await masters.Current());
        var revisions = (await orders.History(key, caller)).FindAll(entry => entry.Step == OrderStep.Revised);
        var index = revisions.FindLastIndex(entry => entry.PlanId is not null && entry.Revision == (revision ?? entry.Revision));
        if (index < 0)
        {
            throw new NotFoundException(Say($"No plan made this revision of {key}. The order's history names the person and the reason."));
        }

        var entry = revisions[index];
        var was = index == 0 ? 0 : revisions[index - 1].Volume!.Value;
        var plan = await plans.Solved(entry.PlanId!);
        var causes = await plans.Before(plan.Summary) is { } before
            ? await Between(before, plan, key, was, entry.Volume!.Value, cancel)
            : [new(Say("It is the first plan."), [entry.By], entry.At, 0, [], entry.Volume!.Value - was)];
        return new(orderId, entry.Revision!.Value, plan.Summary.Id, was, entry.Volume!.Value, causes);
    }

    /// <summary>What one person recorded in one go. Where that gives too many, neighbours are joined.</summary>
    private static List<StoredEvent[]> Steps(IEnumerable<StoredEvent> events)
    {
        List<List<StoredEvent>> steps = [];
        foreach (var e in events)
        {
            if (steps is not [.., [.., var last]] || (last.By, last.Stream, last.RecordedAt) != (e.By, e.Stream, e.RecordedAt))
            {
                steps.Add([]);
            }

            steps[^1].Add(e);
        }

        return
        [
            .. steps.Chunk(Math.Max(1, (steps.Count + MostSteps - 1) / MostSteps)).Select(some => some.SelectMany(step => step).ToArray()),
        ];
    }

    /// <summary>Facts from after such an event could not be read without it.</summary>
    private static bool ChangesNames(StoredEvent e)
    {
        static HashSet<string> Names(Case c) => [.. Case.Schema.NamesIn(c).SelectMany(table => table.Value)];
        return e.Stream == Streams.Master
            && !(e.Read() is MasterDataChanged change && Names(change.Added).SetEquals(Names(change.Removed)));
    }

    private async Task<List<OrderCause>> Between(
        SolvedPlan before, SolvedPlan plan, OrderKey key, double was, double now, CancellationToken cancel)
    {
        var history = await database.Read(async db => await plan.Inputs.Streams.ToAsyncEnumerable()
            .SelectMany(mark => db.Events.Of(mark.Key, 1, mark.Value.Version).Read())
            .Select(e => e with { Made = e.Read() })
            .ToListAsync(cancel));
        var news = history.Where(e => e.Version > before.Inputs.Streams.GetValueOrDefault(e.Stream, Mark.Start).Version)
            .OrderBy(e => e.RecordedAt).ToList();
        var steps = Steps(news.Skip(news.FindLastIndex(ChangesNames) + 1).Where(e => e.Stream is Streams.Master or Streams.Demand));
        var unknown = steps.SelectMany(step => step).Select(e => e.Sequence).ToHashSet();
        steps.Insert(
            0, [.. news.Where(e => !unknown.Contains(e.Sequence) && e.Read() is not (OrderRevised { Reason: null } or MonthsFirmed))]);

        var names = (await masters.Current()).Master.Renames();
        var inputs = before.Inputs;
        List<OrderCause> causes = [];
        foreach (var (n, step) in steps.Index())
        {
            unknown.ExceptWith(step.Select(e => e.Sequence));
            var next = unknown.Count == 0 ? plan.Inputs : PlanInputs.Of(
                await KnowledgeFold.Of(history.Where(e => !unknown.Contains(e.Sequence)).ToAsyncEnumerable()),
                Level.Tactical, plan.Summary.AsOf, null, plan.Inputs.MadeOn, plan.Inputs.Rules);
            var volume = next.Hash == plan.Inputs.Hash ? now : n > 0 && next.Hash == inputs.Hash ? was : await Ordered(next.Case!);
            var changed = next.Since(inputs).Where(change => change.Table != "earlier_orders" && change.Column != "firm_through").ToList();
            var what = n == 0
                ? Say("The days since the plan before, with their tickets, answers and firm orders.")
                : step.Length == 1
                    ? EventSentences.Of(step[0])
                    : Joined(" ", EventSentences.Of(step[0]), Say($"And {step.Length - 1:N0} more."));
            if (changed.Count > 0 || volume != was)
            {
                causes.Add(new(
                    what, [.. step.Select(e => e.By).Distinct()], step.LastOrDefault()?.RecordedAt, changed.Count,
                    [.. changed.Take(MostInputs)],
                    OrderRules.Round(volume - was)));
            }

            inputs = next;
            was = volume;
        }

        return causes;

        async Task<double> Ordered(Case c)
        {
            var solved = (await solvers.Run<PlanResult>(new PlanJob(Level.Tactical, c, null, before.Result.Mill!.AsStart()), cancel)).Mill!;
            return OrderRules.Round(solved.Orders
                .Where(line => names.Now(new OrderKey(line.Supplier, line.Mill, line.Log, solved.Periods[line.Period].Month)) == key)
                .Sum(line => line.Volume));
        }
    }
}
