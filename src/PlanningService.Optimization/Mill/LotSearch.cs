using static System.FormattableString;

namespace PlanningService.Optimization;

/// <summary>A plan that is kept as it is, but for some decisions and what makes up for them.</summary>
internal sealed record Neighbourhood(MillPlan Plan, Func<Decision, bool> MayChange);

/// <summary>
/// Plans in whole lots. The linear optimum gives a bound. The lots of work are chosen first, then purchases are rounded, and the rest
/// is planned around both. Every step leaves a plan, so there is one whenever time runs out.
/// </summary>
internal sealed class LotSearch(MillModel model, LinearSolver solver, SolveOptions options, Neighbourhood? near)
{
    private const double GapOfTheBound = 1e-4;

    /// <summary>On a larger model, branch and bound finds nothing in the seconds that anyone would wait unasked.</summary>
    private const int MostEntriesToBranch = 10_000;

    private static readonly TimeSpan PatienceOfBranching = TimeSpan.FromSeconds(2);

    private readonly LotCount[] work = [.. model.Lots.Where(lots => lots.Decision.Takes is not null)];
    private readonly LotCount[] purchases = [.. model.Lots.Where(lots => lots.Decision.Takes is null)];
    private double bound;
    private Solution? buyingFreely;

    public Candidate Find(Aim aim, Deadline deadline)
    {
        var aimOfTheBound = new Aim(Math.Max(GapOfTheBound, aim.Gap / 4), Insists: false);
        var relaxed = work.Length > 0
            ? solver.Approximately(aimOfTheBound, deadline.Share(0.25), inLots: false)
            : solver.Solve(aimOfTheBound, deadline.Share(0.65), inLots: false);
        bound = relaxed.Solution.Bound;

        var best = work.Length > 0 ? WithWorkChosen(relaxed.Solution, aim, deadline.Share(0.7)) : null;
        best = purchases.Length > 0 ? WithPurchasesRounded(best, relaxed.Solution, aim, deadline) : PlannedAround(best!, deadline);
        if (IsWorthBranching(best, aim) && !deadline.HasPassed)
        {
            best = Branched(best, aim, deadline);
        }

        // The steps share the time out among them, so with too little of it they end just before it does.
        var isCutShort = relaxed.Ending == Ending.OutOfTime || deadline.Left < deadline.Spent;
        var ending = GapOf(best) <= aim.Gap ? Ending.GapMet : isCutShort ? Ending.OutOfTime : Ending.CloseEnough;
        return new(best.Outcome, best.Solution with { Bound = Proven(best), Solver = $"{best.Solution.Solver}, in whole lots" }, ending);
    }

    /// <summary>The solution that explains the plan. A settled truck would hide what one more m³ of logs is worth.</summary>
    public Solution WithPurchasesFree(Candidate found, Deadline deadline)
    {
        if (!solver.IsSmall || deadline.HasPassed)
        {
            solver.ForgetBasis();
            return buyingFreely ?? found.Solution;
        }

        Settle(work, found);
        Array.ForEach(purchases, solver.Free);
        return solver.Solve(new(Aim.CloseEnough, Insists: false), deadline, inLots: false).Solution;
    }

    private Candidate WithWorkChosen(Solution relaxed, Aim aim, Deadline deadline)
    {
        var counts = near is not null
            ? CountsIn(near.Plan)
            : new Dive(model, solver, work).From(relaxed, deadline.WithGrace().Share(0.6));
        return Exchanged(work, RoughPlan(counts, deadline), aim, deadline);
    }

    private Dictionary<LotCount, int> CountsIn(MillPlan plan)
    {
        var volumes = PlanLines.VolumesOf(model.Data, plan);
        return work.ToDictionary(lots => lots, lots => (int)Math.Min(lots.Most, lots.Lot.CountFor(volumes[lots.Decision, lots.Period])));
    }

    private Candidate WithPurchasesRounded(Candidate? withWork, Solution relaxed, Aim aim, Deadline deadline)
    {
        if (withWork is not null && deadline.HasPassed)
        {
            return withWork;
        }

        buyingFreely = relaxed;
        if (withWork is not null)
        {
            Settle(work, withWork);
            buyingFreely = solver.Solve(AimFrom(withWork), deadline.Share(0.4), inLots: false).Solution;
        }

        var rounded = PlannedAround(Candidate.Repaired(model, buyingFreely, smallest: 1e-6, inLots: true), deadline);
        var best = withWork?.Objective > rounded.Objective ? PlannedAround(withWork, deadline) : rounded;
        if (buyingFreely.Objective - best.Objective <= Aim.CloseEnough * model.Program.ScaleOf(best.Solution))
        {
            return best;
        }

        Settle(work, best);
        var exchanged = Exchanged(purchases, best, aim, deadline.Share(0.7));
        return exchanged == best ? best : PlannedAround(exchanged, deadline);
    }

