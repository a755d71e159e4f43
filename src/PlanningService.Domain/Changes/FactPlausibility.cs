namespace PlanningService.Domain;

/// <summary>What is unlikely in a fact by itself, whatever else is on record. It is recorded all the same, since it may be true.</summary>
internal sealed class FactPlausibility(Case master)
{
    private readonly Lazy<ILookup<(string Log, string? Pattern), string?>> patterns = new(() =>
        master.AllYields().ToLookup(row => (row.Log, (string?)row.Pattern), row => row.Mill));

    public SawScale Scale { get; } = new(master);

    /// <summary>One warning stands for all the facts of a change that are too early, and one for all that are too late.</summary>
    public static IEnumerable<FactWarning> InDates(IReadOnlyList<ProposedFact> facts, DateTimeOffset openedAt, DateTimeOffset now)
    {
        // The opening stock says nothing about the forest.
        var early = facts.Where(each => each.Fact is MillFact fact && fact.At < openedAt).ToList();
        if (early.Count > 0)
        {
            yield return Dated(early, Say("before the opening stock, which already accounts for that time."));
        }

        var future = facts.Where(each => each.Fact is TimedFact fact && fact.At > now.AddDays(1)).ToList();
        if (future.Count > 0)
        {
            yield return Dated(future, Say("in the future."));
        }
    }

    public IEnumerable<Objection> Against(Fact fact) => fact switch
    {
        LogArrival load when Scale.IsOverAMonth(load.Mill, load.Accepted()) => [Scale.OverAMonth("volume", load.Mill, load.Accepted())],
        StockMovement { Reason: MovementReason.Bought or MovementReason.Return } moved when Scale.IsOverAMonth(moved.Mill, moved.Volume) =>
            [Scale.OverAMonth("volume", moved.Mill, moved.Volume)],
        MillOutput output => InOutput(output),
        _ => [],
    };

    private static FactWarning Dated(List<ProposedFact> facts, Message when)
    {
        var cause = facts.Count == 1 ? Say($"This fact is dated {when}") : Say($"This fact and {facts.Count - 1} more are dated {when}");
        return new(facts[0], new("at", cause));
    }

    private IEnumerable<Objection> InOutput(MillOutput output)
    {
        if (Scale.IsOverAMonth(output.Mill, output.LogVolume))
        {
            yield return Scale.OverAMonth("log_volume", output.Mill, output.LogVolume);
        }

        if (output.Pattern is not null && !patterns.Value[(output.Log, output.Pattern)].Any(mill => mill is null || mill == output.Mill))
        {
            yield return new("pattern", Say($"{output.Mill} has no pattern '{output.Pattern}' for {output.Log}."));
        }

        if (output.LogVolume > 0 && output.Boards.Values.Sum() == 0)
        {
            yield return new("log_volume", Say("Logs were sawn, and no boards came of them."));
        }
    }
}
