using System.Text.Json;
using PlanningService.Facts;
using PlanningService.Optimization;
using PlanningService.Storage;

namespace PlanningService.Tests.Facts;

/// <summary>Random events of <see cref="TwoMills"/>, as the service would store them.</summary>
internal sealed class RandomHistory
{
    private readonly Random random;
    private readonly List<StoredEvent> events = [];
    private readonly Dictionary<string, string> streamOfFact = [];

    public RandomHistory(Random random)
    {
        this.random = random;
        Append(Streams.Master, [.. MasterData.Empty.Load(TwoMills.Case(random))]);
        Append(Streams.Forest, new ForestLoaded(TwoMills.Forest));
    }

    public IReadOnlyList<StoredEvent> Events => events;

    public DateTimeOffset Now { get; private set; } = new(2027, 2, 1, 9, 0, 0, TimeSpan.Zero);

    public Knowledge Known { get; private set; } = null!;

    public DateOnly Today => Known.Master.Zone().DayOf(Now);

    /// <summary>The monthly plan in force.</summary>
    public MillPlan? Months { get; private set; }

    private Case Tables => Known.Master.Tables;

    public static Knowledge Fold(IEnumerable<StoredEvent> events) =>
        KnowledgeFold.Of(events.ToAsyncEnumerable()).GetAwaiter().GetResult();

    public void Step()
    {
        Now = Now.AddMinutes(random.Next(1, 200)).AddDays(Pick(0, 0, 0, 0, 1, 3));
        Action[] steps = [Arrive, Arrive, Saw, Saw, Sell, Sell, Ship, Ship, Ship, Count, Forecast, Mend, Cut, Answer, ChangeMasterData];
        Action[] more = [Run, Run, Move, Amend, FixRun, Stop, () => Pick<Action>(Ship, RenameAndPlan)()];
        Pick([.. steps, .. more])();
    }

    public void Plan()
    {
        var inputs = PlanInputs.Of(Known, Level.Tactical, Today, null);
        Months = MillPlanner.Plan(inputs.Case!, Level.Tactical);
        Append(Streams.Orders, [.. inputs.OrderChanges(Known, Months, "plan", Now)]);
    }

    public void ChangeMasterData() => Load(TwoMills.Changed(Tables, random));

    public Renamed Rename()
    {
        var kind = Pick(Enum.GetValues<NameKind>());
        var from = Name(kind);
        var rename = new Renamed(kind, from, $"{Pick("A", "Z")}{events.Count}");
        Append(Streams.Orders, [.. Renames.InOrders(Known.Orders, rename, Today, Now)]);
        Append(Streams.Forest, new ForestLoaded(Pick(TwoMills.Forest, new Renames([rename]).Now(Known.Forest!))));
        Append(Streams.Master, rename);
        return rename;
    }

