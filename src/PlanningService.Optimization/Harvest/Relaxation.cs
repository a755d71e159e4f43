namespace PlanningService.Optimization;

/// <summary>The relaxed optimum under some choices.</summary>
/// <param name="Bound">Proven: no plan that keeps those choices does better.</param>
internal sealed record Relaxed(Solution Solution, double Bound);

/// <summary>
/// The lean model with stands that may be partly opened, kept in the solver while the search opens, closes and frees them.
/// </summary>
internal sealed class Relaxation : IDisposable
{
    private const int FirstSeasons = 3;

    private readonly HarvestModel model;
    private readonly Forest forest;
    private readonly LiveProgram program;
    private readonly Dispatches dispatches;
    private readonly Lazy<BareRows> bareRows;
    private readonly StandCut[][] cutsByStand;
    private readonly CutState[,] states;
    private readonly bool[] taken;


    /// <summary>The stand_cost of the open cuts, which pay it whole and not by their shares.</summary>
    private double paid;

    private Solution? latest;

    /// <param name="prices">For the first dispatches, by place, log and season.</param>
    /// <param name="only">Cuts that keep the rules of bare ground between them. Null is all that the case allows.</param>
    public Relaxation(Forest forest, double[,,] prices, IReadOnlySet<StandCut>? only = null)
    {
        this.forest = forest;
        model = new HarvestModel(forest, Formulation.Lean, only);
        dispatches = new Dispatches(model);
        program = dispatches.Program;

        bareRows = new(() => new BareRows(model));
        MayClash = only is null;
        cutsByStand = [.. Cuts.GroupBy(cut => cut.Stand).Select(cuts => cuts.ToArray())];
        states = new CutState[forest.Stands.Count, forest.Seasons.Count];
        taken = new bool[forest.Stands.Count];

        // Every pivot costs in proportion to the columns, so each stand starts with a few seasons, which differ from stand to stand.
        foreach (var cuts in cutsByStand)
        {
            var step = (cuts.Length + FirstSeasons - 1) / FirstSeasons;
            for (var n = cuts[0].Stand % step; n < cuts.Length; n += step)
            {
                dispatches.AddBest(cuts[n], prices);
            }
        }

        Choose([]);
    }

    public StandCut[] Cuts => model.Cuts;

    /// <summary>In about the time of one move of <see cref="Annealing"/>. Unlike time, it is the same on every run.</summary>
    public double Work { get; private set; }

    private bool MayClash { get; }

    public void Seed(HarvestDecisions plan) => dispatches.Seed(plan);

    /// <summary>
    /// Closes the cuts that the open ones rule out, and frees every other. The open ones must keep the rules between them.
    /// </summary>
    public CutChoices Choose(IEnumerable<(StandCut Cut, bool Open)> choices)
    {
        var chosen = new CutChoices(forest);
        var closed = new HashSet<StandCut>();
        foreach (var (cut, open) in choices)
        {
            if (open)
            {
                chosen.Open(cut);
            }
            else
            {
                closed.Add(cut);
            }
        }

        Array.ForEach(Cuts, cut => Put(cut, closed.Contains(cut) ? CutState.Closed : chosen.Of(cut)));
        foreach (var i in forest.Stands.Each.Where(i => taken[i] != chosen.IsTaken(i)))
        {
            taken[i] = !taken[i];
            program.Bound(model.StandLimits[i], taken[i] ? 1 : double.NegativeInfinity, 1);
        }

        paid = forest.Settings.WholeStands ? 0 : forest.Settings.StandCost * Cuts.Count(cut => State(cut) == CutState.Open);
        return chosen;
    }

    /// <summary>
    /// Adds rows and dispatches in turn until the rest of them could change no more than the slack, or the bound is down to the cutoff.
    /// </summary>
    /// <param name="slack">A share of the objective.</param>
    /// <param name="proven">Takes each bound on the way.</param>
    public Relaxed Solve(double slack, double cutoff, CancellationToken cancel, Action<double>? proven = null)
    {
        var bound = double.PositiveInfinity;
        var rowsLast = false;
        while (true)
        {
            var solution = latest = dispatches.WithShares(program.Solve(cancel));
            Work += (solution.Values.Length * 10) + (program.Pivots() * (solution.Duals!.Length + solution.Values.Length) / 20.0);
            var prices = dispatches.Prices(solution);
            var gains = cutsByStand.Select(cuts => BestGain(cuts, solution, prices)).Where(best => best.Gain > 0).ToList();
            var objective = solution.Objective - paid;
            bound = Math.Min(bound, objective + gains.Sum(best => best.Gain));
            proven?.Invoke(bound);

            var room = slack * Math.Abs(objective);
            int AddDispatches() =>
                (bound - objective <= room
                    ? 0
                    : gains.Count(best => best.Gain > room / (2 * gains.Count) && dispatches.AddBest(best.Cut, prices)))
                + model.Buffers.Sum(buffer => buffer.MakeReady(program));

            if (bound <= cutoff)
            {
                return new(solution, bound);
            }

            // GLOP keeps its basis after new rows or after new columns, but not after both. While the dispatches could still gain more
            // than the missing loss rows would cost, most of those rows would be for cuts that are about to go.
            if (rowsLast && bound - objective > room && AddDispatches() > 0)
            {
                rowsLast = false;
                continue;
            }

            rowsLast = AddBrokenRows(solution, Math.Max(room, bound - objective));
            if (!rowsLast && AddDispatches() == 0 && !(rowsLast = AddBrokenRows(solution, room)))
            {
                return new(solution, bound);
            }
        }
    }

