using System.Diagnostics;
using MassTransit;
using PlanningService.Bus;
using RabbitMQ.Client;

namespace PlanningService.Work;

/// <summary>
/// Gets a job done: by a worker where one is listening, and here where none is, the broker is down, or the worker falls silent.
/// </summary>
internal sealed class Workers(ISolver here, Broker broker, BrokerAlarm alarm, IBus bus, WorkReports reports, ILogger<Workers> log)
{
    public const string Queue = "sawplan.work";

    /// <summary>Reports are lost while a node's queue is being declared again after an outage, and nothing says so.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);

    public async Task<JobOutcome> Run(WorkOrder order, CancellationToken cancel) =>
        await ByAWorker(order, cancel) ?? await here.Run(order.Job, order.Patience, cancel);

    private static async Task<(uint Workers, uint Waiting)> Look(IChannel? channel, CancellationToken cancel)
    {
        try
        {
            var queue = channel is null ? null : await channel.QueueDeclarePassiveAsync(Queue, cancel);
            return (queue?.ConsumerCount ?? 0, queue?.MessageCount ?? 0);
        }
        catch (Exception) when (!cancel.IsCancellationRequested)
        {
            return default;
        }
    }

    /// <summary>How many jobs can be done at once.</summary>
    public async Task<int> Width(CancellationToken cancel)
    {
        await using var channel = await Watch(cancel);
        return Environment.ProcessorCount * (int)Math.Max(1, (await Look(channel, cancel)).Workers);
    }

    private async Task<IChannel?> Watch(CancellationToken cancel)
    {
        try
        {
            return broker.IsUp && alarm.Cause is null ? await broker.Channel(cancel) : null;
        }
        catch (Exception) when (!cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>The broker hands a dead worker's job to another. Null where none answers.</summary>
    private async Task<JobOutcome?> ByAWorker(WorkOrder order, CancellationToken cancel)
    {
        await using var channel = await Watch(cancel);
        if ((await Look(channel, cancel)).Workers == 0)
        {
            return null;
        }

        using var giveUp = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var heard = Stopwatch.GetTimestamp();
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        reports.Awaited[order.Id] = report =>
        {
            heard = Stopwatch.GetTimestamp();
            if (report.Outcome is not null)
            {
                answer.TrySetResult(report.Outcome);
            }
        };
        try
        {
            // Not awaited, since a send hangs while the broker is down. One that fails is a silence like any other.
            _ = Send(order, giveUp.Token);
            while (await Task.WhenAny(answer.Task, Task.Delay(TimeSpan.FromSeconds(1), cancel)) != answer.Task)
            {
                cancel.ThrowIfCancellationRequested();
                var (workers, waiting) = await Look(channel, cancel);
                heard = waiting > 0 ? Stopwatch.GetTimestamp() : heard;
                if (workers == 0 || Stopwatch.GetElapsedTime(heard) > LongestSilence)
                {
                    log.LogWarning("No worker answered, so this node solves by itself");
                    return null;
                }
            }

            return Json.Read<JobOutcome>(await answer.Task);
        }
        finally
        {
            reports.Awaited.TryRemove(order.Id, out _);
            await giveUp.CancelAsync();
        }
    }

    private async Task Send(WorkOrder order, CancellationToken cancel) => await (await bus.GetSendEndpoint(new Uri($"queue:{Queue}")))
        .Send(order, sent =>
        {
            sent.ResponseAddress = reports.Address;
            sent.TimeToLive = order.Patience;
        }, cancel);
}
