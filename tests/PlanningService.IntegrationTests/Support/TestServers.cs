using System.Collections.Concurrent;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.IntegrationTests;

[assembly: AssemblyFixture(typeof(TestServers))]

// More than there are cores, since a test spends much of its time waiting.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.All, MaxThreads = 4)]

namespace PlanningService.IntegrationTests;

/// <summary>
/// The servers of the test that is running. Tests share one real PostgreSQL and RabbitMQ, in which each has databases and a
/// virtual host of its own. A test that stops or upsets a whole server first calls <see cref="OfItsOwn"/>.
/// </summary>
public sealed class TestServers : IAsyncLifetime
{
    private static readonly ServerPair Shared = new(isShared: true);
    private static readonly ConcurrentDictionary<string, ServerPair> Own = new();
    private static readonly ConcurrentDictionary<string, Lazy<Task<Uri>>> VirtualHosts = new();

    internal static PrivatePostgres Postgres => Pair.Postgres;

    internal static PrivateRabbit Rabbit => Pair.Rabbit;

    private static string Test => TestContext.Current.Test?.UniqueID ?? "";

    private static ServerPair Pair => Own.GetValueOrDefault(Test, Shared);

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public ValueTask DisposeAsync() => Shared.DisposeAsync();

    internal static ServerPair OfItsOwn(params string[] brokerSettings) =>
        Own[Test] = new ServerPair(isShared: false) { Rabbit = { Settings = brokerSettings } };

    internal static Task Start() => Pair.Start();

    /// <summary>The address of this test's virtual host.</summary>
    internal static Task<Uri> VirtualHost() => VirtualHosts.GetOrAdd(Test, _ => new(Pair.NewVirtualHost)).Value;

    /// <summary>The address of an account on this test's virtual host.</summary>
    internal static async Task<Uri> Admit(BrokerAccount account) => await Rabbit.Admit(account, (await VirtualHost()).AbsolutePath[1..]);

    internal static async Task<ServiceOptions> Fresh()
    {
        var broker = await VirtualHost();
        var database = await Pair.NewDatabase();
        return new(Postgres.Connection(PrivatePostgres.ServiceRole, database), broker)
        {
            DatabaseOwner = Postgres.Connection(PrivatePostgres.OwnerRole, database),
        };
    }

    /// <summary>Leaves no messages for the test's next site.</summary>
    internal static async Task Clear(IEnumerable<string> queues)
    {
        if (Pair == Shared)
        {
            await using var connection = await Broker.Connect(await VirtualHost());
            await using var channel = await connection.CreateChannelAsync();
            foreach (var queue in queues)
            {
                await channel.QueueDeleteAsync(queue, ifUnused: false, ifEmpty: false);
            }
        }
    }
}
