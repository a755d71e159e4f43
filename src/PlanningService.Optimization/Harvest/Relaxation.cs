namespace PlanningService.Optimization;

/// <summary>The relaxed optimum under some fixed openings.</summary>
/// <param name="Bound">Proven: no plan that keeps those fixings does better.</param>
internal sealed record Relaxed(Solution Solution, double Bound);

/// <summary>The lean model with stands that may be partly opened, kept in the solver while the search fixes and frees them.</summary>
internal sealed class Relaxation : IDisposable
{
    private readonly HarvestModel model;
    private readonly LiveProgram program;
    private readonly Dispatches dispatches;
    private Dictionary<Opening, bool> fixings = [];
    private Solution? latest;

    public Relaxation(Forest forest, HarvestDecisions start)
    {
        model = new HarvestModel(forest, Formulation.Lean);
        program = new LiveProgram(model.Program);
        dispatches = new Dispatches(model, program);
        Openings = [.. model.Openings];
        dispatches.Seed(start);
        var prices = FirstPrices.Of(forest, start.Area);
        Array.ForEach(Openings, opening => dispatches.AddBest(opening, prices));
    }

    public Opening[] Openings { get; }

    /// <summary>The measure of work, which unlike time is the same on every run.</summary>
    public int Solves { get; private set; }

    /// <summary>Frees every other opening. No two neighbours may be fixed open in one season.</summary>
    public void Fix(IEnumerable<(Opening Opening, bool Open)> choices)
    {
        var wanted = choices.ToDictionary();
        foreach (var (i, t) in fixings.Keys.Where(opening => !wanted.ContainsKey(opening)))
        {
            program.Bound(model.Opened[i, t], 0, 1);
        }

        foreach (var ((i, t), open) in wanted)
        {
            program.Bound(model.Opened[i, t], open ? 1 : 0, open ? 1 : 0);
        }

        fixings = wanted;
    }

    /// <summary>
    /// Adds loss rows and dispatches until the rest of them could gain no more than the slack, or the bound is down to the cutoff.
    /// </summary>
    /// <param name="slack">A share of the objective.</param>
    /// <param name="proven">Takes each bound on the way.</param>
    public Relaxed Solve(double slack, double cutoff, CancellationToken cancel, Action<double>? proven = null)
    {
        var bound = double.PositiveInfinity;
        while (true)
        {
            var solution = latest = program.Solve(cancel);
            Solves++;
            var prices = dispatches.Prices(solution);
            var gains = Openings
                .Select(opening => (Opening: opening, Gain: Gain(opening, solution, prices)))
                .Where(x => x.Gain > 0)
                .ToList();
            bound = Math.Min(bound, solution.Objective + gains.Sum(x => x.Gain));
            proven?.Invoke(bound);
            if (bound <= cutoff)
            {
                return new(solution, bound);
            }

            // GLOP keeps its basis after new rows or after new columns, but not after both.
            var room = slack * Math.Abs(solution.Objective);
            var rows = model.Buffers.SelectMany(buffer => buffer.BrokenBy(solution)).ToList();
            rows.ForEach(row => program.AddAtMost(row, 0));
            var columns =
                rows.Count > 0 || bound - solution.Objective <= room
                    ? 0
                    : gains.Count(x => x.Gain > room / (2 * gains.Count) && dispatches.AddBest(x.Opening, prices));
            if (rows.Count + columns == 0)
            {
                return new(solution, bound);
            }
        }
    }

    /// <summary>False where the solution breaks no ring.</summary>
    public bool ForbidOddCycles(Relaxed relaxed)
    {
        var rings = OddCycles.BrokenBy(model.Forest, Cut(relaxed).Where(cut => cut.Share < 1 - 1e-6).ToDictionary()).ToList();
        rings.ForEach(ring => program.AddAtMost(Sum.Of(ring.Select(x => model.Share[x.Stand, x.Season])), ring.Length / 2));
        return rings.Count > 0;
    }

    public IEnumerable<(Opening Opening, double Share)> Cut(Relaxed relaxed) =>
        Openings.Select(x => (x, Share: Share(relaxed, x))).Where(cut => cut.Share > Opening.Trace);

    /// <summary>
    /// The cuts that a real plan could not make as they are: a neighbour is cut too, or only part of the stand_cost is paid.
    /// </summary>
    public List<UnsettledCut> Unsettled(Relaxed relaxed) =>
    [
        .. Cut(relaxed)
            .Where(cut => !fixings.ContainsKey(cut.Opening))
            .Select(cut => new UnsettledCut(
                cut.Opening,
                cut.Share,
                Array.Exists(model.Forest.Neighbours[cut.Opening.Stand], n =>
                    Share(relaxed, cut.Opening with { Stand = n }) > Opening.Trace)))
            .Where(cut => cut.Clashes || (model.Forest.Settings.StandCost > 0 && cut.Share < 1 - Opening.Trace)),
    ];

    public HarvestDecisions Decisions(Relaxed relaxed) => model.DecisionsIn(relaxed.Solution, dispatches.HaulsIn(relaxed.Solution));

    /// <summary>Of the real plan that a solution without clashes stands for.</summary>
    public double Objective(Relaxed relaxed) => new HarvestOutcome(model.Forest, Decisions(relaxed)).Money.Objective;

    public double LatestShare(int stand, int season) => latest?[model.Share[stand, season]] ?? 0;

    public void Dispose() => program.Dispose();

    private double Share(Relaxed relaxed, Opening opening) => relaxed.Solution[model.Share[opening.Stand, opening.Season]];

    /// <summary>
    /// The most that dispatches not yet in the program could add through this opening, at these duals. They ship at most the whole stand,
    /// and first have to make up for what cutting and opening it lose. The optimum plus every gain is therefore a Lagrangian bound.
    /// </summary>
    private double Gain(Opening opening, Solution solution, double[,,] prices)
    {
        var (i, t) = opening;
        var isFixed = fixings.TryGetValue(opening, out var open);
        var gain = isFixed && !open ? 0 : dispatches.Best(opening, prices) - solution.Dual(model.YieldLimits[i, 0, t]);
        return gain <= 0
            ? 0
            : gain
                + Math.Min(0, program.ReducedWorth(model.Share[i, t]))
                + (isFixed ? 0 : Math.Min(0, program.ReducedWorth(model.Opened[i, t])));
    }
}
