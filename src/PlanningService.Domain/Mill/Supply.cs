namespace PlanningService.Domain;

/// <summary>Logs that can still be ordered in one period, between <paramref name="Least"/> and <paramref name="Most"/> m³.</summary>
/// <param name="Earlier">The volume in the plan before, where moving from it has a price.</param>
internal sealed record Offer(int Supplier, int Mill, int Log, int Period, double Price, double Least, double Most, double? Earlier);

/// <summary>What the offers of one supplier, log and period must add up to over all mills.</summary>
internal sealed record SupplyLimit(int Supplier, int Log, int Period, int[] Offers, double Least, double Most);

/// <summary>The logs that are coming anyway, and those that can be ordered.</summary>
internal sealed class Supply
{
    private readonly MillData data;
    private readonly ILookup<(string, string), DeliveryRow> expected;
    private readonly Dictionary<(string, string, Month?), LogLimitRow> limits;

    public Supply(MillData data)
    {
        this.data = data;
        var deliveries = data.Case.Deliveries.OrderBy(row => row.Volume).ThenBy(row => (row.From, row.To)).ToList();
        expected = deliveries.ToLookup(row => (row.Supplier, row.Log));
        limits = data.Case.LogLimits.ToDictionary(row => (row.Supplier, row.Log, row.Month));
        Arriving = new double[data.Mills.Count, data.Logs.Count, data.Periods.Length];
        foreach (var (row, t) in deliveries.SelectMany(row => data.EachPeriod.Select(t => (row, t))))
        {
            Arriving[data.Mills.Of(row.Mill), data.Logs.Of(row.Log), t] += Within(row, t);
        }

        Offers = [.. OpenOffers()];
        Limits = [.. Enumerable.Range(0, Offers.Length).GroupBy(n => (Offers[n].Supplier, Offers[n].Log, Offers[n].Period))
            .Select(group => Limit(group.Key.Supplier, group.Key.Log, group.Key.Period, [.. group]))
            .Where(limit => limit.Least > 0 || double.IsFinite(limit.Most))];
    }

    /// <summary>Deliveries by mill, log and period.</summary>
    public double[,,] Arriving { get; }

    public Offer[] Offers { get; }

    public SupplyLimit[] Limits { get; }

    public double Within(DeliveryRow row, int period)
    {
        var days = row.DaysLeft(data.Case.AsOf);
        return row.Volume * days.DaysShared(data.Periods[period]) / days.Days;
    }

    private IEnumerable<Offer> OpenOffers()
    {
        var c = data.Case;
        var prices = c.LogPrices.ToDictionary(row => (row.Supplier, row.Mill, row.Log, row.Month));
        var earlier = c.EarlierOrders.ToDictionary(row => (row.Supplier, row.Mill, row.Log, row.Month));
        var plannedThrough = c.EarlierOrders.Max(row => (Month?)row.Month);
        foreach (var (a, t) in Grid.Cells(data.Suppliers.Count, data.Periods.Length))
        {
            var supplier = data.Suppliers[a].Supplier;
            var month = data.Periods[t].Month;
            var contract = data.Suppliers[a].Terms == Terms.Contract;
            if (contract && (data.Level != Level.Tactical || month <= c.Settings.FirmThrough))
            {
                continue;
            }

            foreach (var (j, k) in Grid.Cells(data.Mills.Count, data.Logs.Count))
            {
                var mill = data.Mills[j].Mill;
                var log = data.Logs[k].Log;
                var row = prices.GetValueOrDefault((supplier, mill, log, month))
                    ?? prices.GetValueOrDefault((supplier, null, log, month))
                    ?? prices.GetValueOrDefault((supplier, mill, log, null))
                    ?? prices.GetValueOrDefault((supplier, null, log, null));
                if (row is not null)
                {
                    var before = contract ? earlier.GetValueOrDefault((supplier, mill, log, month)) : null;
                    yield return before is { Pinned: true }
                        ? new(a, j, k, t, row.Price, before.Volume, before.Volume, null)
                        : new(
                            a,
                            j,
                            k,
                            t,
                            row.Price,
                            0,
                            before?.Limit ?? double.PositiveInfinity,
                            contract && month <= plannedThrough ? before?.Volume ?? 0 : null);
                }
            }
        }
    }

    private SupplyLimit Limit(int a, int k, int t, int[] offers)
    {
        var supplier = data.Suppliers[a].Supplier;
        var log = data.Logs[k].Log;
        var least = -expected[(supplier, log)].Sum(row => Within(row, t));
        var most = least;
        foreach (var days in data.Periods[t].EachDay().CountBy(Month.Of))
        {
            var row = limits.GetValueOrDefault((supplier, log, days.Key)) ?? limits.GetValueOrDefault((supplier, log, null));
            least += ShareOf(row?.Minimum ?? 0, row?.Delivered ?? 0, days.Key, days.Value);
            most += ShareOf(row?.Volume ?? double.PositiveInfinity, row?.Delivered ?? 0, days.Key, days.Value);
        }

        // A person's pin or a supplier's refusal outranks the standing limits, so that every case keeps a plan.
        return new(
            a, k, t, offers, Math.Clamp(least, 0, offers.Sum(n => Offers[n].Most)), Math.Max(most, offers.Sum(n => Offers[n].Least)));
    }

    /// <summary>The part of a month's volume that falls on some of its days. What has already come this month is not there again.</summary>
    private double ShareOf(double monthly, double delivered, Month month, int days)
    {
        var even = monthly * days / month.Days;
        var daysLeft = new Period(data.Case.AsOf, month.Last).Days;
        return delivered > 0 && month == Month.Of(data.Case.AsOf)
            ? Math.Min(even, Math.Max(0, monthly - delivered) * days / daysLeft)
            : even;
    }
}
