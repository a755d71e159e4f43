using PlanningService.Tests;
using PlanningService.Work;

namespace PlanningService.IntegrationTests;

public class SalesChangeTests
{
    private static readonly Month May = North.April.Plus(1);

    [Fact]
    public async Task A_booking_raises_the_forecast_by_what_its_order_now_is_and_where_it_now_is()
    {
        await using var site = await North.Start(North.Case.With(settings => settings with { Months = 3 }) with
        {
            Boards = [.. North.Case.Boards, new("Beam", Price: 100)],
            Forecast = [new("Plank", North.March, 100), new("Plank", North.April, 100), new("Plank", May, 100)],
        });
        var api = site.Admin;
        async Task<IEnumerable<double>> Forecast() =>
            (await api.PlannedCase()).Forecast.OrderBy(row => row.Month).Select(row => row.Volume);
        Task Restate(string id, string due, double volume) =>
            api.Post("sales-orders", new { id, order = "Q1", board = "Plank", due, volume });
        await api.Post("sales-orders", new { id = "b", order = "Q1", board = "Beam", due = "2027-05-20", volume = 1 });

        var booked = await api.Post("promises/bookings", new { order = "Q1", board = "Plank", volume = 150, due = "2027-05-20" });
        Assert.Contains("The sales order Q1 is already on record, for Beam", booked.Warnings());
        Assert.Equal([100, 100, 250], await Forecast());

        await Restate("moved", "2027-04-20", 60);
        Assert.Equal([100, 160, 100], await Forecast());

        await Restate("cancelled", "2027-05-20", 0);
        Assert.Equal([100, 100, 100], await Forecast());
        Assert.Equal(200, (await api.Order("Woods/North/Pine/2027-05")).Number("volume"), 3);

        using var desk = await new Desk(site).Open("/sales/promise");
        await desk.Send("ask", ("board", "Plank"), ("volume", 10), ("due", "2027-05-25"));
        await desk.Send("book", ("order", "Q1"), ("customer", "Acme"));
        Assert.Contains("already has Plank", desk.Notice);
        Assert.Equal(("Q1", "Acme", "10"), (desk.Value("order"), desk.Value("customer"), desk.Value("volume")));
        Assert.Contains("Only a planner", await (await site.As("auditor")).Page("/sales/promise"));
    }

    [Fact]
    public async Task A_booking_ends_while_other_orders_keep_coming_and_outlasts_a_rename()
    {
        var solves = 0;
        Func<int, Task> meanwhile = _ => Task.CompletedTask;
        var c = North.Selling(100, 100) with { Boards = [.. North.Case.Boards, new("Beam", Price: 100)] };
        await using var site = await Site.Start(c, options => options with { Solver = new Interrupted(() => meanwhile(++solves)) });
        var api = site.Admin;
        meanwhile = async n =>
        {
            await api.Post("sales-orders", new { id = $"{n}", order = $"B{n}", board = "Beam", due = "2027-04-30", volume = 1 });
            if (n == 1)
            {
                await api.Post("renames", new { kind = "board", from = "Plank", to = "Deal" });
            }
        };

        await api.Post("promises/bookings", new { order = "Q", board = "Plank", volume = 50, due = "2027-04-20" });

        Assert.Equal(2, solves);
        Assert.Equal("Deal", (await api.All("sales-book")).Single(line => line.Text("order") == "Q").Text("board"));
    }

    /// <summary>The saw gives 350 m³ a week. A takes 300 in the first week, and B 300 in the second.</summary>
    [Fact]
    public async Task The_order_book_names_who_is_put_off_and_merges_two_peoples_edits()
    {
        await using var site = await Site.Start(North.Case with
        {
            LogStock = [new("North", "Pine", 3000)],
            SalesOrders =
            [
                new("A", "Plank", North.Day(7), 300, Customer: "Acme"), new("B", "Plank", North.Day(14), 300, Customer: "Birch"),
                new("C", "Plank", North.Day(21), 300),
            ],
        });
        var api = site.Admin;
        await api.Plan("operational");
        using var first = await new Desk(site).Open("/sales");
        using var second = await new Desk(site).Open("/sales");
        using var third = await new Desk(site).Open("/sales");

        await first.Send("save", ("cell:0:5", 500));
        Assert.Contains("the plans in force complete B (Birch) by 2027-03-21, and no longer by 2027-03-14", first.Notice);
        await first.Confirm("save");
        await second.Send("save", ("cell:0:1", ""));
        await third.Send("save", ("cell:0:5", 310), ("cell:2:1", "Cedar"));

        var book = await api.All("sales-book");
        Assert.Equal((500, null), (book[0].Number("volume"), book[0]["customer"]));
        Assert.Equal("2027-03-21", book[1].Text("expectedBy"));
        Assert.Contains("Somebody else has changed '300' to '500' in the row of A.", third.Notice);

        await third.Send("save");
        book = await api.All("sales-book");
        Assert.Equal((310, null, "Cedar"), (book[0].Number("volume"), book[0]["customer"], book[2].Text("customer")));
    }

    private sealed class Interrupted(Func<Task> meanwhile) : ISolver
    {
        public async Task<JobOutcome> Run(string job, TimeSpan patience, CancellationToken cancel)
        {
            await meanwhile();
            return await new SolverHere().Run(job, patience, cancel);
        }
    }
}
