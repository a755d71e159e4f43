using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>
/// Works through the plans that are due, one at a time over all nodes, the months before what depends on them.
/// A plan stays due until it ends, so one whose node was killed is simply taken again. Trials have a runner of their own.
/// </summary>
internal sealed class PlanRunner(
    bool trials,
    Database database,
    PlanStore plans,
    Cycle cycle,
    TimeProvider clock,
    Wakeups wakeups,
    ILogger<PlanRunner> log
) : Loop(wakeups, log)
{
    protected override async Task<bool> Step(CancellationToken stopping) =>
        await Next() is not null && await database.Alone(trials ? "trials" : "plans", async () =>
        {
            if (await Next() is { } id)
            {
                await cycle.Run(id, stopping);
            }

            return true;
        });

    private Task<string?> Next() => plans.NextDue(clock.GetUtcNow(), trials);
}
