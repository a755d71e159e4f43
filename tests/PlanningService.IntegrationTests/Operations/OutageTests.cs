using PlanningService.Demo;
using PlanningService.Hosting;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class OutageTests
{
    [Fact]
    public async Task With_the_broker_down_during_a_cycle_the_orders_arrive_once_it_is_back()
    {
        await using var broker = TestServers.OwnBroker();
        await using var site = await Site.Start(Yard.Case);
        await Node.Kill(TestServers.Rabbit.Server);

        Assert.Equal("published", (await site.Admin.Plan()).Text("state"));
        var health = await site.Admin.Get("/health/ready");
        Assert.Equal(("degraded", false), (health.Text("status"), health.Is("broker")));

        await broker.Rabbit.Start();
        await site.OutboxIsEmpty();
        await new Amqp().HoldsTheBookOf(site.Admin, "S");
    }

    [Fact]
    public async Task The_database_is_told_to_drop_a_silent_node_within_half_a_minute()
    {
        await using var site = await Site.Start();

        var seconds = await site.Service.Get<Storage.Database>().Read(db => db.Value<int>(
            """
            select current_setting('tcp_keepalives_idle')::int
                + current_setting('tcp_keepalives_interval')::int * current_setting('tcp_keepalives_count')::int
            """));

        Assert.Equal(30, seconds);
    }

    [Fact]
    public async Task A_queue_that_somebody_deleted_is_declared_again_and_loses_no_order()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        await new Amqp().Use(channel => channel.QueueDeleteAsync("sawplan.orders.S", false, false));

        await site.Admin.Post("log-orders/pins", new { orderId = Yard.April, volume = 250, reason = "By phone" });
        await site.OutboxIsEmpty();

        await new Amqp().HoldsTheBookOf(site.Admin, "S");
    }

    [Fact]
    public async Task A_killed_service_recovers_its_private_servers_with_nothing_lost_and_stops_them_on_exit()
    {
        using var data = new Scratch();
        var (url, clock) = ($"http://127.0.0.1:{PrivateFolder.FreePort()}", new MovableClock(TimeProvider.System));
        var (postgres, rabbit) = (new PrivatePostgres(data["postgres"]), new PrivateRabbit(data["rabbitmq"]));
        clock.MoveTo(new DateTimeOffset(2027, 2, 1, 12, 0, 0, TimeSpan.Zero));
        Node Serve() => new(clock, ["serve", "--data", data.Folder, "--urls", url], []);
        try
        {
            await using var first = Serve();
            await first.Says("shown this once");
            var api = new Client(url, first.Out.Split("once: ")[1].Trim());
            (await api.Send(HttpMethod.Put, "case", Site.Zip(Yard.Case))).Ok();
            await api.Post("log-arrivals", Yard.Arrival("T1", 10));
            var asked = (await api.Try("plans", new { level = "tactical" })).Ok().Location!;

            // The broker is left running, and the database dies with the service.
            await first.Kill();
            await Node.Kill(postgres.Server);
            await using var second = Serve();
            await second.Says("listening");

            Assert.Equal(10, await api.Logs());
            Assert.Equal("published", (await api.Ended(asked)).Text("state"));
            var consumer = new Amqp(rabbit.Address);
            await Wait.Until("the orders have come", async () =>
                await consumer.Drain("sawplan.orders.S") is not null && consumer.Book.Count() == 3);
            Assert.Contains("Another Sawplan is using", (await Serve().Ended()).Error, StringComparison.Ordinal);
            var end = await second.Terminate();
            Assert.Equal((0, null, null), (end.Exit, postgres.Server.Pid, rabbit.Server.Pid));
            Assert.DoesNotContain("sp_", end.Out + first.Error + end.Error, StringComparison.Ordinal);
            Assert.All(end.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
                Assert.NotNull(System.Text.Json.Nodes.JsonNode.Parse(line)!["LogLevel"]));
        }
        finally
        {
            await Task.WhenAll(postgres.Stop(), rabbit.Stop());
        }
    }
}