    private Candidate Exchanged(LotCount[] some, Candidate plan, Aim aim, Deadline deadline)
    {
        var wanted = aim.Insists ? aim.Gap : Math.Max(aim.Gap, Aim.CloseEnough);
        if (deadline.HasPassed || (GapOf(plan) <= wanted && near is null))
        {
            return plan;
        }

        Settle(some, plan);
        var counts = some.ToDictionary(lots => lots, plan.CountOf);
        var enough = near is null ? bound - (0.9 * wanted * Math.Abs(bound)) : bound;
        var exchange = new Exchange(model, solver, counts) { Focus = lots => near?.MayChange(lots.Decision) ?? true };
        exchange.Improve(enough, deadline.Share(0.8), objective => Tell((bound - objective) / Math.Max(1, Math.Abs(objective))));
        var exchanged = RoughPlan(counts, deadline);
        return exchanged.Objective > plan.Objective ? exchanged : plan;
    }

    /// <summary>The repair drops any lot that the stock or the machines do not allow after all.</summary>
    private Candidate RoughPlan(Dictionary<LotCount, int> counts, Deadline deadline)
    {
        foreach (var (lots, count) in counts)
        {
            solver.Settle(lots, count);
        }

        return solver.Glance(deadline);
    }

    private Candidate PlannedAround(Candidate plan, Deadline deadline)
    {
        if (deadline.WithGrace().HasPassed)
        {
            return plan;
        }

        Settle(model.Lots, plan);
        var planned = solver.Solve(AimFrom(plan), deadline, inLots: true);
        return planned.Objective >= plan.Objective - (1e-9 * Math.Abs(plan.Objective)) ? planned : plan;
    }

    private bool IsWorthBranching(Candidate best, Aim aim)
    {
        if (GapOf(best) <= aim.Gap)
        {
            return false;
        }

        var isTiny = model.Program.EntryColumn.Count <= MostEntriesToBranch;
        return aim.Insists || (isTiny && (work.Length > 0 || GapOf(best) > Aim.CloseEnough));
    }

    private Candidate Branched(Candidate best, Aim aim, Deadline deadline)
    {
        Tell(GapOf(best));
        var until = aim.Insists ? deadline.Share(0.85) : deadline.Share(0.85).AtMost(PatienceOfBranching);
        Variable[] whole = [.. model.Lots.Select(lots => lots.Count)];
        if (IntegerSolver.Solve(model.Program, whole, best.Solution.Values, aim.Gap, until, options) is not { } found)
        {
            return best;
        }

        if (found.Objective > best.Objective + (1e-9 * Math.Abs(best.Objective)))
        {
            Array.ForEach(model.Lots, lots => solver.Settle(lots, (int)Math.Round(found[lots.Count])));
            var planned = solver.Solve(AimFrom(best), deadline, inLots: true);
            best = planned.Objective > best.Objective ? planned : best;
        }

        // A bound below a sound plan is a numerical failure, and proves nothing.
        if (found.Bound >= best.Objective - (1e-7 * Math.Abs(best.Objective)))
        {
            bound = Math.Min(bound, found.Bound);
        }

        return best;
    }

    private void Tell(double gap) =>
        options.Progress?.Invoke(Invariant($"Choosing runs and loads: within {100 * gap:0.###}% of the optimum."));

    /// <summary>The lots themselves leave a gap, and planning around them need only be exact beside that.</summary>
    private Aim AimFrom(Candidate plan) => new(Math.Clamp(GapOf(plan) / 50, GapOfTheBound, 2 * GapOfTheBound), Insists: false);

    private double Proven(Candidate plan) => bound - plan.Objective < 1e-9 * Math.Abs(bound) ? plan.Objective : bound;

    private double GapOf(Candidate plan) => (plan.Solution with { Bound = Proven(plan) }).Gap;

    private void Settle(LotCount[] some, Candidate plan) => Array.ForEach(some, lots => solver.Settle(lots, plan.CountOf(lots)));
}
