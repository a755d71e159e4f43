using Npgsql;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.IntegrationTests;
using PlanningService.Storage;

[assembly: AssemblyFixture(typeof(TestServers))]

// The queue names are fixed, and some tests stop the servers.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]

namespace PlanningService.IntegrationTests;

/// <summary>One real PostgreSQL and RabbitMQ for the whole run. Each test gets a database of its own and empty queues.</summary>
public sealed class TestServers : IAsyncLifetime
{
    private static readonly string Folder = Directory.CreateTempSubdirectory("sawplan-servers-").FullName;
    private static int databases;

    internal static PrivatePostgres Postgres { get; } = new(Path.Combine(Folder, "postgres"));

    internal static PrivateRabbit Rabbit { get; } = new(Path.Combine(Folder, "rabbitmq"));

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Postgres.Stop(), Rabbit.Stop());
        Directory.Delete(Folder, recursive: true);
    }

    internal static Task Start() => Task.WhenAll(Postgres.Start(), Rabbit.Start());

    internal static async Task<ServiceOptions> Fresh()
    {
        await Start();
        var name = $"test{Interlocked.Increment(ref databases)}";
        await using var admin = new Database(Postgres.Owner);
        await admin.Read(db => db.Run($"create database {name}"));
        return new(Postgres.Connection(PrivatePostgres.ServiceRole, name), Rabbit.Address)
        {
            DatabaseOwner = Postgres.Connection(PrivatePostgres.OwnerRole, name),
        };
    }

    internal static async Task Clear(IEnumerable<string> queues)
    {
        await Start();
        NpgsqlConnection.ClearAllPools();
        await using var connection = await Broker.Connect(Rabbit.Address);
        await using var channel = await connection.CreateChannelAsync();
        foreach (var queue in queues)
        {
            await channel.QueueDeleteAsync(queue, ifUnused: false, ifEmpty: false);
        }
    }
}
