using MassTransit;

namespace PlanningService.Work;

internal sealed record WorkOrder(Guid Id, string Job, TimeSpan Patience);

/// <param name="Outcome">Null while the worker is still at it.</param>
internal sealed record WorkReport(Guid Id, string? Outcome);

/// <summary>A worker's whole job. It reports as it goes, so that the sender can tell a long solve from a lost one.</summary>
internal sealed class WorkConsumer(ISolver solver, ILogger<WorkConsumer> log) : IConsumer<WorkOrder>
{
    private static readonly TimeSpan Pulse = TimeSpan.FromSeconds(3);

    public async Task Consume(ConsumeContext<WorkOrder> context)
    {
        var order = context.Message;
        var solving = solver.Run(order.Job, order.Patience, context.CancellationToken);
        while (await Task.WhenAny(solving, Task.Delay(Pulse)) != solving)
        {
            await context.RespondAsync(new WorkReport(order.Id, null)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var outcome = await solving;
        log.LogInformation("Finished a job: {Outcome}", outcome.Error ?? "solved");
        await context.RespondAsync(new WorkReport(order.Id, Json.Write(outcome)));
    }
}
