using System.Text.Json;
using PlanningService.Bus;
using PlanningService.Hosting;

namespace PlanningService.IntegrationTests;

/// <summary>A RabbitMQ in a temporary folder, started when it is first needed.</summary>
internal sealed class BrokerServer : IAsyncDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("sawplan-rabbitmq-").FullName;
    private readonly SemaphoreSlim turn = new(1);
    private readonly Queue<string> unusedHosts = new();
    private readonly Lazy<Task> started;
    private readonly bool isShared;
    private int named;

    public BrokerServer(bool isShared, params string[] settings)
    {
        this.isShared = isShared;
        Rabbit = new(Path.Combine(folder, "rabbitmq")) { Settings = settings };
        started = new(() => Rabbit.Start());
    }

    public PrivateRabbit Rabbit { get; }

    public Task Started => started.Value;

    public async Task<Uri> NewVirtualHost()
    {
        await Started;
        if (!isShared)
        {
            return Rabbit.Address;
        }

        await turn.WaitAsync();
        try
        {
            if (unusedHosts.Count == 0)
            {
                // Each call of rabbitmqctl starts an Erlang machine, so one call makes many.
                await MakeVirtualHosts(32);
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

    public async ValueTask DisposeAsync()
    {
        await Rabbit.Server.Stop("KILL");
        await Rabbit.Stop();
        Directory.Delete(folder, recursive: true);
        turn.Dispose();
    }

    private async Task MakeVirtualHosts(int count)
    {
        var names = Enumerable.Range(0, count).Select(_ => $"test{++named}").ToList();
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
