namespace PlanningService.Domain;

/// <summary>A mill's log order, with the m³ of it that have arrived.</summary>
internal sealed record OpenOrder(LogOrder Order, double Delivered = 0);

/// <summary>The mills' log orders as a forest's demand, and the forest's shortfalls as limits on those orders.</summary>
internal sealed class OrderDemand
{
    private readonly HarvestCase c;
    private readonly DateOnly asOf;
    private readonly List<Part> parts = [];
    private readonly List<LogOrder> live = [];
    private readonly List<Message> warnings = [];

    /// <param name="c">A case whose seasons start on the day of planning or later.</param>
    public OrderDemand(HarvestCase c, DateOnly asOf, IEnumerable<OpenOrder> orders)
    {
        this.c = c;
        this.asOf = asOf;
        if (!AnswersOrders)
        {
            warnings.Add(
                c.Settings.Supplier is null
                    ? Say("The harvest case has no supplier setting, so the mills' orders are not part of its demand.")
                    : Say("The seasons have no dates, so the horizon does not move and the mills' orders are not part of the demand."));
            return;
        }

        Place(
            orders
                .Where(open =>
                    Names.Key(open.Order.Key.Supplier) == Names.Key(c.Settings.Supplier!)
                    && open.Order.Status != OrderStatus.Cancelled
                    && open.Order.Key.Month.Last >= asOf)
                .OrderBy(open => open.Order.Key.ToString(), StringComparer.Ordinal));
    }

    public IReadOnlyList<Message> Warnings => warnings;

    private bool AnswersOrders => c.Settings.Supplier is not null && c.Seasons.All(row => row.Days() is not null);

    /// <summary>
    /// A limit for each log class and month whose orders the plan cannot fill: what was ordered less what falls short.
    /// </summary>
    /// <param name="c">The case that <see cref="HarvestHorizon"/> gave for the same day and orders.</param>
    /// <param name="standing">The mills' log_limits. A row replaces another whole, so a proposal carries their minimum over.</param>
    public static IReadOnlyList<LogLimitRow> ProposedLimits(
        HarvestCase c, DateOnly asOf, HarvestPlan plan, IEnumerable<OpenOrder> orders, IReadOnlyList<LogLimitRow>? standing = null)
    {
        var demand = new OrderDemand(c, asOf, orders);
        var ordered = demand.live.ToLookup(order => (order.Key.Log, order.Key.Month), order => order.Promised());
        return
        [
            .. plan.Shortfalls.SelectMany(demand.Borne)
                .GroupBy(x => (x.Key.Supplier, x.Key.Log, x.Key.Month), x => x.Volume)
                .Where(month => month.Sum() >= 0.5)
                .OrderBy(month => month.Key.Month)
                .ThenBy(month => month.Key.Log, StringComparer.Ordinal)
                .Select(month =>
                {
                    var (supplier, log, when) = month.Key;
                    var volume = Math.Max(0, Math.Floor(Math.Round(ordered[(log, when)].Sum() - month.Sum(), 2)));
                    var before = standing
                        ?.Where(row => row.Supplier == supplier && row.Log == log && (row.Month ?? when) == when)
                        .MaxBy(row => row.Month is not null);
                    return new LogLimitRow(supplier, log, when, volume, Math.Min(before?.Minimum ?? 0, volume));
                }),
        ];
    }

    /// <summary>
    /// Orders replace the case's own rows for the mapped logs at the mapped destinations. A mill takes no more than it ordered.
    /// </summary>
    public IReadOnlyList<LogDemandRow> Rows()
    {
        var mills = c.MillDestinations.Select(row => row.Destination).ToHashSet();
        var logs = c.LogProducts.Select(row => row.Log).ToHashSet();
        return !AnswersOrders
            ? c.LogDemand
            :
            [
                .. c.LogDemand.Where(row => !(mills.Contains(row.Destination) && logs.Contains(row.Log))),
                .. parts.GroupBy(
                    part => (part.Destination, part.Log, part.Season),
                    (key, same) =>
                    {
                        var volume = same.Sum(part => part.Volume);
                        return new LogDemandRow(
                            key.Destination,
                            key.Log,
                            key.Season,
                            Math.Round(same.Sum(part => part.Volume * part.Order.Price) / volume, 4),
                            Math.Round(volume, 3),
                            Math.Round(volume, 3));
                    }),
            ];
    }

    private void Place(IEnumerable<OpenOrder> orders)
    {
        var destinations = c.MillDestinations.ToDictionary(row => Names.Key(row.Mill), row => row.Destination);
        var products = c.LogProducts.ToDictionary(row => Names.Key(row.LogClass), row => row.Log);
        var leftOut = new List<(Message Why, double Volume)>();
        foreach (var (order, delivered) in orders)
        {
            live.Add(order);
            if (order.StillExpected(asOf, delivered) is not { } expected)
            {
                continue;
            }

            var destination = destinations.GetValueOrDefault(Names.Key(order.Key.Mill));
            var log = products.GetValueOrDefault(Names.Key(order.Key.Log));
            var days = expected.DaysLeft(asOf);
            if (destination is null || log is null)
            {
                var why = destination is null
                    ? Say($"mill_destinations has no row for {order.Key.Mill}")
                    : Say($"log_products has no row for {order.Key.Log}");
                leftOut.Add((why, expected.Volume));
                continue;
            }

            var shares = c.Seasons.Select(season => (season.Season, Days: season.Days()!.DaysShared(days)))
                .Where(share => share.Days > 0)
                .ToList();
            parts.AddRange(
                shares.Select(share => new Part(order, destination, log, share.Season, expected.Volume * share.Days / days.Days)));
            leftOut.Add((Say("they fall in no season"), expected.Volume * (days.Days - shares.Sum(share => share.Days)) / days.Days));
        }

        warnings.AddRange(
            leftOut
                .Where(x => x.Volume > 0)
                .GroupBy(
                    x => x.Why,
                    (why, all) => Say($"Orders for {all.Sum(x => x.Volume):0} m³ are left out of the harvest, because {why}.")));
        if (live.Count == 0)
        {
            warnings.Add(Say($"The mills have no open orders with {c.Settings.Supplier}."));
        }

        warnings.AddRange(
            live.Select(order => order.Currency)
                .Distinct()
                .Where(currency => currency != "" && currency != c.Settings.Currency)
                .Select(currency =>
                    Say(
                        $"Orders are priced in {currency} and the harvest case is in {c.Settings.Currency}. Prices are taken as they are, "
                            + $"with no conversion.")));
    }

    /// <summary>Forecast orders bear a shortfall first, in proportion, since firm ones are promises.</summary>
    private IEnumerable<(OrderKey Key, double Volume)> Borne(ShortfallLine shortfall)
    {
        var left = shortfall.Volume;
        var affected = parts.Where(part =>
            (part.Destination, part.Log, part.Season) == (shortfall.Destination, shortfall.Log, shortfall.Season));
        foreach (var kind in affected.GroupBy(part => part.Order.Status == OrderStatus.Firm).OrderBy(kind => kind.Key))
        {
            var volume = kind.Sum(part => part.Volume);
            var share = Math.Min(1, left / volume);
            left -= share * volume;
            foreach (var part in kind)
            {
                yield return (part.Order.Key, share * part.Volume);
            }
        }
    }

    /// <summary>The m³ of an order that fall in one season.</summary>
    private sealed record Part(LogOrder Order, string Destination, string Log, string Season, double Volume);
}
