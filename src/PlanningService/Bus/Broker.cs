using PlanningService.Contracts;
using RabbitMQ.Client;

namespace PlanningService.Bus;

/// <summary>
/// A plain AMQP connection beside MassTransit's, for what that does not do: queues named after any supplier,
/// and an inbox that takes whatever a foreign client sends.
/// </summary>
internal sealed class Broker(Uri address) : IAsyncDisposable
{
    /// <summary>Routes each outgoing message to the queue that its routing key names.</summary>
    public const string Exchange = "sawplan.out";
    private readonly SemaphoreSlim connecting = new(1);
    private IConnection? connection;

    public bool IsUp => connection is { IsOpen: true };

    public static Task<IConnection> Connect(Uri address, CancellationToken cancel = default) => new ConnectionFactory
    {
        Uri = address.AbsolutePath == "/" ? new Uri(address, "/%2F") : address,
        AutomaticRecoveryEnabled = false,
        RequestedConnectionTimeout = TimeSpan.FromSeconds(5),
        RequestedHeartbeat = TimeSpan.FromSeconds(20),
        ClientProvidedName = "sawplan",
    }.CreateConnectionAsync(cancel);

    /// <summary>A channel whose publishes complete once the broker has confirmed them.</summary>
    public async Task<IChannel> Channel(CancellationToken cancel)
    {
        await connecting.WaitAsync(cancel);
        try
        {
            if (!IsUp)
            {
                connection?.Dispose();
                connection = null;
                connection = await Connect(address, cancel);
            }

            return await connection!.CreateChannelAsync(
                new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), cancel);
        }
        finally
        {
            connecting.Release();
        }
    }

    /// <summary>The queues are durable and ours to declare, so nothing is lost before a consumer first connects.</summary>
    public static async Task Declare(IChannel channel, IEnumerable<string> suppliers, CancellationToken cancel)
    {
        Task Queue(string name) =>
            channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, cancellationToken: cancel);
        async Task Route(string exchange, string type, string queue)
        {
            await channel.ExchangeDeclareAsync(exchange, type, durable: true, cancellationToken: cancel);
            await Queue(queue);
            await channel.QueueBindAsync(queue, exchange, queue, cancellationToken: cancel);
        }

        await Queue(Queues.InboxErrors);
        await Route(Queues.Inbox, ExchangeType.Fanout, Queues.Inbox);
        await Route(Exchange, ExchangeType.Direct, Queues.WeeklyPlans);
        foreach (var supplier in suppliers)
        {
            await Route(Exchange, ExchangeType.Direct, Queues.Orders(supplier));
            await Route(Queues.Replies(supplier), ExchangeType.Fanout, Queues.Inbox);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref connection, null) is { } open)
        {
            await open.AbortAsync(TimeSpan.FromSeconds(2));
            open.Dispose();
        }
    }
}
