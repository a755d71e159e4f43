namespace PlanningService.Optimization;

/// <summary>One cut's loss before and after a move. 0 is no cut.</summary>
internal readonly record struct LossChange(double Before, double After);

/// <summary>The losses of one log's cuts in one season, kept in order, so that what a move does to the worst Γ takes a few steps.</summary>
internal sealed class LargestLosses(double gamma)
{
    private readonly List<double> rising = [];
    private double worst;

    /// <summary>Smaller losses are not among the worst Γ.</summary>
    private double threshold;

    public double WorstAfter(LossChange first, LossChange second)
    {
        if (first.Before < threshold && first.After < threshold && second.Before < threshold && second.After < threshold)
        {
            return worst;
        }

        var gone = double.MaxNative(first.Before, second.Before);
        var alsoGone = double.MinNative(first.Before, second.Before);
        var come = double.MaxNative(first.After, second.After);
        var alsoCome = double.MinNative(first.After, second.After);
        var sum = 0.0;
        var n = rising.Count - 1;
        for (var budget = gamma; budget > 0 && (n >= 0 || come > 0);)
        {
            var next = n >= 0 ? rising[n] : 0;
            if (n >= 0 && next == gone)
            {
                (gone, alsoGone) = (alsoGone, 0);
                n--;
                continue;
            }

            if (come > next)
            {
                (next, come, alsoCome) = (come, alsoCome, 0);
            }
            else
            {
                n--;
            }

            sum += next * double.MinNative(budget--, 1);
        }

        return sum;
    }

    public void Apply(LossChange change)
    {
        if (change.Before > 0)
        {
            rising.RemoveAt(rising.BinarySearch(change.Before));
        }

        if (change.After > 0)
        {
            var at = rising.BinarySearch(change.After);
            rising.Insert(at < 0 ? ~at : at, change.After);
        }

        threshold = 0;
        worst = WorstAfter(default, default);
        threshold = gamma <= rising.Count ? rising[^(int)Math.Ceiling(gamma)] : 0;
    }
}
