using System.Collections.Immutable;

namespace PlanningService.Optimization;

/// <summary>Turns a relaxed solution into a real plan nearby.</summary>
internal sealed class Rounding(Forest forest, Relaxation relaxation, Incumbent best, double slack, CancellationToken cancel)
{
    /// <param name="choices">The fixings under which it was solved.</param>
    /// <param name="bound">On all plans. The work ends as soon as a plan is close enough to it.</param>
    public void Round(Relaxed relaxed, ImmutableStack<(Opening, bool)> choices, double bound)
    {
        if (WithoutClashes(relaxed, choices) is { } sound)
        {
            best.Offer(relaxation.Decisions(sound));
            DropSlivers(sound, bound);
        }
    }

    /// <summary>Opens the most nearly whole of the clashing stands, a batch at a time. Null where that cannot beat the best plan.</summary>
    private Relaxed? WithoutClashes(Relaxed relaxed, ImmutableStack<(Opening, bool)> choices)
    {
        while (relaxed.Bound > best.Objective)
        {
            var clashing = relaxation.Unsettled(relaxed).FindAll(cut => cut.Clashes);
            if (clashing.Count == 0)
            {
                return relaxed;
            }

            var batch = new HashSet<int>();
            var likeliest = clashing
                .OrderByDescending(cut => Math.Round(cut.Share, 2))
                .ThenByDescending(cut => forest.Stands[cut.Opening.Stand].Area);
            foreach (var (opening, _, _) in likeliest.Take(1 + (clashing.Count / 4)))
            {
                if (!Array.Exists(forest.Neighbours[opening.Stand], batch.Contains) && batch.Add(opening.Stand))
                {
                    choices = choices.Push((opening, true));
                }
            }

            relaxation.Fix(choices);
            relaxed = relaxation.Solve(slack, best.Objective, cancel);
        }

        return null;
    }

    /// <summary>
    /// A stand that is partly cut still costs a whole stand_cost. With the other stands held as they are, so that no new part can take
    /// its place, each such cut is closed on trial, the smallest first.
    /// </summary>
    private void DropSlivers(Relaxed relaxed, double bound)
    {
        var open = relaxation.Cut(relaxed).Select(cut => cut.Opening).ToHashSet();
        var tried = new HashSet<Opening>();
        var worth = relaxation.Objective(relaxed);
        while (forest.Settings.StandCost > 0
            && bound > best.Cutoff
            && relaxation
                .Cut(relaxed)
                .Where(cut => cut.Share < 1 - 1e-6 && !tried.Contains(cut.Opening))
                .OrderBy(cut => cut.Share * forest.Stands[cut.Opening.Stand].Area)
                .ToList()
                is [var (sliver, _), ..])
        {
            tried.Add(sliver);
            relaxation.Fix(relaxation.Openings.Select(opening => (opening, opening != sliver && open.Contains(opening))));
            var without = relaxation.Solve(slack, worth, cancel);
            if (without.Bound > worth && relaxation.Objective(without) > worth)
            {
                relaxed = without;
                worth = relaxation.Objective(without);
                open.IntersectWith(relaxation.Cut(relaxed).Select(cut => cut.Opening));
                best.Offer(relaxation.Decisions(relaxed));
            }
        }
    }
}
