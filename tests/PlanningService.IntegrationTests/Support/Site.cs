using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using PlanningService.Contracts;
using PlanningService.Demo;
using PlanningService.Hosting;
using PlanningService.Storage;
using PlanningService.Tables;
using PlanningService.Work;

namespace PlanningService.IntegrationTests;

/// <summary>
/// A running service with a clock that the test moves. It starts at noon UTC on the case's first day, after that morning's cycle was due.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    public const string AdminKey = "sp_test-admin-key-0123456789";
    private readonly HashSet<string> queues =
    [
        Queues.WeeklyPlans, Queues.Inbox, Queues.InboxErrors, Workers.Queue, Queues.Orders("forestry"), Queues.Orders("S"),
    ];
    private Service? service;

    private Site(ServiceOptions options, DateTimeOffset now)
    {
        Clock.MoveTo(now);
        Options = options with
        {
            Urls = $"http://127.0.0.1:{PrivateFolder.FreePort()}",
            AdminKey = AdminKey,
            Clock = Clock,
            Solver = new SolverHere(),
            SchedulerPoll = TimeSpan.FromSeconds(1),
            Logging = logging => logging.AddProvider(new KeptLogs(Logs)).SetMinimumLevel(LogLevel.Information),
        };
        Admin = new Client(Options.Urls, AdminKey);
    }

    public MovableClock Clock { get; } = new(TimeProvider.System);

    public ServiceOptions Options { get; private set; }

    public Service Service => service!;

    public string Url => Options.Urls;

    public Client Admin { get; }

    public ConcurrentQueue<string> Logs { get; } = new();

    public Dictionary<string, string> Environment => new()
    {
        [Variables.DatabaseKey] = Options.Database,
        [Variables.OwnerKey] = Options.DatabaseOwner!,
        [Variables.BrokerKey] = Options.Broker.AbsoluteUri,
        [Variables.AdminKeyKey] = AdminKey,
    };

    /// <param name="c">Null leaves the service empty.</param>
    public static async Task<Site> Start(Case? c = null, Func<ServiceOptions, ServiceOptions>? configure = null)
    {
        var site = await Stopped(c?.AsOf ?? new DateOnly(2027, 3, 8), isMigrated: true);
        site.Options = configure?.Invoke(site.Options) ?? site.Options;
        try
        {
            await site.Restart();
            await (c is null ? Task.CompletedTask : site.Load(c));
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    /// <param name="isMigrated">False leaves its database empty.</param>
    public static async Task<Site> Stopped(DateOnly day, bool isMigrated = false) =>
        new(await TestServers.Fresh(isMigrated), new DateTimeOffset(day, new TimeOnly(12, 0), TimeSpan.Zero));

    public static byte[] Zip(Case c) => TableFiles.Zip(CaseTables.Of(Case.Schema, c));

    public async Task<Reply> Load(Case c)
    {
        queues.UnionWith(c.Suppliers.Select(row => Queues.Orders(row.Supplier)));
        return (await Admin.Send(HttpMethod.Put, "case", Zip(c))).Ok();
    }

    /// <summary>A client with a new key.</summary>
    public async Task<Client> As(string role, string[]? mills = null, string? supplier = null, string? name = null) =>
        new(Url, (await Admin.Post("keys", new { name = name ?? role, role, mills, supplier })).Text("key"));

    public void MoveTo(string instant) => Clock.MoveTo(DateTimeOffset.Parse(instant, System.Globalization.CultureInfo.InvariantCulture));

    public async Task Stop()
    {
        await (service?.DisposeAsync() ?? ValueTask.CompletedTask);
        service = null;
    }

    public async Task Restart()
    {
        await Stop();
        service = await Service.Start(Options);
    }

    /// <summary>Runs SQL as the database's owner, as somebody with the keys to the server could.</summary>
    public async Task<T> AsOwner<T>(Func<Sql, Task<T>> work)
    {
        await using var database = new Database(Options.DatabaseOwner!);
        return await database.Read(work);
    }

    /// <summary>The program itself, in a process that can be killed, on this site's servers and clock.</summary>
    public Node Run(params string[] args) => new(Clock, args, Environment);

    public async Task OutboxIsEmpty()
    {
        await using var database = new Database(Options.DatabaseOwner!);
        await Wait.Until("the outbox is empty", () => database.Read(db => db.Value<bool>("select not exists (select from outbox)")));
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        await TestServers.Clear(queues);
        Logs.Where(line => line.StartsWith("Warning", StringComparison.Ordinal) || line.StartsWith("Error", StringComparison.Ordinal))
            .Distinct()
            .Take(8)
            .ToList()
            .ForEach(line => TestContext.Current.TestOutputHelper?.WriteLine(line[..Math.Min(line.Length, 1500)]));
    }

    private sealed class KeptLogs(ConcurrentQueue<string> lines) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter) => lines.Enqueue($"{logLevel} {formatter(state, exception)} {exception}");

        public void Dispose() => GC.SuppressFinalize(this);
    }
}
