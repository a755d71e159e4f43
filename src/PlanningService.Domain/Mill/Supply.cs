namespace PlanningService.Domain;

/// <summary>Logs that can still be ordered in one period, between <paramref name="Least"/> and <paramref name="Most"/> m³.</summary>
/// <param name="Earlier">The volume in the plan before, where moving from it has a price.</param>
internal sealed record Offer(SupplierRow Supplier, StockPoint Point, int Period, double Price, double Least, double Most, double? Earlier);

/// <summary>The logs that are coming anyway, and those that can be ordered.</summary>
internal sealed class Supply
{
    private readonly MillData data;
    private readonly Dictionary<string, SupplierCalendar> calendars;
    private readonly ILookup<(string, string), DeliveryRow> expected;
    private readonly Dictionary<(string, string, Month?), LogLimitRow> stated;
    private readonly Dictionary<(string Supplier, Item Log), Capacity> limits;
    private readonly Dictionary<(string Supplier, StockPoint Point, int Period), Offer> byOrder;

    public Supply(MillData data, IReadOnlyDictionary<(OrderKey, int Period), double>? settled)
    {
        this.data = data;
        calendars = data.Case.Suppliers.ToDictionary(row => row.Supplier, row => data.Case.CalendarOf(row.Supplier));
        Deliveries = [.. data.Case.Deliveries.OrderBy(row => row.Volume).ThenBy(row => (row.From, row.To))];
        expected = Deliveries.ToLookup(row => (row.Supplier, row.Log));
        stated = data.Case.LogLimits.ToDictionary(row => (row.Supplier, row.Log, row.Month));
        Arriving = new(data.Points, data.Periods.Length);
        foreach (var (row, period) in Deliveries.SelectMany(_ => data.EachPeriod, (row, period) => (row, period)))
        {
            Arriving[data.Point(row.Mill, row.Log, isLog: true), period] += Within(row, data.Periods[period]);
        }

        Offers =
        [
            .. OpenOffers().Select(offer =>
                settled?.TryGetValue((KeyOf(offer), offer.Period), out var volume) == true
                    ? offer with { Least = volume, Most = volume }
                    : offer),
        ];
        byOrder = Offers.ToDictionary(offer => (offer.Supplier.Supplier, offer.Point, offer.Period));
        limits = Offers.GroupBy(offer => (offer.Supplier.Supplier, offer.Point.Item))
            .ToDictionary(offers => offers.Key, offers =>
                Limit(offers.Key.Supplier, offers.Key.Item.Name, offers.ToLookup(offer => offer.Period)));
    }

    /// <summary>In an order that does not depend on the file's, so that their sums do not either.</summary>
    public IReadOnlyList<DeliveryRow> Deliveries { get; }

    public ByPeriod<StockPoint, double> Arriving { get; }

    public Offer[] Offers { get; }

    /// <summary>What the orders of one supplier and log must add up to, over all mills.</summary>
    public IReadOnlyDictionary<(string Supplier, Item Log), Capacity> Limits => limits;

    public Capacity LimitOf(string supplier, Item log) => limits[(supplier, log)];

    public OrderKey KeyOf(Offer offer) =>
        new(offer.Supplier.Supplier, offer.Point.Mill.Name, offer.Point.Item.Name, data.Periods[offer.Period].Month);

    public Offer? Of(Decision order, int period) =>
        byOrder.GetValueOrDefault((order.Detail!, order.Gives[0].Point, period));

    public double Within(DeliveryRow row, Period days) => calendars[row.Supplier].Part(row.Volume, row.DaysLeft(data.Case.AsOf), days);

    /// <summary>A contract order is placed in its month's first period, and comes evenly over the open days of them all.</summary>
    public (int Period, double Share)[][]? SpreadOf(SupplierRow supplier) => supplier.Terms == Terms.Spot || data.Horizon.IsAsShown
        ? null
        : [
            .. data.EachPeriod.Select(period => data.Horizon.PartsOfWhole(period)
                .Select(part => (part, Share: calendars[supplier.Supplier].Part(1, data.Horizon.WholeAround(period), data.Periods[part])))
                .Where(each => each.Share > 0 && data.Horizon.StartsWhole(period))
                .ToArray()),
        ];

