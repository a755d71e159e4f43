using PlanningService.Bus;
using PlanningService.Contracts;
using PlanningService.Hosting;
using PlanningService.Messaging;
using PlanningService.Tests;
using RabbitMQ.Client;

namespace PlanningService.IntegrationTests;

/// <summary>A broker as a company runs it: with TLS, quorum queues, limits and alarms.</summary>
public class BrokerTests
{
    private static object Ticket(string id) =>
        new { type = "log-arrival", id, at = "2027-02-01T08:00:00Z", supplier = "S", mill = "M", log = "L", volume = 1 };

    private static Uri Through(TlsProxy proxy, Uri broker) => new UriBuilder(broker) { Scheme = "amqps", Port = proxy.Port }.Uri;

    [Fact]
    public async Task Amqps_on_any_port_is_TLS_and_takes_the_companys_own_authority()
    {
        using var authority = new Authority();
        using var proxy = new TlsProxy(authority.Issue(), (await TestServers.VirtualHost()).Port);
        await using var site = await Site.Start(
            Yard.Case, options => options with { Broker = Through(proxy, options.Broker), Trust = Trust.Of(authority.File) });

        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        await new Amqp().Send("", Ticket("T1"));

        await new Amqp().HoldsTheBookOf(site.Admin, "S");
        await Wait.Until("the ticket counts", async () => await site.Admin.Logs() == 1);
        Assert.Equal(0, proxy.Refused);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("another.example", true)]
    public async Task Neither_connection_accepts_an_unknown_authority_or_another_name(string? name, bool ofOurAuthority)
    {
        using var ours = new Authority();
        using var foreign = new Authority();
        using var proxy = new TlsProxy((ofOurAuthority ? ours : foreign).Issue(name), (await TestServers.VirtualHost()).Port);
        await using var site = await Site.Start(
            Yard.Case, options => options with { Broker = Through(proxy, options.Broker), Trust = Trust.Of(ours.File) });

        bool Refuses(string who) => site.Logs.Any(line => line.Contains(who) && line.Contains("certificate was rejected"));
        await Wait.Until("both have refused", () => Refuses("Inbox is held up") && Refuses("Connection Failed"));

        Assert.Equal(0, proxy.Accepted);
        Assert.False((await site.Admin.Get("/health/ready")).Is("broker"));
    }

    [Fact]
    public async Task A_read_only_database_is_unhealthy_and_spends_no_delivery_of_a_ticket()
    {
        await using var database = TestServers.OwnDatabase();
        await new Amqp().DeclareQuorumQueues(deliveryLimit: 1);
        await using var site = await Site.Start(Yard.Case);
        await new Amqp().Send("", Ticket("T0"));
        await Wait.Until("the inbox works", async () => await site.Admin.Logs() == 1);

        await database.SetReadOnly(true);
        await Wait.Until("it is unhealthy", async () =>
            (await site.Admin.Send(HttpMethod.Get, "/health/ready")).Body.Contains("read-only"));
        await new Amqp().Send("", Ticket("T1"), Ticket("T2"));
        (await site.Admin.Try("log-arrivals", Yard.Arrival("T3", 1))).Is(503, "read-only");
        await Task.Delay(TimeSpan.FromSeconds(5), TestContext.Current.CancellationToken);
        await database.SetReadOnly(false);

        await Wait.Until("both tickets count", async () => await site.Admin.Logs() == 3);
        Assert.Empty(await site.Admin.All("inbox/errors"));
    }

    [Fact]
    public async Task Looking_at_refused_messages_never_wears_them_out()
    {
        await new Amqp().DeclareQuorumQueues(deliveryLimit: 5);
        await using var site = await Site.Start(Yard.Case);
        await new Amqp().Send("", "first", "second");
        await Wait.Until("both are refused", async () => await new Amqp().Count(Queues.InboxErrors) == 2);

        for (var look = 0; look < 12; look++)
        {
            Assert.Equal(["first", "second"], (await site.Admin.All("inbox/errors")).Select(refused => refused.Text("body")).Order());
        }
    }

