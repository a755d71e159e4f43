using PlanningService.Optimization;

namespace PlanningService.Tests.Facts;

/// <summary>The tiny mill, to which random things happen. Each is entered in the real books and in a plain ledger.</summary>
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
            Boards = [Tiny.Board with { LateCost = 20 }],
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

    public Situation Situation => Situation.On(Today, Books.Master, Books.Ledger, Orders);

    public void Step()
    {
        Now = Now.AddMinutes(1).AddDays(Pick(0, 0, 0, 1, 1, 4));
        Action[] steps = [Arrive, Arrive, Saw, Sell, Sell, Ship, Ship, Forecast, Correct, ChangeOrder, ChangeOrder, Answer, ChangeSettings];
        try
        {
            Pick([.. steps, () => Apply(Plan()), () => Apply(Plan())])();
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
        var (c, books, _) = Situation.On(Today, Books.Master, Books.Ledger, orders);
        return OrderRules.Publish(orders, c, MillPlanner.Plan(c, Level.Tactical), "plan", Now, new Receipts(books, orders).Delivered);
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private double Volume(int most) => random.Next(1, most + 1);

    private string NewId() => $"paper {++papers}";

    private OrderKey AnOrder(params int[] monthsAhead) => new("S", "M", "L", Month.Of(Today).Plus(Pick(monthsAhead)));

    /// <summary>Most tickets are recorded at once, and some days later.</summary>
    private DateTimeOffset Lately() => new[] { Now.AddDays(-Pick(0, 0, 1, 3, 12)), Books.Master.Opening!.OpenedAt }.Max();

    private void Record(Fact fact)
    {
        Story.Add((Today, fact));
        Books.Append(new FactRecorded(fact), Now);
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

    private void Forecast() => Record(new DemandUpdate(NewId(), "B", AnOrder(0, 1, 2).Month, Pick(0, Volume(400))));

    private void Correct()
    {
        var old = Pick<Fact?>([null, .. Plain.Papers.Where(paper => paper is LogArrival or Shipment or SalesOrder)]);
        var mended = old switch
        {
            LogArrival ticket => Pick<Fact?>(null, ticket with { Volume = Volume(120), At = Lately() }),
            Shipment ticket => Pick<Fact?>(null, ticket with { Volume = Volume(60), Order = Pick("A", "B") }),
            _ => null,
        };
        Story.Add((Today, old, "becomes", mended));
        if (mended is not null)
        {
            Books.Append(new FactCorrected(mended, "A slip"), Now);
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
        Books.Load(Books.Master.Tables.With(s => s with { Months = months, OrderLeadDays = lead }));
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