    private void RenameAndPlan()
    {
        Rename();
        Plan();
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private double Volume(int most) => random.Next(1, most + 1);

    private string NewId() => $"{Pick("a", "m", "z")}{events.Count}";

    private string Name(NameKind kind) => kind == NameKind.Pattern
        ? Pick([.. Tables.Yields]).Pattern
        : Pick([.. Case.Schema.NamesIn(Tables)[Renames.TableOf(kind)]]);

    /// <summary>Most tickets are recorded at once. Some come days later, and some give only their date.</summary>
    private DateTimeOffset Lately()
    {
        var zone = Known.Master.Zone();
        var at = Now.AddDays(-Pick(0, 0, 0, 1, 3, 12));
        return new[] { Pick(at, zone.StartOf(zone.DayOf(at))), Known.Master.Opening!.OpenedAt }.Max();
    }

    private void Append(string stream, params object[] appended)
    {
        foreach (var e in appended)
        {
            var version = events.Count(earlier => earlier.Stream == stream) + 1;
            var data = JsonSerializer.SerializeToElement(e, e.GetType(), Json.Options);
            events.Add(new(stream, version, EventTypes.NameOf(e.GetType()), "test", Now, data, "") { Made = e });
        }

        Known = Fold(events);
    }

    private void Load(Case c) => Append(Streams.Master, [.. Known.Master.Load(c)]);

    private void Record(Fact fact)
    {
        streamOfFact[fact.Id] = Streams.Of(fact);
        Append(Streams.Of(fact), new FactRecorded(fact));
    }

    private void Arrive()
    {
        var order = new OrderKey(Name(NameKind.Supplier), Name(NameKind.Mill), Name(NameKind.Log), Month.Of(Today).Plus(Pick(-1, 0, 1)));
        Record(new LogArrival(NewId(), Lately(), order.Supplier, order.Mill, order.Log, Volume(90), Pick(null, null, order.ToString())));
    }

    private void Saw()
    {
        var row = Pick([.. Tables.Yields]);
        var boards = new Dictionary<string, double> { [row.Board] = Volume(30) };
        Record(new MillOutput(NewId(), Lately(), Name(NameKind.Mill), row.Log, 30 + Volume(40), boards, Pick(null, row.Pattern)));
    }

    private void Sell()
    {
        var due = Today.AddDays(random.Next(-5, 40));
        Record(new SalesOrder(NewId(), Pick("A", "B", "C"), Name(NameKind.Board), due, Pick(0, 40, Volume(90)), Line()));
    }

    private string? Line() => Pick(null, null, "1", "2");

    private void Ship()
    {
        var order = Pick(null, null, "A", "B", "C");
        var line = order is null ? null : Line();
        Record(new Shipment(NewId(), Lately(), Name(NameKind.Mill), Name(NameKind.Board), Volume(50), order, line));
    }

    private void Count()
    {
        var count = new StockCount(NewId(), Lately(), Name(NameKind.Mill), Volume(120));
        Record(Pick(count with { Log = Name(NameKind.Log) }, count with { Board = Name(NameKind.Board) }));
    }

    private void Forecast() => Record(new DemandUpdate(NewId(), Name(NameKind.Board), Month.Of(Today).Plus(Pick(0, 1, 2)), Volume(200)));

    private void Cut() => Record(new HarvestedStand(NewId(), Lately(), Pick("A", "B"), Volume(10) / 10));

    private void Run()
    {
        var process = Pick([.. new ProcessRoutes(Tables).All]);
        var at = Lately();
        var batch = Batch.Of(process, Volume(40), at.AddDays(process.Row.Days));
        var stated = Pick(null, batch.Outputs.ToDictionary(output => output.Key, output => Math.Floor(output.Value * 0.9)));
        Record(new ProcessRun(NewId(), at, process.Mill, process.Row.Process, process.Row.Input, batch.Volume, null, stated)
        {
            Batch = batch with { Outputs = stated ?? batch.Outputs },
        });
    }

    private void Move()
    {
        var move = new StockMovement(NewId(), Lately(), MovementReason.Scrap, Tables.Mills[0].Mill, Volume(20), null, Name(NameKind.Board));
        Record(Pick(
            move,
            move with { Reason = MovementReason.Transfer, ToMill = Tables.Mills[1].Mill },
            move with { Reason = MovementReason.Return, Order = Pick(null, "A", "B") }));
    }

    private void Mend()
    {
        var old = Pick<Fact?>([null, .. Known.Ledger.Facts.Select(fact => fact.Current)]);
        if (old is not null)
        {
            Append(streamOfFact[old.Id], old switch
            {
                LogArrival ticket => new FactCorrected(ticket with { Volume = Volume(90), At = Lately() }, "A slip"),
                Shipment ticket => new FactCorrected(ticket with { Volume = Volume(50), Order = Pick("A", "B") }, "A slip"),
                _ => new FactVoided(FactKind.Of(old).Name, old.Id, "A slip"),
            });
        }
    }

    private LogOrder? OpenOrder() =>
        Pick<LogOrder?>([null, .. Known.Orders.InOrder().Where(order => order.Volume > 0 && order.Key.Month.Last >= Today)]);

    private void Answer()
    {
        if (OpenOrder() is { } order)
        {
            Append(Streams.Orders, Pick<object>(
                new OrderAnswered(NewId(), order.Key, order.Revision, Math.Floor(order.Volume * Pick(0.5, 1)), null, Stale: false),
                new OrderPinned(order.Key, Pinned: true, "By phone")));
        }
    }

    private void Amend()
    {
        if (OpenOrder() is { Status: OrderStatus.Firm } order)
        {
            var volume = Volume(600);
            Append(Streams.Orders, Known.Orders.Revise(order.ReadyFor(volume, Today), OrderStatus.Firm, volume, Now, "By phone"));
        }
    }

    private void FixRun()
    {
        var row = Pick([.. Tables.Yields]);
        Load(Tables with { FixedRuns = [new(Name(NameKind.Mill), row.Log, row.Pattern, Period.MondayOf(Today), Volume(150))] });
    }

    private void Stop() => Load(Tables with { Downtime = [new(Name(NameKind.Mill), Stage.Saw, Today, null, Pick(0.5, 1))] });
}
