namespace PlanningService.Optimization;

/// <summary>A plan that a solver has found.</summary>
/// <param name="Solution">Its objective is that of the plan. Its values may be only near those of the plan.</param>
internal sealed record Candidate(Outcome Outcome, Solution Solution, Ending Ending)
{
    public double Objective => Solution.Objective;

    /// <summary>Of the first-order method, where that found it.</summary>
    public int Steps { get; init; }

    /// <summary>Any volumes make a plan, once they are repaired.</summary>
    /// <param name="smallest">Volumes below this many m³ are dropped.</param>
    public static Candidate Repaired(MillModel model, Solution near, double smallest, bool inLots)
    {
        var (data, _, variables) = model;
        var late = new ByPeriod<Board, double>(data.Boards, data.Periods.Length, (board, period) => near[variables.Late[board, period]]);
        var outcome = new Outcome(data, new Repair(data, variables.VolumesIn(near), smallest, inLots).Run(late));
        return new(outcome, near with { Objective = Money.Of(outcome).Objective }, Ending.GapMet);
    }

    public int CountOf(LotCount lots) => lots.Lot.CountFor(Outcome.Volumes[lots.Decision, lots.Period]);
}
