using MassTransit;
using MassTransit.Serialization;
using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Storage;
using RabbitMQ.Client;

namespace PlanningService.Messaging;

/// <summary>Moves the outbox to RabbitMQ. A row goes only once the broker has confirmed that a queue holds its message.</summary>
internal sealed class Relay(
    Database database, MasterStore masters, Broker broker, BrokerAlarm alarm, IBus bus, TimeProvider clock, Wakeups wakeups,
    ILogger<Relay> log)
    : Loop(wakeups, log)
{
    public const int WeeklyPlansKept = 1000;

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
            var ordered = await database.Read(OrderStore.Suppliers);
            var channel = await broker.Channel(cancel);
            foreach (var supplier in ordered)
            {
                await RefillIfLost(supplier, company.Master, cancel);
            }

            await broker.Declare(company.Tables.Suppliers.Select(row => row.Supplier).Union(ordered).Select(name =>
                company.Master.Renames().First(NameKind.Supplier, name)), cancel);
            declared?.Channel.Dispose();
            declared = (company.Mark, channel);
        }
    }

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        if (alarm.Cause is not null)
        {
            return false;
        }

        await Declare(stopping);
        if (await Outbox.Oldest(database, mail: false) is null || await alarm.IsRaised(stopping))
        {
            return false;
        }

        try
        {
            var exchange = await bus.GetSendEndpoint(new Uri($"exchange:{Topology.Exchange}?type=direct"));
            var sent = await Outbox.Drain(database, AtOnce, message => message.Queue == Queues.WeeklyPlans
                ? Send<WeeklyPlanMessage>(exchange, message, stopping)
                : Send<LogOrderMessage>(exchange, message, stopping));
            await broker.KeepNewest(Queues.WeeklyPlans, WeeklyPlansKept, stopping);
            return sent;
        }
        catch
        {
            // Someone may have deleted a queue.
            declared = declared is { } before ? before with { Master = new Mark(-1, "") } : null;
            throw;
        }
    }

    /// <summary>A queue that has gone took its unread orders with it. They are queued again first, so a crash here loses none.</summary>
    private async Task RefillIfLost(string supplier, MasterData master, CancellationToken cancel)
    {
        if (await broker.Find(Queues.Orders(master.Renames().First(NameKind.Supplier, supplier)), cancel) is null)
        {
            await using var db = await database.Open();
            var book = await OrderStore.OfSupplier(db, supplier);
            await Outbox.Add(db, clock.GetUtcNow(), book.InOrder().Select(order => Messages.Of(order, master)));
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
