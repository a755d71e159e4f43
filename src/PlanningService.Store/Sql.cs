using Marten;
using Marten.Services;
using Npgsql;

namespace PlanningService.Storage;

/// <summary>One connection, perhaps in a transaction. Values go as the parameters $1, $2 and so on, never into the text.</summary>
internal sealed class Sql(NpgsqlConnection connection, Lazy<DocumentStore> events, NpgsqlTransaction? transaction = null) : IAsyncDisposable
{
    private IQuerySession? session;

    public EventReader Events => new(
        session ??= events.Value.QuerySession(
            transaction is null ? SessionOptions.ForConnection(connection) : SessionOptions.ForTransaction(transaction)));

    public NpgsqlTransaction Transaction => transaction ?? throw new InvalidOperationException("There is no transaction.");

    public async Task<int> Run(string sql, params object?[] values)
    {
        await using var command = Command(sql, values);
        return await command.ExecuteNonQueryAsync();
    }

    public async IAsyncEnumerable<T> Each<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values)
    {
        await using var command = Command(sql, values);
        await using var reader = await command.ExecuteReaderAsync();
        while (await reader.ReadAsync())
        {
            yield return read(reader);
        }
    }

    public ValueTask<List<T>> List<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) =>
        Each(sql, read, values).ToListAsync();

    /// <summary>The first column of the first row, or the default where there is none.</summary>
    public async Task<T?> Value<T>(string sql, params object?[] values) =>
        (await List(sql, row => row.IsDBNull(0) ? default : row.GetFieldValue<T>(0), values)).FirstOrDefault();

    /// <summary>The first column of each row, which holds JSON.</summary>
    public ValueTask<List<T>> Bodies<T>(string sql, params object?[] values) => List(sql, row => Json.Read<T>(row.GetString(0)), values);

    public async Task<T?> Body<T>(string sql, params object?[] values) => (await Bodies<T>(sql, values)).FirstOrDefault();

    /// <summary>Writes a table's rows in COPY's text format.</summary>
    public async Task Export(string table, TextWriter to)
    {
        using var rows = await connection.BeginTextExportAsync($"copy {table} to stdout");
        while (await rows.ReadLineAsync() is { } row)
        {
            await to.WriteAsync(row + "\n");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (session?.DisposeAsync() ?? ValueTask.CompletedTask);
        await connection.DisposeAsync();
    }

    private NpgsqlCommand Command(string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, connection, transaction);
        foreach (var value in values)
        {
            command.Parameters.Add(
                new NpgsqlParameter { Value = value is DateTimeOffset instant ? instant.ToUniversalTime() : value ?? DBNull.Value });
        }

        return command;
    }
}
