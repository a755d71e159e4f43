using System.Data;
using System.Net.Sockets;
using Marten;
using Npgsql;

namespace PlanningService.Storage;

/// <summary>The service's connections to PostgreSQL.</summary>
internal sealed class Database : IAsyncDisposable
{
    public const string Schema = "sawplan";

    /// <summary>
    /// The server drops a node that has been silent for 30 s, and with it that node's locks. These are statements and not
    /// start-up parameters, which PgBouncer refuses.
    /// </summary>
    private const string SessionSettings =
        $"""
        set search_path = {Schema};
        set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3; set tcp_user_timeout = 30000
        """;

    private readonly Lazy<DocumentStore> events;

    public Database(string connectionString)
    {
        Source = Connections(connectionString);
        events = new(() => EventReader.StoreOn(Source));
    }

    public NpgsqlDataSource Source { get; }

    /// <summary>The database is out of reach, restarting or read-only, so the same work may succeed later.</summary>
    public static bool IsOutage(Exception? e) => e switch
    {
        null => false,
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction } => true,
        PostgresException postgres => postgres.IsTransient || postgres.SqlState.StartsWith("57", StringComparison.Ordinal),
        NpgsqlException or SocketException => true,
        _ => IsOutage(e.InnerException),
    };

    public static bool IsNullCharacter(Exception e) => e is PostgresException { SqlState: PostgresErrorCodes.CharacterNotInRepertoire };

    public async Task<Sql> Open() => new(await Source.OpenConnectionAsync(), events);

    public async Task<Sql> Begin(IsolationLevel isolation = IsolationLevel.ReadCommitted)
    {
        var connection = await Source.OpenConnectionAsync();
        return new(connection, events, await connection.BeginTransactionAsync(isolation));
    }

    /// <summary>Every read sees the database as it was at the first.</summary>
    public Task<Sql> Snapshot() => Begin(IsolationLevel.RepeatableRead);

    public async Task<T> Read<T>(Func<Sql, Task<T>> read)
    {
        await using var db = await Open();
        return await read(db);
    }

    /// <summary>
    /// After a failover the name may lead to the new primary while open connections still reach the old, so those are dropped.
    /// </summary>
    public async Task<bool> IsWritable()
    {
        if (await Read(db => db.Value<bool>("select current_setting('transaction_read_only') = 'off'")))
        {
            return true;
        }

        Source.Clear();
        return false;
    }

    public async Task RequireWritable() => _ = await IsWritable() ? 0 : throw new NpgsqlException("The database is read-only.");

    public Task<bool> HasSchema() => Read(db => db.Value<bool>("select to_regclass('sawplan.heads') is not null"));

    public Task<int> MajorVersion() => Read(db => db.Value<int>("select current_setting('server_version_num')::int / 10000"));

    /// <summary>Does the work unless another node is at it. The turn ends with the connection, so a node that dies gives it up.</summary>
    public async Task<bool> Alone(string name, Func<Task<bool>> work)
    {
        await using var db = await Open();
        if (!await db.Value<bool>("select pg_try_advisory_lock(hashtextextended($1, 1))", name))
        {
            return false;
        }

        try
        {
            return await work();
        }
        finally
        {
            await db.Run("select pg_advisory_unlock(hashtextextended($1, 1))", name);
        }
    }

    public ValueTask DisposeAsync() => Source.DisposeAsync();

    private static NpgsqlDataSource Connections(string connectionString) => new NpgsqlDataSourceBuilder(Tuned(connectionString))
        .UsePhysicalConnectionInitializer(
            connection =>
            {
                using var command = new NpgsqlCommand(SessionSettings, connection);
                command.ExecuteNonQuery();
            },
            async connection =>
            {
                await using var command = new NpgsqlCommand(SessionSettings, connection);
                await command.ExecuteNonQueryAsync();
            })
        .Build();

    private static string Tuned(string connectionString)
    {
        var stated = new NpgsqlConnectionStringBuilder(connectionString) { NoResetOnClose = true };
        (string, object)[] usual =
        [
            ("Command Timeout", 300), ("Maximum Pool Size", 30), ("Max Auto Prepare", 64), ("GSS Encryption Mode", "Disable"),
            ("TCP Keepalive Time", 15), ("TCP Keepalive Interval", 5),
        ];
        foreach (var (key, value) in usual)
        {
            if (!stated.ShouldSerialize(key))
            {
                stated[key] = value;
            }
        }

        return stated.ConnectionString;
    }
}
