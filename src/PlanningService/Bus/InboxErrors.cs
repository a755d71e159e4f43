using System.Text;
using PlanningService.Contracts;
using RabbitMQ.Client;

namespace PlanningService.Bus;

internal sealed record RefusedMessage(string? MessageId, string Reason, string Body);

/// <summary>Shows the error queue, and sends it through the inbox again once the cause is mended.</summary>
internal sealed class InboxErrors(Broker broker)
{
    private const int MostShown = 100;
    private const int LongestBody = 2000;

    /// <summary>Nothing is acknowledged, so every message is back in the queue when the channel closes.</summary>
    public async Task<List<RefusedMessage>> Peek(CancellationToken cancel)
    {
        await using var channel = await broker.Channel(cancel);
        var refused = new List<RefusedMessage>();
        while (refused.Count < MostShown && await channel.BasicGetAsync(Queues.InboxErrors, autoAck: false, cancel) is { } message)
        {
            refused.Add(new(message.BasicProperties.MessageId, Header(message, Inbox.ReasonHeader), Encoding.UTF8.GetString(message.Body.Span[..Math.Min(message.Body.Length, LongestBody)])));
        }

        await channel.CloseAsync(cancel);
        return refused;
    }

    /// <summary>Each goes back through the exchange that it came by, so that it keeps its sender's rights and no more.</summary>
    public async Task<int> Retry(CancellationToken cancel)
    {
        await using var channel = await broker.Channel(cancel);
        var (waiting, sent) = (await channel.MessageCountAsync(Queues.InboxErrors, cancel), 0);
        for (; sent < waiting && await channel.BasicGetAsync(Queues.InboxErrors, autoAck: false, cancel) is { } message; sent++)
        {
            await channel.BasicPublishAsync(Header(message, Inbox.ExchangeHeader), Queues.Inbox, mandatory: true, Inbox.Copy(message.BasicProperties), message.Body, cancel);
            await channel.BasicAckAsync(message.DeliveryTag, false, cancel);
        }

        await channel.CloseAsync(cancel);
        return sent;
    }

    private static string Header(BasicGetResult message, string name) =>
        message.BasicProperties.Headers?.TryGetValue(name, out var value) == true && value is byte[] text ? Encoding.UTF8.GetString(text) : "";
}
