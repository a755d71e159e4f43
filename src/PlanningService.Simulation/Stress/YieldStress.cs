namespace PlanningService.Simulation;

/// <summary>How a fixed plan fares over many scenarios. All figures are shares.</summary>
/// <param name="MeetsDemand">Scenarios in which every month's demand is shipped in that month.</param>
/// <param name="KeepsPlan">Scenarios that are never later than the plan itself, which may be late on purpose.</param>
/// <param name="MeanUnmet">Demand not shipped in its month.</param>
/// <param name="MissesOverFivePercent">Scenarios in which that is more than 5% of all demand.</param>
/// <param name="WorstRow">
/// How often the cover fails for the most exposed board and month, of those that hold the cover that Γ asks for.
/// </param>
internal sealed record YieldRisk(
    YieldSpread Spread, double MeetsDemand, double KeepsPlan, double MeanUnmet, double MissesOverFivePercent, double WorstRow);

/// <summary>The cover of one board in one month, and the share of scenarios in which the loss is greater.</summary>
/// <param name="Bound">Null where the plan does not hold the cover that Γ asks for, so that the bound promises nothing.</param>
internal sealed record ProtectedRow(
    string Board, Month Month, int Terms, double Gamma, double Cover, double? Bound, double Uniform, double Normal);

/// <summary>Holds a tactical plan's sawing and processes fixed, and draws one yield per loss term and month.</summary>
internal sealed class YieldStress
{
    /// <summary>A litre: less than this is a solver's rounding.</summary>
    private const double Slack = 1e-3;

    private const double SeriousMiss = 0.05;

    private readonly MillData data;
    private readonly Outcome planned;
    private readonly ILookup<int, Decision> work;
    private readonly ILookup<(Item Board, int Period), Decision> lettingGo;
    private readonly Dictionary<(Decision, Item), int> termOf;
    private readonly ByPeriod<Board, (int Term, double Loss)[]> losses;

    public YieldStress(Case c, MillPlan plan)
    {
        data = new MillData(c, Level.Tactical);
        var volumes = PlanLines.VolumesOf(data, plan);
        planned = new Outcome(data, volumes);
        var done = data.Decisions.SelectMany(decision =>
            data.EachPeriod.Where(period => volumes[decision, period] > 0), (decision, period) => (decision, period)).ToList();
        work = done.Where(each => !each.decision.RemovesBoards).ToLookup(each => each.period, each => each.decision);
        lettingGo = done.Where(each => each.decision is { RemovesBoards: true, Meets: null })
            .ToLookup(each => (each.decision.Takes!.Item, each.period), each => each.decision);
        termOf = (
            from board in data.Boards
            from term in data.Risk.Losses(board).Index()
            from part in term.Item.Parts
            select ((part.Decision, (Item)board), term.Index)).ToDictionary();
        losses = new(data.Boards, data.Periods.Length, (board, period) =>
            [
                .. data.Risk.Losses(board).Select((term, n) => (Term: n, Loss: term.Over(volumes, data.Risk.SizedBy(period))))
                    .Where(term => term.Loss > 0),
            ]);
    }

    public (YieldRisk[] Risks, ProtectedRow[] Rows) Run(int scenarios, int seed, Action<Step>? progress, CancellationToken cancel)
    {
        var (uniform, uniformFailures) = Run(YieldSpread.Uniform, scenarios, seed, progress, cancel);
        var (normal, normalFailures) = Run(YieldSpread.Normal, scenarios, seed, progress, cancel);
        var rows =
            from board in data.Boards
            from period in data.EachShownPeriod.Where(data.Horizon.EndsWhole)
            where losses[board, period].Length > 0
            let terms = data.Risk.Losses(board).Length
            let gamma = data.Risk.BoardExposure(period) > 0 ? data.Risk.Gamma(board) : 0
            let bound = HoldsBuffer(board, period) ? ViolationBound.Of(terms, gamma) : (double?)null
            select new ProtectedRow(
                board.Name, data.Periods[period].Month, terms, gamma, CubicMetres.Round(planned.BufferHeld[board, period]), bound,
                (double)uniformFailures[board, period] / scenarios, (double)normalFailures[board, period] / scenarios);
        return ([uniform, normal], [.. rows]);
    }

