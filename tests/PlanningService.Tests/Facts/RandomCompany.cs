using PlanningService.Optimization;

namespace PlanningService.Tests.Facts;

/// <summary>
/// The tiny mill, to which random things happen. Each is entered in the real books and in a plain ledger.
/// The ledger keeps the first names.
/// </summary>
internal sealed class RandomCompany
{
    private readonly Random random;
    private int papers;

    public RandomCompany(Random random)
    {
        this.random = random;
        Books = new(Tiny.Case.With(s => s with { Months = 3 }) with
        {
            Mills = [Tiny.Mill with { LogHoldingCost = 0.1, GreenHoldingCost = 0.3 }],
            Boards = [Tiny.Board with { LateCost = 20 }, new("D")],
            Processes = [new(null, "dry", "B", "kiln", Cost: 5, Days: 3)],
            ProcessYields = [new("dry", "B", "D", 0.8)],
            LogLimits = [new("S", "L", null, random.Next(2) == 0 ? 900 : null)],
            Forecast = [.. Enumerable.Range(0, 9).Select(n => new ForecastRow("B", Tiny.February.Plus(n), Volume(300)))],
            LogStock = [new("M", "L", 100)],
            BoardStock = [new("M", "B", 50)],
        });
    }

    public Company Books { get; }

    public PlainLedger Plain { get; } = new(100, 50);

    public OrderBook Orders { get; private set; } = OrderBook.Empty;

    public DateTimeOffset Now { get; private set; } = new(2027, 2, 1, 6, 0, 0, TimeSpan.Zero);

    public DateOnly Today => PlainLedger.DayOf(Now);

    /// <summary>What has happened, for the report of a failure.</summary>
    public List<object> Story { get; } = [];

    /// <summary>As a plan that is made now would start, in the middle of the day.</summary>
    public Situation Situation => Books.Known(Orders).On(Today);

    public string Named(NameKind kind, string first) => Books.Master.Renames().Now(kind, first);

    public void Step()
    {
        Now = Now.AddMinutes(1).AddDays(Pick(0, 0, 0, 1, 1, 4));
        Action[] steps = [Arrive, Arrive, Saw, Sell, Sell, Ship, Ship, Forecast, Correct, ChangeOrder, ChangeOrder, Answer, ChangeSettings];
        Action[] more = [Dry, ShipDry, ChangeYield, Rename, Promise];
        try
        {
            Pick([.. steps, .. more, () => Apply(Plan()), () => Apply(Plan())])();
        }
        catch (ConflictException refusal)
        {
            Story.Add(refusal.Message);
        }
    }

