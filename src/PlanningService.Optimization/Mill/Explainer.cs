namespace PlanningService.Optimization;

/// <summary>
/// Says what holds a plan back. A dual only gives a ceiling: it holds for a small step, and where limits tie it may promise
/// what raising one of them does not bring. So on a small case the limits that matter most are raised and solved again.
/// </summary>
internal sealed class Explainer
{
    private const int MostTrialsForLateness = 16;
    private const int MostSuspects = 4;
    private const int BottlenecksMeasured = 8;
    private readonly MillModel model;
    private readonly Solution solution;
    private readonly Limits limits;
    private readonly Lazy<Trials>? trials;
    private readonly CancellationToken cancel;
    private readonly LateLine[] late;
    private readonly Dictionary<Limit, (Bottleneck Bottleneck, double[] Late)?> tried = [];

    private Explainer(MillModel model, Solution solution, MillPlan plan, CancellationToken cancel)
    {
        (this.model, this.solution, this.cancel) = (model, solution, cancel);
        limits = new Limits(model, solution);
        late = [.. plan.Late.Where(line => line.Volume >= LateLine.Noticeable)];
        trials = ExactSolver.SuitsSimplex(model.Program) ? new(() => new Trials(model.Program)) : null;
    }

    public static Explanations Explain(MillModel model, Solution solution, MillPlan plan, CancellationToken cancel)
    {
        var (data, explainer) = (model.Data, new Explainer(model, solution, plan, cancel));
        try
        {
            return new()
            {
                Late = [.. explainer.late.Select(explainer.Reason)],
                Bottlenecks = [.. explainer.limits.Binding().OrderByDescending(limit => limit.Bottleneck.Worth)
                    .Select((limit, rank) => explainer.Trial(limit, allowed: rank < BottlenecksMeasured)?.Bottleneck ?? limit.Bottleneck)
                    .Where(bottleneck => bottleneck.Worth > 0).OrderByDescending(bottleneck => bottleneck.Measured).ThenByDescending(bottleneck => bottleneck.Worth)],
                Logs = [.. Grid.Cells(data.Periods.Length, data.Mills.Count, data.Logs.Count).Select(at => explainer.limits.WorthOf(at.Item2, at.Item3, at.Item1))],
            };
        }
        finally
        {
            if (explainer.trials is { IsValueCreated: true })
            {
                explainer.trials.Value.Dispose();
            }
        }
    }

    private LateReason Reason(LateLine line, int index)
    {
        var board = model.Data.Boards.Of(line.Board);
        var reason = new LateReason(line.Period, line.Board, line.Volume, LateCause.Bottleneck);

        // What is late now may be what could not be made earlier.
        var suspects = Enumerable.Range(0, line.Period + 1).Reverse().SelectMany(t => limits.Behind(board, t)).Take(trials is null ? 1 : MostSuspects).ToList();
        if (suspects.Count == 0)
        {
            return reason with { Cause = limits.CanMake(board) ? LateCause.CostsTooMuch : LateCause.NoPattern };
        }

        LateReason? paying = null;
        foreach (var suspect in suspects)
        {
            if (Trial(suspect, allowed: tried.Count < MostTrialsForLateness) is not { } trial)
            {
                paying ??= reason with { Bottleneck = suspect.Bottleneck };
            }
            else if (PlanLines.Round(line.Volume - trial.Late[index]) is >= LateLine.Noticeable and var relief && trial.Bottleneck.Worth > 0)
            {
                return reason with { Bottleneck = trial.Bottleneck, Relief = relief };
            }
            else if (trial.Bottleneck.Worth > 0)
            {
                paying ??= reason with { Bottleneck = trial.Bottleneck, Relief = 0 };
            }
        }

        // Where no suspect pays alone, several limits hold the board back together.
        return paying ?? reason with { Bottleneck = tried[suspects[0]]!.Value.Bottleneck, Relief = 0 };
    }

    /// <param name="allowed">Whether a limit that has not been tried may be.</param>
    private (Bottleneck Bottleneck, double[] Late)? Trial(Limit limit, bool allowed)
    {
        if (tried.TryGetValue(limit, out var known) || !allowed || trials is null)
        {
            return known;
        }

        cancel.ThrowIfCancellationRequested();
        var watched = late.Select(line => model.Variables.Late[model.Data.Boards.Of(line.Board), line.Period]);
        if (trials.Value.Raising(limit.Row, limit.Raise, bothLimits: limit.Bottleneck.Kind == BottleneckKind.LogsShort, watched) is not { } raised)
        {
            return tried[limit] = null;
        }

        var gain = raised.Objective - solution.Objective;
        var noise = 1e-9 * (Math.Abs(solution.Objective) + model.Program.MoneyUnit);
        return tried[limit] = (limit.Bottleneck with { Worth = gain > noise ? PlanLines.Round(gain) : 0, Measured = true }, raised.Values);
    }
}
