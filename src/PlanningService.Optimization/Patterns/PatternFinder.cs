using static System.FormattableString;

namespace PlanningService.Optimization;

/// <param name="Before">The monthly plan's objective without the new patterns. Null where there were no others.</param>
/// <param name="Bound">No set of patterns gives a better objective.</param>
internal sealed record FoundPatterns(double? Before, MillPlan Plan, double Bound, IReadOnlyList<PatternRow> Patterns);

/// <summary>
/// Finds the patterns that the monthly plan wants, by column generation: the plan's duals say what each board is worth, the best pattern
/// at those worths joins the plan, and so on until none would add anything.
/// </summary>
internal sealed class PatternFinder
{
    private const int MostRounds = 200;

    /// <summary>For each mill and log. More would make the model grow faster than the plan improves.</summary>
    private const int MostAddedInARound = 4;

    /// <summary>A pattern that the plan has not sawn for this many rounds is taken out. It comes back if it is wanted again.</summary>
    private const int RoundsUnused = 4;

    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(2);

    private readonly Case c;
    private readonly SolveOptions options;
    private readonly BoardSize[] boards;
    private readonly (MillRow Mill, LogRow Log, PatternSearch Search)[] searches;

    /// <summary>The new patterns, each with the last round in which it was of use.</summary>
    private readonly Dictionary<PatternRow, int> pool = [];
    private double bound = double.PositiveInfinity;

    private PatternFinder(Case c, Func<LogRow, bool> forLog, SolveOptions options)
    {
        // Whole loads can only lower the objective, and would hide what a log is worth.
        this.c = c with { Suppliers = [.. c.Suppliers.Select(row => row with { Load = 0 })] };
        this.options = options;
        boards = new DrawnPatterns(c).Boards;
        var wanted = from mill in c.Mills
                     from log in c.Logs
                     where forLog(log) && DrawnPatterns.SizeOf(log) is not null
                     select (Mill: mill, Log: log, Saw: new SawLimits(mill.Kerf, mill.CentreBoards, mill.SideBoards));
        var byShape = wanted.Select(each => (Size: DrawnPatterns.SizeOf(each.Log)!, each.Saw)).Distinct().AsParallel()
            .ToDictionary(shape => shape, shape => new PatternSearch(shape.Size, boards, shape.Saw));
        searches = [.. wanted.Select(each => (each.Mill, each.Log, byShape[(DrawnPatterns.SizeOf(each.Log)!, each.Saw)]))];
    }

    /// <param name="most">New patterns for each mill and log. 0 is no limit.</param>
    public static FoundPatterns Find(Case c, int most, Func<LogRow, bool> forLog, SolveOptions options)
    {
        var deadline = options.DeadlineFor(c);
        options = options with { Explain = false };
        MillPlan Planned(Case each, double share) =>
            MillPlanner.Plan(each, Level.Tactical, options with { Deadline = deadline.Share(share) });
        var before = c.AllYields().Count == 0 ? null : Planned(c, 0.15);

        var finder = new PatternFinder(c, forLog, options);
        var sawn = finder.Shortened(finder.Generate(deadline.Share(0.7)), most, deadline.Share(0.5));
        var patterns = PatternNames.Given(c, sawn);
        var plan = Planned(c with { Patterns = [.. c.Patterns, .. patterns] }, 1);
        if (before?.Objective >= plan.Objective - (1e-9 * Math.Abs(plan.Objective)))
        {
            return new(before.Objective, before, Math.Max(finder.bound, before.Objective), []);
        }

        return new(before?.Objective, plan, Math.Max(finder.bound, plan.Objective), patterns);
    }

    private Round Generate(Deadline deadline)
    {
        // Sawing for volume is a start from which every log has a worth.
        foreach (var (mill, log, search) in searches)
        {
            if (search.Best([.. boards.Select(_ => 1.0)]) is { } best)
            {
                pool[RowFor(mill, log, best.Drawing)] = int.MaxValue;
            }
        }

        var pace = new Pace(deadline);
        var solved = Solve(pool.Keys, deadline, null);
        for (var round = 1; ; round++)
        {
            var (model, solution) = (solved.Model, solved.Found.Solution);
            var priced = Priced(model, solution);
            if (solution.DualsAreExact)
            {
                bound = Math.Min(bound, solution.Objective + priced.MostGain);
            }

            var fresh = priced.Patterns.Where(row => !pool.ContainsKey(row)).ToList();
            var isClose = priced.MostGain <= (solution.DualsAreExact ? 1e-8 : 3e-4) * model.Program.ScaleOf(solution);
            var isLevel = !solution.DualsAreExact && solved.IsLevel;
            if (fresh.Count == 0 || isClose || isLevel || round == MostRounds || deadline.HasPassed)
            {
                if (!solution.DualsAreExact)
                {
                    var open = OpenBound.From(model, solution);
                    bound = Math.Min(bound, open.Bound + Priced(model, open).MostGain);
                }

                return solved;
            }

            Renew(solved, fresh, round);
            if (pace.IsTimeToReport(ReportEvery))
            {
                options.Progress?.Invoke(Invariant($"Drawing patterns: round {round}, objective {solution.Objective:0}."));
            }

            solved = Solve(pool.Keys, deadline, solved);
        }
    }

    private void Renew(Round solved, List<PatternRow> fresh, int round)
    {
        foreach (var row in pool.Keys.Where(row => solved.Sawn(row) > 1e-3).Concat(fresh).ToList())
        {
            pool[row] = Math.Max(round, pool.GetValueOrDefault(row));
        }

        // While the objective stands still, the duals need every pattern that has been tried to settle.
        foreach (var row in pool.Keys.Where(row => solved.HasGained && round - pool[row] >= RoundsUnused).ToList())
        {
            pool.Remove(row);
        }
    }

