using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace PlanningService.Bus;

/// <summary>
/// A plain AMQP connection beside MassTransit's, for what that does not do: queues named after any supplier,
/// and an inbox that takes whatever a foreign client sends.
/// </summary>
internal sealed class Broker(Uri address, Trust trust) : IAsyncDisposable
{
    /// <summary>The largest that RabbitMQ can be set to take. A message that the client will not read closes its connection.</summary>
    private const uint LargestMessage = 512 << 20;

    private readonly SemaphoreSlim connecting = new(1);
    private IConnection? connection;

    public bool IsUp => connection is { IsOpen: true };

    public static Task<IConnection> Connect(Uri address, Trust? trust = null, CancellationToken cancel = default)
    {
        var factory = new ConnectionFactory
        {
            Uri = address.AbsolutePath == "/" ? new Uri(address, "/%2F") : address,
            AutomaticRecoveryEnabled = false,
            RequestedConnectionTimeout = TimeSpan.FromSeconds(5),
            RequestedHeartbeat = TimeSpan.FromSeconds(20),
            ClientProvidedName = "sawplan",
        };
        Secure(factory, address, trust ?? Trust.System);
        return factory.CreateConnectionAsync(cancel);
    }

    /// <summary>For both connections. Left alone, MassTransit goes by the port, and each client skips a check of the certificate.</summary>
    public static void Secure(ConnectionFactory factory, Uri address, Trust trust)
    {
        var usesTls = address.Scheme == "amqps";
        factory.Port = address.Port > 0
            ? address.Port
            : usesTls ? AmqpTcpEndpoint.DefaultAmqpSslPort : Protocols.DefaultProtocol.DefaultPort;
        factory.Ssl = new SslOption(address.IdnHost, enabled: usesTls) { CertificateValidationCallback = trust.Accepts };
        factory.MaxInboundMessageBodySize = LargestMessage;
    }

    /// <summary>A connection that the caller has to itself.</summary>
    public Task<IConnection> Connect(CancellationToken cancel) => Connect(address, trust, cancel);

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
                connection = await Connect(cancel);
            }

            return await connection!.CreateChannelAsync(
                new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true), cancel);
        }
        finally
        {
            connecting.Release();
        }
    }

    /// <summary>Null where there is no such queue. It has a channel of its own, since the broker closes one that asks in vain.</summary>
    public async Task<QueueDeclareOk?> Find(string queue, CancellationToken cancel)
    {
        await using var channel = await Channel(cancel);
        try
        {
            return await channel.QueueDeclarePassiveAsync(queue, cancel);
        }
        catch (OperationInterruptedException e) when (e.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            return null;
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

    public static bool IsOutage(Exception e) => e is BrokerUnreachableException or OperationInterruptedException;
}
