using System.Collections.Concurrent;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.IntegrationTests;

[assembly: AssemblyFixture(typeof(TestServers))]

// More than there are cores, since a test spends much of its time waiting.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.All, MaxThreads = 6)]

namespace PlanningService.IntegrationTests;

/// <summary>
/// The servers of the test that is running. Tests share one real PostgreSQL and RabbitMQ, in which each has databases and a
/// virtual host of its own. A test that stops or upsets a whole server first asks for one of its own.
/// </summary>
public sealed class TestServers : IAsyncLifetime
{
    private static readonly DatabaseServer SharedDatabase = new(mayBeKilled: false);
    private static readonly BrokerServer SharedBroker = new(isShared: true);
    private static readonly ConcurrentDictionary<string, DatabaseServer> OwnDatabases = new();
    private static readonly ConcurrentDictionary<string, BrokerServer> OwnBrokers = new();
    private static readonly ConcurrentDictionary<string, Lazy<Task<Uri>>> VirtualHosts = new();

    internal static PrivatePostgres Postgres => DatabaseInUse.Postgres;

    internal static PrivateRabbit Rabbit => BrokerInUse.Rabbit;

    private static string Test => TestContext.Current.Test?.UniqueID ?? "";

    private static DatabaseServer DatabaseInUse => OwnDatabases.GetValueOrDefault(Test, SharedDatabase);

    private static BrokerServer BrokerInUse => OwnBrokers.GetValueOrDefault(Test, SharedBroker);

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync() =>
        await Task.WhenAll(SharedDatabase.DisposeAsync().AsTask(), SharedBroker.DisposeAsync().AsTask());

    internal static DatabaseServer OwnDatabase(bool mayBeKilled = false) => OwnDatabases[Test] = new(mayBeKilled);

    internal static BrokerServer OwnBroker(params string[] settings) => OwnBrokers[Test] = new(isShared: false, settings);

    /// <summary>The address of this test's virtual host.</summary>
    internal static Task<Uri> VirtualHost() => VirtualHosts.GetOrAdd(Test, _ => new(BrokerInUse.NewVirtualHost)).Value;

    /// <summary>The address of an account on this test's virtual host.</summary>
    internal static async Task<Uri> Admit(BrokerAccount account) => await Rabbit.Admit(account, (await VirtualHost()).AbsolutePath[1..]);

    internal static async Task<ServiceOptions> Fresh(bool isMigrated = false)
    {
        var broker = VirtualHost();
        var database = await DatabaseInUse.NewDatabase(isMigrated);
        return new(Postgres.Connection(PrivatePostgres.ServiceRole, database), await broker)
        {
            DatabaseOwner = Postgres.Connection(PrivatePostgres.OwnerRole, database),
        };
    }

    /// <summary>Leaves no messages for the test's next site.</summary>
    internal static async Task Clear(IEnumerable<string> queues)
    {
        if (BrokerInUse == SharedBroker)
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
