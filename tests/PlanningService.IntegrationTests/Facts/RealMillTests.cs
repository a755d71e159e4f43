using PlanningService.Tests;
using static PlanningService.IntegrationTests.North;

namespace PlanningService.IntegrationTests;

public class RealMillTests
{
    /// <summary>100 m³ of sawlogs give 80 of Pine, 40 of Plank, 36 of Dry and 27 of Planed.</summary>
    private static readonly Case Flow = North.Case with
    {
        Mills = [North.Case.Mills[0], North.Case.Mills[0] with { Mill = "South", SawCapacity = 0, KilnCapacity = 0 }],
        Logs = [new("Sawlog"), new("Pine")],
        Boards = [new("Plank"), new("Dry", Finish.Dry), new("Planed", Finish.Dry, 400)],
        LogPrices = [new("Woods", "North", "Sawlog", null, 40)],
        Machines = [new("North", "planer", 500)],
        Processes =
        [
            new(null, "sort", "Sawlog", Cost: 1),
            new(null, "dry", "Plank", "kiln", Cost: 9, Days: 6),
            new(null, "plane", "Dry", "planer", Cost: 5),
        ],
        ProcessYields = [new("sort", "Sawlog", "Pine", 0.8), new("dry", "Plank", "Dry", 0.9), new("plane", "Dry", "Planed", 0.75)],
        SalesOrders = [new("A", "Planed", Day(26), 27)],
    };

    [Fact]
    public async Task A_load_of_unsorted_logs_becomes_a_planed_shipment_and_every_cycle_replays()
    {
        await using var site = await Start(Flow.With(s => s with { FirmThrough = March }), day: 2);
        var api = site.Admin;
        async Task<Case> Cycle(int day)
        {
            site.MoveTo($"{Day(day):O}T13:00:00Z");
            var c = await api.PlannedCase();
            Assert.Empty((await api.Plan("operational")).List("late"));
            return c;
        }

        await api.Post("log-arrivals", Sawlogs(1, 100));
        Assert.Equal(100, (await Cycle(3)).LogStock.Single().Volume);
        await site.OutboxIsEmpty();
        var told = (await new Amqp().Drain("sawplan.weekly-plans")).SelectMany(message => message.Body.List("weeks")).SelectMany(week =>
            week.List("processes"));
        Assert.Equal(36, told.Where(run => run.Text("process") == "plane").Sum(run => run.Number("volume")), 2);

        await api.Post("process-runs", Run(3, "sort", "Sawlog", 100));
        await api.Post("mill-output", Sawn(4, 80));
        await api.Post("process-runs", Run(5, "dry", "Plank", 40));
        Assert.Equal(new InProcessRow("North", "dry", "Plank", 40, Day(11)), (await Cycle(8)).InProcess.Single());
        Assert.Equal("Dry 36", Held(await Cycle(15)));
        await api.Post("process-runs", Run(16, "plane", "Dry", 36));
        Assert.Equal("Planed 27", Held(await Cycle(22)));
        await api.Post("shipments", new { id = "s", at = Day(25), mill = "North", board = "Planed", volume = 27, order = "A" });
        Assert.Equal("", Held(await Cycle(29)));

        var plans = await api.All("plans");
        Assert.Equal(10, plans.Count);
        await Assert.AllAsync(plans, async plan => Assert.True((await api.Post($"plans/{plan.Text("id")}/replay")).Is("passed")));
    }

    [Fact]
    public async Task A_run_is_corrected_with_what_came_out_and_a_void_gives_its_input_back()
    {
        await using var site = await Start(Flow with { BoardStock = [new("North", "Plank", 40)] }, day: 20);
        await site.Admin.Post("process-runs", "id,at,mill,process,input,volume\nK1,2027-03-05,north,Dry,plank,40\n");
        var outputs = new Dictionary<string, double> { ["Dry"] = 33 };
        var fact = new { id = "K1", at = Day(5), mill = "North", process = "dry", input = "Plank", volume = 40, outputs };

        await site.Admin.Post("process-runs/corrections", new { reason = "Measured", fact });
        Assert.Equal("Dry 33", Held(await site.Admin.PlannedCase()));
        await site.Admin.Post("process-runs/voids", new { id = "K1", reason = "Never loaded" });
        Assert.Equal("Plank 40", Held(await site.Admin.PlannedCase()));
        (await site.Admin.Try("process-runs", Run(5, "plane", "Plank", 1))).Is(400, "no process 'plane' for Plank");
        (await (await site.As("operator", ["South"])).Try("process-runs", Run(5, "dry", "Plank", 1))).Is(403);
    }

