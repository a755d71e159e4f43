using System.CommandLine;
using PlanningService.Bus;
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
        var system = new Option<bool>("--system")
        {
            Description = "The name is of one of the company's own systems, which may write to the inbox and read the weekly plans",
        };
        var description = Commands.Described(
            "Gives a supplier a broker account that reads only its own orders and answers only for itself.", "broker-account forestry");
        return new Command("broker-account", description) { supplier, system, data }.Awaits(async (parsed, cancel) =>
        {
            var name = parsed.GetRequiredValue(supplier);
            var account = parsed.GetValue(system) ? BrokerAccount.OfSystem(name) : BrokerAccount.OfSupplier(name);
            async Task<string> Admit(Servers servers)
            {
                await RequireQueue(servers.Broker, account.Queue, name, cancel);
                return servers.Rabbit is { } rabbit ? (await rabbit.Admit(account)).AbsoluteUri : Script(servers.Broker, account);
            }

            terminal.Out.WriteLine(await ServerOptions.RunningBroker(parsed.GetRequiredValue(data), Admit, cancel));
            terminal.Tell(Say($"The account reads {account.Queue}, and publishes to the exchange {account.Exchange}."));
        });
    }

    /// <summary>The service declares a queue for each supplier, so an account without one would be for a slip of the hand.</summary>
    private static async Task RequireQueue(Uri broker, string queue, string supplier, CancellationToken cancel)
    {
        try
        {
            await using var connection = await Broker.Connect(broker, Trust.Stated(), cancel);
            await using var channel = await connection.CreateChannelAsync(cancellationToken: cancel);
            await channel.QueueDeclarePassiveAsync(queue, cancel);
        }
        catch (OperationInterruptedException e) when (e.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            throw new BadInputException(
                "SUPPLIER",
                null,
                Say($"The service has no supplier '{supplier}'."),
                Say("Load the case first, and spell the name exactly as it does."));
        }
        catch (BrokerUnreachableException)
        {
            throw new CannotRunException(Say("The broker is out of reach."));
        }
    }

    /// <summary>For a broker that is not ours to manage.</summary>
    private static string Script(Uri broker, BrokerAccount wanted)
    {
        var account = Quoted(wanted.Name);
        var host = Quoted(broker.AbsolutePath is "/" ? "/" : Uri.UnescapeDataString(broker.AbsolutePath[1..]));
        return $"""
            # Run these on the broker's machine.
            rabbitmqctl add_user {account}
            rabbitmqctl set_permissions -p {host} {account} {string.Join(' ', wanted.Rights.Select(Quoted))}
            """;
    }

    private static string Quoted(string word) => $"'{word.Replace("'", "'\\''")}'";
}
