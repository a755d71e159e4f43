using System.Diagnostics;

namespace PlanningService.Optimization;

/// <summary>
/// Chooses which runs are sawn. A dive from the linear optimum soon gives a plan and a bound, and branch and bound narrows what is
/// left. Sawing nothing is always allowed, so there is a plan whenever time runs out.
/// </summary>
internal sealed class RunSearch(MillModel model, LiveProgram live, SolveOptions options)
{
    /// <summary>
    /// A proof of the last hundredths of a per cent can take hours. Within this gap, only a gap setting of 0 waits for it.
    /// </summary>
    private const double CloseEnough = 1e-3;

    private static readonly TimeSpan PatienceOnceClose = TimeSpan.FromSeconds(4);

    private readonly Stopwatch clock = Stopwatch.StartNew();

    /// <summary>Leaves <c>live</c> at the best plan, with its runs fixed.</summary>
    public Solution Solve(TimeSpan limit) => From(live.Solve(options.Cancel), limit);

    /// <param name="relaxed">The linear optimum. It is waited for even past the limit, since there is no bound without it.</param>
    public Solution From(Solution relaxed, TimeSpan limit)
    {
        var gap = model.Data.Settings.Gap;
        var best = Fixed(Dive(relaxed, limit)) with { Bound = relaxed.Objective };
        if (gap > 0 && best.Gap > Math.Max(gap, CloseEnough))
        {
            best = Branched(best, Math.Max(gap, CloseEnough), limit - clock.Elapsed);
        }

        return Branched(best, gap, (gap == 0 || limit < PatienceOnceClose ? limit : PatienceOnceClose) - clock.Elapsed);
    }

    /// <summary>
    /// Each round keeps the runs that are long enough, and settles the short ones of each saw and week from the shortest up.
    /// </summary>
    private HashSet<RunSwitch> Dive(Solution now, TimeSpan limit)
    {
        HashSet<RunSwitch> open = [.. model.Runs.Where(run => model.Program.Most[run.On.Index] > 0)];
        HashSet<RunSwitch> on = [];
        while (clock.Elapsed < limit && model.Runs.Where(run => open.Contains(run) && now[run.Volume] > 1e-6).ToList() is [_, ..] used)
        {
            double Size(RunSwitch run) => now[run.Volume] / Math.Max(1e-6, run.Worthwhile);
            var keep = used.FindAll(run => Size(run) >= 1 || run.Decision.Runs!.Fixed[run.Week] is not null);
            var doubtful = used.Except(keep).GroupBy(run => (run.Decision.Mill, run.Week), (_, runs) => runs.MinBy(Size)!).ToList();
            keep.AddRange(doubtful.Where(run => Size(run) >= 0.5));
            var drop = doubtful.Except(keep).ToList();
            drop.ForEach(run => Switch(run, false));
            keep.ForEach(run => Switch(run, true));
            open.ExceptWith([.. keep, .. drop]);
            var next = live.TrySolve(options.Cancel);
            if (next is null)
            {
                // The logs or the saw do not reach to all of them at once, so each is tried alone.
                keep.ForEach(run => live.Bound(run.On, 0, 1));
                keep = [.. keep.OrderByDescending(Size).Where(run => clock.Elapsed < limit ? Fits(run) : Switch(run, false))];
            }

            on.UnionWith(keep);
            now = next ?? live.Solve(options.Cancel);
        }

        return on;
    }

    private bool Fits(RunSwitch run) => Switch(run, true) && Switch(run, live.TrySolve(options.Cancel) is not null);

    private bool Switch(RunSwitch run, bool on)
    {
        live.Bound(run.On, on ? 1 : 0, on ? 1 : 0);
        return on;
    }

    private Solution Fixed(HashSet<RunSwitch> on)
    {
        Array.ForEach(model.Runs, run => Switch(run, on.Contains(run)));
        return live.Solve(options.Cancel);
    }

    private Solution Branched(Solution best, double gap, TimeSpan time)
    {
        if (best.Gap <= gap || time < TimeSpan.FromSeconds(0.3))
        {
            return best;
        }

        options.Progress?.Invoke(FormattableString.Invariant($"Choosing runs: within {100 * best.Gap:0.###}% of the optimum."));
        var found = IntegerSolver.Solve(model.Program, [.. model.Runs.Select(run => run.On)], best.Values, gap, time, options.Cancel);
        var better = found?.Objective > best.Objective ? Fixed([.. model.Runs.Where(run => found[run.On] > 0.5)]) : best;
        var bound = Math.Min(best.Bound, found?.Bound ?? best.Bound);
        return better with { Bound = bound - better.Objective < 1e-9 * Math.Abs(bound) ? better.Objective : bound };
    }
}
