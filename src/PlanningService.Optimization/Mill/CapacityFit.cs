namespace PlanningService.Optimization;

/// <summary>Cuts a period's volumes back to their capacities, in that period and in the later ones that they last into.</summary>
/// <param name="volumes">Those of earlier periods are final. Those of the period are changed in place.</param>
internal sealed class CapacityFit(MillData data, ByPeriod<Decision, double> volumes)
{
    /// <summary>The loads of earlier starts that still last.</summary>
    private readonly ByPeriod<Capacity, double> held = new(data.Capacities, data.Periods.Length);

    private readonly ByKey<Decision, Run?> runOf = new(data.Decisions);
    private List<Run> inLots = [];

    /// <param name="runs">The period's work. What only sells has no run, and is cut back in the volumes alone.</param>
    public void Fit(int period, List<Run> runs)
    {
        HoldWhatLasts(period - 1);
        runOf.Clear();
        foreach (var run in runs)
        {
            runOf[run.Decision] = run;
            volumes[run.Decision, period] = run.Volume;
        }

        inLots = runs.FindAll(run => run.Lot is not null || run.IsFixed);
        var lotLoads = inLots.SelectMany(run => run.Lot?.Loads ?? [], (run, load) => (Run: run, Load: load))
            .ToLookup(each => each.Load.Capacity);

        // A supplier's limit has a least too, and orders are fitted to it before.
        foreach (var capacity in data.Capacities.Where(capacity => capacity.Least(period) < 0))
        {
            var longest = lotLoads[capacity].Select(each => each.Load.Days).Append(capacity.LongestUse).Max();
            foreach (var (loaded, _) in data.HeldIn(longest, period))
            {
                Fit(capacity, period, loaded, lotLoads[capacity]);
            }
        }
    }

    /// <summary>Relief, such as contract drying, is bought as far as it is needed. Then all that loads it shrinks by one share.</summary>
    private void Fit(Capacity capacity, int start, int loaded, IEnumerable<(Run Run, Load Load)> lotLoads)
    {
        while (true)
        {
            var rigid = lotLoads.Sum(each => each.Run.Lots * each.Load.Rate * data.ShareHeld(each.Load.Days, start, loaded));
            var flexible = 0.0;
            foreach (var user in capacity.Users)
            {
                var rate = Math.Max(0, user.Rate) * data.ShareHeld(user.Days, start, loaded);
                var least = runOf[user.Decision]?.Least ?? 0;
                rigid += rate * least;
                flexible += rate * (volumes[user.Decision, start] - least);
            }

            // Only the monthly plan keeps a reserve, and it has no runs, so the reserve shrinks with the rest.
            flexible += start == loaded ? data.Risk.Reserve(capacity, volumes, start) : 0;
            var room = capacity.Most(loaded) - held[capacity, loaded] - rigid;
            room += start == loaded ? BuyRelief(capacity, start, flexible - room) : 0;
            if (room >= -1e-9 || SmallestInLots(capacity, start, loaded) is not { } dropped)
            {
                if (flexible > Math.Max(0, room))
                {
                    Shrink(capacity, start, loaded, Math.Max(0, room) / flexible);
                }

                return;
            }

            dropped.GiveWay();
            volumes[dropped.Decision, start] = dropped.Volume;
        }
    }

    /// <returns>The capacity that it adds.</returns>
    private double BuyRelief(Capacity capacity, int period, double lacking)
    {
        var added = 0.0;
        foreach (var (relief, rate) in capacity.CanBeRelieved ? capacity.Users : [])
        {
            if (rate < 0)
            {
                volumes[relief, period] = Math.Clamp((lacking - added) / -rate, 0, relief.Most(period));
                added -= rate * volumes[relief, period];
            }
        }

        return added;
    }

    private void Shrink(Capacity capacity, int start, int loaded, double share)
    {
        foreach (var user in capacity.Users)
        {
            if (user.Rate > 0 && data.ShareHeld(user.Days, start, loaded) > 0)
            {
                var run = runOf[user.Decision];
                run?.Shrink(share);
                volumes[user.Decision, start] = run?.Volume ?? (share * volumes[user.Decision, start]);
            }
        }
    }

    private Run? SmallestInLots(Capacity capacity, int start, int loaded)
    {
        bool Falls(Load load) => load.Capacity == capacity && load.Rate > 0 && data.ShareHeld(load.Days, start, loaded) > 0;
        bool IsRigidHere(Run run) => (run.Least > 0 && run.Decision.Loads.Any(Falls)) || (run.Lots > 0 && run.Lot!.Loads.Any(Falls));
        return inLots.Where(IsRigidHere).MinBy(run => (run.IsFixed, run.Volume));
    }

    private void HoldWhatLasts(int start)
    {
        if (start < 0)
        {
            return;
        }

        foreach (var capacity in data.Capacities.Where(capacity => capacity.LongestUse > 1))
        {
            foreach (var user in capacity.Users)
            {
                Hold(capacity, user.Days, start, user.Rate * volumes[user.Decision, start]);
            }
        }

        foreach (var run in inLots)
        {
            foreach (var load in run.Lot?.Loads ?? [])
            {
                Hold(load.Capacity, load.Days, start, load.Rate * run.Lots);
            }
        }
    }

    private void Hold(Capacity capacity, int days, int start, double load)
    {
        foreach (var (period, share) in data.HeldIn(days, start))
        {
            held[capacity, period] += period > start ? share * load : 0;
        }
    }
}
