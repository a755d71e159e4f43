namespace PlanningService.Storage;

/// <summary>Tells a restored database from the one that the service last ran on.</summary>
internal static class Installation
{
    /// <summary>A restored dump has new tables, and a promoted standby or a recovery to a point in time has a new timeline.</summary>
    /// <returns>Whether it differs from the one that was noted last.</returns>
    public static async Task<bool> NoteIdentity(Sql db)
    {
        var identity = await db.Value<string>(
            """
            select concat_ws('/', (select system_identifier from pg_control_system()),
                left(pg_walfile_name(pg_current_wal_lsn()), 8), 'mt_events'::regclass::oid)
            """);
        var before = await db.Value<string>("select identity from installation");
        await db.Run("update installation set identity = $1", identity);
        return before is not null && before != identity;
    }
}
