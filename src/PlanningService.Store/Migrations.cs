using Npgsql;

namespace PlanningService.Storage;

/// <summary>Brings a database up to the numbered scripts of db/, which are built into the program.</summary>
internal static class Migrations
{
    private const string Roles = "db/roles.sql";

    public static IReadOnlyList<string> Scripts { get; } =
        [.. Resources.Beside(typeof(Migrations)).Under("db/").Where(name => name != Roles).Order(StringComparer.Ordinal)];

    /// <param name="owner">A connection that may change the schema.</param>
    /// <param name="serviceRole">Gets what the service needs and no more, also where it is the owner.</param>
    public static async Task Apply(string owner, string serviceRole)
    {
        await using var database = new Database(owner);
        await using var db = await database.Begin();
        await db.Run("select pg_advisory_xact_lock(hashtextextended('migrations', 1))");
        var applied = await db.Value<bool>("select to_regclass('sawplan.migrations') is not null")
            ? await db.List("select script from migrations", row => row.GetString(0))
            : [];
        if (applied.Except(Scripts).FirstOrDefault() is { } unknown)
        {
            throw new CannotRunException(
                Say($"This database was upgraded by a later Sawplan ({unknown}). Run that version or a newer one."));
        }

        foreach (var script in Scripts.Except(applied))
        {
            await db.Run(Resources.Beside(typeof(Migrations)).Text(script));
            await db.Run("insert into migrations (script) values ($1)", script);
        }

        // A role that does not own the schema was given its rights by the owner.
        if (await db.Value<bool>("select pg_has_role(nspowner, 'usage') from pg_namespace where nspname = 'sawplan'"))
        {
            await db.Run(Resources.Beside(typeof(Migrations)).Text(Roles)
                .Replace(":\"service\"", new NpgsqlCommandBuilder().QuoteIdentifier(serviceRole)));
        }

        await db.Transaction.CommitAsync();
    }
}
