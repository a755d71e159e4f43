using PlanningService.Tables;

namespace PlanningService.IntegrationTests;

/// <summary>The changes that reach through all the books, and the guard against slips.</summary>
public class CompanyTests
{
    [Fact]
    public async Task After_every_rename_the_books_follow_old_plans_replay_and_no_order_is_doubled()
    {
        await using var site = await North.Start(North.Selling(100, 450));
        var mill = await site.As("operator", ["North"]);
        await site.Admin.Plan();
        await mill.Post("log-arrivals", North.Logs(10, 50));

        foreach (var (kind, from, to) in new[]
        {
            ("board", "plank", "38x100"), ("log", "Pine", "Radiata"), ("mill", "North", "Norte"), ("supplier", "Woods", "Bosques"),
            ("pattern", "Cut", "Corte"),
        })
        {
            await site.Admin.Post("renames", new { kind, from, to });
        }

        await mill.Post("log-arrivals", North.Logs(9, 5));
        Assert.Equal(1, (await mill.Post("log-arrivals", North.Logs(10, 50))).Number("repeated"));
        var planned = await site.Admin.PlannedCase();
        await site.Admin.Post("audit/rebuild");
        await site.OutboxIsEmpty();

        Assert.Equal("""[{"mill":"Norte","log":"Radiata","volume":55}]""", (await mill.Get("stock"))["logs"]!.ToJsonString());
        Assert.Contains(new("38x100", North.April, 450), planned.Forecast);
        Assert.Equal(50, (await site.Admin.Order(North.MarchOrder)).Number("delivered"));
        var book = (await new Amqp().Drain("sawplan.orders.Woods")).Select(message => message.Body)
            .GroupBy(order => order.Text("orderId"), (_, revisions) => revisions.MaxBy(order => order.Number("revision"))!);
        Assert.Equal([$"{North.MarchOrder} Radiata", $"{North.AprilOrder} Radiata"], book.Select(order =>
            $"{order["orderId"]} {order["log"]}").Order());
        await Assert.AllAsync(await site.Admin.All("plans"), async plan =>
            Assert.True((await site.Admin.Post($"plans/{(await site.Admin.Ended($"plans/{plan["id"]}"))["id"]}/replay")).Is("passed")));
        (await site.Admin.Try("renames", new { kind = "board", from = "38x100", to = "Pine" })).Is(409, "is or was the name of Radiata");
    }

    [Fact]
    public async Task Starting_again_cancels_the_orders_and_keeps_the_old_books_apart()
    {
        await using var site = await North.Start(North.Selling(100, 450));
        var old = (await site.Admin.Plan()).Text("id");
        await site.Admin.Post("log-arrivals", North.Logs(9, 50));
        var before = Uri.EscapeDataString(site.Clock.GetUtcNow().ToString("O"));

        Assert.Equal(2, (await site.Admin.Post("start-again", new { reason = "It was a trial." })).Number("cancelled"));
        await site.OutboxIsEmpty();
        var told = (await new Amqp().Drain("sawplan.orders.Woods")).Select(message => message.Body).ToList();
        await site.Load(North.Selling(10));
        await site.Admin.Post("log-arrivals", North.Logs(9, 7));
        await site.Admin.Plan();
        await site.Admin.Post("audit/rebuild");

        Assert.Equal(["cancelled", "cancelled"], told.TakeLast(2).Select(order => order.Text("status")));
        Assert.Equal(7, await site.Admin.Logs());
        Assert.Equal(50, await site.Admin.Logs($"?knownAt={before}"));
        Assert.True((await site.Admin.Order(North.MarchOrder)).Number("revision") > told.Max(order => order.Number("revision")));
        Assert.True((await site.Admin.Post($"plans/{old}/replay")).Is("passed"));
    }

