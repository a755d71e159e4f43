namespace PlanningService.Tests.Facts;

/// <summary>The books as a clerk would keep them: the papers in a box, added up when asked. It shares no code with the real ones.</summary>
internal sealed class PlainLedger(double openingLogs, double openingBoards)
{
    private readonly Dictionary<string, Fact> papers = [];
    private readonly List<string> inTurn = [];

    public IEnumerable<Fact> Papers => inTurn.Where(papers.ContainsKey).Select(id => papers[id]);

    /// <summary>The day on which each order was last made from nothing.</summary>
    public Dictionary<Month, DateOnly> Made { get; } = [];

    /// <summary>m³ that each order should bring on each day. It is dropped once the order is cut.</summary>
    public Dictionary<Month, Dictionary<DateOnly, double>> Timetables { get; } = [];

    /// <summary>The yield of drying from each instant on. Drying takes B and gives D.</summary>
    public List<(DateTimeOffset After, double Yield)> DryingYields { get; } = [(DateTimeOffset.MinValue, 0.8)];

    public static DateOnly DayOf(DateTimeOffset at) => DateOnly.FromDateTime(at.UtcDateTime);

    public void File(Fact fact)
    {
        if (papers.TryAdd(fact.Id, fact))
        {
            inTurn.Add(fact.Id);
        }

        papers[fact.Id] = fact;
    }

    public void Tear(string id) => papers.Remove(id);

    public double Logs(DateOnly day) =>
        openingLogs + Before<LogArrival>(day).Sum(ticket => ticket.Volume) - Before<MillOutput>(day).Sum(ticket => ticket.LogVolume);

    /// <summary>
    /// Green boards, and dry ones with those in the kiln. Dry boards that a day ships and does not have were dried from what is green.
    /// </summary>
    public (double Green, double Dry) Boards(DateOnly day)
    {
        var (green, dry) = (openingBoards, 0.0);
        foreach (var tickets in Before<MillFact>(day).OrderBy(ticket => ticket.At).GroupBy(ticket => DayOf(ticket.At)))
        {
            var runs = tickets.OfType<ProcessRun>().ToList();
            var shipped = tickets.OfType<Shipment>().ToLookup(ticket => ticket.Board);
            green += tickets.OfType<MillOutput>().Sum(ticket => ticket.Boards["B"]) - shipped["B"].Sum(ticket => ticket.Volume);
            green -= runs.Sum(run => run.Volume);
            dry += runs.Sum(run => run.Outputs!["D"]);
            var wanted = shipped["D"].Sum(ticket => ticket.Volume);
            var yield = DryingYields.Last(stated => stated.After < tickets.First().At).Yield;
            var dried = Math.Clamp((wanted - Math.Max(0, dry)) / yield, 0, Math.Max(0, green));
            green -= dried;
            dry += (dried * yield) - wanted;
        }

        return (green, dry);
    }

    /// <summary>Of B.</summary>
    public double Shipped(DateOnly day, Func<Shipment, bool>? which = null) =>
        Before<Shipment>(day).Where(ticket => ticket.Board == "B").Where(which ?? (_ => true)).Sum(ticket => ticket.Volume);

    public IEnumerable<T> On<T>(DateOnly day)
        where T : TimedFact => Papers.OfType<T>().Where(ticket => DayOf(ticket.At) == day);

    /// <summary>With that day's.</summary>
    public double CameThisMonth(DateOnly day) =>
        Before<LogArrival>(day.AddDays(1)).Where(ticket => Month.Of(DayOf(ticket.At)) == Month.Of(day)).Sum(ticket => ticket.Volume);

    public double Delivered(Month month, DateOnly day) => Before<LogArrival>(day)
        .Where(ticket => ticket.OrderId?.EndsWith(month.ToString(), StringComparison.Ordinal) ?? Month.Of(DayOf(ticket.At)) == month)
        .Where(ticket => DayOf(ticket.At) >= Made.GetValueOrDefault(month))
        .Sum(ticket => ticket.Volume);

    /// <summary>The last word on each line of each sales order.</summary>
    public IEnumerable<SalesOrder> Lines() => Papers.OfType<SalesOrder>().GroupBy(line => (line.Order, line.Line), (_, all) => all.Last());

    /// <summary>Notes what a supplier is now to bring in a month.</summary>
    public void Promise(Month month, double before, double after, DateOnly today)
    {
        var days = Enumerable.Range(0, 31).Select(month.First.AddDays).Where(day => day >= today && day <= month.Last).ToList();
        if (after < before)
        {
            Timetables.Remove(month);
        }
        else if (Timetables.TryGetValue(month, out var timetable))
        {
            days.ForEach(day => timetable[day] = timetable.GetValueOrDefault(day) + ((after - before) / days.Count));
        }
    }

    private IEnumerable<T> Before<T>(DateOnly day)
        where T : TimedFact => Papers.OfType<T>().Where(ticket => DayOf(ticket.At) < day);
}
