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

    private static Task<CommandRun> Script(Site site, string name, string file) =>
        new Node(site.Clock, [file], site.Environment, Repo.Path($"ops/{name}")).Ended();
}
