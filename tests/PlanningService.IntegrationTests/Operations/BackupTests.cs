using Npgsql;
using PlanningService.Hosting;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class BackupTests
{
    [Fact]
    public async Task After_a_restore_no_revision_goes_backwards_for_a_consumer_that_saw_later_ones()
    {
        using var scratch = new Scratch();
        var consumer = new Amqp();
        await using (var lost = await Site.Start(Yard.WithNeighbours))
        {
            await lost.Admin.Post("log-arrivals", Yard.Arrival("T1", 10));
            await lost.Admin.Plan();
            Assert.Equal(0, (await Script(lost, "backup", scratch["sawplan.dump"])).Exit);
            foreach (var volume in new[] { 210, 220, 230 })
            {
                await lost.Admin.Post("log-orders/pins", new { orderId = Yard.April, volume, reason = "After the backup." });
            }

            await lost.Admin.Post(
                "log-orders/pins", new { orderId = "S/N/L/2027-04", volume = 5, reason = "An order that the backup has never seen." });
            await lost.OutboxIsEmpty();
            await consumer.HoldsTheBookOf(lost.Admin, "S");
            var refused = await Script(lost, "restore", scratch["sawplan.dump"]);
            Assert.True(refused.Exit == 2 && refused.Error.Contains("not empty", StringComparison.Ordinal), refused.Error);
        }

        await using var site = await Site.Stopped(new DateOnly(2027, 2, 2));
        var restored = await Script(site, "restore", scratch["sawplan.dump"]);
        Assert.True(restored.Exit == 0, restored.Error);
        await site.Restart();
        await site.OutboxIsEmpty();

        await consumer.HoldsTheBookOf(site.Admin, "S");
        Assert.Equal(
            (200, "cancelled"),
            ((await site.Admin.Order(Yard.April)).Number("volume"), (await site.Admin.Order("S/N/L/2027-04")).Text("status")));
        Assert.Equal(10, await site.Admin.Logs());
        var verdict = await site.Admin.Post("audit/verify", await File.ReadAllBytesAsync(scratch["sawplan.dump.checkpoint.json"]));
        Assert.Equal((true, "2027-02-01"), (verdict.Is("intact"), verdict.Text("heldTo")[..10]));
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        await consumer.HoldsTheBookOf(site.Admin, "S");
    }

    [Fact]
    public async Task A_backup_takes_the_connection_strings_that_the_service_takes_and_needs_no_pg_dump_as_new_as_the_server()
    {
        await using var database = TestServers.OwnDatabase();
        using var scratch = new Scratch();
        using var authority = new Authority();
        using var foreign = new Authority();
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Post("log-arrivals", Yard.Arrival("T\\.1 ñ", 10));
        await site.Admin.Plan();
        await database.AsOwner(
            $"copy (select unnest(string_to_array('{File.ReadAllText(authority.Issue())}', chr(10)))) to program 'umask 077; "
                + $"cat >server.pem'",
            "alter system set ssl_cert_file = 'server.pem'", "alter system set ssl_key_file = 'server.pem'", "alter system set ssl = on",
            "select pg_reload_conf()");
        var owner = new NpgsqlConnectionStringBuilder(site.Options.DatabaseOwner);
        Dictionary<string, string> Trusting(Authority trusted) => new(site.Environment)
        {
            [Variables.OwnerKey] = $"Host=127.0.0.1:{owner.Port};Database={owner.Database};Username={owner.Username};"
                + $"Password={owner.Password};SSL Mode=VerifyFull;Root Certificate={trusted.File}",
        };

        Assert.NotEqual(0, (await Script(site, "backup", scratch["wrong"], Trusting(foreign))).Exit);
        var usual = await Script(site, "backup", scratch["usual"], Trusting(authority));
        Assert.True(usual.Exit == 0, usual.Error);
        Assert.StartsWith("PGDMP", File.ReadAllText(scratch["usual"]), StringComparison.Ordinal);

        Directory.CreateDirectory(scratch["bin"]);
        File.WriteAllText(scratch["bin/pg_dump"], "#!/bin/sh\necho 'pg_dump (PostgreSQL) 12.1'\n");
        await Daemon.Run(["chmod", "+x", scratch["bin/pg_dump"]]);
        var plain = await Script(site, "backup", scratch["plain"], new(Trusting(authority)) { [Programs.Key] = scratch.Folder });
        Assert.True(plain.Exit == 0, plain.Error);
        await site.Stop();

        await using var restored = await Site.Stopped(new DateOnly(2027, 2, 2));
        File.WriteAllLines(scratch["cut"], File.ReadLines(scratch["plain"]).SkipLast(3));
        Assert.Equal(2, (await Script(restored, "restore", scratch["cut"])).Exit);
        var restore = await Script(restored, "restore", scratch["plain"]);
        Assert.True(restore.Exit == 0, restore.Error);
        await restored.Restart();
        Assert.Equal(("published", 10), ((await restored.Admin.Plan()).Text("state"), await restored.Admin.Logs()));
        Assert.True((await restored.Admin.Post("audit/verify")).Is("intact"));
    }

    private static Task<CommandRun> Script(Site site, string name, string file, Dictionary<string, string>? environment = null) =>
        new Node(site.Clock, [file], environment ?? site.Environment, Repo.Path($"ops/{name}")).Ended();
}
