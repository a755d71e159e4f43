using System.Text;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class FactTests
{
    [Fact]
    public async Task A_repeated_ticket_counts_once_also_from_many_senders_at_once()
    {
        await using var site = await Site.Start(Yard.WithNeighbours);
        var receipts = await Task.WhenAll(
            Enumerable.Range(0, 40).Select(n => site.Admin.Post("log-arrivals", Yard.Arrival($"T{n % 4}", 10))));
        var rivals = await Task.WhenAll(
            Enumerable.Range(0, 20)
                .Select(n => site.Admin.Try("log-arrivals", Yard.Arrival($"R{n / 2}", 1, mill: n % 2 == 0 ? "M" : "N"))));

        Assert.Equal((4, 36), (receipts.Sum(receipt => receipt.Number("recorded")), receipts.Sum(receipt => receipt.Number("repeated"))));
        Assert.All(rivals.Chunk(2), pair => Assert.Equal([200, 409], pair.Select(reply => reply.Status).Order()));
        (await site.Admin.Try("log-arrivals", new[] { Yard.Arrival("T9", 5), Yard.Arrival("T0", 11) })).Is(409, "T0 is already on record");
        Assert.Equal(50, await site.Admin.Logs());
    }

    [Fact]
    public async Task Bad_input_names_every_problem_and_records_nothing()
    {
        await using var site = await Site.Start();
        (await site.Admin.Try("log-arrivals", Yard.Arrival("T1", 1))).Is(409, "No case is loaded");
        var badCase = await site.Admin.Send(HttpMethod.Put, "case", Site.Zip(Yard.Case with { LogStock = [new("X", "L", -1)] }));
        await site.Load(Yard.Case);
        var events = (await site.Admin.All("events")).Count;

        var refused = await site.Admin.Send(
            HttpMethod.Post,
            "log-arrivals",
            "id,at,supplier,mill,log,volume\nT1,2027-02-01,S,M,L,5\nT2,2027-02-01,S,MM,L,5\nT3,someday,S,M,L,-5\n",
            "text/csv");

        refused.Is(400, "Nothing was recorded");
        Assert.Equal(
            [(3, "mill"), (4, "at"), (4, "volume")],
            refused.Json.List("problems").Select(problem => ((int)problem["row"]!, problem.Text("column"))));
        Assert.Equal(
            [("log_stock", "mill"), ("log_stock", "volume")],
            badCase.Json.List("problems").Select(problem => (problem.Text("table"), problem.Text("column"))));
        foreach (
            var body in new[]
            {
                "",
                "{",
                "[1]",
                "null",
                "{\"id\":\"a\\u0000b\",\"at\":\"2027-02-01\",\"supplier\":\"S\",\"mill\":\"M\",\"log\":\"L\",\"volume\":1}",
            })
        {
            (await site.Admin.Try("log-arrivals", body)).Is(400);
        }

        (await site.Admin.Send(HttpMethod.Get, "stock?asOf=soon")).Is(400, "asOf");
        (await site.Admin.Send(HttpMethod.Get, "plans/none")).Is(404);
        (await site.Admin.Try("plans", new { level = "daily" })).Is(400, "level");
        Assert.Equal(events, (await site.Admin.All("events")).Count);
    }

    [Fact]
    public async Task What_is_recorded_but_unlikely_gets_a_warning()
    {
        await using var site = await Site.Start();
        var tomorrow = Yard.Case.With(settings => settings with { AsOf = new(2027, 3, 9) }) with
        {
            SalesOrders = [new("A", "B", new(2027, 4, 1), 5)],
        };
        Assert.Contains((await site.Load(tomorrow)).Json.List("warnings"), warning =>
            warning.Text("cause").StartsWith("The books will open on 2027-03-09", StringComparison.Ordinal));
        await site.Admin.Post("sales-orders", new { id = "S1", order = "C", board = "B", due = "2027-04-01", volume = 5 });

        var receipt = await site.Admin.Post(
            "shipments",
            "acdd".Select(
                (order, n) =>
                    new { id = $"G{n}", at = "2027-03-09T08:00:00Z", mill = "M", board = "B", volume = 1, order }));

        Assert.Equal(4, receipt.Number("recorded"));
        Assert.Equal([(3, "order")], receipt.List("warnings").Select(warning => ((int)warning["row"]!, warning.Text("column"))));
    }

    [Fact]
    public async Task Every_kind_of_fact_reaches_the_next_plans_case_from_JSON_CSV_or_a_workbook()
    {
        await using var site = await Site.Start(Yard.Case with { Conversions = [new("S", null, "tonne", 1.1)] });
        site.MoveTo("2027-02-03T12:00:00Z");
        await site.Admin.Post("stock-counts", new { id = "C1", at = "2027-02-01T06:00:00Z", mill = "M", log = "L", volume = 30 });
        await site.Admin.Post(
            "log-arrivals",
            Encoding.Latin1.GetBytes(
                "Guías de recepción\r\nID;At;Supplier;Mill;Log;Volume;Rejected "
                    + "volume;Basis\r\n007;13-02-2027;S;M;L;1,5;-;\r\n008;01-02-2027 09:00;s;m;l;20,5;0,5;tonne\r\n"));
        await site.Admin.Post(
            "mill-output",
            new
            {
                id = "O1",
                at = "2027-02-01T15:00:00Z",
                mill = "M",
                log = "L",
                logVolume = 40,
                boards = new Dictionary<string, double> { ["B"] = 19 },
            });
        await site.Admin.Post(
            "sales-orders",
            WorkbookWriter.Write([
                new ReportTable(
                    "Orders",
                    ["id", "order", "board", "due", "volume"],
                    [
                        ["S1", "=PO-1", "B", new DateOnly(2027, 2, 20), 12.0],
                    ]),
            ]));
        await site.Admin.Post("shipments", new { id = "G1", at = "2027-02-02T10:00:00Z", mill = "M", board = "B", volume = 5 });
        await site.Admin.Post("demand-updates", new[] { new { id = "D1", board = "B", month = "2027-03", volume = 70 } });
        await site.Admin.Post("downtime", new { mill = "M", stage = "saw", from = "2027-03-01", to = "2027-03-05" });

        var c = MillCases
            .Read(Sources.In("case", await site.Admin.File($"plans/{(await site.Admin.Plan()).Text("id")}/case")), new ReadOptions())
            .Value;

        // 30 counted, 20 t accepted at 1.1, and 40 sawn. Ticket 007 is still in the future.
        Assert.Equal(12, c.LogStock.Single().Volume, 6);
        Assert.Equal(14, c.BoardStock.Single().Volume);
        Assert.Equal(new SalesOrderRow("=PO-1", "B", new(2027, 2, 20), 12, 5), c.SalesOrders.Single());
        Assert.Equal([100, 70, 100], c.Forecast.OrderBy(row => row.Month).Select(row => row.Volume));
        Assert.Equal(new DateOnly(2027, 3, 5), c.Downtime.Single().To);
        Assert.Equal(20.5, (await site.Admin.All("log-arrivals?id=008")).Single()["current"]!.Number("volume"));
    }

    [Fact]
    public async Task Stock_answers_what_was_there_and_what_was_known_and_old_plans_replay_as_they_were()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Post("log-arrivals", new[] { Yard.Arrival("T1", 100), Yard.Arrival("T2", 7) });
        site.MoveTo("2027-02-02T12:00:00Z");
        var plan = await site.Admin.Plan();
        site.MoveTo("2027-02-03T12:00:00Z");
        await site.Admin.Post("log-arrivals/corrections", new { reason = "A slipped digit.", fact = Yard.Arrival("T1", 10) });
        await site.Admin.Post("log-arrivals/voids", new { id = "T2", reason = "Weighed twice." });
        await site.Admin.Post("log-arrivals", Yard.Arrival("T3", 3, "2027-02-02T20:00:00Z"));

        Assert.Equal(13, await site.Admin.Logs());
        Assert.Equal(10, await site.Admin.Logs("?asOf=2027-02-02"));
        Assert.Equal(107, await site.Admin.Logs("?asOf=2027-02-02&knownAt=2027-02-03"));
        Assert.Equal(1, (await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 100))).Number("repeated"));
        (await site.Admin.Try("log-arrivals/corrections", new { fact = Yard.Arrival("T1", 11) })).Is(400, "reason");
        (await site.Admin.Try("log-arrivals/voids", new { id = "T8", reason = "None." })).Is(404, "T8");
        Assert.True((await site.Admin.Post($"plans/{plan.Text("id")}/replay")).Is("passed"));
    }

    [Fact]
    public async Task A_ticket_that_comes_weeks_late_reopens_the_closed_books()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Set(new { tactical_cron = "off", operational_cron = "off" });
        await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 100));
        site.MoveTo("2027-03-10T12:00:00Z");
        Assert.Equal(100, await site.Admin.Logs());
        Assert.Equal(1, await site.AsOwner(db => db.Value<long>("select count(*) from closings")));

        await site.Admin.Post(
            "mill-output",
            new
            {
                id = "O1",
                at = "2027-02-03T15:00:00Z",
                mill = "M",
                log = "L",
                logVolume = 130,
                boards = new Dictionary<string, double> { ["B"] = 65 },
            });
        var plan = await site.Admin.Plan();

        Assert.Equal(-30, await site.Admin.Logs());
        Assert.Equal("published", plan.Text("state"));
        Assert.All(["is negative", "no output since 2027-02-03", "forecast ends"], words =>
            Assert.Contains(plan.List("warnings"), warning => ((string)warning!).Contains(words, StringComparison.Ordinal)));
        Assert.True((await site.Admin.Post($"plans/{plan.Text("id")}/replay")).Is("passed"));
    }

    [Theory]
    [InlineData("opening")]
    [InlineData("later")]
    public async Task A_sales_order_that_was_settled_months_ago_and_is_raised_still_counts_what_was_shipped(string order)
    {
        await using var site = await Site.Start(Yard.Case with { SalesOrders = [new("opening", "B", new(2027, 2, 5), 30)] });
        await site.Admin.Set(new { tactical_cron = "off", operational_cron = "off" });
        await site.Admin.Post("sales-orders", new { id = "S1", order = "later", board = "B", due = "2027-02-10", volume = 30 });
        await site.Admin.Post("shipments", new { id = "G1", at = "2027-02-01T15:00:00Z", mill = "M", board = "B", volume = 60 });
        foreach (var day in new[] { "03-10", "05-12", "06-09" })
        {
            site.MoveTo($"2027-{day}T12:00:00Z");
            await site.Admin.Logs();
        }

        Assert.Equal(
            [2, 0, 0],
            await site.AsOwner(async db =>
                await db.List("select json_array_length(body -> 'salesOrders') from closings order by at", row => row.GetInt32(0))));
        await site.Admin.Post(
            "sales-orders", new { id = "S2", order = order.ToUpperInvariant(), board = "B", due = "2027-06-20", volume = 50 });
        var plan = (await site.Admin.Plan()).Text("id");

        var c = MillCases.Read(Sources.In("case", await site.Admin.File($"plans/{plan}/case")), new ReadOptions()).Value;
        Assert.Equal(new SalesOrderRow(order, "B", new(2027, 6, 20), 50, 30), c.SalesOrders.Single());
        Assert.True((await site.Admin.Post($"plans/{plan}/replay")).Is("passed"));
    }

    [Fact]
    public async Task Loading_a_case_again_records_only_what_changed_and_never_removes_what_is_in_use()
    {
        var two = Yard.Case with { Logs = [new("L"), new("Spare")], LogStock = [new("M", "Spare", 5)] };
        await using var site = await Site.Start(two);
        var events = (await site.Admin.All("events")).Count;

        Assert.Equal(0, (await site.Admin.Send(HttpMethod.Put, "case", await site.Admin.File("case"))).Ok().Json.Number("changed"));
        Assert.Equal(
            1,
            (
                await site.Admin.Send(
                    HttpMethod.Put, "case?preview=true", Site.Zip(two with { Boards = [two.Boards[0] with { Price = 90 }] })))
                .Ok()
                .Json.Number("changed"));
        (await site.Admin.Send(HttpMethod.Put, "case", Site.Zip(Yard.Case))).Is(400, "Spare");
        (await site.Admin.Send(HttpMethod.Patch, "settings", new { tactical_cron = "on Mondays" })).Is(400, "cron");
        Assert.Equal(events, (await site.Admin.All("events")).Count);

        await site.Admin.Post("stock-counts", new { id = "C1", at = "2027-02-01T06:00:00Z", mill = "M", log = "Spare", volume = 0 });
        Assert.Equal("logs", (await site.Load(Yard.Case)).Json.List("changes").Single().Text("table"));
    }
}