    private Period DaysOfAnOrder(SupplierRow supplier, int period) =>
        supplier.Terms == Terms.Contract ? data.Horizon.WholeAround(period) : data.Periods[period];

    private IEnumerable<Offer> OpenOffers()
    {
        var c = data.Case;
        var prices = c.LogPrices.ToDictionary(row => (row.Supplier, row.Mill, row.Log, row.Month));
        var earlier = c.EarlierOrders.ToDictionary(row => row.Key());
        var plannedThrough = c.EarlierOrders.Max(row => (Month?)row.Month);
        return
            from supplier in c.Suppliers.OrderBy(row => row.Supplier, StringComparer.Ordinal)
            from period in data.EachPeriod
            let month = data.Periods[period].Month
            let isContract = supplier.Terms == Terms.Contract
            where !(isContract && (data.Level != Level.Tactical || month <= c.Settings.FirmThrough || !data.Horizon.StartsWhole(period)))
            let most = calendars[supplier.Supplier].OpenDays(DaysOfAnOrder(supplier, period)) > 0 ? double.PositiveInfinity : 0
            from point in data.Points.TakeWhile(point => point.Item is Log)
            let key = new OrderKey(supplier.Supplier, point.Mill.Name, point.Item.Name, month)
            let row = prices.GetValueOrDefault((key.Supplier, key.Mill, key.Log, month))
                ?? prices.GetValueOrDefault((key.Supplier, null, key.Log, month))
                ?? prices.GetValueOrDefault((key.Supplier, key.Mill, key.Log, null))
                ?? prices.GetValueOrDefault((key.Supplier, null, key.Log, null))
            where row is not null
            let before = isContract ? earlier.GetValueOrDefault(key) : null
            select before is { Pinned: true }
                ? new Offer(supplier, point, period, row.Price, before.Volume, before.Volume, null)
                : new Offer(
                    supplier, point, period, row.Price, 0, Math.Min(most, before?.Limit ?? most),
                    isContract && month <= plannedThrough ? before?.Volume ?? 0 : null);
    }

    /// <summary>A person's pin or a supplier's refusal outranks the standing limits, so that every case keeps a plan.</summary>
    private Capacity Limit(string supplier, string log, ILookup<int, Offer> offers)
    {
        var seller = offers.First().First().Supplier;
        double Left(int period, Func<LogLimitRow?, double> monthly) =>
            DaysOfAnOrder(seller, period).ByMonth().Sum(days =>
            {
                var row = stated.GetValueOrDefault((supplier, log, days.Month)) ?? stated.GetValueOrDefault((supplier, log, null));
                return ShareOf(monthly(row), row?.Delivered ?? 0, days, calendars[supplier]);
            })
            - expected[(supplier, log)].Sum(row => Within(row, DaysOfAnOrder(seller, period)));
        return data.NewCapacity(
            $"Supply at {supplier} for {log}",
            period => Math.Max(Left(period, row => row?.Volume ?? double.PositiveInfinity), offers[period].Sum(offer => offer.Least)),
            period => Math.Clamp(Left(period, row => row?.Minimum ?? 0), 0, offers[period].Sum(offer => offer.Most)));
    }

    /// <summary>The part of a month's volume that falls on some of its days. What has already come this month is not there again.</summary>
    private double ShareOf(double monthly, double delivered, Period days, SupplierCalendar calendar)
    {
        if (calendar.OpenDays(days) is not (> 0 and var open))
        {
            return 0;
        }

        var even = monthly * open / calendar.OpenDays(new(days.Month.First, days.Month.Last));
        return delivered > 0 && days.Month == Month.Of(data.Case.AsOf)
            ? Math.Min(even, Math.Max(0, monthly - delivered) * open / calendar.OpenDays(new(data.Case.AsOf, days.Month.Last)))
            : even;
    }
}
