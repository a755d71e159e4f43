using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using PlanningService.Access;
using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Storage;
using RabbitMQ.Client;

namespace PlanningService.Messaging;

/// <param name="Id">Ours, and the same for messages that are alike.</param>
/// <param name="Supplier">Null where it came from the company's own systems.</param>
internal sealed record RefusedMessage(string Id, string? MessageId, string? Supplier, Message Reason, string Body);

internal sealed record KeyedReason(Message Reason);

/// <summary>Shows the error queue, and sends it through the inbox again once the cause is mended.</summary>
internal sealed class InboxErrors(Broker broker, MasterStore masters, Wakeups wakeups, ILogger<InboxErrors> log) : IDisposable
{
    private const int MostShown = 100;
    private const int MostSearched = 2000;
    private const int LongestBody = 2000;

    /// <summary>A message that one reader holds is hidden from the next, so they take turns.</summary>
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>What the present reader has taken and not acknowledged.</summary>
    private readonly List<BasicGetResult> held = [];

    public Task<int> Count(CancellationToken cancel) =>
        InTurn(async channel => (int)await channel.MessageCountAsync(Queues.InboxErrors, cancel), cancel);

    /// <summary>A supplier sees only its own.</summary>
    public async Task<List<RefusedMessage>> Peek(Caller caller, CancellationToken cancel)
    {
        var account = caller.Role == Role.Supplier
            ? (await masters.Current()).Master.Renames().First(NameKind.Supplier, caller.Supplier!)
            : null;
        return await InTurn(
            async channel => await Waiting(channel, cancel).Select(Shown).Where(message => account is null || message.Supplier == account)
                .Take(MostShown).ToListAsync(cancel),
            cancel);
    }

    /// <summary>Each goes back through the exchange that it came by, so that it keeps its sender's rights and no more.</summary>
    public Task<int> Retry(CancellationToken cancel) => InTurn(channel => Retry(channel, cancel), cancel);

    /// <summary>Only those that are named, so that none goes unseen. The log keeps what they said.</summary>
    public Task<int> Discard(IReadOnlyCollection<string> ids, Caller caller, CancellationToken cancel) =>
        InTurn(channel => Discard(channel, ids, caller, cancel), cancel);

    public void Dispose() => turn.Dispose();

    private async Task<int> Retry(IChannel channel, CancellationToken cancel)
    {
        var sent = await SendEach(
            channel,
            await channel.MessageCountAsync(Queues.InboxErrors, cancel),
            message => channel.BasicPublishAsync(
                Header(message, Inbox.ExchangeHeader), Queues.Inbox, true, Inbox.Copy(message.BasicProperties), message.Body, cancel),
            cancel);
        wakeups.Raise();
        return sent;
    }

    /// <summary>A quorum queue counts each look as a delivery and drops a message after so many, so worn ones go back as new.</summary>
    private async Task PutBack(IChannel channel)
    {
        ValueTask Renew(BasicGetResult message)
        {
            var properties = Inbox.Copy(message.BasicProperties);
            string[] headers = [Inbox.ReasonHeader, Inbox.KeyedReasonHeader, Inbox.ExchangeHeader];
            properties.Headers = headers.ToDictionary(name => name, object? (name) => Header(message, name));
            return channel.BasicPublishAsync("", Queues.InboxErrors, mandatory: true, properties, message.Body);
        }

        if (!held.Exists(message => message.BasicProperties.Headers?.ContainsKey("x-delivery-count") == true))
        {
            await channel.BasicNackAsync(0, multiple: true, requeue: true);

            // A quorum queue takes them back a moment later, and the next reader must find them.
            for (var tries = 0; tries < 20 && await channel.MessageCountAsync(Queues.InboxErrors) < held.Count; tries++)
            {
                await Task.Delay(50);
            }

            return;
        }

        // Those that were not looked at follow, which keeps the order.
        var unseen = await channel.MessageCountAsync(Queues.InboxErrors);
        foreach (var message in held)
        {
            await Renew(message);
            await channel.BasicAckAsync(message.DeliveryTag, false);
        }

        await SendEach(channel, unseen, Renew, CancellationToken.None);
    }

    private static async Task<int> SendEach(IChannel channel, uint waiting, Func<BasicGetResult, ValueTask> send, CancellationToken cancel)
    {
        var sent = 0;
        for (; sent < waiting && await channel.BasicGetAsync(Queues.InboxErrors, autoAck: false, cancel) is { } message; sent++)
        {
            await send(message);
            await channel.BasicAckAsync(message.DeliveryTag, false, cancel);
        }

        return sent;
    }

    private async Task<int> Discard(IChannel channel, IReadOnlyCollection<string> ids, Caller caller, CancellationToken cancel)
    {
        var discarded = 0;
        await foreach (var message in Waiting(channel, cancel).Where(message => ids.Contains(Shown(message).Id)))
        {
            log.LogInformation("{Caller} discarded a refused message: {Body}", caller.Name, Shown(message).Body);
            await channel.BasicAckAsync(message.DeliveryTag, false, cancel);
            held.Remove(message);
            discarded++;
        }

        wakeups.Raise();
        return discarded;
    }

    /// <summary>What is not acknowledged goes back into the queue.</summary>
    private async Task<T> InTurn<T>(Func<IChannel, Task<T>> use, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            await using var channel = await broker.Channel(cancel);
            var result = await use(channel);
            await PutBack(channel);
            await channel.CloseAsync(cancel);
            return result;
        }
        finally
        {
            held.Clear();
            turn.Release();
        }
    }

    private async IAsyncEnumerable<BasicGetResult> Waiting(IChannel channel, [EnumeratorCancellation] CancellationToken cancel)
    {
        for (var n = 0; n < MostSearched && await channel.BasicGetAsync(Queues.InboxErrors, autoAck: false, cancel) is { } message; n++)
        {
            held.Add(message);
            yield return message;
        }
    }

    private static RefusedMessage Shown(BasicGetResult message)
    {
        var exchange = Header(message, Inbox.ExchangeHeader);
        var body = Encoding.UTF8.GetString(message.Body.Span[..Math.Min(message.Body.Length, 4 * LongestBody)]);
        return new(
            Messages.IdOf($"{exchange}\n{Convert.ToHexString(SHA256.HashData(message.Body.Span))}").ToString("N"),
            message.BasicProperties.MessageId,
            Inbox.SupplierOf(exchange),
            Header(message, Inbox.KeyedReasonHeader) is ['{', ..] keyed
                ? Json.Read<KeyedReason>(keyed).Reason
                : Message.FromEnglish(Header(message, Inbox.ReasonHeader)),
            body[..Math.Min(body.Length, LongestBody)]);
    }

    private static string Header(BasicGetResult message, string name) =>
        message.BasicProperties.Headers?.TryGetValue(name, out var value) == true && value is byte[] text
            ? Encoding.UTF8.GetString(text)
            : "";
}
