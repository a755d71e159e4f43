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
        var current = new PrivateRabbit(data.Folder, Programs.Stated.Prefix is null ? await StandIn(data) : null);
        try
        {
            await old.Start(TestContext.Current.CancellationToken);
            await using var site = await Site.Start(Yard.Case, options => options with { Broker = old.Address });
            await site.Admin.Plan();
            await site.OutboxIsEmpty();
            await old.Stop();
            await File.WriteAllTextAsync(data["mnesia/old"], "", TestContext.Current.CancellationToken);

            await current.Start(TestContext.Current.CancellationToken);

            Assert.Contains("have their senders repeat", current.Notice?.ToString());
            Assert.True(Directory.Exists(data["mnesia.old-1"]));
            await Wait.Until("the queue is back", async () =>
                site.Service.Get<Bus.Broker>().IsUp
                    && await site.Service.Get<Bus.Broker>().Find("sawplan.orders.S", CancellationToken.None) is not null);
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

        var refusal = await Assert.ThrowsAsync<CannotRunException>(() =>
            new PrivatePostgres(data.Folder).Start(TestContext.Current.CancellationToken));

        Assert.Contains("Install postgresql-12 again", refusal.Message);
    }

    /// <summary>
    /// With one version installed, a script refuses the old data in RabbitMQ 4's words. ops/test-current has the real pair.
    /// </summary>
    private static async Task<Programs> StandIn(Scratch data)
    {
        var script = Path.Combine(Directory.CreateDirectory(data["newer/sbin"]).FullName, "rabbitmq-server");
        await File.WriteAllTextAsync(
            script,
            $$"""
            #!/bin/sh
            [ -e {{data["mnesia/old"]}} ] || exec {{new Programs(null).Rabbit("rabbitmq-server")}}
            echo 'Error during startup: {error,failed_to_initialize_feature_flags_registry}'
            exit 1
            """);
        await Daemon.Run(["chmod", "+x", script]);
        return new(data["newer"]);
    }
}
