using RabbitMQ.Client;

namespace PlanningService.Bus;

/// <summary>
/// Knows when the broker is short of disk or memory and takes no messages. It tells only a connection that publishes, and
/// then stops reading from it, so this one is kept for asking.
/// </summary>
internal sealed class BrokerAlarm(Broker broker, ILogger<BrokerAlarm> log) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private IConnection? connection;
    private IChannel? channel;
    private TaskCompletionSource raised = new();
    private volatile string? cause;

    /// <summary>In the broker's words, such as "low on disk". Null where there is no alarm.</summary>
    public string? Cause => connection is { IsOpen: true } ? cause : null;

    public async Task<bool> IsRaised(CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            if (Cause is null)
            {
                raised = new(TaskCreationOptions.RunContinuationsAsynchronously);
                await await Task.WhenAny(raised.Task, Probe(channel is { IsOpen: true } ? channel : await Open(cancel), cancel));
            }

            return Cause is not null;
        }
        finally
        {
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref connection, null) is { } open)
        {
            await open.AbortAsync(TimeSpan.FromSeconds(1));
            open.Dispose();
        }
    }

    /// <summary>They go to no queue. The first may still be confirmed as the broker blocks the connection.</summary>
    private static async Task Probe(IChannel channel, CancellationToken cancel)
    {
        await channel.BasicPublishAsync("", "sawplan.nowhere", new byte[1], cancel);
        await channel.BasicPublishAsync("", "sawplan.nowhere", new byte[1], cancel);
    }

    private async Task<IChannel> Open(CancellationToken cancel)
    {
        await DisposeAsync();
        cause = null;
        connection = await broker.Connect(cancel);
        connection.ConnectionBlockedAsync += (_, blocked) =>
        {
            log.LogWarning("The broker takes no messages: it is {Cause}. They wait in the outbox", blocked.Reason);
            cause = blocked.Reason;
            raised.TrySetResult();
            return Task.CompletedTask;
        };
        connection.ConnectionUnblockedAsync += (_, _) =>
        {
            log.LogInformation("The broker takes messages again");
            cause = null;
            return Task.CompletedTask;
        };
        return channel = await connection.CreateChannelAsync(
            new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), cancel);
    }
}
