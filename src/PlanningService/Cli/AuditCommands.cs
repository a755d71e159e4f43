using System.CommandLine;
using Npgsql;
using PlanningService.Audit;
using PlanningService.Hosting;
using PlanningService.Optimization;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>An auditor's commands. They only read, and they exit with 1 where a check fails.</summary>
internal sealed class AuditCommands(Terminal terminal)
{
    private readonly Option<string> data = ServerOptions.DataOption();
    private readonly Option<string?> checkpoint = new("--checkpoint")
    {
        Description = "A file from 'audit checkpoint' to hold the history to",
        HelpName = "FILE",
    };
    private readonly Option<OutputFormat> format = Commands.Format();

    public Command Create()
    {
        var plan = new Argument<string>("PLAN") { Description = "A plan's id, or for replay a file from 'audit export'" };
        var output = new Option<string>("--out") { Description = "The file to write", HelpName = "FILE.zip", Required = true };
        return new Command("audit", "Checks the event store, or one plan.")
        {
            new Command(
                "verify",
                Commands.Described("Names any event that was edited, removed or inserted.", "audit verify --checkpoint last-month.json"))
            {
                data,
                checkpoint,
                format,
            }.Awaits(Verify),
            new Command(
                "checkpoint",
                Commands.Described("Prints the head of every stream, to keep outside the database.", "audit checkpoint > today.json"))
            {
                data,
            }.Awaits(
                async (parsed, cancel) =>
                    terminal.Json(await Reading(parsed, database => Audit.Checkpoint.Take(database, terminal.Clock), cancel))),
            new Command(
                "export",
                Commands.Described("Writes a plan and its events as one file.", "audit export tactical-20270322T080000Z --out plan.zip"))
            {
                plan,
                output,
                data,
            }.Awaits(
                async (parsed, cancel) =>
                    TableFiles.Save(parsed.GetRequiredValue(output), (await Gather(parsed, parsed.GetRequiredValue(plan), cancel)).Zip())),
            new Command(
                "replay",
                Commands.Described(
                    "Folds a plan's events again, checks it and solves it again. A file needs no server.", "audit replay plan.zip"))
            {
                plan,
                data,
                checkpoint,
                format,
            }.Awaits((parsed, cancel) => Check(parsed, parsed.GetRequiredValue(plan), cancel)),
        };
    }

    private async Task Verify(ParseResult parsed, CancellationToken cancel)
    {
        var held = Checkpoint(parsed);
        var verdict = await Reading(parsed, database => ChainCheck.Of(database, held), cancel);
        Report(parsed, verdict, verdict.Intact,
        [
            .. verdict.Findings.Select(finding => Verbatim(finding.ToString())),
                Say($"{verdict.Events} events in {verdict.Streams} streams: {(verdict.Intact ? Say("intact") : Say("NOT intact"))}."),
                held is null ? Say("No checkpoint was given.") : Say($"They were held to the checkpoint of {Column.Text(held.TakenAt)}."),
        ]);
    }

    private async Task Check(ParseResult parsed, string plan, CancellationToken cancel)
    {
        var evidence =
            File.Exists(plan) ? Evidence.Read(plan)
            : plan.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)
                ? throw new BadInputException(plan, null, Say("There is no such file."))
            : await Gather(parsed, plan, cancel);
        var replay = await Replay.Of(evidence, Checkpoint(parsed), job =>
            Task.Run(() => (PlanResult)job.Run(new SolveOptions { Cancel = cancel }), cancel));
        Message Line(Message what, bool holds) => Say($"  {what.In(terminal.Reader).PadRight(42)}{(holds ? Say("yes") : Say("NO"))}");
        Report(
            parsed,
            replay,
            replay.Passed,
            [
                Say($"Plan {replay.PlanId}"),
                Line(Say("Its history is intact"), replay.HistoryIntact),
                Line(Say("That history gives its inputs"), replay.InputsMatch),
                Line(Say("It keeps every rule"), replay.Feasible),
                Line(Say("Solving again gives its objective"), replay.ObjectiveMatches),
                .. replay.Findings.Select(Message.FromEnglish),
            ]);
    }

    private void Report<T>(ParseResult parsed, T json, bool passed, List<Message> lines)
    {
        if (parsed.GetValue(format) == OutputFormat.Json)
        {
            terminal.Json(json);
        }
        else
        {
            terminal.Print(lines);
        }

        if (!passed)
        {
            throw new CannotRunException(Say("The audit failed."));
        }
    }

    private Checkpoint? Checkpoint(ParseResult parsed) =>
        parsed.GetValue(checkpoint) is not { } file
            ? null
            : Audit.Checkpoint.Read(
                file, File.Exists(file) ? File.ReadAllBytes(file) : throw new BadInputException(file, null, Say("There is no such file.")));

    private Task<Evidence> Gather(ParseResult parsed, string id, CancellationToken cancel) => Reading(
        parsed,
        async database =>
        {
            using var plans = new PlanStore(database);
            return await Evidence.Gather(database, await plans.AsStored(id));
        },
        cancel);

    private async Task<T> Reading<T>(ParseResult parsed, Func<Database, Task<T>> read, CancellationToken cancel)
    {
        var folder = parsed.GetRequiredValue(data);
        if (Variables.Stated(Variables.DatabaseKey) is null && !Directory.Exists(Path.Combine(folder, "postgres")))
        {
            throw new BadInputException(
                folder, null, Say("There is no database here."),
                Say($"Name the service's folder with --data, or set {Variables.DatabaseKey}."));
        }

        await using var servers = await Servers.Open(folder, Servers.Kinds.Database, cancel);

        // In a database that was just restored, the service's role has no rights yet.
        await using var database = new Database(servers.DatabaseOwner ?? servers.Database);
        try
        {
            return await read(database);
        }
        catch (Exception e) when (e is NotFoundException or ConflictException or NpgsqlException)
        {
            throw e is NpgsqlException
                ? new CannotRunException(Say($"The database cannot be read: {e.Message}"))
                : new BadInputException("PLAN", null, Message.Of(e));
        }
    }
}