    /// <summary>What a monthly plan made now would do to the orders.</summary>
    public IReadOnlyList<OrderEvent> Plan(OrderBook? orders = null)
    {
        orders ??= Orders;
        var known = Books.Known(orders);
        var inputs = PlanInputs.Of(known, Level.Tactical, Today, null);
        return inputs.OrderChanges(known, MillPlanner.Plan(inputs.Case!, Level.Tactical), "plan", Now);
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private double Volume(int most) => random.Next(1, most + 1);

    private string NewId() => $"paper {++papers}";

    private OrderKey AnOrder(params int[] monthsAhead) =>
        Books.Master.Renames().Now(new OrderKey("S", "M", "L", Month.Of(Today).Plus(Pick(monthsAhead))));

    /// <summary>Most tickets are recorded at once, and some days later.</summary>
    private DateTimeOffset Lately() => new[] { Now.AddDays(-Pick(0, 0, 1, 3, 12)), Books.Master.Opening!.OpenedAt }.Max();

    private void Record(Fact fact)
    {
        Story.Add((Today, fact));
        Books.Append(new FactRecorded(Books.Master.Renames().Now(fact)), Now);
        Plain.File(fact);
    }

    private void Arrive() =>
        Record(new LogArrival(NewId(), Lately(), "S", "M", "L", Volume(120), Pick(null, AnOrder(-1, 0, 0, 1).ToString())));

    private void Saw() => Record(Company.Output(NewId(), Lately(), 80, Volume(40)));

    private void Sell() =>
        Record(
            new SalesOrder(
                NewId(), Pick("A", "B", "C"), "B", Today.AddDays(random.Next(-5, 50)), Pick(0, 40, Volume(150)), Pick(null, "1", "2")));

    private void Ship()
    {
        var order = Pick(null, "A", "B", "C");
        Record(new Shipment(NewId(), Lately(), "M", "B", Volume(60), order, order is null ? null : Pick(null, null, "1", "2")));
    }

    private void Dry()
    {
        var (at, volume) = (Lately(), Volume(30));
        var outputs = new Dictionary<string, double> { ["D"] = Math.Floor(volume * 0.7) };
        Record(new ProcessRun(NewId(), at, "M", "dry", "B", volume, null, outputs)
        {
            Batch = new("M", "dry", "B", volume, IsLog: false, at.AddDays(3), "M", outputs),
        });
    }

    private void ShipDry() => Record(new Shipment(NewId(), Lately(), "M", "D", Volume(25)));

    /// <summary>Overnight, so that the plain ledger has one yield for each day.</summary>
    private void ChangeYield()
    {
        Now = new DateTimeOffset(Today.AddDays(1), new TimeOnly(6, 0), TimeSpan.Zero);
        var (yield, midnight) = (Pick(0.5, 0.8, 1), Now.AddHours(-6).AddTicks(-1));
        Story.Add((Today, new { yield }));
        Plain.DryingYields.Add((midnight, yield));
        Books.Load(Books.Master.Tables with { ProcessYields = [Books.Master.Tables.ProcessYields[0] with { Yield = yield }] }, midnight);
    }

    private void Rename()
    {
        var (kind, first) = Pick(
            (NameKind.Board, "B"), (NameKind.Board, "D"), (NameKind.Log, "L"), (NameKind.Mill, "M"), (NameKind.Supplier, "S"));
        var rename = new Renamed(kind, Named(kind, first), $"{Pick("A", "Z")}{++papers}");
        Story.Add((Today, rename));
        Orders = Orders.After(Renames.InOrders(Orders, rename, Today, Now));
        Books.Rename(rename);
    }

    /// <summary>What is promised for today is in the shed, or can be sawn with what is left of the day. It is then booked.</summary>
    private void Promise()
    {
        var promised = Promiser.Answer(Situation.Case, new(Named(NameKind.Board, "B"), 1000, Today)).VolumeOnTime;
        var sawLeft = Math.Max(0, (Tiny.Mill.SawCapacity / 7) - Plain.On<MillOutput>(Today).Sum(ticket => ticket.LogVolume));
        Assert.InRange(promised, 0, Math.Max(0, Plain.Boards(Today.AddDays(1)).Green) + (sawLeft / 2) + 0.002);
        Record(new SalesOrder(NewId(), $"P{papers}", "B", Today, Math.Floor(promised)));
    }

    private void Forecast() => Record(new DemandUpdate(NewId(), "B", AnOrder(0, 1, 2).Month, Pick(0, Volume(400))));

    private void Correct()
    {
        var old = Pick<Fact?>([null, .. Plain.Papers.Where(paper => paper is LogArrival or Shipment or SalesOrder)]);
        var mended = old switch
        {
            LogArrival ticket => Pick<Fact?>(null, ticket with { Volume = Volume(120), At = Lately() }),
            Shipment { Board: "B" } ticket => Pick<Fact?>(null, ticket with { Volume = Volume(60), Order = Pick("A", "B") }),
            _ => null,
        };
        Story.Add((Today, old, "becomes", mended));
        if (mended is not null)
        {
            Books.Append(new FactCorrected(Books.Master.Renames().Now(mended), "A slip"), Now);
            Plain.File(mended);
        }
        else if (old is not null)
        {
            Books.Append(new FactVoided(FactKind.Of(old).Name, old.Id, "A slip"), Now);
            Plain.Tear(old.Id);
        }
    }

    private void ChangeOrder()
    {
        var change =
            new OrderChange(Orders, Books.Master.Tables, Books.Ledger.Before(DateTimeOffset.MaxValue), AnOrder(0, 0, 1, 2), Today, Now);
        var volume = Pick(0, Volume(700));
        Apply(OrderCommands.IsFirm(Orders, Books.Master.Tables, change.Key)
            ? change.Amend(volume, "By phone")
            : change.Pin(Pick(true, true, false), Pick<double?>(null, volume), "By phone"));
    }

    private void Answer()
    {
        if (Orders.Orders.TryGetValue(AnOrder(0, 1, 2), out var order))
        {
            Apply([OrderCommands.Answer(order, NewId(), order.Revision, Math.Floor(order.Volume * Pick(0, 0.5, 1)), null)]);
        }
    }

    private void ChangeSettings()
    {
        var (months, lead) = (random.Next(1, 5), Pick(0, 14, 40));
        Story.Add((Today, new { months, lead }));
        Books.Load(Books.Master.Tables.With(s => s with { Months = months, OrderLeadDays = lead }), Now);
    }

    private void Apply(IReadOnlyList<OrderEvent> events)
    {
        Story.AddRange(events.Select(e => (object)(Today, e)));
        var before = Orders;
        Orders = Orders.After(events);
        foreach (var order in Orders.Orders.Values)
        {
            var (month, was) = (order.Key.Month, before.Orders.GetValueOrDefault(order.Key));
            if (order.Volume > 0 && !(was?.Volume > 0))
            {
                Plain.Made[month] = Today;
                Plain.Timetables[month] = [];
            }

            // A plan that moves a forecast in its own month spreads all of it anew.
            if (was?.Volume > 0 && was.From != order.From)
            {
                Plain.Timetables.Remove(month);
            }

            Plain.Promise(month, was?.Promised() ?? 0, order.Promised(), Today);
        }
    }
}