    [Fact]
    public async Task A_huge_message_is_refused_and_an_alarm_is_one_line_and_a_cause_in_health()
    {
        await using var broker = TestServers.OwnBroker($"max_message_size = {128 << 20}");
        await using var site = await Site.Start(Yard.Case);
        await Wait.Until("the inbox is there", () => site.Service.Get<Broker>().IsUp);
        await site.Service.Get<Broker>().Declare([], TestContext.Current.CancellationToken);
        await new Amqp().Send("", new string('x', 65 << 20), Ticket("T1"));
        await Wait.Until("the next ticket counts", async () => await site.Admin.Logs() == 1);
        Assert.Contains("MB", Assert.Single(await site.Admin.All("inbox/errors")).Text("reason"));

        site.Logs.Clear();
        await TestServers.Rabbit.Control("set_disk_free_limit", "1000000GB");
        await site.Admin.Plan();
        await Wait.Until("health names it", async () => (await site.Admin.Get("/health/ready")).ToJsonString().Contains("low on disk"));
        await Task.Delay(TimeSpan.FromSeconds(7), TestContext.Current.CancellationToken);
        Assert.Contains("low on disk", Assert.Single(site.Logs, line => !line.StartsWith("Information", StringComparison.Ordinal)));
        await TestServers.Rabbit.Control("set_disk_free_limit", "1MB");

        await site.OutboxIsEmpty();
        await new Amqp().HoldsTheBookOf(site.Admin, "S");
        Assert.Equal("healthy", (await site.Admin.Get("/health/ready")).Text("status"));
    }

    [Fact]
    public async Task A_job_that_outlasts_the_acknowledgement_timeout_is_solved_once_by_its_worker()
    {
        await using var broker = TestServers.OwnBroker("consumer_timeout = 6000");
        using var scratch = new Scratch();
        await TestServers.VirtualHost();
        await TestServers.Rabbit.Control("eval", "application:set_env(rabbit, channel_tick_interval, 500).");
        await using var site = await Site.Start(Yard.Case, options => options.SolvingAfter("exit 1"));
        var slow = (site.Options with { SolverCommand = Work.SolverProcess.Own }).SolvingAfter($"echo >>{scratch["runs"]}; sleep 12");
        using var worker = Wiring.Worker(slow);
        await worker.StartAsync(TestContext.Current.CancellationToken);
        await Wait.Until("the worker listens", async () =>
            await site.Service.Get<Broker>().Find(Work.Workers.Queue, CancellationToken.None) is { ConsumerCount: > 0 });

        var plan = await site.Admin.Plan();

        await worker.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(("published", 1), (plan.Text("state"), File.ReadLines(scratch["runs"]).Count()));
    }

    [Fact]
    public async Task Unread_weekly_plans_are_kept_to_a_limit_and_a_systems_account_reads_them_and_writes_to_the_inbox()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Service.Get<Broker>().Declare([], TestContext.Current.CancellationToken);
        await new Amqp().Use(async channel =>
        {
            await Task.WhenAll(Enumerable.Range(0, Relay.WeeklyPlansKept + 5)
                .Select(_ => channel.BasicPublishAsync("", Queues.WeeklyPlans, "{}"u8.ToArray()).AsTask()));
            return true;
        });

        var plan = await site.Admin.Plan("operational");
        await Wait.Until("the oldest have gone", async () => await new Amqp().Count(Queues.WeeklyPlans) == Relay.WeeklyPlansKept);

        var system = new Amqp(await TestServers.Admit(BrokerAccount.OfSystem("weighbridge")));
        Assert.Equal(plan.Text("id"), (await system.Drain(Queues.WeeklyPlans))[^1].Body.Text("planId"));
        await system.Send(Queues.Inbox, Ticket("T1"));
        await Wait.Until("its ticket counts", async () => await site.Admin.Logs() == 1);
        Assert.Contains("system-weighbridge", (await site.Run("broker-account", "weighbridge", "--system").Ended()).Out);
    }
}
