namespace PlanningService.Hosting;

/// <summary>The database and broker that a command works with: those that are named, else private ones under the data folder.</summary>
internal sealed class Servers : IAsyncDisposable
{
    private readonly string? database = Variables.StatedDatabase(Variables.DatabaseKey);
    private readonly Uri? broker = Variables.StatedUrl(Variables.BrokerKey, "amqp", "amqps");

    /// <summary>Held by the one process that starts and stops the private servers.</summary>
    private FileStream? ownership;

    [Flags]
    public enum Kinds { Database = 1, Broker = 2, Both = 3 }

    public static string UsualFolder =>
        Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "sawplan");

    public PrivatePostgres? Postgres { get; private set; }

    public PrivateRabbit? Rabbit { get; private set; }

    public string Database => database ?? Postgres!.Service;

    public string? DatabaseOwner => database is null ? Postgres!.Owner : Variables.StatedDatabase(Variables.OwnerKey);

    public Uri Broker => broker ?? Rabbit!.Address;

    /// <summary>Another process runs the private servers, and this one only uses them.</summary>
    public bool IsGuest => ownership is null && (Postgres is not null || Rabbit is not null);

    public static async Task<Servers> Open(string folder, Kinds needed, CancellationToken cancel, bool start = true)
    {
        var servers = new Servers();
        try
        {
            servers.Postgres = needed.HasFlag(Kinds.Database) && servers.database is null ? new(Path.Combine(folder, "postgres")) : null;
            servers.Rabbit = needed.HasFlag(Kinds.Broker) && servers.broker is null ? new(Path.Combine(folder, "rabbitmq")) : null;
            servers.ownership = servers.IsGuest ? Own(folder) : null;
            if (start && servers.ownership is not null)
            {
                await Task.WhenAll(
                    servers.Postgres?.Start(cancel) ?? Task.CompletedTask, servers.Rabbit?.Start(cancel) ?? Task.CompletedTask);
            }

            return servers;
        }
        catch (Exception e)
        {
            await servers.DisposeAsync();
            if (e is UnauthorizedAccessException or IOException)
            {
                throw new CannotRunException(Say($"The data folder cannot be used: {e.Message} Name another with --data."));
            }

            throw;
        }
    }

    /// <summary>Until it is cancelled, starts again any private server that has died.</summary>
    public async Task Watch(Action<string> say, CancellationToken cancel)
    {
        while (!cancel.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancel);
                if (Postgres is { Server.Pid: null })
                {
                    await Postgres.Start(cancel);
                }

                if (Rabbit is { Server.Pid: null })
                {
                    await Rabbit.Start(cancel);
                }
            }
            catch (Exception e)
            {
                if (!cancel.IsCancellationRequested)
                {
                    say(e.Message);
                }
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (ownership is not null)
        {
            await Task.WhenAll(Postgres?.Stop() ?? Task.CompletedTask, Rabbit?.Stop() ?? Task.CompletedTask);
            await ownership.DisposeAsync();
        }
    }

    private static FileStream? Own(string folder)
    {
        try
        {
            return new FileStream(Path.Combine(folder, "lock"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
