// Keeps one supplier's order book in a file, and confirms every firm order.
using System.Text.Json;
using PlanningService.Contracts;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

if (args is not [var supplier, var file] || Environment.GetEnvironmentVariable("AMQP_URL") is not { } url)
{
    Console.Error.WriteLine("usage: AMQP_URL=amqp://… OrderConsumer SUPPLIER BOOK.json");
    return 2;
}

var json = JsonSerializerOptions.Web;
var book = File.Exists(file) ? JsonSerializer.Deserialize<Dictionary<string, LogOrderMessage>>(File.ReadAllBytes(file), json)! : [];
await using var connection = await new ConnectionFactory { Uri = new Uri(url) }.CreateConnectionAsync();
await using var channel = await connection.CreateChannelAsync(
    new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
ValueTask Reply<T>(T message) =>
    channel.BasicPublishAsync(
        Queues.Replies(supplier), "", true, new BasicProperties { Persistent = true }, JsonSerializer.SerializeToUtf8Bytes(message, json));

var consumer = new AsyncEventingBasicConsumer(channel);
consumer.ReceivedAsync += async (_, delivery) =>
{
    var order = JsonSerializer.Deserialize<LogOrderMessage>(delivery.Body.Span, json)!;
    if (order.Revision > (book.GetValueOrDefault(order.OrderId)?.Revision ?? 0))
    {
        if (order.Status == "firm")
        {
            await Reply(
                new OrderConfirmationMessage
                {
                    Id = $"{order.OrderId}#{order.Revision}",
                    OrderId = order.OrderId,
                    Revision = order.Revision,
                    Volume = order.Volume,
                });
        }

        book[order.OrderId] = order;
        await File.WriteAllBytesAsync(file + ".new", JsonSerializer.SerializeToUtf8Bytes(book, json));
        File.Move(file + ".new", file, overwrite: true);
        Console.WriteLine($"{order.OrderId} revision {order.Revision}: {order.Status}, {order.Volume} m³");
    }

    // Last, so that a crash before this line costs a repeat and never an order.
    await channel.BasicAckAsync(delivery.DeliveryTag, multiple: false);
};

if (book.Count == 0)
{
    await Reply(new OrderBookRequestMessage { Supplier = supplier });
}

await channel.BasicConsumeAsync(Queues.Orders(supplier), autoAck: false, consumer);
await Task.Delay(Timeout.Infinite);
return 0;
