using System.Text.Json;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.Storage;

namespace PlanningService.IntegrationTests;

/// <summary>A PostgreSQL and a RabbitMQ in a temporary folder, started when they are first needed.</summary>
internal sealed class ServerPair : IAsyncDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("sawplan-servers-").FullName;
    private readonly SemaphoreSlim turn = new(1);
    private readonly Queue<string> unusedHosts = new();
    private readonly Lazy<Task> firstStart;
    private readonly bool isShared;
    private int named;

    public ServerPair(bool isShared)
    {
        this.isShared = isShared;
        Postgres = new(Path.Combine(folder, "postgres"));
        Rabbit = new(Path.Combine(folder, "rabbitmq"));
        firstStart = new(StartFirst);
    }

    public PrivatePostgres Postgres { get; }

    public PrivateRabbit Rabbit { get; }

    public Task Start() => Task.WhenAll(Postgres.Start(), Rabbit.Start());

    public async Task<string> NewDatabase()
    {
        await firstStart.Value;
        var name = NewName();
        await AsOwner($"create database {name}");
        return name;
    }

    public async Task<Uri> NewVirtualHost()
    {
        await firstStart.Value;
        await turn.WaitAsync();
        try
        {
            if (unusedHosts.Count == 0)
            {
                // Each call of rabbitmqctl starts an Erlang machine, so one call makes many.
                await MakeVirtualHosts(isShared ? 16 : 1);
            }

            var address = new Uri(Rabbit.Address, unusedHosts.Dequeue());
            await Rabbit.Server.Ready(async () => await (await Broker.Connect(address)).DisposeAsync(), CancellationToken.None);
            return address;
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>As after a failover that leaves the service on the standby.</summary>
    public Task SetReadOnly(bool readOnly) =>
        AsOwner($"alter system set default_transaction_read_only = {readOnly}", "select pg_reload_conf()");

    public async Task AsOwner(params string[] statements)
    {
        await using var admin = new Database(Postgres.Owner);
        foreach (var statement in statements)
        {
            await admin.Read(db => db.Run(statement));
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Postgres.Stop(), Rabbit.Server.Stop("KILL"));
        await Rabbit.Stop();
        Directory.Delete(folder, recursive: true);
        turn.Dispose();
    }

    private string NewName() => $"test{Interlocked.Increment(ref named)}";

    private async Task StartFirst()
    {
        await Start();
        if (isShared)
        {
            // Nobody kills the shared server, so it need not wait for the disk.
            await AsOwner("alter system set fsync = off", "select pg_reload_conf()");
        }
    }

    private async Task MakeVirtualHosts(int count)
    {
        var names = Enumerable.Range(0, count).Select(_ => NewName()).ToList();
        var file = Path.Combine(folder, "definitions.json");
        var definitions = new
        {
            vhosts = names.Select(name => new { name }),
            permissions = names.Select(vhost => new { user = "sawplan", vhost, configure = ".*", write = ".*", read = ".*" }),
        };
        await File.WriteAllTextAsync(file, JsonSerializer.Serialize(definitions));
        await Rabbit.Control("import_definitions", file);
        names.ForEach(unusedHosts.Enqueue);
    }
}
