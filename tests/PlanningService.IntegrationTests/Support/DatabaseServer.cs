using PlanningService.Hosting;
using PlanningService.Storage;

namespace PlanningService.IntegrationTests;

/// <summary>A PostgreSQL in a temporary folder, started when it is first needed.</summary>
internal sealed class DatabaseServer : IAsyncDisposable
{
    private const string Template = "migrated";

    private readonly string folder = Directory.CreateTempSubdirectory("sawplan-postgres-").FullName;
    private readonly Lazy<Task> started;
    private readonly Lazy<Task> templateMade;
    private int named;

    public DatabaseServer(bool mayBeKilled)
    {
        Postgres = new(Path.Combine(folder, "postgres"));
        started = new(() => Start(mayBeKilled));
        templateMade = new(MakeTemplate);
    }

    public PrivatePostgres Postgres { get; }

    public Task Started => started.Value;

    /// <param name="isMigrated">A copy of a database that has the schema, which is quicker than running its scripts again.</param>
    public async Task<string> NewDatabase(bool isMigrated)
    {
        await (isMigrated ? templateMade.Value : Started);
        var name = $"test{Interlocked.Increment(ref named)}";
        await AsOwner($"create database {name} template {(isMigrated ? Template : "template1")}");
        return name;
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
        await Postgres.Stop();
        Directory.Delete(folder, recursive: true);
    }

    private async Task Start(bool mayBeKilled)
    {
        await Postgres.Start();
        if (!mayBeKilled)
        {
            // It need not wait for the disk, nor tidy databases that are used once.
            await AsOwner(
                "alter system set fsync = off", "alter system set full_page_writes = off", "alter system set autovacuum = off",
                "select pg_reload_conf()");
        }
    }

    private async Task MakeTemplate()
    {
        await Started;
        await AsOwner($"create database {Template}");
        await Migrations.Apply(Postgres.Connection(PrivatePostgres.OwnerRole, Template), PrivatePostgres.ServiceRole);
    }
}
