using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Bus;
using RabbitMQ.Client;

namespace PlanningService.IntegrationTests;

internal sealed record Received(JsonNode Body, IReadOnlyBasicProperties Properties);

/// <summary>A plain AMQP client, as the forestry division would write one. It keeps the highest revision of each order.</summary>
internal sealed class Amqp(Uri? address = null)
{
    public List<Received> Heard { get; } = [];

    public IEnumerable<JsonNode> Book => Heard.Select(message => message.Body).Where(body => body["orderId"] is not null)
        .GroupBy(order => order.Text("orderId")).Select(revisions => revisions.MaxBy(order => order.Number("revision"))!);

    public async Task<T> Use<T>(Func<IChannel, Task<T>> use)
    {
        await using var connection = await Broker.Connect(address ?? await TestServers.VirtualHost());
        await using var channel = await connection.CreateChannelAsync(
            new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
        return await use(channel);
    }

    /// <summary>Makes the service's queues quorum queues, as a company may before its first start, with RabbitMQ 4's limit.</summary>
    public Task DeclareQuorumQueues(int deliveryLimit = 20) => Use(async channel =>
    {
        var arguments = new Dictionary<string, object?> { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = deliveryLimit };
        foreach (var queue in new[] { "inbox", "inbox.errors", "weekly-plans", "orders.S" })
        {
            await channel.QueueDeclareAsync($"sawplan.{queue}", durable: true, exclusive: false, autoDelete: false, arguments);
        }

        return true;
    });

    public Task<uint> Count(string queue) => Use(channel => channel.MessageCountAsync(queue));

    /// <summary>Takes all that the queue now holds.</summary>
    public Task<List<Received>> Drain(string queue) => Use(async channel =>
    {
        var taken = new List<Received>();
        while (await channel.BasicGetAsync(queue, autoAck: false) is { } message)
        {
            taken.Add(new(JsonNode.Parse(message.Body.Span)!, message.BasicProperties));
            Heard.Add(taken[^1]);
            await channel.BasicAckAsync(message.DeliveryTag, false);
        }

        await channel.CloseAsync();
        return taken;
    });

    public Task Send(string exchange, params object[] messages) =>
        Use(async channel =>
        {
            foreach (var message in messages)
            {
                await channel.BasicPublishAsync(
                    exchange,
                    "sawplan.inbox",
                    mandatory: true,
                    Encoding.UTF8.GetBytes(message as string ?? JsonSerializer.Serialize(message, JsonSerializerOptions.Web)));
            }

            return true;
        });

    /// <summary>Every field of every order that the consumer holds is as the service lists it, and it holds no others.</summary>
    public async Task HoldsTheBookOf(Client service, string supplier)
    {
        await Drain($"sawplan.orders.{supplier}");
        var listed = (await service.All($"log-orders?supplier={supplier}")).ToDictionary(order => order.Text("orderId"));
        Assert.NotEmpty(listed);
        Assert.Equal(listed.Keys.Order(), Book.Select(order => order.Text("orderId")).Order());
        Assert.All(Book, order =>
            Assert.All(order.AsObject(), field =>
                Assert.True(
                    JsonNode.DeepEquals(listed[order.Text("orderId")][field.Key], field.Value),
                    $"{field.Key}: the consumer has {order.ToJsonString()}, and the service "
                        + $"{listed[order.Text("orderId")].ToJsonString()}")));
    }
}
