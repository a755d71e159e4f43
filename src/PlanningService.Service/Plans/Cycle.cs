using System.Diagnostics;
using PlanningService.Facts;
using PlanningService.Optimization;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>One attempt at a plan: fold a snapshot, solve with no transaction open, and commit if the order book has not moved.</summary>
internal sealed class Cycle(
    Journal journal, MasterStore masters, KnowledgeReader knowledge, PlanStore plans, PlanPublisher publisher, Solvers solvers,
    ILogger<Cycle> log)
{
    private static readonly TimeSpan[] Retries =
    [
        TimeSpan.FromMinutes(1), TimeSpan.FromMinutes(5), TimeSpan.FromMinutes(30), TimeSpan.FromHours(2), TimeSpan.FromHours(12),
    ];

    public async Task Run(string id, CancellationToken stopping)
    {
        if (await Start(id) is not { } plan)
        {
            return;
        }

        using var activity = Metrics.Source.StartActivity("plan")?.AddTag("plan.id", id).AddTag("plan.level", Column.Text(plan.Level));
        PlanInputs? inputs = null;
        try
        {
            var known = await knowledge.Now(plan.AsOf);
            var months = plan.Level == Level.Operational ? await plans.Solved(Level.Tactical) : null;
            (string, MillPlan)? tactical = months is null
                ? null
                : (months.Summary.Id, (await plans.AsStored(months.Summary.Id)).Result.Mill!);
            var earlier = plan.Level == Level.Harvest ? (await plans.Solved(Level.Harvest))?.AsEarlier() : null;
            inputs = PlanInputs.Of(known, plan.Level, plan.AsOf, tactical, knowledge.Today(await masters.Current()), earlier: earlier);
            await Finish(new SolvedPlan(plan, inputs, await Solve(plan, inputs, known, months?.Result.Mill, stopping)), known);
        }
        catch (Exception e) when (!Database.IsOutage(e) && !stopping.IsCancellationRequested)
        {
            var expected = e is SolverException || Failures.IsRefusal(e);
            log.LogError(expected ? null : e, "The {Level} plan {Plan} failed: {Reason}", plan.Level, id, e.Message);
            activity?.SetStatus(ActivityStatusCode.Error);
            await Fail(plan, inputs, expected ? Message.Of(e) : Failures.OurOwn);
        }
    }

    private Task<PlanSummary?> Start(string id) => journal.Write([Streams.Plan(id)], async change =>
        {
            if (await PlanStore.Find(change.Db, id) is not { DueAt: not null } plan)
            {
                return null;
            }

            var started = new PlanStarted(
                plan.Attempts + 1, plan.IsTrial ? plan.AsOf : (await masters.Current(change.Db)).Zone.DayOf(change.Now));
            change.Append(Streams.Plan(id), Authors.Service, started);
            return PlanSummary.After(plan, id, started, Authors.Service, change.Now);
        });

    private async Task<PlanResult> Solve(
        PlanSummary plan, PlanInputs inputs, Knowledge known, MillPlan? tactical, CancellationToken stopping)
    {
        var previous = await plans.InForce(plan.Level) is { } last ? (await plans.Result(last.Id))?.Mill?.AsStart() : null;
        var result = await solvers.Run<PlanResult>(new PlanJob(plan.Level, inputs.Case, inputs.Forest, previous, Explain: true), stopping);
        Metrics.SolveTime.Record(result.Seconds, new KeyValuePair<string, object?>("level", Column.Text(plan.Level)));
        return result switch
        {
            { Mill: { } mill } => result with
            {
                Mill = mill with
                {
                    Warnings = [.. inputs.Warnings, .. mill.Warnings, .. tactical is null ? [] : HandOver.Disagreements(tactical, mill)],
                },
            },
            _ => result with
            {
                Harvest = result.Harvest! with { Warnings = [.. inputs.Warnings, .. result.Harvest!.Warnings] },
                ProposedLimits = OrderDemand.ProposedLimits(
                    inputs.Forest!, plan.AsOf, result.Harvest,
                    PlanInputs.OpenOrders(known, known.DeliveredAtStart(plan.AsOf, inputs.MadeOn)),
                    known.Master.Tables.LogLimits),
            },
        };
    }

    /// <summary>Where the book has moved nothing is written. The plan is still due, so it is made again from a new snapshot.</summary>
    private Task<bool> Finish(SolvedPlan solved, Knowledge known) => Conclude(solved.Summary, async change =>
    {
        var plan = solved.Summary;
        var stream = Streams.Plan(solved.Summary.Id);
        if (!plan.IsTrial && (PlanPublisher.BookHasMoved(change, solved.Inputs)
            || change.Head(Streams.Master) != known.Marks[Streams.Master]))
        {
            return;
        }

        change.Append(stream, Authors.Service, solved.Inputs, solved.Result);
        if (plan.IsTrial)
        {
            change.Append(stream, Authors.Service, new PlanFinished(PlanState.Trial));
        }
        else if (!await publisher.Holds(change, solved, known))
        {
            await publisher.Publish(change, solved, known, plan.RequestedBy);
        }
    });

    private Task<bool> Fail(PlanSummary plan, PlanInputs? inputs, Message reason) => Conclude(plan, change =>
        {
            change.Append(Streams.Plan(plan.Id), Authors.Service, inputs is null ? [] : [inputs]);
            change.Append(
                Streams.Plan(plan.Id),
                Authors.Service,
                new PlanFailed(reason, plan.IsTrial || plan.Failures >= Retries.Length ? null : change.Now + Retries[plan.Failures]));
            return Task.CompletedTask;
        });

    /// <summary>A node that lost its turn during an outage finds a later attempt here, and writes nothing.</summary>
    private Task<bool> Conclude(PlanSummary plan, Func<Change, Task> write) =>
        journal.Write([Streams.Plan(plan.Id), Streams.Orders], async change =>
        {
            if (await PlanStore.Find(change.Db, plan.Id) is not { State: PlanState.Running } now || now.Attempts != plan.Attempts)
            {
                return false;
            }

            await write(change);
            return true;
        });
}
