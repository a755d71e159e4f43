using System.Text.Json;

namespace PlanningService.Demo;

/// <summary>Makes up the tickets of mills that follow their weekly plan as far as their logs and boards reach.</summary>
internal sealed class SyntheticWeek
{
    private readonly Case c;
    private readonly MillPlan plan;
    private readonly Func<double> delivered;
    private readonly Func<double> yielded;
    private readonly Zone zone;
    private readonly ProcessRoutes routes;
    private readonly List<Batch> underWay;
    private readonly Dictionary<(string Mill, string Item, bool IsLog), double> stock = [];
    private readonly List<(FactKind Kind, object Ticket)> tickets = [];

    /// <param name="delivered">The share of a day's expected logs that arrives.</param>
    /// <param name="yielded">The share of the expected boards that a day's sawing gives.</param>
    public SyntheticWeek(SolvedPlan weekly, Func<double> delivered, Func<double> yielded)
    {
        c = weekly.Inputs.Case!;
        plan = weekly.Result.Mill!;
        this.delivered = delivered;
        this.yielded = yielded;
        zone = Zone.Named(c.Settings.TimeZone);
        routes = new(c);
        underWay = [.. c.InProcess.Select(row => Batch.From(row, routes.Find(row.Mill, row.Process, row.Input)!, At(row.Ready, 23)))];
        Move(c.LogStock.Select(row => new StockMove(row.Mill, row.Log, true, row.Volume)));
        Move(c.BoardStock.Select(row => new StockMove(row.Mill, row.Board, false, row.Volume)));
    }

    /// <summary>The body of one request per kind of fact, for the days of the plan's first week before a given one.</summary>
    public IEnumerable<(FactKind Kind, byte[] Body)> Before(DateOnly end)
    {
        foreach (var day in plan.Periods[0].EachDay().Where(day => day < end))
        {
            Arrive(day);
            Process(day, 10, logs: true);
            Saw(day);
            Process(day, 16, logs: false);
            Ship(day);
        }

        return tickets
            .GroupBy(each => each.Kind, each => each.Ticket)
            .Select(kind => (kind.Key, JsonSerializer.SerializeToUtf8Bytes(kind.ToList(), Json.Options)));
    }

    private void Arrive(DateOnly day)
    {
        var ordered = c.Deliveries.Where(row => row.DaysLeft(c.AsOf).Contains(day))
            .Select(row => (row.Supplier, row.Mill, row.Log, Volume: row.Volume / row.DaysLeft(c.AsOf).Days));
        var bought = plan.Orders.Where(line => line.Period == 0)
            .Select(line => (line.Supplier, line.Mill, line.Log, Volume: line.Volume / plan.Periods[0].Days));
        foreach (var (supplier, mill, log, expected) in ordered.Concat(bought))
        {
            Record(new LogArrival(NextId(day), At(day, 9), supplier, mill, log, Math.Round(expected * delivered(), 1)));
        }
    }

    private void Process(DateOnly day, int hour, bool logs)
    {
        foreach (var line in plan.Work.Where(line => line.Period == 0 && line.Name is not null))
        {
            var process = routes.Find(line.Mill, line.Name!, line.Item!)!;
            if (process.TakesLogs == logs
                && AtHand(line.Mill, line.Item!, logs, line.Volume / plan.Periods[0].Days, At(day, hour)) is > 0 and var input)
            {
                var batch = Batch.Of(process, input, At(day.AddDays(line.Days), hour));
                var run = new ProcessRun(NextId(day), At(day, hour), line.Mill, line.Name!, line.Item!, input) { Batch = batch };
                underWay.Add(batch);
                Record(run, new { run.Id, run.At, run.Mill, run.Process, run.Input, run.Volume });
            }
        }
    }

    private void Saw(DateOnly day)
    {
        var cuts = Cut.AllOf(c).ToDictionary(cut => (cut.Mill, cut.Log, cut.Pattern), cut => cut.Rows);
        foreach (var line in plan.Sawing.Where(line => line.Period == 0))
        {
            var week = WorkWeek.Parse(c.Mills.Single(row => row.Mill == line.Mill).WorkDays)!;
            var wanted = week.Has(day) ? line.Volume / plan.Periods[0].EachDay().Count(week.Has) : 0;
            if (AtHand(line.Mill, line.Log, true, wanted, At(day, 15)) is > 0 and var sawn && yielded() is var luck)
            {
                var made = cuts[(line.Mill, line.Log, line.Pattern)].ToDictionary(row => row.Board, row =>
                    Math.Round(sawn * row.Yield * luck, 2));
                Record(new MillOutput(NextId(day), At(day, 15), line.Mill, line.Log, sawn, made, line.Pattern));
            }
        }
    }

    private void Ship(DateOnly day)
    {
        foreach (var line in plan.Boards.Where(line => line.Period == 0))
        {
            if (AtHand(
                line.Mill, line.Board, false, (line.Shipped + line.Surplus) / plan.Periods[0].Days, At(day, 17)) is > 0 and var shipped)
            {
                Record(new Shipment(NextId(day), At(day, 17), line.Mill, line.Board, shipped));
            }
        }
    }

    private double AtHand(string mill, string item, bool isLog, double wanted, DateTimeOffset now)
    {
        Move(underWay.Where(batch => batch.Ready <= now).SelectMany(batch => batch.Moves()));
        underWay.RemoveAll(batch => batch.Ready <= now);
        return Math.Floor(10 * Math.Min(wanted, stock.GetValueOrDefault((mill, item, isLog)))) / 10;
    }

    private void Record(MillFact fact, object? ticket = null)
    {
        Move(fact.Moves());
        tickets.Add((FactKind.Of(fact), ticket ?? fact));
    }

    private void Move(IEnumerable<StockMove> moves)
    {
        foreach (var (mill, item, isLog, volume) in moves)
        {
            stock[(mill, item, isLog)] = stock.GetValueOrDefault((mill, item, isLog)) + volume;
        }
    }

    private string NextId(DateOnly day) => FormattableString.Invariant($"T{day:yyMMdd}-{tickets.Count + 1}");

    private DateTimeOffset At(DateOnly day, int hour) => zone.Instant(day.ToDateTime(new TimeOnly(hour, 0)));
}
