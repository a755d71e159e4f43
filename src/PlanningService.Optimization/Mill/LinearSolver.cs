namespace PlanningService.Optimization;

/// <summary>
/// Solves a mill model with its lots either in fractions or settled. It always gives a plan: where an exact method gives up, runs out
/// of time or returns something that breaks a rule, the first-order method takes over, and any values of that can be repaired.
/// </summary>
internal sealed class LinearSolver(MillModel model, SolveOptions options) : IDisposable
{
    /// <summary>A company with no more yields than this is solved exactly, as long as that takes only seconds.</summary>
    private const int MostYieldsAlwaysExact = 600;
    private const int MostEntriesAlwaysExact = 150_000;

    /// <summary>The gap at which duals are close enough to quote.</summary>
    private const double GapForDuals = 1e-4;

    /// <summary>Dropping tiny volumes costs a little. After this many repairs it drops ever fewer, so that the gap can close.</summary>
    private const int RepairsThatDropFreely = 3;

    /// <summary>Approximate values may fall a hair short, so a settled lot aims this far above its least.</summary>
    private const double Margin = 1.001;

    private FirstOrderSolver? firstOrder;
    private LiveProgram? live;

    /// <summary>The model's own, but for the worths and bounds that the search for lots changes.</summary>
    public LinearProgram Program { get; } = model.Lots.Length > 0 ? model.Program.Copy() : model.Program;

    /// <summary>Holds the last solution's basis, if the simplex method found it. A changed limit then takes only a few pivots.</summary>
    public LiveProgram? Live { get; private set; }

    public bool IsSmall => ExactSolver.SuitsSimplex(Program);

    /// <summary>Lets go of the search, which takes most of a large plan's memory.</summary>
    /// <returns>Where the next plan of a large case can start.</returns>
    public string? EndSearch()
    {
        var saved = IsSmall ? null : firstOrder?.Saved();
        firstOrder = null;
        return saved;
    }

    public void Settle(LotCount lots, int count)
    {
        var most = Math.Min(model.Program.Most[lots.Volume.Index], lots.Lot.MostIn(count));
        Program.Bound(lots.Volume, Math.Min(most, Margin * count * lots.Lot.Least), most);
        Program.Bound(lots.Count, count, count);
    }

    /// <summary>Gives it back the model's own bounds and worths.</summary>
    public void Free(LotCount lots)
    {
        foreach (var variable in (Variable[])[lots.Volume, lots.Count])
        {
            Program.Worth[variable.Index] = model.Program.Worth[variable.Index];
            Program.Bound(variable, model.Program.Least[variable.Index], model.Program.Most[variable.Index]);
        }
    }

    /// <param name="inLots">The lots are settled, and the plan must keep to them.</param>
    public Candidate Solve(Aim aim, Deadline deadline, bool inLots)
    {
        if (IsSmall)
        {
            return Exactly(deadline.WithGrace().Share(0.7), inLots) ?? Approximately(aim, deadline, inLots);
        }

        var yields = model.Data.Decisions.Sum(decision => decision.Takes is null ? 0 : decision.Gives.Length);
        var isSmallCompany = yields <= MostYieldsAlwaysExact && Program.EntryColumn.Count <= MostEntriesAlwaysExact;
        var wantsExact = aim.Gap == 0 || (isSmallCompany && model.Lots.Length == 0);
        var near = Approximately(wantsExact ? new(GapForDuals, Insists: false) : aim, deadline, inLots);
        if (!wantsExact && near.Ending != Ending.Stalled)
        {
            return near;
        }

        if (Exactly(deadline, inLots) is { } exact)
        {
            // HiGHS gives no duals.
            return exact with { Solution = exact.Solution with { Duals = near.Solution.Duals, DualsAreExact = false } };
        }

        var isCutShort = near.Solution.Gap > aim.Gap && deadline.HasPassed;
        return isCutShort ? near with { Ending = Ending.OutOfTime } : near;
    }

    /// <summary>A plan in whole lots, from the fewest steps that give one.</summary>
    public Candidate Glance(Deadline deadline) => Approximately(new(double.PositiveInfinity, Insists: false), deadline, inLots: true);

    public void ForgetBasis() => Live = null;

    public Candidate Approximately(Aim aim, Deadline deadline, bool inLots)
    {
        Live = null;
        Candidate? best = null;
        var smallest = Math.Min(0.01, 100 * Math.Max(aim.Gap, 1e-7));
        var repairs = 0;
        double Repaired(double[] values)
        {
            smallest /= ++repairs > RepairsThatDropFreely ? 4 : 1;
            var candidate = Candidate.Repaired(model, new(0, 0, values, null, ""), smallest, inLots);
            best = best?.Objective >= candidate.Objective ? best : candidate;
            return candidate.Objective;
        }

        var (solution, ending, steps) = FirstOrder().Solve(aim, deadline, Repaired);
        return new(best!.Outcome, solution with { Solver = $"{solution.Solver}, {steps} steps" }, ending) { Steps = steps };
    }

    public FirstOrderSolver FirstOrder() =>
        firstOrder ??= new(Program, model.Variables.AsSeries(), () => UsefulBounds.For(model), options, StartFrom(options.Previous));

    public void Dispose() => live?.Dispose();

    /// <summary>Null where no exact method gives a sound plan in time.</summary>
    private Candidate? Exactly(Deadline deadline, bool inLots)
    {
        // An exact method needs no margin.
        foreach (var lots in model.Lots)
        {
            var column = lots.Volume.Index;
            Program.Least[column] = Math.Min(Program.Least[column], Program.Least[lots.Count.Index] * lots.Lot.Least);
        }

        var willSolveAgain = options.Explain || model.Lots.Length > 0;
        if (IsSmall && willSolveAgain && Sound(FromTheLastBasis(deadline), inLots) is { } warm)
        {
            Live = live;
            return warm;
        }

        Live = null;
        return Sound(ExactSolver.TrySolve(Program, deadline, options), inLots);
    }

    private Solution? FromTheLastBasis(Deadline deadline)
    {
        live ??= new(Program, primalFirst: true);
        foreach (var variable in model.Lots.SelectMany(lots => (Variable[])[lots.Volume, lots.Count]))
        {
            live.Bound(variable, Program.Least[variable.Index], Program.Most[variable.Index]);
        }

        return live.TrySolve(deadline, options.Cancel);
    }

    private Candidate? Sound(Solution? solution, bool inLots)
    {
        if (solution is null)
        {
            return null;
        }

        var volumes = model.Variables.VolumesIn(solution);
        foreach (var lots in model.Lots)
        {
            // The simplex method's tolerance can leave a crumb where there is no lot.
            var column = lots.Volume.Index;
            volumes[lots.Decision, lots.Period] = Math.Clamp(solution[lots.Volume], Program.Least[column], Program.Most[column]);
        }

        var outcome = new Outcome(model.Data, volumes);
        var isSound = (!inLots && model.Lots.Length > 0) || PlanCheck.IsSound(outcome, solution.Objective);
        return isSound ? new(outcome, solution, Ending.GapMet) : null;
    }

    /// <summary>
    /// Each period starts from the earlier plan's period that held its last day, and those beyond that plan from its last.
    /// </summary>
    private WarmStart? StartFrom(MillPlan? previous)
    {
        if (previous?.WarmStart is not { } saved)
        {
            return null;
        }

        var periodsThen = (previous.Solved ?? previous).Periods;
        return new(saved, [.. model.Data.Periods.Select(period => periodsThen.Count(then => then.To < period.To))]);
    }
}
