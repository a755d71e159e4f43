using Npgsql;
using PlanningService.Access;
using PlanningService.Orders;
using PlanningService.Storage;

namespace PlanningService.Hosting;

/// <summary>One running <c>serve</c> node.</summary>
internal sealed class Service(WebApplication app, string? newAdminKey) : IAsyncDisposable
{
    public string Url => app.Urls.First();

    /// <summary>Set only on the start that had to make one up.</summary>
    public string? NewAdminKey => newAdminKey;

    public T Get<T>()
        where T : notnull => app.Services.GetRequiredService<T>();

    public static async Task<Service> Start(ServiceOptions options, CancellationToken cancel = default)
    {
        await Migrate(options, cancel);
        var app = Wiring.Node(options);
        try
        {
            await app.Services.GetRequiredService<OrderEditor>().ReissueIfRestored(Authors.Service);
            await app.StartAsync(cancel);

            // Only now, so that a start that fails cannot use up the one showing of the key.
            return new Service(app, await app.Services.GetRequiredService<KeyStore>().EnsureAdmin(options.AdminKey));
        }
        catch (Exception e)
        {
            await new Service(app, null).DisposeAsync();
            if (e is IOException)
            {
                throw new CannotRunException(Say($"{e.Message} Name another address with --urls."));
            }

            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await app.DisposeAsync();
    }

    /// <summary>The database may be starting along with us.</summary>
    private static async Task Migrate(ServiceOptions options, CancellationToken cancel)
    {
        var patience = System.Diagnostics.Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await Migrations.Apply(
                    options.DatabaseOwner ?? options.Database,
                    new NpgsqlConnectionStringBuilder(options.Database).Username ?? Environment.UserName);
                return;
            }
            catch (Exception e) when (Database.IsOutage(e) && patience.Elapsed.TotalSeconds < 30)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancel);
            }
            catch (PostgresException e) when (e.SqlState == PostgresErrorCodes.InsufficientPrivilege)
            {
                throw new CannotRunException(
                    Say($"The schema cannot be created or upgraded: {e.MessageText}. Name the database's owner in {Variables.OwnerKey}."));
            }
            catch (Exception e) when (e is NpgsqlException or System.Net.Sockets.SocketException)
            {
                throw new CannotRunException(Say($"The database cannot be used: {e.Message}"));
            }
        }
    }
}
