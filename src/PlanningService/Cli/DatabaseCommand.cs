using System.CommandLine;
using System.Diagnostics;
using Npgsql;
using PlanningService.Hosting;

namespace PlanningService.Cli;

/// <summary>Points PostgreSQL's own tools at the service's database, as the backup and restore scripts need.</summary>
internal static class DatabaseCommand
{
    public static Command Create()
    {
        var (data, words) = (
            ServerOptions.DataOption(),
            new Argument<string[]>("COMMAND") { Description = "Put -- before it", Arity = ArgumentArity.OneOrMore });
        var command = new Command(
            "database",
            Commands.Described("Runs a PostgreSQL tool on the service's database, as its owner.", "database -- psql")) { data, words };
        command.SetAction(async (parsed, cancel) =>
        {
            await using var servers = await Servers.Open(parsed.GetRequiredValue(data), Servers.Kinds.Database, cancel);
            var to = new NpgsqlConnectionStringBuilder(servers.DatabaseOwner ?? servers.Database);
            var tool = parsed.GetRequiredValue(words);
            var start = new ProcessStartInfo(
                servers.Postgres?.Program(tool[0])
                    ?? PrivatePostgres.Find(tool[0])
                    ?? throw PrivateFolder.Missing(tool[0], "postgresql-client", "PATH"),
                tool[1..])
            {
                Environment =
                {
                    ["PGHOST"] = to.Host,
                    ["PGPORT"] = Column.Text(to.Port),
                    ["PGDATABASE"] = to.Database,
                    ["PGUSER"] = to.Username,
                    ["PGPASSWORD"] = to.Password,
                },
            };
            if (to.SslMode >= SslMode.Require)
            {
                start.Environment["PGSSLMODE"] = to.SslMode switch
                {
                    SslMode.VerifyCA => "verify-ca",
                    SslMode.VerifyFull => "verify-full",
                    _ => "require",
                };
            }

            using var process = Process.Start(start)!;
            await process.WaitForExitAsync(CancellationToken.None);
            return process.ExitCode == 0 ? 0 : 1;
        });
        return command;
    }
}
