using PlanningService.Facts;
using PlanningService.Storage;
using Quartz;

namespace PlanningService.Planning;

/// <summary>
/// Asks for each level's latest scheduled cycle, the months first. A cycle's id is its level and scheduled time, so
/// it does not matter which trigger fires first or how often, and after downtime there is one catch-up.
/// </summary>
internal sealed class CycleJob(MasterStore masters, ForestStore forests, PlanPublisher publisher, TimeProvider clock) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        // Quartz counts a firing that throws as done, so an outage is waited out here.
        while (true)
        {
            try
            {
                await Request(context.ScheduledFireTimeUtc ?? clock.GetUtcNow());
                return;
            }
            catch (Exception e) when (Database.IsOutage(e))
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancellationToken);
            }
        }
    }

    private async Task Request(DateTimeOffset fired)
    {
        var company = await masters.Current();
        var hasForest = await forests.Current() is not null;
        var now = new[] { fired, clock.GetUtcNow() }.Max();
        foreach (var level in Schedule.Levels.Where(level => hasForest || level != Level.Harvest))
        {
            // Only times from this firing on: a level whose own time has not come is left to its own trigger.
            if (Schedule
                    .Cron(company, level)
                    ?.GetPreviousValidTimeBefore(now.AddTicks(TimeSpan.TicksPerSecond - (now.Ticks % TimeSpan.TicksPerSecond)))
                    is { } due
                && due >= fired.AddSeconds(-1))
            {
                await publisher.Request(Schedule.CycleId(level, due), level, null, PlanCause.Schedule, Authors.Schedule);
            }
        }
    }
}
