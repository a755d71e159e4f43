namespace PlanningService.Optimization;

/// <summary>
/// Says what holds a plan back. A dual only gives a ceiling: it holds for a small step, and where limits tie it may promise
/// what raising one of them does not bring. So on a small case the limits that matter most are raised and solved again.
/// </summary>
/// <param name="live">The solved program, where it is small enough to solve again.</param>
internal sealed class Explainer(MillModel model, Solution solution, LiveProgram? live, Deadline deadline, CancellationToken cancel)
{
    private const int MostTrialsForLateness = 16;

    private const int MostSuspects = 4;
    private const int BottlenecksMeasured = 8;
    private readonly Limits limits = new(model, solution);
    private readonly LeadTimes leadTimes = new(model.Data);
    private readonly Dictionary<Limit, Trial?> tried = [];

    public Explanations Explain(MillPlan plan) =>
        new()
        {
            Late =
            [
                .. plan.Late.Where(line =>
                    line.Volume >= LateLine.Noticeable && IsShown(line.Period) && model.Data.Horizon.EndsWhole(line.Period)).Select(Reason),
            ],
            Bottlenecks = [.. Bottlenecks()],
            Logs =
            [
                .. from period in model.Data.EachShownPeriod
                   from point in model.Data.Points
                   where point.Item is Log
                   select limits.WorthOf(point, period),
            ],
        };

    private bool IsShown(int period) => period < model.Data.Horizon.ShownPeriods;

    private IEnumerable<Bottleneck> Bottlenecks() => limits.Binding()
        .Where(limit => IsShown(limit.Bottleneck.Period))
        .OrderByDescending(limit => limit.Bottleneck.Worth)
        .Select((limit, rank) => Try(limit, allowed: rank < BottlenecksMeasured)?.Bottleneck ?? limit.Bottleneck)
        .Where(bottleneck => bottleneck.Worth > 0)
        .OrderByDescending(bottleneck => bottleneck.Measured)
        .ThenByDescending(bottleneck => bottleneck.Worth);

    private LateReason Reason(LateLine line)
    {
        var board = model.Data.Boards[line.Board];
        var reason = new LateReason(line.Period, line.Board, line.Volume, LateCause.Bottleneck);

        var lead = leadTimes.Of(board);
        var tooSoon =
            reason with { Cause = lead?.LastMachine == Stage.Kiln ? LateCause.NotDryYet : LateCause.NotReadyYet, Earliest = lead?.Day };
        if (lead?.Day > model.Data.Periods[line.Period].To)
        {
            return tooSoon;
        }

        // What is late now may be what could not be made earlier.
        var suspects = Enumerable.Range(0, line.Period + 1)
            .Reverse()
            .SelectMany(period => limits.Behind(board, period))
            .Take(live is null ? 1 : MostSuspects)
            .ToList();
        if (suspects.Count == 0)
        {
            return lead?.Day > model.Data.Periods[line.Period].From
                ? tooSoon
                : reason with { Cause = lead is null ? LateCause.NoPattern : LateCause.CostsTooMuch };
        }

        var late = model.Variables.Late[board, line.Period];
        LateReason? paying = null;
        foreach (var suspect in suspects)
        {
            if (Try(suspect, allowed: tried.Count < MostTrialsForLateness) is not { } trial)
            {
                paying ??= reason with { Bottleneck = suspect.Bottleneck };
            }
            else if (trial.Bottleneck.Worth > 0)
            {
                var relief = CubicMetres.Round(solution[late] - trial.Solution[late]);
                var measured = reason with { Bottleneck = trial.Bottleneck, Relief = Math.Max(0, relief) };
                if (!measured.ExplainsLittle())
                {
                    return measured;
                }

                paying ??= measured;
            }
        }

        // Where no suspect pays alone, several limits hold the board back together.
        return paying ?? reason with { Bottleneck = tried[suspects[0]]!.Bottleneck, Relief = 0 };
    }

    /// <param name="allowed">Whether a limit that has not been tried may be.</param>
    private Trial? Try(Limit limit, bool allowed) =>
        tried.TryGetValue(limit, out var known) || !allowed || live is null ? known : tried[limit] = Raised(limit, live);

    /// <summary>Null where the solver gives up, or time runs out.</summary>
    private Trial? Raised(Limit limit, LiveProgram program)
    {
        var least = model.Program.RowLeast[limit.Row.Index];
        var most = model.Program.RowMost[limit.Row.Index];
        var isBalance = limit.Bottleneck.Kind == BottleneckKind.LogsShort;
        program.Bound(limit.Row, isBalance ? least + limit.Raise : least, most + limit.Raise);
        var raised = program.TrySolve(deadline, cancel);
        program.Bound(limit.Row, least, most);
        if (raised is null)
        {
            return null;
        }

        var gain = raised.Objective - solution.Objective;
        var noise = 1e-9 * (Math.Abs(solution.Objective) + model.Program.MoneyUnit);
        return new(limit.Bottleneck with { Worth = gain > noise ? CubicMetres.Round(gain) : 0, Measured = true }, raised);
    }

    private sealed record Trial(Bottleneck Bottleneck, Solution Solution);
}
