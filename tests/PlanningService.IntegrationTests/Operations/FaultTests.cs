using System.Globalization;
using PlanningService.Hosting;

namespace PlanningService.IntegrationTests;

/// <summary>
/// Two nodes and two workers under load, on quorum queues, while in a seeded order every part is killed and the database turns
/// read-only.
/// SAWPLAN_FAULTS and SAWPLAN_FAULT_SEED make a longer run.
/// </summary>
public sealed class FaultTests(ITestOutputHelper output)
{
    private const int Senders = 3;
    private static readonly string[] Victims = ["node", "worker", "postgres", "rabbitmq", "read-only"];
    private readonly string[] urls = [.. Enumerable.Range(0, 2).Select(_ => $"http://127.0.0.1:{PrivateFolder.FreePort()}")];
    private readonly Amqp consumer = new();
    private volatile bool calm;

    [Fact]
    public async Task Every_acknowledged_fact_counts_once_and_every_cycle_is_published_once_whatever_is_killed()
    {
        var (faults, seed) = (Stated("SAWPLAN_FAULTS", 5), Stated("SAWPLAN_FAULT_SEED", 1));
        await using var database = TestServers.OwnDatabase(mayBeKilled: true);
        await using var broker = TestServers.OwnBroker();
        await consumer.DeclareQuorumQueues();
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Stop();
        string[][] commands =
        [
            ["serve", "--urls", urls[0]],
            ["serve", "--urls", urls[1]],
            ["worker"],
            ["worker"],
        ];
        var parts = Array.ConvertAll(commands, site.Run);
        var api = new Client(urls[0], Site.AdminKey);
        try
        {
            await Task.WhenAll(parts[..2].Select(node => node.Says("listening")));
            await api.Set(new { tactical_cron = "0/6 * * * * ?", operational_cron = "0/12 * * * * ?" });
            var sending = Task.WhenAll(Enumerable.Range(0, Senders).Select(sender => Task.Run(() => Send(sender))));
            var consuming = Task.Run(Consume);
            var luck = new Random(seed);
            foreach (var victim in Enumerable.Range(0, faults).SelectMany(_ => Victims.OrderBy(_ => luck.Next())).Take(faults))
            {
                await Task.Delay(luck.Next(1000, 4000));
                var (which, down) = (luck.Next(2) + (victim == "worker" ? 2 : 0), luck.Next(500, 6000));
                await (
                    victim switch
                    {
                        "postgres" => Node.Kill(TestServers.Postgres.Server),
                        "rabbitmq" => Node.Kill(TestServers.Rabbit.Server),
                        "read-only" => database.SetReadOnly(true),
                        _ => parts[which].Kill(),
                    });
                await Task.Delay(down);
                await (victim == "read-only" ? database.SetReadOnly(false) : Task.CompletedTask);
                await Wait.Until("the servers are back", () =>
                    Succeeds(() => Task.WhenAll(database.Postgres.Start(), broker.Rabbit.Start())));
                Assert.All(parts.Where((_, n) => n != which || victim is not ("node" or "worker")), part =>
                    Assert.False(part.HasEnded, part.Error));
                parts[which] = parts[which].HasEnded ? site.Run(commands[which]) : parts[which];
                await Task.WhenAll(parts[..2].Select(node => node.Says("listening")));
            }

            var heard = consumer.Heard.Count;
            await Wait.Until("orders flow again", () => consumer.Heard.Count > heard + 1);
            calm = true;
            var acknowledged = (await sending).Sum();
            await consuming;
            await Wait.Until("the schedule is off", () => Succeeds(() =>
                    api.Set(new { tactical_cron = "off", operational_cron = "off", harvest_cron = "off" })));
            await Wait.Until("all is done", () =>
                site.AsOwner(db =>
                    db.Value<bool>(
                        "select not exists (select from sawplan_quartz.qrtz_triggers) and not exists (select from plans where "
                            + "due_at is not null)")));
            await Wait.Until("the inbox is taken", async () => await api.Logs() >= acknowledged);
            await site.OutboxIsEmpty();
            await Judge(site, api, acknowledged, faults);
        }
        finally
        {
            calm = true;
            await Task.WhenAll(parts.Select(part => part.Kill()));
        }
    }

