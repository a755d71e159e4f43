using PlanningService.Hosting;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>The private servers after the system's packages have been upgraded under them.</summary>
public class UpgradeTests
{
    [Fact]
    public async Task A_broker_that_cannot_read_its_old_data_starts_empty_and_no_order_is_lost()
    {
        using var data = new Scratch();
        var old = new PrivateRabbit(data.Folder, new Programs(null));
        var current = new PrivateRabbit(data.Folder);
        try
        {
            await old.Start(TestContext.Current.CancellationToken);
            await using var site = await Site.Start(Yard.Case, options => options with { Broker = old.Address });
            await site.Admin.Plan();
            await site.OutboxIsEmpty();
            await old.Stop();
            if (Programs.Stated.Prefix is null)
            {
                // With one version installed, the data is marked as another's. ops/test-current has the real pair.
                var node = Path.Combine(data.Folder, "mnesia", "sawplan@localhost");
                await File.WriteAllTextAsync(Path.Combine(node, "schema_version"), "[of_another_version].", TestContext.Current.CancellationToken);
                await File.WriteAllTextAsync(node + "-feature_flags", "[].", TestContext.Current.CancellationToken);
            }

            await current.Start(TestContext.Current.CancellationToken);

            Assert.Contains("have their senders repeat", current.Notice?.ToString());
            Assert.True(Directory.Exists(data["mnesia.old-1"]));
            await Wait.Until("the queue is back", async () =>
                site.Service.Get<Bus.Broker>().IsUp && await site.Service.Get<Bus.Broker>().Find("sawplan.orders.S", CancellationToken.None) is not null);
            await site.OutboxIsEmpty();
            await new Amqp(current.Address).HoldsTheBookOf(site.Admin, "S");
        }
        finally
        {
            await current.Stop();
        }
    }

    [Fact]
    public async Task A_database_of_a_version_that_is_not_installed_is_left_alone_with_the_way_forward()
    {
        using var data = new Scratch();
        Directory.CreateDirectory(data["cluster/data"]);
        await File.WriteAllTextAsync(data["cluster/data/PG_VERSION"], "12\n", TestContext.Current.CancellationToken);

        var refusal = await Assert.ThrowsAsync<CannotRunException>(() => new PrivatePostgres(data.Folder).Start(TestContext.Current.CancellationToken));

        Assert.Contains("Install postgresql-12 again", refusal.Message);
    }
}
