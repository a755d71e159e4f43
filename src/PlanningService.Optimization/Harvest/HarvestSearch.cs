using System.Collections.Immutable;
using static System.FormattableString;

namespace PlanningService.Optimization;

/// <summary>Branch and price. Whenever it is stopped, <see cref="Best"/> is a sound plan and <see cref="Bound"/> is proven.</summary>
internal sealed class HarvestSearch : IDisposable
{
    /// <summary>What the simplex method's own tolerances can hide.</summary>
    public const double SmallestGap = 1e-7;

    /// <summary>How closely the whole case's relaxation is solved: first for prices to anneal by, and then for the bound.</summary>
    private const double RoughSlack = 0.02, RootSlack = 0.0002;

    /// <summary>With so few seasons the relaxation is nearly a plan, and rounding it beats annealing.</summary>
    private const int FewSeasons = 3;

    /// <summary>Of the first annealing, for each stand and season.</summary>
    private const long FirstMoves = 200;

    private readonly Forest forest;
    private readonly Relaxation relaxation;
    private readonly Polisher polisher;
    private readonly Rounding rounding;
    private readonly BranchRecord record;
    private readonly CancellationToken cancel;
    private readonly PriorityQueue<Node, double> waiting = new();

    /// <summary>The part of the gap that pricing may leave unclosed.</summary>
    private readonly double slack;

    /// <summary>The highest bound of the nodes that are done with, and that of the node in hand.</summary>
    private (double Closed, double InHand) bounds;

    /// <summary>The relaxed optimum of the whole case, which guides the annealing.</summary>
    private (HarvestOutcome Outcome, ShadowPrices Prices) guide;

    private double workRounding;
    private int annealings;

    /// <summary>The relaxation's work at which to anneal again.</summary>
    private double annealAt;

    /// <summary>Branching gets this many times the annealing's work, which grows each time that annealing finds nothing better.</summary>
    private double patience = 0.25;

    public HarvestSearch(Forest forest, double gap, CancellationToken cancel)
    {
        gap = Math.Max(gap, SmallestGap);
        this.forest = forest;
        this.cancel = cancel;
        slack = gap / 20;
        bounds = (double.NegativeInfinity, QuickPlan.Bound(forest));
        Best = new Incumbent(forest, gap);
        var quick = QuickPlan.Of(forest, (i, t) => forest.Planned(i, t) > 0 ? 1 : 0);
        Best.Offer(quick);
        relaxation = new Relaxation(forest, FirstPrices.Of(forest, quick.Area));
        relaxation.Seed(quick);
        polisher = new Polisher(forest, Best, slack, cancel);
        rounding = new Rounding(forest, relaxation, Best, polisher, 2 * slack, cancel);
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
                AnnealIfDue();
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

    /// <summary>
    /// Solves the relaxation roughly and anneals, for an early plan. Then solves it closely, forbids odd cycles for as long as that lowers
    /// the bound, anneals again and rounds. Most large cases end here.
    /// </summary>
    private void Root(Action report)
    {
        Relaxed Solve(double within) => relaxation.Solve(within, Best.Cutoff, cancel, bound =>
        {
            bounds.InHand = Math.Min(bounds.InHand, bound);
            report();
        });
        var annealsFirst = forest.Seasons.Count > FewSeasons;
        if (annealsFirst)
        {
            Guide(Solve(Math.Max(slack, RoughSlack)));
            AnnealIfDue();
        }


        Relaxed root;
        double before;
        do
        {
            if (IsWithinGap)
            {
                return;
            }

            before = bounds.InHand;
            root = Solve(Math.Min(slack, RootSlack));
        }
        while (before - bounds.InHand > slack * Math.Abs(bounds.InHand) / 10 && relaxation.ForbidOddCycles(root));

        Guide(root);
        annealAt = annealsFirst ? 0 : 3 * relaxation.Work;
        if (AnnealIfDue() && RoundWithThePlannedCuts() && !IsWithinGap)
        {
            root = Solve(slack);
        }

        if (AnnealIfDue())
        {
            Round(root, []);
        }
    }

    /// <summary>
    /// So that the search ends on the earlier plan's cuts wherever they are still within the gap. False where there are none.
    /// </summary>
    private bool RoundWithThePlannedCuts()
    {
        var chosen = new CutChoices(forest);
        ImmutableStack<(StandCut, bool)> kept = [];
        foreach (var cut in relaxation.Cuts.Where(cut => forest.Planned(cut.Stand, cut.Season) > 0 && chosen.Of(cut) == CutState.Free))
        {
            chosen.Open(cut);
            kept = kept.Push((cut, true));
        }

        if (!kept.IsEmpty)
        {
            relaxation.Choose(kept);
            Round(relaxation.Solve(slack, Best.Objective, cancel), kept);
            relaxation.Choose([]);
        }

        return !kept.IsEmpty;
    }

    private void Guide(Relaxed root) => guide = (new HarvestOutcome(forest, relaxation.Decisions(root)), relaxation.Prices(root));

    /// <summary>False once the plan is within the gap.</summary>
    private bool AnnealIfDue()
    {
        if (relaxation.Work >= annealAt && !IsWithinGap)
        {
            Anneal();
        }

        return !IsWithinGap;
    }

    /// <summary>Each run is twice as long as the last.</summary>
    private void Anneal()
    {
        var before = (Best.Objective, polisher.Work);
        var moves = (FirstMoves * relaxation.Cuts.Length) << Math.Min(annealings, 8);
        var cuts = new Annealing(relaxation.Cuts, guide.Outcome, guide.Prices, Best.Outcome, seed: annealings++).Run(moves, cancel);
        polisher.Offer(cuts, guide.Prices.Wood, Bound);
        patience *= Best.Objective > before.Objective ? 1 : 4;
        annealAt = relaxation.Work + (patience * (moves + polisher.Work - before.Work));
    }

    /// <summary>
    /// Closes the node or splits it. Gives a child to go on with while that is promising, since the solver's basis is near.
    /// </summary>
    private Node? Visit(Node node)
    {
        var bound = node.Bound;
        if (bound > Best.Cutoff)
        {
            relaxation.Choose(node.Choices);
            var relaxed = relaxation.Solve(slack, Best.Cutoff, cancel);
            record.Learn(node, relaxed.Bound);
            bounds.InHand = bound = Math.Min(bound, relaxed.Bound);
            var unsettled = relaxation.Unsettled(relaxed);
            if (unsettled.Count == 0 || (bound > Best.Cutoff && 3 * workRounding < relaxation.Work))
            {
                Round(relaxed, node.Choices);
            }

            if (bound > Best.Cutoff && unsettled.Count > 0)
            {
                var split = unsettled.MaxBy(record.Promise);
                Node Child(bool open) => new(node.Choices.Push((split.Cut, open)), bound, split);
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

    private void Round(Relaxed relaxed, ImmutableStack<(StandCut, bool)> choices)
    {
        var before = relaxation.Work;
        rounding.Round(relaxed, choices, Bound, AnnealIfDue);
        workRounding += relaxation.Work - before;
    }
}

/// <param name="Choices">The newest is on top.</param>
/// <param name="Bound">Its parent's.</param>
/// <param name="Split">The cut that the newest choice settles.</param>
internal sealed record Node(ImmutableStack<(StandCut Cut, bool Open)> Choices, double Bound, UnsettledCut? Split);
