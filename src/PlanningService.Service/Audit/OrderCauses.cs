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
/// Why a plan revised an order. It starts from the plan's own day and tickets with the demand, master data and orders that the plan
/// before knew, then lets each change be known in turn and solves again.
/// </summary>
internal sealed class OrderCauses(Database database, MasterStore masters, OrderReader orders, PlanStore plans, Solvers solvers)
{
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

    private static Message Described(CauseStep step)
    {
        if (step.IsOfOrders)
        {
            // A pin's own event gives its reason, and the revision before it gives the volume.
            return Joined(" ", step.Told.Select(e => e.Read() is OrderRevised revised && step.Told.Count > 1
                ? EventSentences.Of(e with { Made = revised with { Reason = null } })
                : EventSentences.Of(e)));
        }

        var more = step.Told.Count > 1 ? Say($"And {step.Told.Count - 1:N0} more.") : null;
        return Joined(" ", EventSentences.Of(step.Told[0]), more);
    }

    private async Task<List<OrderCause>> Between(
        SolvedPlan before, SolvedPlan plan, OrderKey key, double was, double now, CancellationToken cancel)
    {
        var history = await database.Read(async db => await plan.Inputs.Streams.ToAsyncEnumerable()
            .SelectMany(mark => db.Events.Of(mark.Key, 1, mark.Value.Version).Read())
            .Select(e => e with { Made = e.Read() })
            .ToListAsync(cancel));
        var isNews = history.ToLookup(e => e.Version > before.Inputs.Streams.GetValueOrDefault(e.Stream, Mark.Start).Version);
        List<StoredEvent> news = [.. isNews[true].OrderBy(e => e.RecordedAt)];
        var names = (await masters.Current()).Master.Renames();
        var steps = CauseSteps.Split(news, CauseSteps.Fold(OrderBook.Empty, isNews[false], names), key, names);
        var unknown = steps.SelectMany(step => step.Events).Select(e => e.Sequence).ToHashSet();
        var orderEvents = history.FindAll(e => e.Stream == Streams.Orders);
        var inputs = before.Inputs;
        Knowledge? known = null;
        List<OrderCause> causes = [];
        foreach (var step in steps.Prepend(null))
        {
            unknown.ExceptWith(step?.Events.Select(e => e.Sequence) ?? []);
            var next = unknown.Count == 0 ? plan.Inputs : await InputsNow(onlyOrdersChanged: step?.IsOfOrders == true);
            var isUnchanged = step is not null && next.Hash == inputs.Hash;
            var volume = next.Hash == plan.Inputs.Hash ? now : isUnchanged ? was : await Ordered(next.Case!);

            // The plan before made its own forecast orders, which are no news.
            var changed = UnderTodaysNames(next).Since(UnderTodaysNames(inputs))
                .Where(change => (step is not null || change.Table != "earlier_orders") && change.Column != "firm_through")
                .ToList();
            var explains = OrderRules.Round(volume - was);
            if (step is not null && (changed.Count > 0 || explains != 0 || step.IsOfOrders))
            {
                var authors = step.Told.Select(e => e.By).Distinct();
                var at = step.Told[^1].RecordedAt;
                causes.Add(new(Described(step), [.. authors], at, changed.Count, [.. changed.Take(MostInputs)], explains));
            }
            else if (step is null && (explains != 0 || (changed.Count > 0 && before.Summary.AsOf != plan.Summary.AsOf)))
            {
                causes.Add(TheRest(changed, explains));
            }

            inputs = next;
            was = volume;
        }

        return causes;

        PlanInputs UnderTodaysNames(PlanInputs any) => any with { Case = names.Now(any.Case!) };

        OrderCause TheRest(List<Difference> changed, double explains)
        {
            var told = steps.SelectMany(step => step.Events.Concat(step.Told)).Select(e => e.Sequence).ToHashSet();
            var rest = news.FindAll(e => e.Stream != Streams.Orders && !told.Contains(e.Sequence));
            var what = Say("The days since the plan before, with their tickets and the orders that turned firm.");
            var authors = rest.Select(e => e.By).Distinct();
            return new(what, [.. authors], rest.LastOrDefault()?.RecordedAt, changed.Count, [.. changed.Take(MostInputs)], explains);
        }

        async Task<PlanInputs> InputsNow(bool onlyOrdersChanged)
        {
            if (known is null || !onlyOrdersChanged)
            {
                known = await KnowledgeFold.Of(
                    history.Where(e => e.Stream != Streams.Orders && !unknown.Contains(e.Sequence)).ToAsyncEnumerable());
            }

            var book = CauseSteps.Fold(OrderBook.Empty, orderEvents.Where(e => !unknown.Contains(e.Sequence)), known.Master.Renames());
            return PlanInputs.Of(
                known with { Orders = book }, Level.Tactical, plan.Summary.AsOf, null, plan.Inputs.MadeOn, plan.Inputs.Rules);
        }

        async Task<double> Ordered(Case c)
        {
            var solved = (await solvers.Run<PlanResult>(new PlanJob(Level.Tactical, c, null, before.Result.Mill!.AsStart()), cancel)).Mill!;
            return OrderRules.Round(solved.Orders
                .Where(line => names.Now(new OrderKey(line.Supplier, line.Mill, line.Log, solved.Periods[line.Period].Month)) == key)
                .Sum(line => line.Volume));
        }
    }
}
