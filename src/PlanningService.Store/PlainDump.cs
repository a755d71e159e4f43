namespace PlanningService.Storage;

/// <summary>The database as a script for psql, from one snapshot. It stands in for a pg_dump that is older than the server.</summary>
internal static class PlainDump
{
    public static async Task Write(Database database, TextWriter script)
    {
        await using var db = await database.Snapshot();
        Task<List<string>> Texts(string sql) => db.List(sql, row => row.GetString(0)).AsTask();

        await script.WriteAsync($"set client_encoding = 'UTF8';\nset search_path = {Database.Schema};\n");
        foreach (var applied in await Texts("select script from migrations order by script"))
        {
            await script.WriteAsync(Resources.Beside(typeof(Migrations)).Text(applied) + "\n");
        }

        // Events refer to their streams.
        foreach (var table in await Texts(
            $"select quote_ident(tablename) from pg_tables where schemaname = '{Database.Schema}' order by tablename = 'mt_events', 1"))
        {
            await script.WriteAsync($"delete from {table};\ncopy {table} from stdin;\n");
            await db.Export(table, script);
            await script.WriteAsync("\\.\n");
        }

        foreach (var statement in await Texts(
            $"""
            select format('select setval(%L, %s);', quote_ident(sequencename), last_value) from pg_sequences
            where schemaname = '{Database.Schema}' and last_value is not null
            """))
        {
            await script.WriteAsync(statement + "\n");
        }

        await script.WriteAsync("-- The end of the dump.\n");
    }
}
