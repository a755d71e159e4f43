using System.Collections.Concurrent;
using MassTransit;

namespace PlanningService.Work;

/// <summary>This node's own queue for what workers report, and the jobs that it is waiting to hear of.</summary>
internal sealed class WorkReports
{
    public ConcurrentDictionary<Guid, Action<WorkReport>> Awaited { get; } = new();

    public Uri? Address { get; private set; }

    public void ListenOn(IReceiveEndpointConfigurator queue)
    {
        Address = queue.InputAddress;
        queue.ConfigureConsumeTopology = false;
        queue.Handler<WorkReport>(report =>
        {
            Awaited.GetValueOrDefault(report.Message.Id)?.Invoke(report.Message);
            return Task.CompletedTask;
        });
    }
}
