using Microsoft.AspNetCore.Routing;
using Npgsql;
using PlanningService.Http;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace PlanningService.IntegrationTests;

public class AccessTests
{
    private static readonly string[] Roles = ["admin", "planner", "operator", "supplier", "auditor"];

    /// <summary>The list is kept by hand, so a new route fails here until somebody has said who may use it.</summary>
    [Fact]
    public async Task Every_route_admits_the_listed_roles_and_no_others()
    {
        await using var site = await Site.Start(Yard.Case with { Suppliers = [new("S", SeesHarvest: true)] });
        var listed = File.ReadLines(Tests.Repo.Path("tests/surface/routes.txt"))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(words => $"{words[0]} {words[1]}", words => words[2..]);
        var routes = site.Service.Get<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(route =>
                (route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method =>
                    $"{method} /{route.RoutePattern.RawText!.TrimStart('/')}"))
            .Distinct()
            .ToList();
        Assert.Equal(
            "",
            string.Join(
                '\n',
                routes
                    .Except(listed.Keys)
                    .Select(route => $"not listed: {route}")
                    .Concat(listed.Keys.Except(routes).Select(route => $"gone: {route}"))));

        var clients = new Dictionary<string, Client> { ["nobody"] = new(site.Url, null), ["admin"] = site.Admin };
        foreach (var role in Roles[1..])
        {
            clients[role] = await site.As(role, ["M"], "S");
        }

        var wrong = new List<string>();
        foreach (var (route, allowed) in listed)
        {
            var (method, path) = (
                new HttpMethod(route.Split(' ')[0]),
                System.Text.RegularExpressions.Regex.Replace(route.Split(' ')[1].Replace("{documentName}", "v1"), "{[^}]*}", "x"));
            foreach (var (role, client) in clients)
            {
                var reply = await client.Send(method, path, method == HttpMethod.Get ? null : "{}");
                var refused =
                    reply.Status is 401 or 403
                    || (role == "nobody" && reply.Location?.Contains("/sign-in?ReturnUrl", StringComparison.Ordinal) == true);
                wrong.AddRange(
                    reply.Status >= 500 || refused == (role == "admin" || allowed.Contains(role) || allowed.Contains("anyone"))
                        ? [$"{route} as {role}: {reply.Status}"]
                        : []);
            }
        }

        Assert.Equal("", string.Join('\n', wrong));
        Assert.DoesNotContain(listed, route => route.Key.Contains("/api/", StringComparison.Ordinal) && route.Value.Contains("anyone"));
        var described = (await clients["nobody"].Get("/openapi/v1.json"))["paths"]!
            .AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => $"{method.Key.ToUpperInvariant()} {path.Key}"));
        Assert.Equal(listed.Keys.Where(route => route.Contains("/api/", StringComparison.Ordinal)).Order(), described.Order());
    }

    [Fact]
    public async Task An_operator_keeps_to_its_mills_and_a_supplier_to_its_orders()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        var (mill, rival) = (await site.As("operator", mills: ["N"]), await site.As("supplier", supplier: "T"));
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 100));
        await mill.Post("log-arrivals", Yard.Arrival("T2", 5, mill: "N"));

        (await mill.Try("log-arrivals", new[] { Yard.Arrival("T3", 5, mill: "N"), Yard.Arrival("T4", 5) })).Is(403, "not for M");
        (await mill.Try("log-arrivals/voids", new { id = "T1", reason = "Not ours." })).Is(403);
        (await mill.Try("log-arrivals/corrections", new { fact = Yard.Arrival("T1", 1, mill: "N"), reason = "Ours." })).Is(403);
        (await mill.Send(HttpMethod.Get, "weekly-plan?mill=M")).Is(403);
        Assert.Equal(5, await mill.Logs());
        Assert.Single(await mill.All("log-arrivals"));
        Assert.Empty(await rival.All("log-orders"));
        (await rival.Send(HttpMethod.Get, "log-orders?supplier=S")).Is(403);
        (await rival.Send(HttpMethod.Get, $"log-orders/history?orderId={Yard.March}")).Is(403);
        (await rival.Try("log-orders/confirmations", new { id = "A", orderId = Yard.March, revision = 1, volume = 0 })).Is(403);
        (await rival.Try("log-orders/resend", new { supplier = "S" })).Is(403);
    }

    [Fact]
    public async Task A_suppliers_broker_account_reads_only_its_own_queue_and_cannot_answer_for_another()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        var rival = new Amqp(await TestServers.Admit(Bus.BrokerAccount.OfSupplier("T")));
        var decline = new { type = "order-confirmation", id = "A1", orderId = Yard.March, revision = 1, volume = 0 };

        Assert.Empty(await rival.Drain("sawplan.orders.T"));
        foreach (var queue in new[] { "sawplan.orders.S", "sawplan.weekly-plans", "sawplan.inbox", "sawplan.inbox.errors" })
        {
            Assert.Equal(
                Constants.AccessRefused,
                (await Assert.ThrowsAnyAsync<OperationInterruptedException>(() => rival.Drain(queue))).ShutdownReason!.ReplyCode);
        }

        foreach (var exchange in new[] { "", "sawplan.inbox", "sawplan.replies.S", "sawplan.out" })
        {
            Assert.Equal(
                Constants.AccessRefused,
                (await Assert.ThrowsAnyAsync<OperationInterruptedException>(() => rival.Send(exchange, decline)))
                    .ShutdownReason!
                    .ReplyCode);
        }

        await rival.Send(
            "sawplan.replies.T", decline, new { type = "demand-update", id = "D", board = "B", month = "2027-03", volume = 0 });
        await Wait.Until("both are refused", async () => (await site.Admin.All("inbox/errors")).Count == 2);
        await site.Admin.Post("inbox/errors/retry");
        await Wait.Until("both are refused again", async () => (await site.Admin.All("inbox/errors")).Count == 2);
        Assert.Null((await site.Admin.Order(Yard.March))["confirmed"]);
        Assert.Empty(await site.Admin.All("demand-updates"));
    }

    [Fact]
    public async Task Keys_are_stored_hashed_can_be_revoked_and_reach_no_log()
    {
        await using var site = await Site.Start(Yard.Case);
        var planner = await site.As("planner", name: "night shift");
        await planner.Plan();
        await site.OutboxIsEmpty();
        (await site.Admin.Send(HttpMethod.Delete, "keys/night shift")).Ok();

        (await planner.Send(HttpMethod.Get, "plans")).Is(401);
        (await site.Admin.Try("keys", new { name = "Night Shift", role = "admin" })).Is(409);
        (await site.Admin.Send(HttpMethod.Delete, "keys/admin")).Is(409, "last admin");
        var stored = await site.AsOwner(db =>
            db.Value<string>("select (select string_agg(data::text, '') from mt_events) || (select string_agg(keys::text, '') from keys)"));
        string[] secrets =
        [
            planner.Key!,
            Site.AdminKey,
            new NpgsqlConnectionStringBuilder(site.Options.Database).Password!,
            site.Options.Broker.UserInfo.Split(':')[1],
        ];
        Assert.Contains(site.Logs, line => line.Contains("/api/v1/plans", StringComparison.Ordinal));
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, stored + string.Concat(site.Logs), StringComparison.Ordinal));
    }

    [Fact]
    public async Task Wrong_keys_and_large_bodies_are_limited()
    {
        await using var site = await Site.Start(Yard.Case);
        foreach (var n in Enumerable.Range(0, 20))
        {
            (await new Client(site.Url, $"wrong{n}").Send(HttpMethod.Get, "plans")).Is(401);
        }

        (await new Client(site.Url, "wrong").Send(HttpMethod.Get, "plans")).Is(429);
        (await site.Admin.Try("plans", new byte[Api.SmallBodyBytes + 1])).Is(413);
        site.MoveTo("2027-02-01T12:30:00Z");
        (await new Client(site.Url, "wrong").Send(HttpMethod.Get, "plans")).Is(401);
    }
}