    [Fact]
    public async Task A_mill_that_records_only_sawing_and_shipping_has_its_processes_inferred()
    {
        await using var site = await Start(Flow, day: 28);
        await site.Admin.Post("log-arrivals", Sawlogs(1, 200));
        await site.Admin.Post("mill-output", Sawn(4, 160));
        await site.Admin.Post("shipments", new { id = "s", at = Day(25), mill = "North", board = "Planed", volume = 27 });

        Assert.Equal("Plank 40", Held(await site.Admin.PlannedCase()));
        Assert.Equal([40, 36, 200], (await site.Admin.Get("stock")).List("inferred").OrderBy(run => run.Text("process")).Select(run =>
            run.Number("volume")));
        Assert.Contains("nferred", await site.Admin.Page("/record"));
    }

    [Fact]
    public async Task A_return_opens_its_order_again_and_scrap_leaves_stock()
    {
        await using var site =
            await Start(North.Case with { BoardStock = [new("North", "Plank", 80)], SalesOrders = [new("A", "Plank", Day(5), 50)] });
        await site.Admin.Post("shipments", Shipped(4, 50, "A"));
        await site.Admin.Post("stock-movements", new[] { Moved("return", 10, order: "A"), Moved("scrap", 5) });
        var c = await site.Admin.PlannedCase();

        Assert.Equal(("Plank 35", 10), (Held(c), c.SalesOrders.Sum(row => row.Volume - row.Shipped)));
    }

    [Fact]
    public async Task A_transfer_moves_stock_and_closes_no_order()
    {
        await using var site =
            await Start(Flow with { BoardStock = [new("North", "Plank", 40)], SalesOrders = [new("A", "Plank", Day(25), 40)] });
        await site.Admin.Post("stock-movements", Moved("transfer", 40, toMill: "South"));
        var c = await site.Admin.PlannedCase();

        Assert.Equal(new BoardStockRow("South", "Plank", 40), c.BoardStock.Single(row => row.Volume != 0));
        Assert.Equal(0, c.SalesOrders.Single().Shipped);
    }

    [Fact]
    public async Task A_contract_holds_when_it_is_planned_again_month_after_month()
    {
        var c = North.Case.With(s => s with { Months = 4 }) with
        {
            Forecast = [.. Enumerable.Range(0, 4).Select(n => new ForecastRow("Plank", March.Plus(n), 100))],
            Contracts = [new("Woods", "Pine", March, March.Plus(3), 400, OverCost: 5000)],
        };
        await using var site = await Start(c, day: 1);
        foreach (var month in Enumerable.Range(0, 3).Select(March.Plus))
        {
            site.MoveTo($"{month.First:O}T13:00:00Z");
            await site.Admin.Set(new { months = 4 - (month.First.Month - 3) });
            await site.Admin.Plan();
            var orders = await site.Admin.All("log-orders");
            var due = orders.Where(order => order.Text("month") == $"{month}").Sum(order => order.Number("volume"));
            await site.Admin.Post("log-arrivals", Logs(month.First.DayNumber - March.First.DayNumber + 1, due));

            Assert.Equal(400, orders.Sum(order => order.Number("volume")), 2);
        }
    }

    [Fact]
    public async Task The_pages_and_a_what_if_know_the_machines_the_flow_and_the_contract()
    {
        await using var site = await Start(Flow with { Contracts = [new("Woods", null, March, April, 5000)] }, day: 1);
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        var stop = new { mill = "North", stage = "planer", from = Day(1), to = Day(31) };
        var asked = await site.Admin.Try("studies", new { kind = "whatIf", downtime = new[] { stop } });
        var changed = (await site.Admin.Ended(asked.Ok().Location!))["result"]!["whatIf"]!["changed"]!;

        Assert.Equal(27, changed.List("late").Sum(line => line.Number("volume")), 6);
        Assert.Contains("Kiln", await site.Admin.Page("/week?mill=North"));
        Assert.Contains("Lost in processes", await site.Admin.Page("/year?tab=flow"));
        Assert.Contains("5,000", await site.Admin.Page("/year?tab=logs"));
    }

    private static object Sawlogs(int day, double volume) =>
        new { id = "t", at = Day(day), supplier = "Woods", mill = "North", log = "Sawlog", volume };

    private static object Sawn(int day, double logVolume) => new
    {
        id = "o",
        at = Day(day),
        mill = "North",
        log = "Pine",
        logVolume,
        boards = new Dictionary<string, double> { ["Plank"] = logVolume / 2 },
    };

    private static object Run(int day, string process, string input, double volume) =>
        new { id = process, at = Day(day), mill = "North", process, input, volume };

    private static object Moved(string reason, double volume, string? order = null, string? toMill = null) =>
        new { id = reason, at = Day(8), reason, mill = "North", board = "Plank", volume, order, toMill };

    private static string Held(Case c) => string.Join(
        ", ",
        c.LogStock.Select(row => (Item: row.Log, row.Volume)).Concat(c.BoardStock.Select(row => (Item: row.Board, row.Volume)))
            .Where(row => row.Volume != 0).Select(row => $"{row.Item} {row.Volume}"));
}