    private static int Stated(string key, int otherwise) =>
        Environment.GetEnvironmentVariable(key) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;

    private static async Task<bool> Succeeds(Func<Task> attempt)
    {
        try
        {
            await attempt();
            return true;
        }
        catch (Exception e)
            when (e
                    is CannotRunException
                        or HttpRequestException
                        or IOException
                        or OperationCanceledException
                        or Xunit.Sdk.TrueException
                        or RabbitMQ.Client.Exceptions.RabbitMQClientException
                        or ObjectDisposedException)
        {
            return false;
        }
    }

    private async Task Judge(Site site, Client api, int acknowledged, int faults)
    {
        await consumer.HoldsTheBookOf(api, "S");
        var revisions = (await api.All("events?type=order_revised&limit=5000")).Count;
        Assert.Equal(revisions, consumer.Heard.DistinctBy(message => message.Properties.MessageId).Count());
        Assert.Equal(acknowledged, await api.Logs());
        Assert.Empty(await api.All("inbox/errors"));

        var plans = await api.All("plans");
        var finished = (await api.All("events?type=plan_finished&limit=5000")).Select(e => e.Text("stream")["plan/".Length..]);
        var weekly = (await new Amqp().Drain("sawplan.weekly-plans"))
            .DistinctBy(message => message.Properties.MessageId)
            .Select(message => message.Body.Text("planId"));
        Assert.True(plans.Count > faults / 2 && revisions > faults / 2, $"Only {plans.Count} cycles made {revisions} revisions.");
        Assert.All(plans, plan => Assert.Equal("published", plan.Text("state")));
        Assert.Equal(plans.Select(plan => plan.Text("id")).Order(), finished.Order());
        Assert.Equal(
            plans.Where(plan => plan.Text("level") == "operational").SelectMany(plan => Enumerable.Repeat(plan.Text("id"), 2)).Order(),
            weekly.Order());
        var verdict = await site.Run("audit", "verify").Ended();
        Assert.True(verdict.Exit == 0, verdict.Out);
        output.WriteLine(
            $"{faults} faults, {acknowledged} tickets, {plans.Count} cycles, {revisions} revisions in {consumer.Heard.Count} messages. "
                + $"{verdict.Out.Trim()}");
    }

    /// <summary>
    /// Sends each fact until it is acknowledged: the first sender on the bus, the others to either node.
    /// Gives the number of tickets, each of 1 m³.
    /// </summary>
    private async Task<int> Send(int sender)
    {
        var (luck, sent) = (new Random(sender), 0);
        for (; !calm; sent++)
        {
            var ticket = new
            {
                type = "log-arrival",
                id = $"T{sender}-{sent}",
                at = "2027-02-01T09:00:00Z",
                supplier = "S",
                mill = sent % 2 == 0 ? "M" : "N",
                log = "L",
                volume = 1,
            };
            var demand = new { id = $"D{sender}-{sent}", board = "B", month = "2027-04", volume = luck.Next(50, 400) };
            Task Post(string route, object fact) => new Client(urls[luck.Next(2)], Site.AdminKey).Post(route, fact);
            await Wait.Until("a ticket is acknowledged", () =>
                Succeeds(() =>
                    sender == 0 ? new Amqp().Send("", ticket) : Post("log-arrivals", Yard.Arrival(ticket.id, 1, ticket.at, ticket.mill))));
            await Wait.Until("an update is acknowledged", () =>
                Succeeds(() => sent % 5 == 0 ? Post("demand-updates", demand) : Task.CompletedTask));
            await Task.Delay(sender == 0 ? 300 : 50);
        }

        return sent;
    }

    private async Task Consume()
    {
        while (!calm)
        {
            await Succeeds(() => consumer.Drain("sawplan.orders.S"));
            await Task.Delay(700);
        }
    }
}
