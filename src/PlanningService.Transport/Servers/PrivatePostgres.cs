using System.Globalization;
using Npgsql;
using PlanningService.Storage;

namespace PlanningService.Hosting;

/// <summary>A PostgreSQL of our own, on loopback, from the installed binaries.</summary>
internal sealed class PrivatePostgres(string path, Programs? programs = null)
{
    public const string OwnerRole = "sawplan_owner";
    public const string ServiceRole = "sawplan";
    private readonly PrivateFolder folder = new(path);

    public Daemon Server => new(folder.Path, "postgres");

    public string Owner => Connection(OwnerRole);

    public string Service => Connection(ServiceRole);

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static string? RunsAs =>
        !Environment.IsPrivilegedProcess ? null
        : File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal)) ? "postgres"
        : "nobody";

    private string Home => folder["cluster"];

    /// <summary>The version that made the data, else the newest installed.</summary>
    public string Program(string name)
    {
        var record = Path.Combine(Home, "data/PG_VERSION");
        int? made = File.Exists(record) ? int.Parse(File.ReadAllText(record), CultureInfo.InvariantCulture) : null;
        return (programs ?? Programs.Stated).Postgres(name, made)?.Path ?? throw (made is null
            ? PrivateFolder.Missing("PostgreSQL", "postgresql", Variables.DatabaseKey)
            : new CannotRunException(Say(
                $"The data in {folder.Path} was made by PostgreSQL {made}, which is not installed, and no other version can read it. "
                + $"Nothing has been changed. Install postgresql-{made} again. To move to a newer version, then run ops/backup, and "
                + $"ops/restore into a new --data folder.")));
    }

    public string Connection(string role, string database = "sawplan") =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = folder.Port("postgres"),
            Database = database,
            Username = role,
            Password = folder.Password(role),
        }.ConnectionString;

    /// <summary>Starts it, or takes over one that a killed service left running.</summary>
    public async Task Start(CancellationToken cancel = default)
    {
        if (Server.Pid is null)
        {
            if (!Directory.Exists(Path.Combine(Home, "data")))
            {
                await Initialise();
            }

            // PostgreSQL takes a killed server that nobody has reaped for a live one.
            var lockFile = Path.Combine(Home, "data/postmaster.pid");
            if (File.Exists(lockFile)
                && int.TryParse(File.ReadLines(lockFile).FirstOrDefault(), CultureInfo.InvariantCulture, out var pid)
                && Daemon.StartOf(pid) is null)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancel);
                File.Delete(lockFile);
            }

            string[] settings =
            [
                "listen_addresses=127.0.0.1",
                "unix_socket_directories=",
                $"port={folder.ClaimPort("postgres")}",
                "max_connections=200",
                "log_min_error_statement=panic",
                "jit=off",
            ];
            Server.Start(
                AsItsUser([Program("postgres"), "-D", Inside("data"), .. settings.SelectMany(setting => new[] { "-c", setting })]));
        }

        await using var admin = new Database(Connection(OwnerRole, "postgres"));
        await Server.Ready(() => admin.Read(db => db.Run("select 1")), cancel);
        await using var db = await admin.Open();
        if (!await db.Value<bool>("select exists (select from pg_roles where rolname = $1)", ServiceRole))
        {
            await db.Run($"create role {ServiceRole} login password '{folder.Password(ServiceRole)}'");
        }

        if (!await db.Value<bool>("select exists (select from pg_database where datname = 'sawplan')"))
        {
            await db.Run("create database sawplan");
        }
    }

    public Task Stop() => Server.Stop("INT");

    /// <summary>In a folder that is renamed once it is whole, so that a kill never leaves half a cluster.</summary>
    private async Task Initialise()
    {
        var initdb = Program("initdb");
        if (Directory.Exists(Home))
        {
            Directory.Delete(Home, recursive: true);
        }

        Directory.CreateDirectory(Home);
        await File.WriteAllTextAsync(Path.Combine(Home, "password"), folder.Password(OwnerRole));
        if (RunsAs is { } user)
        {
            await Daemon.Run(["chown", "-R", user, Home]);
        }

        await Daemon.Run(
            AsItsUser([
                initdb, "-D", Inside("new"), "-U", OwnerRole, "--pwfile", Inside("password"), "--auth=scram-sha-256",
                "--encoding=UTF8", "--locale=C", "--data-checksums",
            ]));
        File.Delete(Path.Combine(Home, "password"));
        Directory.Move(Path.Combine(Home, "new"), Path.Combine(Home, "data"));
    }

    /// <summary>Another user may not be able to walk down to a folder of root's, so it is handed the folder already open.</summary>
    private string Inside(string name) => RunsAs is null ? Path.Combine(Home, name) : $"/proc/self/fd/9/{name}";

    private string[] AsItsUser(string[] command) =>
        RunsAs is not { } user
            ? command
            :
            [
                "/bin/sh",
                "-c",
                $"exec 9<\"$1\"; shift; exec setpriv --reuid={user} --regid=$(id -g {user}) --clear-groups \"$@\"",
                "sh",
                Home,
                .. command,
            ];
}
