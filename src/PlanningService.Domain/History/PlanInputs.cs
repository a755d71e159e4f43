using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>The exact case that a plan solved, and the knowledge that it was folded from.</summary>
/// <param name="Streams">The version of every stream that was read, all from one snapshot.</param>
/// <param name="TacticalPlanId">The plan whose hand-over a weekly case holds.</param>
internal sealed record PlanInputs(
    IReadOnlyDictionary<string, Mark> Streams, string Hash, Case? Case, HarvestCase? Forest, string? TacticalPlanId)
{
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    public BookRules Rules { get; init; }

    /// <summary>The day on which a trial of another day was made. Otherwise null.</summary>
    public DateOnly? MadeOn { get; init; }

    /// <summary>The harvest plan whose cuts a harvest case holds as planned.</summary>
    public string? EarlierPlanId { get; init; }

    /// <summary>The logs in the case's stock that came on its own day, by the order that they count against.</summary>
    public IReadOnlyList<Delivered> CameToday { get; init; } = [];

    /// <summary>The tickets of its own day that were on record. The plan is for what they left to do.</summary>
    public IReadOnlyList<Fact> TicketsToday { get; init; } = [];

    /// <summary>How many renames it has been read with. None, as it is stored.</summary>
    [JsonIgnore]
    public int RenamesApplied { get; init; }

    /// <summary>The one way from knowledge to a case, for a cycle and for its replay.</summary>
    public static PlanInputs Of(
        Knowledge knowledge, Level level, DateOnly asOf, (string Id, MillPlan Plan)? tactical, DateOnly? today = null,
        BookRules rules = Editions.Latest, EarlierHarvest? earlier = null)
    {
        knowledge = knowledge.Under(rules);
        var inputs = new PlanInputs(knowledge.Marks, "", null, null, null) { Rules = rules, MadeOn = today != asOf ? today : null };
        if (level == Level.Harvest)
        {
            var zone = knowledge.Master.Zone();
            var cut = knowledge.Ledger.Before(DateTimeOffset.MaxValue)
                .Harvested.Select(fact => new HarvestedArea(fact.Stand, zone.DayOf(fact.At), fact.Area));
            var delivered = knowledge.DeliveredAtStart(asOf, today);
            var carried = rules.CarriesTheForestOver
                ? new CarriedOver(knowledge.Ledger.Before(zone.StartOf(asOf.AddDays(1))).Yards, earlier)
                : null;
            var (forest, warnings) = HarvestHorizon.At(
                ForestLoaded.Required(knowledge.Forest), asOf, cut, OpenOrders(knowledge, delivered), carried);
            return inputs with
            {
                Hash = HarvestCase.Schema.Hash(forest),
                Forest = forest,
                Warnings = warnings,
                EarlierPlanId = earlier?.Id,
            };
        }

        var situation = knowledge.On(asOf, today);
        var handed = level == Level.Operational ? tactical : null;
        if (handed is var (id, stored) && rules.HandsOverUnderNewNames)
        {
            handed = (id, knowledge.Master.Renames().Now(stored));
        }

        var c = handed is not { Plan: var months } ? situation.Case
            : rules.HandsOverInDetail ? HandOver.Weekly(situation.Case, HandOver.WithOrdersOf(situation.Case, months))
            : HandOver.Weekly(situation.Case, months, StraightTargets.Of);
        return inputs with
        {
            Hash = Domain.Case.Schema.Hash(c),
            Case = c,
            TacticalPlanId = handed?.Id,
            Notices = situation.Notices,
            CameToday = situation.CameToday,
            TicketsToday = situation.TicketsToday,
            Warnings = [.. situation.Notices.Select(notice => notice.Text)],
        };
    }

    public static List<OpenOrder> OpenOrders(Knowledge knowledge, Func<OrderKey, double> delivered) =>
        [.. knowledge.Orders.InOrder().Select(order => new OpenOrder(order, delivered(order.Key)))];

    /// <summary>What a monthly plan of this case does to the order book.</summary>
    public IReadOnlyList<OrderEvent> OrderChanges(Knowledge known, MillPlan plan, string planId, DateTimeOffset now)
    {
        var cameToday = CameToday.ToDictionary(line => line.Order, line => line.Volume);
        return OrderRules.Publish(known.Orders, Case!, plan, planId, now, known.DeliveredBy(Case!.AsOf), cameToday.GetValueOrDefault);
    }

    public IEnumerable<Difference> Since(PlanInputs before) => (before, this) switch
    {
        ({ Case: { } was }, { Case: { } now }) => Difference.Between(Domain.Case.Schema, was, now),
        ({ Forest: { } was }, { Forest: { } now }) => Difference.Between(HarvestCase.Schema, was, now),
        _ => throw new NotFoundException(Say("A harvest plan and a mill plan have no inputs in common.")),
    };
}
