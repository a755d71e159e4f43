namespace PlanningService.Optimization;

/// <summary>
/// Improves a choice of lots by trying one more or one fewer, and then the change that best makes up for that. Each trial takes a few
/// steps of the first-order method, whose estimate of the objective is close long before its values are.
/// </summary>
/// <param name="counts">The lots that may change. They are settled in the solver, and the best choice is left in both.</param>
internal sealed class Exchange(MillModel model, LinearSolver solver, Dictionary<LotCount, int> counts)
{
    private const int StepsInATrial = 120;
    private const int TrialsInARound = 60;
    private const int MostRounds = 20;

    /// <summary>A lot that has been tried is left alone for this many trials.</summary>
    private const int TrialsAtRest = 200;

    /// <summary>A round that gains less than this share of the objective is the last.</summary>
    private const double GainWorthARound = 1e-4;

    /// <summary>The share of the objective by which an estimate may be wrong.</summary>
    private const double Noise = 1e-5;

    /// <summary>Steps times matrix entries: a few seconds' work. A count, and not a time, so that a case always gets one plan.</summary>
    private const double Patience = 4e9;

    private readonly FirstOrderSolver search = solver.FirstOrder();
    private readonly Dictionary<LotCount, int> triedAt = [];
    private double work;
    private int trials;

    /// <summary>The lots whose change a trial may begin with.</summary>
    public Func<LotCount, bool> Focus { get; init; } = _ => true;

    /// <param name="enough">An objective at which to stop.</param>
    public void Improve(double enough, Deadline deadline, Action<double> tell)
    {
        var now = Estimate(3 * StepsInATrial);
        var scale = model.Program.ScaleOf(now);
        for (var round = 0; round < MostRounds; round++)
        {
            var before = now.Objective;
            for (var n = 0; n < TrialsInARound; n++)
            {
                if (now.Objective >= enough || work > Patience || deadline.HasPassed)
                {
                    return;
                }

                var change = ++trials % 2 == 1 ? 1 : -1;
                if (MostPromising(now, change, IsDue) is { } move)
                {
                    now = Try(move, now, now.Objective + (Noise * scale)) ?? now;
                }
            }

            if (now.Objective - before <= GainWorthARound * scale)
            {
                return;
            }

            tell(now.Objective);
        }
    }

    private bool IsDue(LotCount lots) => Focus(lots) && (!triedAt.TryGetValue(lots, out var then) || trials - then > TrialsAtRest);

    /// <summary>Null, with all as it was, unless the objective reaches what is wanted.</summary>
    private Solution? Try(Move move, Solution now, double wanted)
    {
        triedAt[move.Lots] = trials;
        Make(move);
        var tried = Estimate(StepsInATrial);
        if (Confirmed(tried, wanted) is { } better)
        {
            return better;
        }

        if (MostPromising(tried, -move.Change, lots => lots != move.Lots, since: now) is { } second)
        {
            Make(second);
            if (Confirmed(Estimate(StepsInATrial), wanted) is { } exchanged)
            {
                return exchanged;
            }

            Make(second.Undone());
        }

        Make(move.Undone());
        search.ReturnTo(now);
        return null;
    }

    /// <summary>A gain is believed only once more steps have shown it too.</summary>
    private Solution? Confirmed(Solution tried, double wanted)
    {
        if (!(tried.Objective > wanted))
        {
            return null;
        }

        var again = Estimate(2 * StepsInATrial);
        return again.Objective > wanted ? again : null;
    }

    /// <param name="since">Where given, a move counts for more the more its promise has grown since then.</param>
    private Move? MostPromising(Solution at, int change, Func<LotCount, bool> allowed, Solution? since = null)
    {
        Move? best = null;
        var most = double.NegativeInfinity;
        foreach (var (lots, count) in counts)
        {
            if (count + change < 0 || count + change > lots.Most || lots.IsFixed || !allowed(lots))
            {
                continue;
            }

            var promise = Promise(lots, change, at) - (since is null ? 0 : Promise(lots, change, since) / 2);
            if (promise > most)
            {
                most = promise;
                best = new(lots, change);
            }
        }

        return best;
    }

    /// <summary>What a move would gain if prices stayed as they are. The larger a volume, the harder it is to do without.</summary>
    private double Promise(LotCount lots, int change, Solution at)
    {
        var perCubicMetre = search.Margin(lots.Volume, at, lots.Rows);
        var ownLoads = -search.Margin(lots.Count, at, lots.Rows);
        if (change > 0)
        {
            return (perCubicMetre * lots.Size) - ownLoads;
        }

        // Among lots that cost nothing, this puts the smallest first.
        var tieBreak = 1e-3 * model.Program.MoneyUnit * lots.Size;
        var volume = Math.Max(1e-3, at[lots.Volume]);
        var saved = ownLoads + (Math.Max(0, -perCubicMetre) * volume) + tieBreak;
        return saved * lots.Size / volume;
    }

    private void Make(Move move)
    {
        counts[move.Lots] += move.Change;
        solver.Settle(move.Lots, counts[move.Lots]);
    }

    private Solution Estimate(int steps)
    {
        work += (double)steps * model.Program.EntryColumn.Count;
        return search.Approach(steps);
    }

    private sealed record Move(LotCount Lots, int Change)
    {
        public Move Undone() => this with { Change = -Change };
    }
}