    private (YieldRisk Risk, ByPeriod<Board, int> Failures) Run(
        YieldSpread spread, int scenarios, int seed, Action<Step>? progress, CancellationToken cancel)
    {
        var failures = new ByPeriod<Board, int>(data.Boards, data.Periods.Length);
        var draws = new Draws(seed).For("yields").For((int)spread);
        var results = Work.OnAllCores(
            spread == YieldSpread.Uniform ? Say("Uniform yields") : Say("Normal yields"),
            [.. Enumerable.Range(0, scenarios)],
            n => Scenario(draws.For(n), spread, failures),
            progress,
            cancel);
        var demand = Math.Max(Slack, data.Boards.Sum(board => data.EachShownPeriod.Sum(period => data.Demand[board, period])));
        var worstRow = data.Boards.Max(board =>
            data.EachShownPeriod.Max(period => data.Horizon.EndsWhole(period) && HoldsBuffer(board, period) ? failures[board, period] : 0));
        var risk = new YieldRisk(
            spread,
            MeetsDemand: results.Average(result => result.Unmet == 0 ? 1.0 : 0),
            KeepsPlan: results.Average(result => result.KeepsPlan ? 1.0 : 0),
            MeanUnmet: results.Average(result => result.Unmet) / demand,
            MissesOverFivePercent: results.Average(result => result.Unmet > SeriousMiss * demand ? 1.0 : 0),
            WorstRow: (double)worstRow / scenarios);
        return (risk, failures);
    }

    private bool HoldsBuffer(Board board, int period) => planned.MissingBuffer(board, period) <= Slack;

    private (double Unmet, bool KeepsPlan) Scenario(Draws draws, YieldSpread spread, ByPeriod<Board, int> failures)
    {
        var state = new MillState(data);
        var unmet = 0.0;
        var keepsPlan = true;
        foreach (var period in data.EachShownPeriod)
        {
            double Draw(Item board, int term) => draws.For(board.Number).For(data.Horizon.WholeOf(period)).For(term).Of(spread);
            double[] Luck(Decision decision) => Array.ConvertAll(decision.Gives, output =>
                termOf.TryGetValue((decision, output.Point.Item), out var term)
                    ? Math.Max(0, 1 - (decision.Deviation * Draw(output.Point.Item, term)))
                    : 1);
            state.Begin(period);
            state.Work(period,
            [
                .. work[period].Select(decision => new Run(decision, planned.Volumes[decision, period]) { Luck = Luck(decision) }),
            ]);
            foreach (var board in data.Boards)
            {
                var loss = losses[board, period].Sum(term => term.Loss * Draw(board, term.Term));
                var exposure = data.Risk.BoardExposure(period) is > 0 and var months ? months : 1;
                if (loss * exposure > planned.BufferHeld[board, period] + Slack)
                {
                    Interlocked.Increment(ref failures[board, period]);
                }

                Sell(state, board, period);
                unmet += state.OpenDemand[board] > Slack ? Math.Min(state.OpenDemand[board], data.Demand[board, period]) : 0;
                keepsPlan &= state.OpenDemand[board] <= planned.Late[board, period] + Slack;
            }
        }

        return (unmet, keepsPlan);
    }

    /// <summary>
    /// Surplus sales and write-offs give way to demand and to the planned stock. Only what is then left cuts planned lateness.
    /// </summary>
    private void Sell(MillState state, Board board, int period)
    {
        double Spare() => Math.Max(0, data.PointsOf(board).Sum(point => state.Stock[point]) - planned.BoardStock[board, period]);
        state.Ship(board, shipping => planned.Volumes[shipping, period], (_, _) => { }, planned.Late[board, period]);
        foreach (var decision in lettingGo[(board, period)])
        {
            state.Take(decision, Math.Min(Spare(), planned.Volumes[decision, period]));
        }

        if (state.OpenDemand[board] > 0)
        {
            state.Ship(board, _ => 0, (_, _) => { }, Math.Max(0, state.OpenDemand[board] - Spare()));
        }
    }
}
