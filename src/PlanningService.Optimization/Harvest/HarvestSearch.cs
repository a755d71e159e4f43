using System.Collections.Immutable;
using static System.FormattableString;

namespace PlanningService.Optimization;

/// <summary>Branch and price. Whenever it is stopped, <see cref="Best"/> is a sound plan and <see cref="Bound"/> is proven.</summary>
internal sealed class HarvestSearch
{
    /// <summary>What the simplex method's own tolerances can hide.</summary>
    public const double SmallestGap = 1e-7;

    private readonly Forest forest;
    private readonly double gap;
    private readonly PriorityQueue<Node, double> waiting = new();
    private readonly BranchRecord record;

    /// <summary>The highest bound of the nodes that are done with, and that of the node in hand.</summary>
    private (double Closed, double InHand) bounds;

    public HarvestSearch(Forest forest, double gap)
    {
        (this.forest, this.gap, record) = (forest, Math.Max(gap, SmallestGap), new BranchRecord(forest));
        Best = new HarvestOutcome(forest, new(new double[forest.Stands.Count, forest.Seasons.Count], []));
        bounds = (double.NegativeInfinity, QuickPlan.Bound(forest));
        Offer(QuickPlan.Of(forest));
    }

    public HarvestOutcome Best { get; private set; }

    public double Bound => new[] { Best.Money.Objective, bounds.Closed, bounds.InHand, waiting.TryPeek(out var next, out _) ? next.Bound : double.NegativeInfinity }.Max();

    public bool IsWithinGap => Bound <= Cutoff;

    /// <summary>A node that cannot beat this need not be searched.</summary>
    private double Cutoff => Best.Money.Objective + (gap * Math.Max(Math.Abs(Best.Money.Objective), 1));

    /// <summary>The part of the gap that pricing may leave unclosed.</summary>
    private double Slack => Math.Min(gap / 20, 1e-4);

    public void Run(Action<string> progress, CancellationToken cancel)
    {
        void Report() => progress(Invariant($"Best plan {Best.Money.Objective:N0}, bound {Bound:N0}, gap {100 * HarvestPlan.GapBetween(Best.Money.Objective, Bound):0.###}%"));
        using var relaxation = new Relaxation(forest, Best.Decisions);
        void Proven(double bound)
        {
            bounds.InHand = Math.Min(bounds.InHand, bound);
            Report();
        }

        var root = relaxation.Solve(Slack, Cutoff, cancel, Proven);
        Dive(relaxation, root, [], cancel);
        relaxation.Fix([]);
        for (var before = double.PositiveInfinity; !IsWithinGap && before - bounds.InHand > Slack * Math.Abs(bounds.InHand) / 10 && relaxation.ForbidOddCycles(root);)
        {
            before = bounds.InHand;
            root = relaxation.Solve(Slack, Cutoff, cancel, Proven);
        }

        Node? node = new([], bounds.InHand, null);
        for (var count = 0; node is not null && !IsWithinGap; count++)
        {
            node = Visit(relaxation, node, diving: int.IsPow2(count + 1) && count is 0 or > 30, cancel) ?? (waiting.TryDequeue(out var next, out _) ? next : null);
            bounds.InHand = node?.Bound ?? double.NegativeInfinity;
            Report();
        }
    }


    /// <summary>Closes the node or splits it. Gives the child to go on with, which is cheap since the solver's basis is near.</summary>
    private Node? Visit(Relaxation relaxation, Node node, bool diving, CancellationToken cancel)
    {
        var bound = node.Bound;
        if (bound > Cutoff)
        {
            relaxation.Fix(node.Choices);
            var relaxed = relaxation.Solve(Slack, Cutoff, cancel);
            record.Learn(node, relaxed.Bound);
            bounds.InHand = bound = Math.Min(bound, relaxed.Bound);
            var doubts = relaxation.Doubts(relaxed);
            if (!doubts.Exists(doubt => doubt.Clashes))
            {
                Offer(relaxation.Decisions(relaxed));
            }
            else if (diving && bound > Cutoff)
            {
                Dive(relaxation, relaxed, node.Choices, cancel);
            }

            if (bound > Cutoff && doubts.Count > 0)
            {
                var split = doubts.MaxBy(record.Promise);
                Node Child(bool open) => new(node.Choices.Push((split.Opening, open)), bound, split);
                waiting.Enqueue(Child(split.Share < 0.5), -bound);
                return Child(split.Share >= 0.5);
            }
        }

        bounds.Closed = Math.Max(bounds.Closed, bound);
        return null;
    }

    /// <summary>Opens the most nearly whole of the clashing stands, a batch at a time, until none clash.</summary>
    private void Dive(Relaxation relaxation, Relaxed relaxed, ImmutableStack<(Opening, bool)> choices, CancellationToken cancel)
    {
        while (relaxation.Doubts(relaxed).FindAll(doubt => doubt.Clashes) is { Count: > 0 } clashing)
        {
            var stands = new HashSet<int>();
            foreach (var (opening, _, _) in clashing.OrderByDescending(doubt => Math.Round(doubt.Share, 2)).ThenByDescending(doubt => forest.Stands[doubt.Opening.Stand].Area).Take(1 + (clashing.Count / 6)))
            {
                if (!Array.Exists(forest.Neighbours[opening.Stand], stands.Contains) && stands.Add(opening.Stand))
                {
                    choices = choices.Push((opening, true));
                }
            }

            relaxation.Fix(choices);
            relaxed = relaxation.Solve(4 * Slack, Best.Money.Objective, cancel);
            if (relaxed.Bound <= Best.Money.Objective)
            {
                return;
            }
        }

        Offer(relaxation.Decisions(relaxed));
    }

    private void Offer(HarvestDecisions decisions)
    {
        var outcome = new HarvestOutcome(forest, decisions);
        Best = outcome.Money.Objective > Best.Money.Objective ? outcome : Best;
    }
}

/// <param name="Choices">The newest is on top.</param>
/// <param name="Bound">Its parent's.</param>
/// <param name="Split">The doubt that the newest choice settles.</param>
internal sealed record Node(ImmutableStack<(Opening Opening, bool Open)> Choices, double Bound, Doubt? Split);
