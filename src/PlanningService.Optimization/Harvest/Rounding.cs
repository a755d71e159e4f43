using System.Collections.Immutable;

namespace PlanningService.Optimization;

/// <summary>Turns a relaxed solution into a real plan nearby.</summary>
internal sealed class Rounding(
    Forest forest, Relaxation relaxation, Incumbent best, Polisher polisher, double slack, CancellationToken cancel)
{
    /// <param name="choices">Those under which it was solved.</param>
    /// <param name="bound">On all plans. The work ends as soon as a plan is close enough to it.</param>
    /// <param name="goOn">Asked between solves, since a rounding can take many.</param>
    public void Round(Relaxed relaxed, ImmutableStack<(StandCut, bool)> choices, double bound, Func<bool> goOn)
    {
        if (WithinTheRules(relaxed, choices, goOn) is { } sound)
        {
            best.Offer(relaxation.Decisions(sound));
            if (bound > best.Cutoff && relaxation.Unsettled(sound).Count > 0)
            {
                polisher.Offer(relaxation.Shares(sound).Select(x => x.Cut), relaxation.Prices(sound).Wood, bound);
            }
        }
    }

    /// <summary>
    /// Opens the most nearly whole of the cuts that break a rule, a batch at a time. Null where that cannot beat the best plan.
    /// </summary>
    private Relaxed? WithinTheRules(Relaxed relaxed, ImmutableStack<(StandCut, bool)> choices, Func<bool> goOn)
    {
        while (relaxed.Bound > best.Objective)
        {
            var breaking = relaxation.Unsettled(relaxed).FindAll(cut => cut.BreaksARule);
            if (breaking.Count == 0)
            {
                return relaxed;
            }

            if (!goOn())
            {
                break;
            }

            var chosen = relaxation.Choose(choices);
            var batch = new HashSet<int>();
            var likeliest = breaking.OrderByDescending(x => Math.Round(x.Share, 2)).ThenByDescending(x => forest.Standing(x.Cut.Stand));
            foreach (var (cut, _, _) in likeliest.Take(1 + (breaking.Count / 4)))
            {
                if (chosen.Of(cut) == CutState.Free && !Array.Exists(forest.Neighbours[cut.Stand], batch.Contains) && batch.Add(cut.Stand))
                {
                    chosen.Open(cut);
                    choices = choices.Push((cut, true));
                }
            }

            relaxation.Choose(choices);
            relaxed = relaxation.Solve(slack, best.Objective, cancel);
        }

        return null;
    }
}
