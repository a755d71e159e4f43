using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>Something that happened. <paramref name="Id"/> is the sender's own, and unique within its kind.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(LogArrival), "log-arrival")]
[JsonDerivedType(typeof(MillOutput), "mill-output")]
[JsonDerivedType(typeof(DemandUpdate), "demand-update")]
[JsonDerivedType(typeof(SalesOrder), "sales-order")]
[JsonDerivedType(typeof(Shipment), "shipment")]
[JsonDerivedType(typeof(StockCount), "stock-count")]
[JsonDerivedType(typeof(ProcessRun), "process-run")]
[JsonDerivedType(typeof(StockMovement), "stock-movement")]
[JsonDerivedType(typeof(HarvestedStand), "harvested-area")]
[JsonDerivedType(typeof(YardMovement), "yard-movement")]
[JsonDerivedType(typeof(YardCount), "yard-count")]
internal abstract record Fact(string Id)
{
    public const string IdNote = "The sender's own number, such as the ticket's.";
    public const string AtNote = "When it happened. Without an offset, in the company's time zone.";

    /// <summary>The ticket's own figures, where they were in another unit than m³: <c>B1: 120 pcs</c>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Stated { get; init; }
}

/// <summary>A fact with a time of its own. The others, demand updates and sales orders, happen when they are recorded.</summary>
internal abstract record TimedFact(string Id, DateTimeOffset At) : Fact(Id);

internal abstract record MillFact(string Id, DateTimeOffset At, string Mill) : TimedFact(Id, At)
{
    /// <summary>What it adds to stock and takes from it, in that order of events.</summary>
    public abstract IEnumerable<StockMove> Moves();

    /// <summary>Its mills, logs, boards and supplier.</summary>
    public IEnumerable<(NameKind Kind, string Name)> NamesUsed()
    {
        var moves = this switch
        {
            ProcessRun run => Moves().Concat(run.Batch.Moves()),
            StockCount count => [new(Mill, count.Log ?? count.Board!, count.Log is not null, 0)],
            _ => Moves(),
        };
        var names = moves.SelectMany(move => new[] { (NameKind.Mill, move.Mill), (move.IsLog ? NameKind.Log : NameKind.Board, move.Item) });
        return this is LogArrival arrival ? names.Append((NameKind.Supplier, arrival.Supplier)) : names;
    }
}

/// <param name="Volume">Negative where stock is taken.</param>
internal readonly record struct StockMove(string Mill, string Item, bool IsLog, double Volume);

/// <summary>The volumes are the ticket's own. <see cref="Factor"/> makes them solid m³ under bark.</summary>
internal sealed record LogArrival(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The supplier.", In = "suppliers")] string Supplier,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("The log class.", In = "logs")] string Log,
    [Column("m³, or what the ticket measures, with what was rejected.")] double Volume,
    [Column("Blank: the order of the month in which it arrived.")] string? OrderId = null,
    [Column("The part of volume that was turned away.")] double RejectedVolume = 0,
    [Column("What the ticket measures. Blank: the supplier's basis.")] string? Basis = null) : MillFact(Id, At, Mill)
{
    /// <summary>As stated when the ticket was recorded, so that a new factor never rewrites history.</summary>
    public double Factor { get; init; } = 1;

    public double Accepted() => (Volume - RejectedVolume) * Factor;

    public override IEnumerable<StockMove> Moves() => [new(Mill, Log, IsLog: true, Accepted())];

    public OrderKey Order(Zone zone) =>
        new(Supplier, Mill, Log, (OrderId is null ? null : OrderKey.Parse(OrderId)?.Month) ?? Month.Of(zone.DayOf(At)));
}

internal sealed record MillOutput(
    string Id,
    DateTimeOffset At,
    string Mill,
    string Log,
    double LogVolume,
    IReadOnlyDictionary<string, double> Boards,
    string? Pattern = null
) : MillFact(Id, At, Mill)
{
    public override IEnumerable<StockMove> Moves() =>
        [new(Mill, Log, IsLog: true, -LogVolume), .. Boards.Select(board => new StockMove(Mill, board.Key, IsLog: false, board.Value))];
}

internal sealed record DemandUpdate(
    [Column(Fact.IdNote)] string Id,
    [Column("The product.", In = "boards")] string Board,
    [Column("Such as 2027-03.")] Month Month,
    [Column("m³. It replaces that month's forecast.")] double Volume) : Fact(Id);

internal sealed record SalesOrder(
    [Column(Fact.IdNote)] string Id,
    [Column("The order's number.")] string Order,
    [Column("The product.", In = "boards")] string Board,
    [Column("The day it is due.")] DateOnly Due,
    [Column("m³ in all. 0 cancels it.")] double Volume,
    [Column("Tells apart the lines of one order for the same board. Blank: it has one.")] string? Line = null,
    [Column("Who ordered it.")] string? Customer = null,
    [Column("yes if it comes on top of the forecast. Blank: as before, and for a new order no.")]
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    bool? OnTop = null) : Fact(Id);

internal sealed record Shipment(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("The product.", In = "boards")] string Board,
    [Column("m³ shipped.")] double Volume,
    [Column("The sales order. Blank: the oldest that is open.")] string? Order = null,
    [Column("The order's line. Blank: its earliest that is open.")] string? Line = null) : MillFact(Id, At, Mill)
{
    public override IEnumerable<StockMove> Moves() => [new(Mill, Board, IsLog: false, -Volume)];
}

internal sealed record StockCount(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("m³ counted.")] double Volume,
    [Column("The log class, where logs were counted.", In = "logs")] string? Log = null,
    [Column("The product, where boards were counted.", In = "boards")] string? Board = null) : MillFact(Id, At, Mill)
{
    /// <summary>It states the stock, and moves none.</summary>
    public override IEnumerable<StockMove> Moves() => [];
}


