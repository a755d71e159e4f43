using System.CommandLine;
using System.Diagnostics;
using PlanningService.Hosting;
using PlanningService.Storage;

namespace PlanningService.Cli;

/// <summary>Points PostgreSQL's own tools at the service's database, as the backup and restore scripts need.</summary>
internal static class DatabaseCommand
{
    public static Command Create()
    {
        var data = ServerOptions.DataOption();
        var words = new Argument<string[]>("COMMAND") { Description = "Put -- before it", Arity = ArgumentArity.OneOrMore };
        var description = Commands.Described("Runs a PostgreSQL tool on the service's database, as its owner.", "database -- psql");
        var command = new Command("database", description) { data, words };
        command.SetAction(async (parsed, cancel) =>
        {
            await using var servers = await Servers.Open(parsed.GetRequiredValue(data), Servers.Kinds.Database, cancel);
            return await Run(servers, parsed.GetRequiredValue(words));
        });
        return command;
    }

    /// <summary>What ops/backup runs.</summary>
    public static Command Dump()
    {
        var data = ServerOptions.DataOption();
        var command = new Command("dump") { data };
        command.Hidden = true;
        command.SetAction(async (parsed, cancel) =>
        {
            await using var servers = await Servers.Open(parsed.GetRequiredValue(data), Servers.Kinds.Database, cancel);
            await using var database = new Database(servers.DatabaseOwner ?? servers.Database);
            if (Programs.Stated.Postgres("pg_dump")?.Version >= await database.MajorVersion())
            {
                return await Run(servers, ["pg_dump", "--format=custom", $"--schema={Database.Schema}"]);
            }

            await using var script = new StreamWriter(Console.OpenStandardOutput());
            await PlainDump.Write(database, script);
            return 0;
        });
        return command;
    }

    /// <summary>The newest that is installed, since it reads what any older one wrote.</summary>
    private static async Task<int> Run(Servers servers, string[] tool)
    {
        var program = Programs.Stated.Postgres(tool[0])?.Path ?? throw PrivateFolder.Missing(tool[0], "postgresql-client", Programs.Key);
        var start = new ProcessStartInfo(program, tool[1..]);
        foreach (var (variable, value) in LibPq.Variables(servers.DatabaseOwner ?? servers.Database))
        {
            start.Environment[variable] = value;
        }

        using var process = Process.Start(start)!;
        await process.WaitForExitAsync(CancellationToken.None);
        return process.ExitCode == 0 ? 0 : 1;
    }
}
