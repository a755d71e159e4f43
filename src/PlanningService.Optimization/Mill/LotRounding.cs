namespace PlanningService.Optimization;

/// <summary>
/// Rounds the lots that take nothing from stock, such as trucks of logs. More of those never leaves a plan short, so they need no
/// search: each stock gets in all at least what the plan wanted by then, and the part of a lot that is too much comes off the next.
/// Limits come first.
/// </summary>
internal sealed class LotRounding
{
    private readonly MillData data;
    private readonly ByPeriod<Decision, double> volumes;
    private readonly ByKey<Decision, double> owed;

    private LotRounding(MillData data, ByPeriod<Decision, double> volumes)
    {
        this.data = data;
        this.volumes = volumes;
        owed = new(data.Decisions);
    }

    /// <param name="volumes">They are changed in place. Volumes that are whole lots within their limits stay as they are.</param>
    public static void RoundPurchases(MillData data, ByPeriod<Decision, double> volumes)
    {
        bool ComesInLots(Decision decision) => data.EachPeriod.Any(period => decision.Lots(period) is not null);
        var purchases = data.Decisions.Where(decision => decision.Takes is null && ComesInLots(decision)).ToList();
        if (purchases.Count == 0)
        {
            return;
        }

        var rounding = new LotRounding(data, volumes);
        var caps = data.SoftLimits.Where(IsACapOnPurchases).Select(limit => (Limit: limit, Wanted: rounding.Total(limit))).ToList();
        foreach (var period in data.EachPeriod)
        {
            rounding.Round(purchases.FindAll(decision => decision.Lots(period) is not null), period);
        }

        foreach (var (limit, wanted) in caps)
        {
            rounding.KeepWithin(limit, Math.Max(limit.Most, wanted));
        }
    }

    /// <summary>Such as the most that a contract allows.</summary>
    private static bool IsACapOnPurchases(SoftLimit limit) =>
        limit is { Stocks: [], Volumes: [_, ..] }
        && Array.TrueForAll(limit.Volumes, term => term.Weight > 0 && term.Decision.Takes is null);

    private void Round(List<Decision> purchases, int period)
    {
        foreach (var purchase in purchases)
        {
            var lot = purchase.Lots(period)!;
            owed[purchase] += volumes[purchase, period];
            var count = Math.Min(lot.CountFor(owed[purchase] - LateLine.Noticeable), lot.CountWithin(purchase.Most(period)));
            volumes[purchase, period] = Math.Clamp(owed[purchase], count * lot.Least, Math.Min(lot.MostIn(count), purchase.Most(period)));
        }

        foreach (var users in purchases.SelectMany(purchase => purchase.Loads, (purchase, load) => (purchase, load.Capacity))
            .GroupBy(each => each.Capacity, each => each.purchase))
        {
            FitTo(users.Key, [.. users], period);
        }

        foreach (var purchase in purchases)
        {
            owed[purchase] -= volumes[purchase, period];
        }
    }

    /// <summary>A lot is added where the most is still owed, and taken where the least is.</summary>
    private void FitTo(Capacity capacity, List<Decision> purchases, int period)
    {
        double StillOwed(Decision purchase) => owed[purchase] - volumes[purchase, period];
        bool HasRoom(Decision purchase) =>
            WithLots(purchase, period, 1) is var more && double.IsFinite(more) && more <= purchase.Most(period) + 1e-6;

        while (Load(capacity, period) < capacity.Least(period) - 1e-6 && purchases.Where(HasRoom).MaxBy(StillOwed) is { } raised)
        {
            volumes[raised, period] = WithLots(raised, period, 1);
        }

        while (Load(capacity, period) > capacity.Most(period) + 1e-6
            && purchases.Where(purchase => volumes[purchase, period] > 0).MinBy(StillOwed) is { } cut)
        {
            volumes[cut, period] = WithLots(cut, period, -1);
        }
    }

    /// <summary>Rounding must not take a plan over such a cap. The latest lots go first.</summary>
    private void KeepWithin(SoftLimit cap, double most)
    {
        var over = Total(cap) - most;
        foreach (var (purchase, period, weight) in cap.Volumes.OrderByDescending(term => term.Period))
        {
            while (over > 1e-6 && purchase.Lots(period) is not null && volumes[purchase, period] > 0)
            {
                var cut = volumes[purchase, period] - WithLots(purchase, period, -1);
                if (purchase.Loads.Any(load => Load(load.Capacity, period) - (load.Rate * cut) < load.Capacity.Least(period) - 1e-6))
                {
                    break;
                }

                volumes[purchase, period] -= cut;
                over -= weight * cut;
            }
        }
    }

    /// <summary>Its volume with one lot more or fewer. Infinite where there can be no more.</summary>
    private double WithLots(Decision purchase, int period, int more)
    {
        var lot = purchase.Lots(period)!;
        var count = lot.CountFor(volumes[purchase, period]) + more;
        return count > lot.MostInAPeriod
            ? double.PositiveInfinity
            : Math.Clamp(volumes[purchase, period], count * lot.Least, lot.MostIn(count));
    }

    private double Load(Capacity capacity, int period) => capacity.Users.Sum(user => user.Rate * volumes[user.Decision, period]);

    /// <summary>Months that are only looked ahead to are planned again around the rounding, so they do not count.</summary>
    private double Total(SoftLimit cap) =>
        cap.Volumes.Sum(term => term.Period < data.Horizon.ShownPeriods ? term.Weight * volumes[term.Decision, term.Period] : 0);
}
