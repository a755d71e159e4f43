using PlanningService.Optimization;
using PlanningService.Reports;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class PromiseTests
{
    /// <summary>The saw makes 10 m³ a day from spot logs, and the forecast takes 4.</summary>
    private static readonly Case Tight = Spot.Saw(140).With(s => s with { Months = 2 }) with { Forecast = [new("B", Tiny.February, 112)] };

    [Fact]
    public void What_the_saw_has_left_can_be_promised_at_the_cost_of_its_logs()
    {
        var promise = Promiser.Answer(Tight, new("B", 100, Day(10)));

        Assert.Equal((60, Day(17)), (Math.Round(promise.VolumeOnTime, 2), promise.EarliestInFull));
        Assert.Equal(20, promise.LeastPrice!.Value, 2);
        Assert.StartsWith("the saw at M is full", Sentences.Of(promise)!.ToString(), StringComparison.Ordinal);
    }

    /// <summary>Each m³ in the forecast frees 10/28 m³ in the first ten days.</summary>
    [Fact]
    public void An_enquiry_that_is_in_the_forecast_takes_its_place() =>
        Assert.Equal(60 * 28 / 18.0, Promiser.Answer(Tight, new("B", 100, Day(10), InForecast: true)).VolumeOnTime, 2);

    [Fact]
    public void Firm_months_bring_no_more_logs()
    {
        var promise = Promiser.Answer(
            Tight.With(s => s with { FirmThrough = Tiny.February }) with { Suppliers = [new("S")], Forecast = [] }, new("B", 50, Day(20)));

        Assert.Equal((0, Day(33), null), (promise.VolumeOnTime, promise.EarliestInFull, promise.LeastPrice));
    }

    [Fact]
    public void The_answer_says_how_much_leaves_the_buffer_whole()
    {
        var c = Tight.Saw(0).Board(b => b with { MinStock = 30 }) with { Forecast = [], BoardStock = [new("M", "B", 80)] };
        var promise = Promiser.Answer(c, new("B", 100, Day(10)));

        Assert.Equal((80, 50, null), (Math.Round(promise.VolumeOnTime), Math.Round(promise.VolumeKeepingBuffer), promise.EarliestInFull));
    }

    /// <summary>With lateness so dear that a plan is late only where it must be.</summary>
    [Fact]
    public void Booking_what_is_promised_makes_nothing_later_and_booking_more_does() => RandomCases.ForSeeds(40, random =>
    {
        var c = RandomCases.Any(random).With(s => s with { Protection = Protection.None, Months = 2 });
        var board = c.Boards[random.Next(c.Boards.Count)].Board;
        var due = c.AsOf.AddDays(random.Next(28));
        c = c with
        {
            Boards = [.. c.Boards.Select(row => row with { LateCost = 1e7, MinStock = 0 })],
            Forecast = [.. c.Forecast.Where(row => row.Board != board).Select(row => row with { Volume = Math.Min(row.Volume, 60) })],
            BoardStock = [.. c.Boards.Select(row => new BoardStockRow("M1", row.Board, 150))],
            Mills = [.. c.Mills.Select(row => row with { GreenCapacity = null, DryCapacity = null })],
            SalesOrders = [],
            Backlog = [],
            StockTargets = [],
        };
        var enquiry = new Enquiry(board, 1e5, due);
        double Late(double booked)
        {
            var with = c with { SalesOrders = [new("new", board, due, booked)] };
            var data = new MillData(with, Level.Tactical, new Horizon(with, Level.Tactical, Promiser.Cuts(c, enquiry)));
            return MillPlanner.Solved(new MillModel(data), Deadline.Never, new SolveOptions()).Late.Sum(line => line.Volume);
        }

        var promised = Promiser.Answer(c, enquiry).VolumeOnTime;

        Assert.InRange(promised, 150, 1e5 - 1);
        Assert.InRange(Late(promised), 0, 1e-2);
        Assert.InRange(Late(promised + 5), 0.1, double.MaxValue);
    });

    [Fact]
    public async Task The_command_answers_and_refuses_an_unknown_board_or_a_past_day()
    {
        Task<CommandRun> Ask(string board, string due) =>
            CommandRun.Of("promise", Repo.CasePath("one-mill"), "--board", board, "--volume", "10", "--due", due, "--format", "json");

        Assert.Equal(10, (double)(await Ask("38X100 green", "2027-04-14")).Json["volumeOnTime"]!);
        Assert.Equal((2, 2), ((await Ask("oak", "2027-04-14")).Exit, (await Ask("38x100 green", "2020-01-01")).Exit));
    }
}
