using System.Text.Json;

namespace PlanningService.Demo;

/// <summary>Makes up the tickets of mills that follow their weekly plan as far as their logs and boards reach.</summary>
/// <param name="delivered">The share of a day's expected logs that arrives.</param>
/// <param name="yielded">The share of the expected boards that a day's sawing gives.</param>
internal sealed class SyntheticWeek(SolvedPlan weekly, Func<double> delivered, Func<double> yielded)
{
    private readonly Case c = weekly.Inputs.Case!;
    private readonly MillPlan plan = weekly.Result.Mill!;
    private readonly Zone zone = Zone.Named(weekly.Inputs.Case!.Settings.TimeZone);
    private readonly List<Fact> facts = [];
    private readonly Dictionary<(string Mill, string Item), double> logs = weekly.Inputs.Case!.LogStock.ToDictionary(
        row => (row.Mill, row.Log), row => row.Volume);
    private readonly Dictionary<(string Mill, string Item), double> boards = weekly.Inputs.Case!.BoardStock.ToDictionary(
        row => (row.Mill, row.Board), row => row.Volume);

    /// <summary>The body of one request per kind of fact, for the days of the plan's first week before a given one.</summary>
    public IEnumerable<(FactKind Kind, byte[] Body)> Before(DateOnly end)
    {
        foreach (var day in plan.Periods[0].EachDay().Where(day => day < end))
        {
            Arrive(day);
            Saw(day);
            Ship(day);
        }

        return facts
            .GroupBy(FactKind.Of)
            .Select(kind => (kind.Key, JsonSerializer.SerializeToUtf8Bytes(kind.Cast<object>(), Json.Options)));
    }

    private static double Take(Dictionary<(string, string), double> stock, (string, string) item, double wanted)
    {
        var taken = Math.Floor(10 * Math.Min(wanted, stock.GetValueOrDefault(item))) / 10;
        stock[item] = stock.GetValueOrDefault(item) - taken;
        return taken;
    }

    private string NextId(DateOnly day) => FormattableString.Invariant($"T{day:yyMMdd}-{facts.Count + 1}");

    private DateTimeOffset At(DateOnly day, int hour) => zone.Instant(day.ToDateTime(new TimeOnly(hour, 0)));

    private void Arrive(DateOnly day)
    {
        var ordered = c.Deliveries.Where(row => row.DaysLeft(c.AsOf).Contains(day))
            .Select(row => (row.Supplier, row.Mill, row.Log, Volume: row.Volume / row.DaysLeft(c.AsOf).Days));
        var bought = plan.Orders.Where(line => line.Period == 0)
            .Select(line => (line.Supplier, line.Mill, line.Log, Volume: line.Volume / plan.Periods[0].Days));
        foreach (var (supplier, mill, log, expected) in ordered.Concat(bought))
        {
            var volume = Math.Round(expected * delivered(), 1);
            logs[(mill, log)] = logs.GetValueOrDefault((mill, log)) + volume;
            facts.Add(new LogArrival(NextId(day), At(day, 9), supplier, mill, log, volume));
        }
    }

    private void Saw(DateOnly day)
    {
        var cuts = Cut.AllOf(c).ToDictionary(cut => (cut.Mill, cut.Log, cut.Pattern), cut => cut.Rows);
        foreach (var line in plan.Sawing.Where(line => line.Period == 0))
        {
            if (Take(logs, (line.Mill, line.Log), line.Volume / plan.Periods[0].Days) is > 0 and var sawn && yielded() is var luck)
            {
                var made = cuts[(line.Mill, line.Log, line.Pattern)]
                    .ToDictionary(row => row.Board, row => Math.Round(sawn * row.Yield * luck, 2));
                foreach (var (board, volume) in made)
                {
                    boards[(line.Mill, board)] = boards.GetValueOrDefault((line.Mill, board)) + volume;
                }

                facts.Add(new MillOutput(NextId(day), At(day, 15), line.Mill, line.Log, sawn, made, line.Pattern));
            }
        }
    }

    private void Ship(DateOnly day)
    {
        foreach (var line in plan.Boards.Where(line => line.Period == 0))
        {
            if (Take(boards, (line.Mill, line.Board), (line.Shipped + line.Surplus) / plan.Periods[0].Days) is > 0 and var shipped)
            {
                facts.Add(new Shipment(NextId(day), At(day, 17), line.Mill, line.Board, shipped));
            }
        }
    }
}
