using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Access;
using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Orders;
using PlanningService.Storage;
using PlanningService.Tables;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace PlanningService.Messaging;

/// <summary>
/// Takes confirmations and facts from any AMQP client. A message is acknowledged once it is recorded or safe in the
/// error queue. While the database is away it holds the one message that it has and takes no other, since a quorum queue
/// drops a message that is handed back too often.
/// </summary>
internal sealed class Inbox(
    Broker broker, Database database, MasterStore masters, FactRecorder facts, OrderEditor orders, Wakeups wakeups, ILogger<Inbox> log)
    : Loop(wakeups, log)
{
    public const string ReasonHeader = "x-sawplan-reason";
    /// <summary>The same reason with its key and values, for readers of another language.</summary>
    public const string KeyedReasonHeader = "x-sawplan-reason-keyed";
    public const string ExchangeHeader = "x-sawplan-exchange";
    private const int LongestReason = 4000;
    private (IChannel Channel, AsyncEventingBasicConsumer Consumer)? listening;

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        if (listening is not { Channel.IsOpen: true, Consumer.IsRunning: true })
        {
            listening?.Channel.Dispose();
            listening = null;
            await broker.Declare([], stopping);
            await database.RequireWritable();
            var channel = await broker.Channel(stopping);

            // One at a time keeps a sender's messages in order.
            await channel.BasicQosAsync(0, 1, false, stopping);
            var consumer = new AsyncEventingBasicConsumer(channel);
            consumer.ReceivedAsync += (_, delivery) => Take(channel, delivery, stopping);
            await channel.BasicConsumeAsync(Queues.Inbox, autoAck: false, consumer, stopping);
            listening = (channel, consumer);
            await Task.Delay(Poll, stopping);
        }

        return false;
    }

    /// <summary>The broker says which exchange a message came through, and a supplier's account can write only to its own.</summary>
    public static string? SupplierOf(string exchange) =>
        exchange.StartsWith(Queues.Replies(""), StringComparison.Ordinal) ? exchange[Queues.Replies("").Length..] : null;

    private static Caller Sender(BasicDeliverEventArgs delivery) => SupplierOf(delivery.Exchange) is { } supplier
        ? new($"bus:{supplier}", Role.Supplier, [], supplier)
        : new(delivery.BasicProperties.UserId is { } account ? $"bus:{account}" : Authors.Bus, Role.Planner, [], null);

    private static JsonObject Parse(ReadOnlyMemory<byte> body)
    {
        try
        {
            var text =
                body.Length <= Limits.FileBytes
                    ? Encoding.UTF8.GetString(body.Span).TrimStart('\ufeff')
                    : throw Limits.Past("message", $"{Limits.FileBytes >> 20} MB");
            return JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false }) as JsonObject
                ?? throw new JsonException("It is not one object.");
        }
        catch (JsonException e)
        {
            throw new BadInputException("message", null, Say($"This is not a JSON object: {e.Message}"));
        }
    }

    private async Task Take(IChannel channel, BasicDeliverEventArgs delivery, CancellationToken stopping)
    {
        while (channel.IsOpen && !stopping.IsCancellationRequested)
        {
            try
            {
                await HandleOrPark(channel, delivery, stopping);
                await channel.BasicAckAsync(delivery.DeliveryTag, false, stopping);
                return;
            }
            catch (Exception)
            {
                await Task.Delay(Poll, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task HandleOrPark(IChannel channel, BasicDeliverEventArgs delivery, CancellationToken stopping)
    {
        try
        {
            await Handle(delivery);
        }
        catch (Exception e) when (!Database.IsOutage(e) && !stopping.IsCancellationRequested)
        {
            var why = Failures.IsRefusal(e) ? Message.Of(e) : Say("The service could not handle this message. Its log has the cause.");
            var reason = why.ToString();
            var parked = Copy(delivery.BasicProperties);
            parked.Headers = new Dictionary<string, object?>
            {
                [ReasonHeader] = reason[..Math.Min(reason.Length, LongestReason)],
                [KeyedReasonHeader] = reason.Length <= LongestReason ? Json.Write(new KeyedReason(why)) : "",
                [ExchangeHeader] = delivery.Exchange,
            };
            try
            {
                await channel.BasicPublishAsync("", Queues.InboxErrors, mandatory: true, parked, delivery.Body, stopping);
            }
            catch (RabbitMQ.Client.Exceptions.PublishException)
            {
                // Someone may have deleted the queue.
                await broker.Declare([], stopping);
                throw;
            }

            log.LogWarning(Failures.IsRefusal(e) ? null : e, "A message went to {Queue}: {Reason}", Queues.InboxErrors, reason);
            Wakeups.Raise();
        }
    }

    /// <summary>Not the sender's user id, which the broker would refuse from us, nor an expiry, which would lose the message.</summary>
    public static BasicProperties Copy(IReadOnlyBasicProperties sent) =>
        new() { Persistent = true, MessageId = sent.MessageId, Type = sent.Type, ContentType = sent.ContentType };

    private async Task Handle(BasicDeliverEventArgs delivery)
    {
        var message = Parse(delivery.Body);
        var sender = Sender(delivery).After((await masters.Current()).Renames);
        var type = message["type"]?.ToString() ?? delivery.BasicProperties.Type;
        message.Remove("type");
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        if (type == "order-confirmation")
        {
            await orders.Answer(RecordReader.One<Confirmation>(type, body), sender);
        }
        else if (type == "order-book-request")
        {
            await orders.Resend(RecordReader.One<BookRequest>(type, body, (await masters.Current()).Context).Supplier, sender);
        }
        else
        {
            var kind = FactKind.All.FirstOrDefault(kind => kind.Name == type)
                ?? throw new BadInputException(
                    "message",
                    "type",
                    type is null ? Say("It has no type.") : Say($"'{type}' is not a type."),
                    Say($"Use order-confirmation, order-book-request, {string.Join(", ", FactKind.All.Select(kind => kind.Name))}."));
            await facts.Record(
                kind,
                body,
                sender.Role == Role.Supplier
                    ? throw new ForbiddenException(Say("A supplier's account may answer orders, but not record facts."))
                    : sender);
        }
    }
}
