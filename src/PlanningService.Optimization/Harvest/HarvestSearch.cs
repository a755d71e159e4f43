using System.Collections.Immutable;
using static System.FormattableString;

namespace PlanningService.Optimization;

/// <summary>Branch and price. Whenever it is stopped, <see cref="Best"/> is a sound plan and <see cref="Bound"/> is proven.</summary>
internal sealed class HarvestSearch : IDisposable
{
    /// <summary>What the simplex method's own tolerances can hide.</summary>
    public const double SmallestGap = 1e-7;

    private readonly Forest forest;
    private readonly Relaxation relaxation;
    private readonly Rounding rounding;
    private readonly BranchRecord record;
    private readonly CancellationToken cancel;
    private readonly PriorityQueue<Node, double> waiting = new();

    /// <summary>The part of the gap that pricing may leave unclosed.</summary>
    private readonly double slack;

    /// <summary>The highest bound of the nodes that are done with, and that of the node in hand.</summary>
    private (double Closed, double InHand) bounds;

    private int solvesSpentRounding;

    public HarvestSearch(Forest forest, double gap, CancellationToken cancel)
    {
        gap = Math.Max(gap, SmallestGap);
        this.forest = forest;
        this.cancel = cancel;
        slack = gap / 20;
        bounds = (double.NegativeInfinity, QuickPlan.Bound(forest));
        Best = new Incumbent(forest, gap);
        Best.Offer(QuickPlan.Of(forest));
        relaxation = new Relaxation(forest, Best.Outcome.Decisions);
        rounding = new Rounding(forest, relaxation, Best, 2 * slack, cancel);
        record = new BranchRecord(forest);
    }

    public Incumbent Best { get; }

    public double Bound => Math.Max(Math.Max(Best.Objective, BestWaiting), Math.Max(bounds.Closed, bounds.InHand));

    public bool IsWithinGap => Bound <= Best.Cutoff;

    private double BestWaiting => waiting.TryPeek(out var next, out _) ? next.Bound : double.NegativeInfinity;

    /// <exception cref="OperationCanceledException">It was stopped before it reached the gap.</exception>
    public void Run(Action<string> progress)
    {
        void Report() =>
            progress(
                Invariant(
                    $"Best plan {Best.Objective:N0}, bound {Bound:N0}, gap {100 * HarvestPlan.GapBetween(Best.Objective, Bound):0.###}%"));
        try
        {
            Root(Report);
            for (var node = new Node([], bounds.InHand, null); node is not null && !IsWithinGap; Report())
            {
                node = Visit(node) ?? (waiting.TryDequeue(out var next, out _) ? next : null);
                bounds.InHand = node?.Bound ?? double.NegativeInfinity;
            }
        }
        catch (OperationCanceledException)
        {
            // A large forest may be stopped before its first rounding, and its relaxation already knows better than a rule of thumb.
            Best.Offer(QuickPlan.Of(forest, relaxation.LatestShare));
            throw;
        }
    }

    public void Dispose() => relaxation.Dispose();

    /// <summary>Solves the relaxation, forbids odd cycles for as long as that lowers the bound, and rounds. Most cases end here.</summary>
    private void Root(Action report)
    {
        Relaxed root;
        double before;
        do
        {
            before = bounds.InHand;
            root = relaxation.Solve(slack, Best.Cutoff, cancel, bound =>
            {
                bounds.InHand = Math.Min(bounds.InHand, bound);
                report();
            });
        }
        while (!IsWithinGap && before - bounds.InHand > slack * Math.Abs(bounds.InHand) / 10 && relaxation.ForbidOddCycles(root));

        Round(root, []);
    }

    /// <summary>
    /// Closes the node or splits it. Gives a child to go on with while that is promising, since the solver's basis is near.
    /// </summary>
    private Node? Visit(Node node)
    {
        var bound = node.Bound;
        if (bound > Best.Cutoff)
        {
            relaxation.Fix(node.Choices);
            var relaxed = relaxation.Solve(slack, Best.Cutoff, cancel);
            record.Learn(node, relaxed.Bound);
            bounds.InHand = bound = Math.Min(bound, relaxed.Bound);
            var unsettled = relaxation.Unsettled(relaxed);
            if (unsettled.Count == 0 || (bound > Best.Cutoff && 3 * solvesSpentRounding < relaxation.Solves))
            {
                Round(relaxed, node.Choices);
            }

            if (bound > Best.Cutoff && unsettled.Count > 0)
            {
                var split = unsettled.MaxBy(record.Promise);
                Node Child(bool open) => new(node.Choices.Push((split.Opening, open)), bound, split);
                waiting.Enqueue(Child(split.Share < 0.5), -bound);
                if (bound >= (BestWaiting + Best.Cutoff) / 2)
                {
                    return Child(split.Share >= 0.5);
                }

                waiting.Enqueue(Child(split.Share >= 0.5), -bound);
                return null;
            }
        }

        bounds.Closed = Math.Max(bounds.Closed, bound);
        return null;
    }

    private void Round(Relaxed relaxed, ImmutableStack<(Opening, bool)> choices)
    {
        var before = relaxation.Solves;
        rounding.Round(relaxed, choices, Bound);
        solvesSpentRounding += relaxation.Solves - before;
    }
}

/// <param name="Choices">The newest is on top.</param>
/// <param name="Bound">Its parent's.</param>
/// <param name="Split">The cut that the newest choice settles.</param>
internal sealed record Node(ImmutableStack<(Opening Opening, bool Open)> Choices, double Bound, UnsettledCut? Split);
