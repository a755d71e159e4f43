using System.CommandLine;
using PlanningService.Contracts;
using PlanningService.Hosting;
using PlanningService.Work;

namespace PlanningService.Cli;

/// <summary>The commands that run the service or help to run it.</summary>
internal static class ServeCommands
{
    public static Option<string> DataOption() => new("--data") { Description = "Where the private servers keep their data", HelpName = "DIR", DefaultValueFactory = _ => Servers.UsualFolder };

    public static Option<string?> UrlsOption() => new("--urls") { Description = $"Where to listen. The default is {ServiceOptions.UsualUrl}", HelpName = "URL" };

    public static string Urls(string? stated)
    {
        var urls = stated ?? ServiceOptions.Stated("ASPNETCORE_URLS") ?? ServiceOptions.UsualUrl;
        return urls.Split(';').All(url => Uri.TryCreate(url.Replace("*", "any").Replace("+", "any"), UriKind.Absolute, out var parsed) && parsed is { Scheme: "http" or "https", AbsolutePath: "/" })
            ? urls
            : throw new BadInputException("--urls", null, $"'{urls}' is not an address to listen on.", $"Write it as {ServiceOptions.UsualUrl}.");
    }

    public static Command Serve(Terminal terminal)
    {
        var (data, urls) = (DataOption(), UrlsOption());
        var description = Commands.Described("Runs the service. With no servers named, it runs a PostgreSQL and a RabbitMQ of its own.", "serve --data /var/lib/sawplan");
        return new Command("serve", description) { data, urls }.Awaits(async (parsed, cancel) =>
        {
            var listenOn = Urls(parsed.GetValue(urls));
            await using var servers = await Own(parsed.GetRequiredValue(data), cancel);
            await using var service = await Service.Start(servers.Options().WithStated() with { Urls = listenOn, Clock = terminal.Clock }, cancel);
            terminal.Out.WriteLine($"Sawplan is listening on {service.Url}");
            if (service.NewAdminKey is { } key)
            {
                terminal.Out.WriteLine($"The admin key, shown this once: {key}");
            }

            await servers.Watch(terminal.Say, cancel);
        });
    }

    public static async Task<Servers> Own(string folder, CancellationToken cancel, bool start = true) => await Servers.Open(folder, Servers.Kinds.Both, cancel, start) is { IsGuest: false } servers
        ? servers
        : throw new CannotRunException($"Another Sawplan is using {folder}. Stop it, or name another folder with --data.");

    public static Command Worker(Terminal terminal)
    {
        var data = DataOption();
        return new Command("worker", Commands.Described($"Solves only, taking work from the broker in {ServiceOptions.BrokerKey}, or from that of the service under --data.", "worker")) { data }.Awaits(async (parsed, cancel) =>
        {
            using var worker = Service.Worker(new ServiceOptions("", await RunningBroker(parsed.GetRequiredValue(data), servers => Task.FromResult(servers.Broker), cancel)));
            await worker.StartAsync(cancel);
            terminal.Out.WriteLine("The worker is waiting for work.");
            await worker.WaitForShutdownAsync(cancel);
        });
    }

    public static Command BrokerAccount(Terminal terminal)
    {
        var (supplier, data) = (new Argument<string>("SUPPLIER") { Description = "As the case spells it" }, DataOption());
        var description = Commands.Described("Gives a supplier a broker account that reads only its own orders and answers only for itself.", "broker-account forestry");
        return new Command("broker-account", description) { supplier, data }.Awaits(async (parsed, cancel) =>
        {
            var name = parsed.GetRequiredValue(supplier);
            static string Quoted(string word) => $"'{word.Replace("'", "'\\''")}'";
            var account = Quoted(PrivateRabbit.AccountOf(name));
            terminal.Out.WriteLine(await RunningBroker(
                parsed.GetRequiredValue(data),
                async servers => servers.Rabbit is { } rabbit
                    ? (await rabbit.Admit(name)).AbsoluteUri
                    : $"# Run these on the broker's machine.\nrabbitmqctl add_user {account}\nrabbitmqctl set_permissions -p {Quoted(servers.Broker.AbsolutePath is "/" ? "/" : Uri.UnescapeDataString(servers.Broker.AbsolutePath[1..]))} {account} {string.Join(' ', PrivateRabbit.Rights(name).Select(Quoted))}",
                cancel));
            terminal.Say($"The account reads {Queues.Orders(name)}, and publishes its answers to the exchange {Queues.Replies(name)}.");
        });
    }

    /// <summary>The process in which the service runs a solver.</summary>
    public static Command SolveJob() => new Command(SolverProcess.CommandName) { Hidden = true }.Does((_, _) => SolverProcess.Serve());

    private static async Task<T> RunningBroker<T>(string folder, Func<Servers, Task<T>> use, CancellationToken cancel)
    {
        if (ServiceOptions.Stated(ServiceOptions.BrokerKey) is null && new Daemon(Path.Combine(folder, "rabbitmq"), "rabbitmq").Pid is null)
        {
            throw new CannotRunException($"No service is running under {folder}. Start one, name its folder with --data, or set {ServiceOptions.BrokerKey}.");
        }

        await using var servers = await Servers.Open(folder, Servers.Kinds.Broker, cancel);
        return await use(servers);
    }
}
