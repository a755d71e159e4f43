using MassTransit;

namespace PlanningService.Work;

internal sealed record WorkOrder(Guid Id, string Job, TimeSpan Patience);

/// <param name="Outcome">Null while the worker is still at it.</param>
internal sealed record WorkReport(Guid Id, string? Outcome);

/// <summary>A worker's whole job. It reports as it goes, so that the sender can tell a long solve from a lost one.</summary>
internal sealed class WorkConsumer(ISolver solver, IBus bus, IHostApplicationLifetime lifetime, ILogger<WorkConsumer> log)
    : IConsumer<WorkOrder>
{
    private static readonly TimeSpan Pulse = TimeSpan.FromSeconds(3);

    /// <summary>
    /// A short job is acknowledged when it is done, which shares the work out. A long one is acknowledged and goes on, since the
    /// broker closes a channel that holds a message too long. If its worker then dies, the sender hears the silence.
    /// </summary>
    public Task Consume(ConsumeContext<WorkOrder> context) =>
        Task.WhenAny(Work(context.Message, context.ResponseAddress!), Task.Delay(Pulse));

    private async Task Work(WorkOrder order, Uri sender)
    {
        var stopping = lifetime.ApplicationStopping;
        async Task Report(string? outcome) => await (await bus.GetSendEndpoint(sender)).Send(new WorkReport(order.Id, outcome), stopping);

        var solving = solver.Run(order.Job, order.Patience, stopping);
        while (await Task.WhenAny(solving, Task.Delay(Pulse)) != solving)
        {
            await Report(null).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var outcome = await solving;
        log.LogInformation("Finished a job: {Outcome}", outcome.Error?.ToString() ?? "solved");
        await Report(Json.Write(outcome));
    }
}
