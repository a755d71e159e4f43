using System.Data;
using System.Net.Sockets;
using Npgsql;

namespace PlanningService.Storage;

/// <summary>The service's connections to PostgreSQL.</summary>
internal sealed class Database(string connectionString) : IAsyncDisposable
{
    public const string Schema = "sawplan";

    public NpgsqlDataSource Source { get; } = NpgsqlDataSource.Create(Tuned(connectionString));

    /// <summary>The database is out of reach or is restarting, so the same work may succeed later.</summary>
    public static bool IsOutage(Exception? e) => e switch
    {
        null => false,
        PostgresException postgres => postgres.IsTransient || postgres.SqlState.StartsWith("57", StringComparison.Ordinal),
        NpgsqlException or SocketException => true,
        _ => IsOutage(e.InnerException),
    };

    public async Task<Sql> Open() => new(await Source.OpenConnectionAsync());

    public async Task<Sql> Begin(IsolationLevel isolation = IsolationLevel.ReadCommitted)
    {
        var connection = await Source.OpenConnectionAsync();
        return new(connection, await connection.BeginTransactionAsync(isolation));
    }

    /// <summary>Every read sees the database as it was at the first.</summary>
    public Task<Sql> Snapshot() => Begin(IsolationLevel.RepeatableRead);

    public async Task<T> Read<T>(Func<Sql, Task<T>> read)
    {
        await using var db = await Open();
        return await read(db);
    }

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

    public static string Tuned(string connectionString)
    {
        var stated = new NpgsqlConnectionStringBuilder(connectionString) { SearchPath = Schema, NoResetOnClose = true };
        (string, object)[] usual =
            [("Command Timeout", 300), ("Maximum Pool Size", 30), ("Max Auto Prepare", 64), ("GSS Encryption Mode", "Disable")];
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
