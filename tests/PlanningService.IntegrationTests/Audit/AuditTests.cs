using System.IO.Compression;
using Npgsql;
using PlanningService.Storage;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class AuditTests
{
    private const string Mill = "stream_id = 'mill/M'";

    [Fact]
    public async Task Verify_names_an_edited_a_removed_and_an_inserted_event()
    {
        await using var site = await WithTickets();
        await site.Stop();
        await site.AsOwner(db => db.Run("create table public.honest as select * from mt_events"));
        Assert.Equal(0, (await site.Run("audit", "verify").Ended()).Exit);
        (string Sql, string Finding)[] frauds =
        [
            (
                $"update mt_events set data = jsonb_set(data, '{{fact,volume}}', '99') where {Mill} and version = 2",
                "mill/M, event 2: This fact_recorded was edited"),
            (
                $"update mt_events set headers = jsonb_set(headers, '{{by}}', '\"other\"') where {Mill} and version = 3",
                "mill/M, event 3: This fact_recorded was edited"),
            ($"delete from mt_events where {Mill} and version = 2", "mill/M, event 2: It was removed"),
            ($"delete from mt_events where {Mill} and version = 4", "mill/M, event 4: The tail was cut off"),
            (
                $"insert into mt_events (seq_id, id, stream_id, version, data, type, headers) select 9999, gen_random_uuid(), stream_id, "
                    + $"5, data, type, headers from mt_events where {Mill} and version = 4",
                "mill/M, event 5: This fact_recorded was edited or inserted"),
        ];
        foreach (var (sql, finding) in frauds)
        {
            await site.AsOwner(db => db.Run($"delete from mt_events; insert into mt_events select * from public.honest; {sql}"));
            var verdict = await site.Run("audit", "verify").Ended();

            Assert.Equal(1, verdict.Exit);
            Assert.StartsWith(finding, verdict.Out, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Only_a_checkpoint_exposes_a_tail_that_was_cut_off_with_every_trace()
    {
        await using var site = await WithTickets();
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(scratch["checkpoint.json"], (await site.Run("audit", "checkpoint").Ended()).Out);
        await site.AsOwner(db => db.Run($"delete from mt_events where {Mill} and version > 2"));
        await site.Admin.Post("audit/rebuild");

        var held = await site.Run("audit", "verify", "--checkpoint", scratch["checkpoint.json"]).Ended();

        Assert.True((await site.Admin.Post("audit/verify")).Is("intact"));
        Assert.Equal(1, held.Exit);
        Assert.StartsWith(
            "mill/M, event 3: The tail was cut off from here: the checkpoint reaches event 4.", held.Out, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_services_role_cannot_change_or_remove_an_event()
    {
        await using var site = await WithTickets();
        await using var database = new Database(site.Options.Database);
        string[] attempts =
        [
            "update mt_events set type = 'x'",
            "delete from mt_events",
            "truncate mt_events",
            "delete from mt_streams",
            "drop table mt_events",
            "alter table mt_events disable trigger all",
            "update mt_streams set id = id || 'x'",
        ];
        foreach (var sql in attempts)
        {
            var refusal = await Assert.ThrowsAsync<PostgresException>(() => database.Read(db => db.Run(sql)));
            Assert.Contains(refusal.SqlState, new[] { PostgresErrorCodes.InsufficientPrivilege, PostgresErrorCodes.ForeignKeyViolation });
        }
    }

    [Fact]
    public async Task An_exported_plan_is_checked_with_no_server_and_a_changed_one_fails()
    {
        using var scratch = new Scratch();
        await using (var site = await WithTickets())
        {
            site.MoveTo("2027-02-02T12:00:00Z");
            await site.Admin.Plan();
            var id = (await site.Admin.Plan("operational")).Text("id");
            Assert.Equal(0, (await site.Run("audit", "export", id, "--out", scratch["plan.zip"]).Ended()).Exit);
            Assert.Equal(0, (await site.Run("audit", "replay", id).Ended()).Exit);
        }

        Assert.True((await CommandRun.Of("audit", "replay", scratch["plan.zip"], "--format", "json")).Json.Is("passed"));
        foreach (
            var (file, was, now, finding) in new[]
            {
                ("events.jsonl", "\"volume\": 3,", "\"volume\": 30,", "mill/M, event 3"),
                ("log_stock.csv", ",10", ",11", "CSV tables"),
            })
        {
            await ZipFile.ExtractToDirectoryAsync(scratch["plan.zip"], scratch[file]);
            var text = (await File.ReadAllTextAsync(scratch[$"{file}/{file}"])).Replace("\"volume\":3,", was, StringComparison.Ordinal);
            await File.WriteAllTextAsync(scratch[$"{file}/{file}"], text.Replace(was, now, StringComparison.Ordinal));
            await ZipFile.CreateFromDirectoryAsync(scratch[file], scratch[$"{file}.zip"]);
            var run = await CommandRun.Of("audit", "replay", scratch[$"{file}.zip"]);

            Assert.Equal(1, run.Exit);
            Assert.Contains(finding, run.Out, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_page_of_all_streams_never_passes_an_event_that_commits_late()
    {
        await using var site = await WithTickets();
        await using var owner = new Database(site.Options.DatabaseOwner!);
        await using var holder = await owner.Begin();

        // The ticket takes its sequence number, and then waits here while a later event commits.
        await holder.Run("select from heads where stream = 'mill/M' for update");
        var ticket = site.Admin.Post("log-arrivals", Yard.Arrival("slow", 5));
        await Wait.Until("the ticket is held", () => site.AsOwner(db =>
            db.Value<bool>("select exists (select from pg_locks where not granted and locktype = 'transactionid')")));
        await site.Admin.Post("demand-updates", new { id = "quick", board = "B", month = "2027-03", volume = 1 });
        var page = site.Admin.All("events?type=fact_recorded");
        await using var service = new Database(site.Options.Database);
        await Wait.Until("the page is read or waits", async () => page.IsCompleted || await service.Read(db =>
            db.Value<bool>(
                "select exists (select from pg_stat_activity where pid <> pg_backend_pid() and query like '%virtualtransaction%')")));
        await holder.Transaction.RollbackAsync();
        await ticket;

        Assert.Equal(["slow", "quick"], (await page).TakeLast(2).Select(e => e["data"]!["fact"]!.Text("id")));
    }

    private static async Task<Site> WithTickets()
    {
        var site = await Site.Start(Yard.Case);
        await site.Admin.Post("log-arrivals", Enumerable.Range(1, 4).Select(n => Yard.Arrival($"T{n}", n)));
        return site;
    }
}