    /// <summary>The patterns that the plan saws. Where a log has too many, the least used go by degrees.</summary>
    private List<PatternRow> Shortened(Round solved, int most, Deadline deadline)
    {
        // A log that has no pattern at all keeps one, though this plan saws none of it.
        var bare = DrawnPatterns.LogsWithoutPatterns(c);
        IEnumerable<PatternRow> Wanted(IEnumerable<PatternRow> rows) => rows.OrderByDescending(solved.Sawn)
            .Where((row, place) => solved.Sawn(row) > 1e-6 || (place == 0 && bare.Contains(row.Log)));

        IEnumerable<PatternRow> kept = pool.Keys;
        while (true)
        {
            var byLog = kept.GroupBy(row => (row.Mill, row.Log)).Select(rows => Wanted(rows).ToList()).ToList();
            if (most == 0 || byLog.TrueForAll(rows => rows.Count <= most))
            {
                return [.. byLog.SelectMany(rows => rows)];
            }

            kept = [.. byLog.SelectMany(rows => rows.Take(Math.Max(most, deadline.HasPassed ? 0 : 2 * rows.Count / 3)))];
            solved = Solve(kept, deadline, solved);
        }
    }

    /// <returns>The patterns that would gain, and the most that any patterns could: each saw's whole time on its best.</returns>
    private (List<PatternRow> Patterns, double MostGain) Priced(MillModel model, Solution solution)
    {
        var data = model.Data;
        var prices = new SawingPrices(model, solution);
        var offers = searches.AsParallel().AsOrdered().WithCancellation(options.Cancel)
            .SelectMany(each => BestInEachPeriod(data, prices, each.Mill, each.Log, each.Search))
            .ToList();
        var mostGain = offers.GroupBy(offer => (offer.Saw, offer.Period))
            .Sum(same => same.Key.Saw.Most(same.Key.Period) * same.Max(offer => offer.GainPerSawTime));
        var patterns = offers.OrderByDescending(offer => offer.GainPerSawTime).Select(offer => offer.Row).Distinct()
            .GroupBy(row => (row.Mill, row.Log))
            .SelectMany(rows => rows.Where(row => !pool.ContainsKey(row)).Take(MostAddedInARound));
        return ([.. patterns], mostGain);
    }

    private IEnumerable<Gain> BestInEachPeriod(MillData data, SawingPrices prices, MillRow mill, LogRow log, PatternSearch search)
    {
        var point = data.Point(mill.Mill, log.Log, isLog: true);
        if (!point.Takers.Exists(taker => taker.IsSawing))
        {
            yield break;
        }

        var saw = data.MachineOf(point.Mill, Stage.Saw);
        foreach (var period in data.EachPeriod.Where(period => saw.Most(period) > 0))
        {
            var worths = Array.ConvertAll(boards, board => prices.BoardWorth(point, data.Boards[board.Name], period));
            if (search.Best(worths) is { } best && best.Worth - prices.CostOfSawing(point, period) is > 0 and var gain)
            {
                yield return new(RowFor(mill, log, best.Drawing), saw, period, gain / log.SawEffort);
            }
        }
    }

    private Round Solve(IEnumerable<PatternRow> patterns, Deadline deadline, Round? before)
    {
        var model = new MillModel(new MillData(c with { Patterns = [.. c.Patterns, .. patterns] }, Level.Tactical));
        using var solver = new LinearSolver(model, options with { Progress = null });
        var aim = new Aim(1e-4, Insists: false);
        var found = solver.IsSmall ? solver.Solve(aim, deadline, inLots: true) : solver.Approximately(aim, deadline, inLots: true);
        if (found.Solution.Duals is null)
        {
            found = solver.Approximately(aim, deadline, inLots: true);
        }

        return new(model, found, [.. before?.Objectives ?? [], found.Objective]);
    }

    /// <summary>Until it is kept, a pattern is named by all that it is.</summary>
    private static PatternRow RowFor(MillRow mill, LogRow log, Drawing drawing)
    {
        static string? Text(Section[] sections) => sections.Length == 0 ? null : string.Join(' ', sections);
        var (centre, outer, side) = (Text(drawing.Centre), Text(drawing.Outer), Text(drawing.Side));
        return new(mill.Mill, log.Log, $"[{centre}|{outer}|{side}]", Centre: centre, Outer: outer, Side: side);
    }

    private sealed record Gain(PatternRow Row, Machine Saw, int Period, double GainPerSawTime);

    /// <param name="Objectives">Of all rounds so far.</param>
    private sealed record Round(MillModel Model, Candidate Found, double[] Objectives)
    {
        public bool HasGained => Objectives is [.., var last, var now] && now - last > 1e-9 * Math.Abs(now);

        /// <summary>Three rounds have gained less than an approximate solve can tell.</summary>
        public bool IsLevel => Objectives is [.., var then, _, _, var now] && now - then < 5e-5 * Math.Abs(now);

        public double Sawn(PatternRow row)
        {
            var takers = Model.Data.Point(row.Mill!, row.Log, isLog: true).Takers;
            var decision = takers.Find(taker => taker.IsSawing && taker.Detail == row.Pattern);
            return decision is null ? 0 : Model.Data.EachPeriod.Sum(period => Found.Outcome.Volumes[decision, period]);
        }
    }
}
