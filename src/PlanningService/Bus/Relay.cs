using MassTransit;
using MassTransit.Serialization;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Storage;
using RabbitMQ.Client;

namespace PlanningService.Bus;

/// <summary>Moves the outbox to RabbitMQ. A row goes only once the broker has confirmed that a queue holds its message.</summary>
internal sealed class Relay(Database database, MasterStore masters, Broker broker, IBus bus, Wakeups wakeups, ILogger<Relay> log)
    : Loop(wakeups, log)
{
    private const int AtOnce = 200;

    /// <summary>A publish hangs while the broker is down.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly SystemTextJsonRawMessageSerializer PlainJson = new(RawSerializerOptions.AnyMessageType);
    private (Mark Master, IChannel Channel)? declared;

    /// <summary>The queues of the current suppliers are there.</summary>
    public async Task Declare(CancellationToken cancel)
    {
        var company = await masters.Current();
        if (declared is not { Channel.IsOpen: true } before || before.Master != company.Mark)
        {
            var ordered = await database.Read(async db => await db.List("select distinct supplier from orders", row => row.GetString(0)));
            var channel = await broker.Channel(cancel);
            await Broker.Declare(channel, company.Tables.Suppliers.Select(row => row.Supplier).Union(ordered), cancel);
            declared?.Channel.Dispose();
            declared = (company.Mark, channel);
        }
    }

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        await Declare(stopping);
        try
        {
            var exchange = await bus.GetSendEndpoint(new Uri($"exchange:{Broker.Exchange}?type=direct"));
            return await Outbox.Drain(database, mail: false, AtOnce, message => message.Queue == Queues.WeeklyPlans
                ? Send<WeeklyPlanMessage>(exchange, message, stopping)
                : Send<LogOrderMessage>(exchange, message, stopping));
        }
        catch
        {
            // Someone may have deleted a queue.
            declared = declared is { } before ? before with { Master = new Mark(-1, "") } : null;
            throw;
        }
    }

    private static async Task Send<T>(ISendEndpoint exchange, Outgoing message, CancellationToken stopping)
        where T : class
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        timeout.CancelAfter(Patience);
        await exchange.Send(
            Json.Read<T>(message.Body),
            context =>
            {
                context.MessageId = message.MessageId;
                context.Serializer = PlainJson;
                context.Durable = true;
                var amqp = context.GetPayload<RabbitMqSendContext>();
                amqp.RoutingKey = message.Queue;

                // Without this, a message to a deleted queue is confirmed and dropped.
                amqp.Mandatory = true;
            },
            timeout.Token).WaitAsync(timeout.Token);
    }
}
