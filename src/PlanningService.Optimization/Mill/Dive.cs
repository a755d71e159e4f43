namespace PlanningService.Optimization;

/// <summary>
/// Makes a first choice of the lots of work, such as which runs are sawn, by leaning on the linear program until its volumes are whole
/// lots. Each round charges an open lot's own cost to the volume that it now has, which makes small ones dear, and then settles the
/// largest. A settled lot is rewarded and not forced, so the program never lacks a solution.
/// </summary>
internal sealed class Dive(MillModel model, LinearSolver solver, LotCount[] work)
{
    private const int MostRounds = 40;
    private const int FewestRounds = 6;
    private const int StepsInARound = 160;

    /// <summary>At the start nothing is settled, and at the end nothing is left open, for this many rounds.</summary>
    private const int RoundsAtEachEnd = 2;

    /// <summary>What it costs to saw a m³ only to fill a run, in mean log prices. It starts low and grows, until short runs go.</summary>
    private const double FirstCostOfFilling = 0.03;
    private const double LastCostOfFilling = 3;

    /// <summary>A volume below this share of a lot's size is taken to be none.</summary>
    private const double Crumb = 0.02;

    /// <summary>A charge moves this part of the way to its new figure in a round, or volumes would swing.</summary>
    private const double Damping = 0.4;

    private readonly LinearProgram program = solver.Program;
    private readonly Dictionary<LotCount, int> settled = [];

    /// <returns>The count of each, which the stock and the machines allow or nearly do.</returns>
    public Dictionary<LotCount, int> From(Solution now, Deadline deadline)
    {
        var clock = deadline.Share(1);
        var rounds = MostRounds;
        for (var round = 0; round < rounds && !deadline.HasPassed; round++)
        {
            Lean(now, round, rounds);
            now = solver.FirstOrder().Approach(StepsInARound);

            // With little time the dive is steeper.
            var affordable = round + 1 + (deadline.Left / (clock.Spent + TimeSpan.FromTicks(1)) * (round + 1));
            rounds = (int)Math.Clamp(affordable, FewestRounds, round < RoundsAtEachEnd ? MostRounds : rounds);
        }

        GiveUpWhatDoesNotFit(now);
        Array.ForEach(work, solver.Free);
        return work.ToDictionary(lots => lots, lots => settled.GetValueOrDefault(lots, NearestCount(lots, now)));
    }

    private void Lean(Solution now, int round, int rounds)
    {
        GiveUpWhatDoesNotFit(now);
        var lastToSettle = rounds - RoundsAtEachEnd - 1;
        var progress = Math.Min(1, (double)round / lastToSettle);
        if (round >= RoundsAtEachEnd)
        {
            SettleTheLargest(now, share: 1.0 / Math.Max(1, lastToSettle - round), leastFill: 1 - progress);
        }

        var costOfFilling = FirstCostOfFilling * Math.Pow(LastCostOfFilling / FirstCostOfFilling, progress) * program.MoneyUnit;
        foreach (var lots in Open())
        {
            if (round > lastToSettle)
            {
                Settle(lots, 0, now);
            }
            else
            {
                ChargeOwnCost(lots, now, costOfFilling);
            }
        }
    }

    private List<LotCount> Open() => [.. work.Where(lots => !settled.ContainsKey(lots))];

    private static bool IsUsed(LotCount lots, Solution now) => now[lots.Volume] > Crumb * lots.Size || lots.IsFixed;

    private static int NearestCount(LotCount lots, Solution now) =>
        IsUsed(lots, now) ? lots.Lot.CountFor(lots.Lot.RoundedDown(now[lots.Volume] + (lots.Lot.Least / 4))) : 0;

    /// <summary>A lot that has fallen out of use keeps its charge. One that was never used is charged as if it were a fair size.</summary>
    private void ChargeOwnCost(LotCount lots, Solution now, double costOfFilling)
    {
        var column = lots.Volume.Index;
        var charged = model.Program.Worth[column] - program.Worth[column];
        if (!IsUsed(lots, now) && charged != 0)
        {
            return;
        }

        var volume = IsUsed(lots, now) ? Math.Max(now[lots.Volume], Crumb * lots.Size) : 2 * lots.Size;
        var count = lots.Lot.CountFor(volume);
        var filling = Math.Max(0, (count * lots.Lot.Least) - volume) * costOfFilling;
        var due = ((count * CostOfLoads(lots.Lot.Loads, lots, now)) + filling) / volume;
        program.Worth[column] -= Damping * (due - charged);
    }

    /// <summary>Two short lots of one stock may not both find enough, so only one of them is filled up in a round.</summary>
    /// <param name="share">Of the lots that are in doubt.</param>
    /// <param name="leastFill">The share of its size that such a lot must have.</param>
    private void SettleTheLargest(Solution now, double share, double leastFill)
    {
        double Fill(LotCount lots) => lots.IsFixed ? double.MaxValue : now[lots.Volume] / lots.Size;
        var used = Open().Where(lots => IsUsed(lots, now)).OrderByDescending(Fill).ToList();
        var sure = used.Count(lots => Fill(lots) >= 2);
        var filledUp = new HashSet<StockPoint?>();
        foreach (var lots in used.Take(sure + (int)Math.Ceiling(share * (used.Count - sure))).Where(lots => Fill(lots) >= leastFill))
        {
            var count = Math.Max(1, lots.Lot.CountFor(now[lots.Volume]));
            var isWhole = now[lots.Volume] >= 0.98 * count * lots.Lot.Least;
            if (isWhole || filledUp.Add(lots.Decision.Takes))
            {
                Settle(lots, (int)Math.Min(count, lots.Most), now);
            }
        }
    }

    /// <summary>Of the lots on one stock that their reward has not filled, the smallest goes.</summary>
    private void GiveUpWhatDoesNotFit(Solution now)
    {
        var wanting = settled.Keys.Where(lots => now[lots.Volume] < 0.9 * settled[lots] * lots.Lot.Least).ToList();
        foreach (var onOneStock in wanting.GroupBy(lots => lots.Decision.Takes))
        {
            var smallest = onOneStock.MinBy(lots => now[lots.Volume])!;
            Settle(smallest, settled[smallest] - 1, now);
        }
    }

    /// <summary>The reward is twice all that a lot uses up, so it is taken wherever it can be.</summary>
    private void Settle(LotCount lots, int count, Solution now)
    {
        settled[lots] = count;
        solver.Free(lots);
        program.Bound(lots.Volume, 0, Math.Min(program.Most[lots.Volume.Index], lots.Lot.MostIn(count)));
        program.Bound(lots.Count, 0, count);

        var wood = Math.Abs(now.Dual(model.Balances[lots.Decision.Takes!, lots.Period]));
        var perCubicMetre = program.MoneyUnit + wood + CostOfLoads(lots.Decision.Loads, lots, now);
        program.Worth[lots.Count.Index] = 2 * (CostOfLoads(lots.Lot.Loads, lots, now) + (lots.Size * perCubicMetre));
    }

    private double CostOfLoads(Load[] loads, LotCount lots, Solution now)
    {
        var cost = 0.0;
        foreach (var load in loads)
        {
            foreach (var (period, share) in model.Data.HeldIn(load.Days, lots.Period))
            {
                cost += share * Math.Max(0, load.Rate * now.Dual(model.CapacityLimits[load.Capacity, period]));
            }
        }

        return cost;
    }
}
