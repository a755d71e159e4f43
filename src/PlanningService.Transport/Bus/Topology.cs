using PlanningService.Contracts;
using RabbitMQ.Client;

namespace PlanningService.Bus;

/// <summary>The exchanges and queues. They are durable and ours to declare, so nothing is lost before a consumer first connects.</summary>
internal static class Topology
{
    /// <summary>Routes each outgoing message to the queue that its routing key names.</summary>
    public const string Exchange = "sawplan.out";

    /// <summary>A queue that is there already is left as it is, since the company may have made it a quorum queue.</summary>
    public static async Task Declare(this Broker broker, IEnumerable<string> suppliers, CancellationToken cancel)
    {
        await using var channel = await broker.Channel(cancel);
        async Task Queue(string name) =>
            _ = await broker.Find(name, cancel)
                ?? await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, cancellationToken: cancel);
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

    /// <summary>Drops the oldest messages of a queue that nobody is reading. A limit cannot be set on a queue that exists.</summary>
    public static async Task KeepNewest(this Broker broker, string queue, int most, CancellationToken cancel)
    {
        if (await broker.Find(queue, cancel) is { ConsumerCount: 0 } unread && unread.MessageCount > most)
        {
            await using var channel = await broker.Channel(cancel);
            for (var extra = unread.MessageCount - most; extra > 0; extra--)
            {
                await channel.BasicGetAsync(queue, autoAck: true, cancel);
            }
        }
    }
}