    /// <summary>False where the solution breaks no ring.</summary>
    public bool ForbidOddCycles(Relaxed relaxed)
    {
        var parts = Shares(relaxed).Where(cut => cut.Share < 1 - 1e-6).ToDictionary();
        var rings = OddCycles.BrokenBy(forest, bareRows.Value.Rivals, parts).ToList();
        rings.ForEach(ring => dispatches.AddRow(new(Sum.Of(ring.Select(cut => model.Share[cut.Stand, cut.Season])), ring.Length / 2)));
        return rings.Count > 0;
    }

    public IEnumerable<(StandCut Cut, double Share)> Shares(Relaxed relaxed) =>
        Cuts.Select(cut => (cut, Share: relaxed.Solution[model.Share[cut.Stand, cut.Season]])).Where(cut => cut.Share > StandCut.Trace);

    /// <summary>The cuts that a real plan could not make as they are, or not for the part of the stand_cost that they pay.</summary>
    public List<UnsettledCut> Unsettled(Relaxed relaxed)
    {
        var cuts = Shares(relaxed).ToList();
        var ground = BareGround.With(forest, cuts.Select(x => (x.Cut.Stand, x.Cut.Season)));
        return
        [
            .. from x in cuts
            where State(x.Cut) == CutState.Free
            let isPart = x.Share < 1 - StandCut.Trace
            let breaks = (isPart && forest.Settings.WholeStands) || !ground.Allows(x.Cut.Stand, x.Cut.Season)
            where breaks || (isPart && forest.Settings.StandCost > 0)
            select new UnsettledCut(x.Cut, x.Share, breaks),
        ];
    }

    public HarvestDecisions Decisions(Relaxed relaxed) => model.DecisionsIn(relaxed.Solution, dispatches.HaulsIn(relaxed.Solution));

    public ShadowPrices Prices(Relaxed relaxed) => new(
        dispatches.Prices(relaxed.Solution),
        [.. model.AreaLimits.Select(row => Math.Abs(relaxed.Solution.Dual(row)) / StandRules.TypicalArea(forest))],
        Grid.Of(forest.Logs.Count, forest.Seasons.Count, (k, t) => Math.Abs(relaxed.Solution.Dual(model.Covers[k, t])) / model.Unit));

    public double LatestShare(int stand, int season) => latest?[model.Share[stand, season]] ?? 0;

    public void Dispose() => dispatches.Dispose();

    private CutState State(StandCut cut) => states[cut.Stand, cut.Season];

    private void Put(StandCut cut, CutState state)
    {
        var was = State(cut);
        states[cut.Stand, cut.Season] = state;
        if ((was == CutState.Closed) != (state == CutState.Closed))
        {
            dispatches.Allow(cut, state != CutState.Closed);
        }

        // A stand that must be cut whole may have more wood than the buyers take.
        if (state == CutState.Open && was != state && (forest.Settings.WholeStands || forest.IsFixed(cut.Stand, cut.Season)))
        {
            dispatches.AddIdle(cut);
        }

        if ((was == CutState.Open) != (state == CutState.Open) && forest.Settings is { WholeStands: false, StandCost: > 0 })
        {
            dispatches.Refund(cut, state == CutState.Open ? forest.Settings.StandCost : 0);
        }
    }

    private bool AddBrokenRows(Solution solution, double room)
    {
        var rows = MayClash ? bareRows.Value.BrokenBy(solution) : [];
        var escapes = model.Buffers.Select(buffer => (Buffer: buffer, Penalty: buffer.Escaped(solution))).Where(x => x.Penalty > 0)
            .ToList();
        if (escapes.Sum(x => x.Penalty) > room)
        {
            rows.AddRange(escapes.Where(x => x.Penalty > room / (2 * escapes.Count)).SelectMany(x => x.Buffer.BrokenBy(solution)));
        }

        rows.ForEach(dispatches.AddRow);
        return rows.Count > 0;
    }

    /// <summary>
    /// The most that a dispatch not yet in the program could add through one stand, at these duals. A stand's dispatches add up to at most
    /// one, so the optimum plus every stand's gain is a Lagrangian bound.
    /// </summary>
    private (StandCut Cut, double Gain) BestGain(StandCut[] cuts, Solution solution, double[,,] prices)
    {
        (StandCut Cut, double Gain) best = default;
        foreach (var cut in cuts)
        {
            var gain = State(cut) == CutState.Closed
                ? 0
                : dispatches.Gain(cut, solution, prices);
            best = gain > best.Gain ? (cut, gain) : best;
        }

        return best;
    }
}
