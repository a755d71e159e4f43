using System.CommandLine;
using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Hosting;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace PlanningService.Cli;

internal static class BrokerAccountCommand
{
    public static Command Create(Terminal terminal)
    {
        var supplier = new Argument<string>("SUPPLIER") { Description = "As the case spells it" };
        var data = ServerOptions.DataOption();
        var description = Commands.Described(
            "Gives a supplier a broker account that reads only its own orders and answers only for itself.", "broker-account forestry");
        return new Command("broker-account", description) { supplier, data }.Awaits(async (parsed, cancel) =>
        {
            var name = parsed.GetRequiredValue(supplier);
            async Task<string> Admit(Servers servers)
            {
                await RequireQueue(servers.Broker, name, cancel);
                return servers.Rabbit is { } rabbit ? (await rabbit.Admit(BrokerAccount.OfSupplier(name))).AbsoluteUri : Script(servers.Broker, name);
            }

            terminal.Out.WriteLine(await ServerOptions.RunningBroker(parsed.GetRequiredValue(data), Admit, cancel));
            terminal.Say($"The account reads {Queues.Orders(name)}, and publishes its answers to the exchange {Queues.Replies(name)}.");
        });
    }

    /// <summary>The service declares a queue for each supplier, so an account without one would be for a slip of the hand.</summary>
    private static async Task RequireQueue(Uri broker, string supplier, CancellationToken cancel)
    {
        try
        {
            await using var connection = await Broker.Connect(broker, cancel);
            await using var channel = await connection.CreateChannelAsync(cancellationToken: cancel);
            await channel.QueueDeclarePassiveAsync(Queues.Orders(supplier), cancel);
        }
        catch (OperationInterruptedException e) when (e.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            throw new BadInputException(
                "SUPPLIER",
                null,
                $"The service has no supplier '{supplier}'.",
                "Load the case first, and spell the name exactly as it does.");
        }
        catch (BrokerUnreachableException)
        {
            throw new CannotRunException("The broker is out of reach.");
        }
    }

    /// <summary>For a broker that is not ours to manage.</summary>
    private static string Script(Uri broker, string supplier)
    {
        var account = Quoted(BrokerAccount.OfSupplier(supplier).Name);
        var host = Quoted(broker.AbsolutePath is "/" ? "/" : Uri.UnescapeDataString(broker.AbsolutePath[1..]));
        return $"""
            # Run these on the broker's machine.
            rabbitmqctl add_user {account}
            rabbitmqctl set_permissions -p {host} {account} {string.Join(' ', BrokerAccount.OfSupplier(supplier).Rights.Select(Quoted))}
            """;
    }

    private static string Quoted(string word) => $"'{word.Replace("'", "'\\''")}'";
}
