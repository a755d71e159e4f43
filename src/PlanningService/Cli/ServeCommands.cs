using System.CommandLine;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Work;

namespace PlanningService.Cli;

/// <summary>The commands that run the service or help to run it.</summary>
internal static class ServeCommands
{
    public static Command Serve(Terminal terminal)
    {
        var data = ServerOptions.DataOption();
        var urls = ServerOptions.UrlsOption();
        var watch = new Option<string?>("--watch")
        {
            Description = $"A folder whose files are read through their mappings. Default: {Variables.WatchKey}",
            HelpName = "DIR",
        };
        var description = Commands.Described(
            "Runs the service. With no servers named, it runs a PostgreSQL and a RabbitMQ of its own.", "serve --data /var/lib/sawplan");
        return new Command("serve", description) { data, urls, watch }.Awaits(async (parsed, cancel) =>
        {
            var listenOn = ServerOptions.Urls(parsed.GetValue(urls));
            if (parsed.GetValue(watch) is { } folder && !Directory.Exists(folder))
            {
                throw new BadInputException("--watch", null, Say($"There is no folder {folder}."), Say("Create it, or name another."));
            }

            await using var servers = await ServerOptions.Own(parsed.GetRequiredValue(data), cancel);
            if (servers.Rabbit?.Notice is { } notice)
            {
                terminal.Tell(notice);
            }

            var options = ServiceOptions.On(servers).WithStated() with { Urls = listenOn, Clock = terminal.Clock };
            options = options with { WatchedFolder = parsed.GetValue(watch) ?? options.WatchedFolder };
            await using var service = await Service.Start(options, cancel);
            terminal.Out.WriteLine($"Sawplan is listening on {service.Url}");
            if (service.NewAdminKey is { } key)
            {
                terminal.Out.WriteLine($"The admin key, shown this once: {key}");
            }

            await servers.Watch(terminal.Tell, cancel);
        });
    }

    public static Command Worker(Terminal terminal)
    {
        var data = ServerOptions.DataOption();
        var description = Commands.Described(
            $"Solves only, taking work from the broker in {Variables.BrokerKey}, or from that of the service under --data.", "worker");
        return new Command("worker", description) { data }.Awaits(async (parsed, cancel) =>
        {
            var folder = parsed.GetRequiredValue(data);
            var broker = await ServerOptions.RunningBroker(folder, servers => Task.FromResult(servers.Broker), cancel);
            using var worker = Wiring.Worker(new ServiceOptions("", broker) { Trust = Trust.Stated() });
            await worker.StartAsync(cancel);
            terminal.Out.WriteLine("The worker is waiting for work.");
            await worker.WaitForShutdownAsync(cancel);
        });
    }

    /// <summary>The process in which the service runs a solver.</summary>
    public static Command SolveJob() =>
        new Command(SolverProcess.CommandName) { Hidden = true }.Does((_, _) => SolverProcess.Serve(Solvers.Solve));
}
