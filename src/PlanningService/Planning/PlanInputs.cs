using PlanningService.Facts;
using PlanningService.Storage;
using PlanningService.Tables;
using PlanningService.Work;

namespace PlanningService.Planning;

/// <summary>The exact case that a plan solved, and the knowledge that it was folded from.</summary>
/// <param name="Streams">The version of every stream that was read, all from one snapshot.</param>
/// <param name="TacticalPlanId">The plan whose hand-over a weekly case holds.</param>
internal sealed record PlanInputs(
    IReadOnlyDictionary<string, Mark> Streams, string Hash, Case? Case, HarvestCase? Forest, string? TacticalPlanId)
{
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The one way from knowledge to a case, for a cycle and for its replay.</summary>
    public static PlanInputs Of(Knowledge knowledge, Level level, DateOnly asOf, (string Id, MillPlan Plan)? tactical)
    {
        var situation = knowledge.On(asOf);
        if (level == Level.Harvest)
        {
            var zone = knowledge.Master.Zone();
            var cut = knowledge.Ledger.Before(DateTimeOffset.MaxValue)
                .Harvested.Select(fact => new HarvestedArea(fact.Stand, zone.DayOf(fact.At), fact.Area));
            var (forest, warnings) = HarvestHorizon.At(
                Harvest.ForestStore.Loaded(knowledge.Forest), asOf, cut, OpenOrders(knowledge, asOf));
            return new(knowledge.Marks, HarvestCase.Schema.Hash(forest), null, forest, null) { Warnings = warnings };
        }

        var handed = level == Level.Operational ? tactical : null;
        var c = handed is { Plan: var months } ? HandOver.Weekly(situation.Case, months) : situation.Case;
        return new(knowledge.Marks, Domain.Case.Schema.Hash(c), c, null, handed?.Id)
        {
            Notices = situation.Notices,
            Warnings = [.. situation.Notices.Select(notice => notice.Text)],
        };
    }

    public static List<OpenOrder> OpenOrders(Knowledge knowledge, DateOnly asOf)
    {
        var delivered = knowledge.Ledger.Morning(asOf).DeliveredByOrder();
        return [.. knowledge.Orders.InOrder().Select(order => new OpenOrder(order, delivered(order.Key)))];
    }

    public IReadOnlyList<ReportTable> Tables() =>
        Case is not null ? CaseTables.Of(Domain.Case.Schema, Case) : CaseTables.Of(HarvestCase.Schema, Forest!);

    public IEnumerable<Difference> Since(PlanInputs before) => (before, this) switch
    {
        ({ Case: { } was }, { Case: { } now }) => Difference.Between(Domain.Case.Schema, was, now),
        ({ Forest: { } was }, { Forest: { } now }) => Difference.Between(HarvestCase.Schema, was, now),
        _ => throw new NotFoundException("A harvest plan and a mill plan have no inputs in common."),
    };

    public PlanJob Job(Level level, MillPlan? previous = null, bool explain = false) => new(level, Case, Forest, previous, explain);
}