    [Fact]
    public async Task A_slip_of_the_hand_is_queried_and_its_plan_is_held_and_mailed()
    {
        using var relay = new MailRelay();
        relay.Start();
        var c = North.Selling(0, 450) with { Mills = [new("North", 7000, LogHoldingCost: 0.1, GreenHoldingCost: 0.5)] };
        await using var site = await Site.Start(c, options => options with { Smtp = relay.Address });
        await site.Admin.Plan();
        await site.Admin.Set(new { hold_above = 0.5, planner_email = "planner@example.com", language = "es" });
        site.MoveTo("2027-03-29T13:00:00Z");

        var answer = await site.Admin.Post("demand-updates", new { id = "D", board = "Plank", month = "2027-04", volume = 4500 });
        var plan = await site.Admin.Plan();

        Assert.Contains("is now 4,500 m³, against 450 before", answer.Warnings());
        Assert.Equal("draft", plan.Text("state"));
        Assert.Equal(900, (await site.Admin.Order(North.AprilOrder)).Number("volume"));
        Assert.Contains("It would firm 9,000 m³ with Woods for 2027-04, who was last told 900 m³.", await site.Admin.Page("/"));
        await Wait.Until("the planner has a letter", () => Task.FromResult(!relay.Letters.IsEmpty));
        Assert.Contains("Dejaría en firme 9.000 m³", relay.Letters.Single().Letter.TextBody);
    }

    [Fact]
    public async Task Every_list_downloads_whole_under_its_filters_with_text_kept_as_text()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        await site.Admin.Post("log-arrivals", Enumerable.Range(0, 1200).Select(n => Yard.Arrival($"=1+{n}", 1)));
        string[] lists =
        [
            "plans",
            "events",
            "keys",
            "studies",
            "stock",
            "inbox/errors",
            "scorecard",
            .. FactKind.All.Select(kind => kind.Route),
        ];
        async Task<string[]> Lines(string route) => (await site.Admin.Send(HttpMethod.Get, route)).Ok().Body.TrimEnd().Split('\n');

        await Assert.AllAsync(lists, async list =>
            Assert.Equal(WorkbookWriter.MediaType, (await site.Admin.Send(HttpMethod.Get, $"{list}?format=xlsx")).Ok().Type));
        Assert.Equal(1200, (await Lines("log-arrivals?format=csv&limit=5")).Count(line => line.Contains("'=1+", StringComparison.Ordinal)));
        Assert.Equal(
            1200, (await Lines("/record/log-arrivals?format=csv")).Count(line => line.StartsWith("'=1+", StringComparison.Ordinal)));
        Assert.StartsWith(Yard.March, Assert.Single((await Lines("log-orders?format=csv&month=2027-03")).Skip(1)));
        (await site.Admin.Send(HttpMethod.Get, "plans?format=pdf")).Is(400, "not a format");
    }

    /// <summary>The right values are noted as each day is lived. Closings are made along the way, and late tickets spoil some.</summary>
    [Fact]
    public async Task Stock_as_known_at_any_earlier_time_is_what_was_answered_then()
    {
        await using var site = await North.Start(North.Case, day: 2);
        var random = new Random(18);
        List<(string At, double Logs)> answered = [];
        for (var day = 2; day < 60; day += 2)
        {
            site.MoveTo($"{North.Day(day):O}T14:00:00Z");
            object Ticket(int number) => new
            {
                id = $"t{number}",
                at = North.Day(
                    random.Next(3) == 0 ? random.Next(1, day) : day),
                supplier = "Woods",
                mill = "North",
                log = "Pine",
                volume = random.Next(1, 100),
            };
            await site.Admin.Post("log-arrivals", Ticket(day));
            var earlier = 2 * random.Next(1, (day / 2) + 1);
            await (random.Next(6) switch
            {
                0 => site.Admin.Post("log-arrivals/voids", new { id = $"t{earlier}", reason = "Wrong." }),
                1 => site.Admin.Post("log-arrivals/corrections", new { fact = Ticket(earlier), reason = "Wrong." }),
                _ => Task.CompletedTask,
            });
            answered.Add(($"{North.Day(day):O}T20:00:00Z", await site.Admin.Logs()));
        }

        await Assert.AllAsync(answered, async then => Assert.Equal(then.Logs, await site.Admin.Logs($"?knownAt={then.At}")));
        Assert.True(await site.AsOwner(db => db.Value<long>("select count(*) from closings")) > 3);
    }
}
