namespace PlanningService.Tests.Facts;

/// <summary>
/// The tiny mill in Santiago with its books kept in memory. They open on Monday 1 February 2027 with 100 m³ of logs and 50 of boards.
/// </summary>
internal sealed class Company
{
    public static readonly Case Opening = Tiny.Case.With(s => s with { TimeZone = "America/Santiago" }) with
    {
        LogStock = [new("M", "L", 100)],
        BoardStock = [new("M", "B", 50)],
    };
    private readonly Dictionary<(string, string), FactHistory> facts = [];
    private long version;

    public Company(Case? opening = null) => Load(opening ?? Opening);

    public MasterData Master { get; private set; } = MasterData.Empty;

    public Ledger Ledger => new(Master.Opening!, [.. facts.Values], Master.Zone()) { Master = new(Master) };

    /// <summary>An hour of February 2027 on Santiago's summer clock.</summary>
    public static DateTimeOffset At(int day, int hour = 12) =>
        new DateTimeOffset(2027, 2, 1, hour, 0, 0, TimeSpan.FromHours(-3)).AddDays(day - 1);

    public static DateOnly Day(int day) => Tiny.February.First.AddDays(day - 1);

    public static LogArrival Arrival(string id, DateTimeOffset at, double volume) => new(id, at, "S", "M", "L", volume);

    public static MillOutput Output(string id, DateTimeOffset at, double logs, double boards) =>
        new(id, at, "M", "L", logs, new Dictionary<string, double> { ["B"] = boards });

    /// <param name="at">Null is before the books open.</param>
    public void Load(Case c, DateTimeOffset? at = null) =>
        Master = Master.Load(c).Aggregate(Master, (master, e) => master.After(e, at ?? DateTimeOffset.MinValue));

    public void Rename(Renamed rename)
    {
        Master = Master.After(rename, default);
        foreach (var (subject, history) in facts.ToList())
        {
            facts[subject] = new Renames([rename]).Now(history);
        }
    }

    public Knowledge Known(OrderBook? orders = null) =>
        new(new Dictionary<string, Mark>(), Master, Ledger, orders ?? OrderBook.Empty, null);

    /// <summary>The case for a plan that is made during a day.</summary>
    public Case During(int day, OrderBook? orders = null) => Known(orders).On(Day(day)).Case;

    /// <summary>Each is recorded as it happens, or as the books open if it has no time of its own.</summary>
    public Company Record(params Fact[] happened) =>
        happened.Aggregate(this, (_, fact) => Append(new FactRecorded(fact), (fact as TimedFact)?.At ?? At(1, 0)));

    public Company Append(FactEvent e, DateTimeOffset recordedAt)
    {
        facts[e.Subject()] = FactHistory.After(facts.GetValueOrDefault(e.Subject()), e, recordedAt, ++version);
        return this;
    }

    public Situation On(int day, OrderBook? orders = null) => Situation.On(Day(day), Master, Ledger, orders ?? OrderBook.Empty);

    public double Logs(int day) => On(day).Books.Logs.Single().Volume;

    public double Boards(int day) => On(day).Books.Boards.Single().Volume;
}
