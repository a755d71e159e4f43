using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>Asks for plans, and publishes them.</summary>
internal sealed class PlanPublisher(
    Journal journal, MasterStore masters, ForestStore forests, PlanStore plans, KnowledgeReader knowledge, WeeklyMail mail, PlanHold hold)
{
    /// <summary>
    /// Asking again under the same id does nothing, which is how a cycle that fires twice plans once. Nor does a firing
    /// while the one before still waits: that one will plan on the latest facts, and slow solves build no backlog.
    /// The lock on the orders makes requests take turns.
    /// </summary>
    public Task<string> Request(string id, Level level, DateOnly? asOf, PlanCause cause, string by) =>
        journal.Write([Streams.Plan(id), Streams.Orders], async change =>
        {
            var today = (await masters.Current(change.Db)).Loaded().Zone.DayOf(change.Now);
            if (level == Level.Harvest)
            {
                ForestLoaded.Required(await forests.Current(change.Db));
            }

            if (change.Head(Streams.Plan(id)).Version == 0
                && !(cause == PlanCause.Schedule && await PlanStore.IsQueued(change.Db, level, cause)))
            {
                change.Append(Streams.Plan(id), by, new PlanRequested(level, asOf ?? today, (asOf ?? today) != today, cause));
            }

            return id;
        });

    public static bool BookHasMoved(Change change, PlanInputs inputs) =>
        change.Head(Streams.Orders) != inputs.Streams.GetValueOrDefault(Streams.Orders, Mark.Start);

    /// <summary>Ends a plan as a draft, if approval is on or the plan is held, and tells the planners of a hold.</summary>
    public async Task<bool> Holds(Change change, SolvedPlan solved, Knowledge known)
    {
        var plan = solved.Summary;
        var reasons = await hold.Reasons(change, solved, known);
        var needsApproval = known.Master.Tables.Settings.Approval && plan.Level != Level.Harvest;
        if (reasons.Count == 0 && !needsApproval)
        {
            return false;
        }

        var draft = new PlanFinished(PlanState.Draft) { Held = reasons.Count > 0 ? reasons : null };
        change.Append(Streams.Plan(plan.Id), Authors.Service, draft);

        // The letter about the months stands for the weeks that wait with them.
        var waitsWithTheMonths = plan.Level == Level.Operational
            && await PlanStore.Latest(change.Db, Level.Tactical) is { State: PlanState.Draft, Held: not null };
        if (reasons.Count > 0 && !waitsWithTheMonths)
        {
            await Outbox.Add(change, mail.OfAHold(plan.Id, solved.Inputs.Case!));
        }

        return true;
    }

    /// <summary>The plan, its order changes and its messages go in the one commit.</summary>
    public async Task Publish(Change change, SolvedPlan solved, Knowledge known, string by)
    {
        var (plan, inputs, result) = solved;
        var zone = known.Master.Zone();
        change.Append(Streams.Plan(plan.Id), by, new PlanFinished(PlanState.Published));
        if (plan.Level == Level.Tactical)
        {
            await OrderStore.Append(change, by, inputs.OrderChanges(known, result.Mill!, plan.Id, change.Now), known.Master);
        }
        else if (plan.Level == Level.Operational)
        {
            await Outbox.Add(
                change,
                [
                    .. inputs.Case!.Mills.Select(mill => Messages.Of(plan.Id, result.Mill!, mill.Mill, zone.Local(change.Now))),
                    .. mail.Letters(plan.Id, inputs.Case),
                ]);
        }
    }

    /// <summary>The levels below were planned on the old orders, so publishing a tactical draft plans them again.</summary>
    public async Task Approve(string id, Caller caller)
    {
        var solved = await plans.Solved(id);
        var known = await knowledge.Now(solved.Summary.AsOf);
        (string Id, Level Level)[] below = [(PlanStore.NewId(), Level.Operational), (PlanStore.NewId(), Level.Harvest)];
        await journal.Write([Streams.Plan(id), Streams.Orders, .. below.Select(next => Streams.Plan(next.Id))], async change =>
        {
            if (await Draft(change, id, PlanState.Published) is not { } draft)
            {
                return false;
            }

            var today = known.Master.Zone().DayOf(change.Now);
            var stale =
                BookHasMoved(change, solved.Inputs) ? Say("the order book has changed")
                : change.Head(Streams.Master) != solved.Inputs.Streams[Streams.Master] ? Say("master data or settings have changed")
                : (await PlanStore.InForce(change.Db, draft.Level))?.RequestedAt > draft.RequestedAt
                    ? Say("a newer plan has been published")
                : draft.AsOf < today.AddDays(-1) ? Say("more than a day has passed")
                : DemandShift.IfMaterial(solved.Inputs.Case!, draft.Level, known.Ledger.Morning(draft.AsOf));
            await Publish(
                change,
                stale is null ? solved : throw new ConflictException(Say($"This draft is stale: {stale} since it was made. Plan again.")),
                known,
                caller.Name);
            bool Follows(Level level) => draft.Level == Level.Tactical && (level != Level.Harvest || known.Forest is not null);
            foreach (var (next, level) in below.Where(next => Follows(next.Level)))
            {
                change.Append(Streams.Plan(next), caller.Name, new PlanRequested(level, today, false, PlanCause.Approval));
            }

            return true;
        });
    }

    public Task Discard(string id, Caller caller) => journal.Write([Streams.Plan(id)], async change =>
        {
            change.Append(
                Streams.Plan(id),
                caller.Name,
                await Draft(change, id, PlanState.Discarded) is null ? [] : [new PlanFinished(PlanState.Discarded)]);
            return true;
        });

    /// <summary>Null where it is already in the wanted state.</summary>
    private static async Task<PlanSummary?> Draft(Change change, string id, PlanState wanted) => await PlanStore.Find(change.Db, id) switch
    {
        null => throw new NotFoundException(Say($"There is no plan {id}.")),
        { State: PlanState.Draft } draft => draft,
        var other => other.State == wanted
            ? null
            : throw new ConflictException(Say($"This plan is {Column.Text(other.State)}, not a draft.")),
    };
}
