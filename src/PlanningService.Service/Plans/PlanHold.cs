using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>Decides whether a solved plan must wait until a person has seen it.</summary>
internal sealed class PlanHold(PlanStore plans)
{
    /// <summary>Empty where it may be published.</summary>
    public async Task<List<Message>> Reasons(Change change, SolvedPlan solved, Knowledge known) => solved.Summary.Level switch
    {
        Level.Tactical => await ForMonths(change, solved, known),
        Level.Operational => await ForWeeks(change.Db, solved),
        _ => [],
    };

    /// <summary>
    /// The queried figures that the plan knows and the given plans did not. Under hold_above, a plan that knew one came into force only
    /// because a person published it.
    /// </summary>
    private static async Task<List<OpenQuery>> Unseen(Sql db, PlanInputs inputs, params SolvedPlan?[] inForce)
    {
        List<OpenQuery> unseen = [];
        if (inputs.Case!.Settings.HoldAbove is null)
        {
            return unseen;
        }

        foreach (var (stream, mark) in inputs.Streams.OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            var seen = inForce.Max(plan => plan?.Inputs.Streams.GetValueOrDefault(stream)?.Version) ?? 0;
            var queries = new OpenQueries();
            await foreach (var stored in db.Events.Of(stream, seen + 1, mark.Version).Read())
            {
                if (queries.All.Count > 0 || stored.Data.TryGetProperty("warnings", out _))
                {
                    queries.Enter(stored.Read(), stored.By);
                }
            }

            unseen.AddRange(queries.All);
        }

        return unseen;
    }

    private async Task<List<Message>> ForMonths(Change change, SolvedPlan solved, Knowledge known)
    {
        var (plan, inputs, result) = solved;
        var c = inputs.Case!;
        var inForce = await plans.Solved(change.Db, Level.Tactical);
        var isUnattended = plan.Cause != PlanCause.Request && c.Settings.HoldAbove is not null;
        var isFirst = inForce is null && (plan.Cause == PlanCause.SetUp || isUnattended);
        if (!isFirst && c.Settings.HoldAbove is null)
        {
            return [];
        }

        var events = solved.Inputs.OrderChanges(known, result.Mill!, plan.Id, change.Now);
        var after = known.Orders.After(events);
        List<Message> reasons = [];
        if (isFirst && events.OfType<OrderRevised>().Any())
        {
            reasons.Add(Say("These are the first orders. Look them over before they go to the suppliers."));
        }
        else if (isFirst)
        {
            reasons.Add(Say($"This first plan orders no logs, and would make the months through {after.FirmThrough} firm with none."));
        }

        var queries = await Unseen(change.Db, inputs, inForce);
        reasons.AddRange(HoldReasons.ForQueries(queries));
        reasons.AddRange(HoldReasons.ForFirming(known.Orders, after, c));
        if (queries.Count > 0)
        {
            reasons.Add(HoldReasons.EffectOnOrders(known.Orders, after, c));
            reasons.Add(HoldReasons.EffectOnLateness(result.Mill!, inForce?.Result.Mill));
        }

        return reasons;
    }

    private async Task<List<Message>> ForWeeks(Sql db, SolvedPlan solved)
    {
        var (plan, inputs, result) = solved;
        var months = await PlanStore.Latest(db, Level.Tactical);
        if (inputs.TacticalPlanId is null && months?.State == PlanState.Draft)
        {
            return [Say("The first monthly plan still waits. Publishing it plans the weeks again.")];
        }

        var inForce = await plans.Solved(db, Level.Operational);
        var queries = await Unseen(db, inputs, inForce, await plans.Solved(db, Level.Tactical));
        List<Message> reasons = [.. HoldReasons.ForQueries(queries)];
        if (inputs.TacticalPlanId is null && inForce is null && plan.Cause == PlanCause.SetUp)
        {
            reasons.Add(Say("This is the first plan. Look it over before it goes to the mills."));
        }

        var isSeenSince = inForce?.Summary.FinishedAt > months?.FinishedAt;
        if (months is { State: PlanState.Draft, Held: not null } && !isSeenSince)
        {
            reasons.Add(Say("The monthly plan is held. Publishing it plans the weeks again."));
        }

        if (reasons.Count > 0)
        {
            reasons.Add(HoldReasons.EffectOnWeeks(result.Mill!));
            reasons.Add(HoldReasons.EffectOnLateness(result.Mill!, inForce?.Result.Mill));
        }

        return reasons;
    }
}
