using System.CommandLine;
using System.Text;
using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Demo;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class DemoCommand
{
    public static Command Create(Terminal terminal)
    {
        var data = new Option<string?>("--data")
        {
            Description = "Keeps the demo in this folder. Without it, each run starts afresh",
            HelpName = "DIR",
        };
        var urls = ServerOptions.UrlsOption();
        return new Command("demo", Commands.Described("Runs the service with a synthetic company and some weeks of history.", "demo"))
        {
            data,
            urls,
        }.Awaits(
            async (parsed, cancel) =>
            {
                var listenOn = ServerOptions.Urls(parsed.GetValue(urls));
                if (Variables.Stated(Variables.BrokerKey) is not null
                    && Variables.Stated(Variables.DatabaseKey) is null)
                {
                    throw new CannotRunException(
                        Say($"The demo would send synthetic orders to the broker in {Variables.BrokerKey}. Unset it first."));
                }

                terminal.Tell(Say("Starting PostgreSQL and RabbitMQ"));
                await using var servers = await ServerOptions.Own(
                    parsed.GetValue(data) ?? await Afresh(Servers.UsualFolder + "-demo", cancel), cancel);
                var now = terminal.Clock.GetUtcNow();
                var clock = new MovableClock(terminal.Clock);
                var options = ServiceOptions.On(servers).WithStated() with
                {
                    Urls = listenOn,
                    Clock = clock,
                    Logging = logging => Telemetry.JsonLogs(logging.AddFilter("Quartz", LogLevel.Error)),
                };
                var isNew = await IsEmpty(servers.Database);
                clock.MoveTo(isNew ? DemoHistory.CycleTime(DemoHistory.FirstDay(now)).AddHours(-1) : now);
                await using var service = await Service.Start(options, cancel);
                if (isNew)
                {
                    await new DemoHistory(service, clock, terminal.Tell).Live(now, cancel);
                    await ShowOrders(service, servers.Broker, terminal, cancel);
                }

                terminal.Out.WriteLine(
                    $"""
                    Sawplan is listening on {service.Url}
                      Sign in with the key  {service.NewAdminKey
                        ?? (options.AdminKey is null ? "that was shown at the first start" : $"in {Variables.AdminKeyKey}")}
                      Orders as JSON        curl -H "Authorization: Bearer KEY" {service.Url}/api/v1/log-orders
                      The API               {service.Url}/openapi/v1.json
                    Ctrl-C stops it.
                    """);
                await servers.Watch(terminal.Tell, cancel);
            });
    }

    /// <summary>Opening and closing the folder first stops any servers that a killed demo left behind.</summary>
    private static async Task<string> Afresh(string folder, CancellationToken cancel)
    {
        if (Directory.Exists(folder))
        {
            await (await ServerOptions.Own(folder, cancel, start: false)).DisposeAsync();
            Directory.Delete(folder, recursive: true);
        }

        return folder;
    }

    /// <summary>Synthetic history never goes into a database that holds a company.</summary>
    private static async Task<bool> IsEmpty(string connection)
    {
        await using var database = new Database(connection);
        return !await database.HasSchema()
            || !(await new MasterStore(database).Current()).IsLoaded;
    }

    /// <summary>
    /// Reads the queue as the forestry division would, on a connection of its own.
    /// It acknowledges nothing, so the messages stay for others to try.
    /// </summary>
    private static async Task ShowOrders(Service service, Uri broker, Terminal terminal, CancellationToken cancel)
    {
        while (await Outbox.Oldest(service.Get<Database>(), mail: false) is not null)
        {
            await Task.Delay(100, cancel);
        }

        await using var connection = await Broker.Connect(broker, Trust.Stated(), cancel);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancel);
        var read = new List<LogOrderMessage>();
        while (await channel.BasicGetAsync(Queues.Orders("forestry"), autoAck: false, cancel) is { } message)
        {
            read.Add(Json.Read<LogOrderMessage>(Encoding.UTF8.GetString(message.Body.Span)));
        }

        var today = service.Get<KnowledgeReader>().Today(await service.Get<MasterStore>().Current());
        var book = read.GroupBy(order => order.OrderId)
            .Select(revisions => revisions.MaxBy(order => order.Revision)!)
            .Where(order => order.Status != "cancelled" && order.To >= today)
            .ToList();
        terminal.Show(
            new ReportTable(
                $"A separate consumer read {read.Count} messages from {Queues.Orders("forestry")}. The first of its "
                    + $"{book.Count} open orders:",
                ["Order", "Revision", "Status", ReportColumn.Volume("Volume")],
                [
                    .. book.OrderBy(order => order.Month + order.OrderId, StringComparer.Ordinal)
                        .Take(12)
                        .Select(order => new object?[] { order.OrderId, order.Revision, order.Status, order.Volume }),
                ]));
    }
}
