namespace PlanningService.Optimization;

/// <summary>Makes the best plan that opens a given set of cuts, on a program of those cuts alone, and offers it.</summary>
internal sealed class Polisher(Forest forest, Incumbent best, double slack, CancellationToken cancel)
{
    /// <summary>Annealing leaves dozens of parts that it has already weighed, and each trial is a solve.</summary>
    private const int MostTrials = 8;

    public double Work { get; private set; }

    /// <param name="cuts">They keep the rules between them, and include the fixed ones.</param>
    /// <param name="bound">On all plans. The work ends as soon as a plan is close enough to it.</param>
    public void Offer(IEnumerable<StandCut> cuts, double[,,] prices, double bound)
    {
        var open = cuts.ToHashSet();
        using var program = new Relaxation(forest, prices, open);
        program.Choose(program.Cuts.Select(cut => (cut, true)));
        var relaxed = program.Solve(slack, double.NegativeInfinity, cancel);
        var worth = best.Offer(program.Decisions(relaxed));

        // A stand that is partly cut still costs a whole stand_cost, so each such cut is closed on trial, the smallest first.
        var parts = program.Shares(relaxed).Where(x => x.Share < 1 - 1e-6).OrderBy(x => x.Share * forest.Standing(x.Cut.Stand)).ToList();
        open.IntersectWith(program.Shares(relaxed).Select(x => x.Cut));
        foreach (var (n, (sliver, _)) in parts.Index())
        {
            var mostToGain = forest.Settings.StandCost * (Math.Min(parts.Count, MostTrials) - n);
            if (n >= MostTrials || bound <= best.Cutoff || worth + mostToGain <= best.Objective)
            {
                break;
            }

            if (open.Contains(sliver))
            {
                program.Choose(program.Cuts.Select(cut => (cut, cut != sliver && open.Contains(cut))));
                var without = program.Solve(slack, worth, cancel);
                if (without.Bound > worth && best.Offer(program.Decisions(without)) is var better && better > worth)
                {
                    worth = better;
                    open.IntersectWith(program.Shares(without).Select(x => x.Cut));
                }
            }
        }

        Work += program.Work + (20.0 * forest.Stands.Count * forest.Seasons.Count);
    }
}
