namespace PlanningService.Domain;

/// <summary>Logs that can still be ordered in one period, between <paramref name="Least"/> and <paramref name="Most"/> m³.</summary>
/// <param name="Earlier">The volume in the plan before, where moving from it has a price.</param>
internal sealed record Offer(SupplierRow Supplier, StockPoint Point, int Period, double Price, double Least, double Most, double? Earlier)
{
    /// <summary>Set where the order must be whole loads.</summary>
    public Lot? Truck { get; init; }
}

/// <summary>The logs that are coming anyway, and those that can be ordered.</summary>
internal sealed class Supply
{
    private readonly MillData data;
    private readonly Dictionary<string, SupplierCalendar> calendars;
    private readonly ILookup<(string, string), DeliveryRow> expected;
    private readonly Dictionary<(string, string, Month?), LogLimitRow> stated;
    private readonly Dictionary<(string Supplier, Item Log), Capacity> limits = [];
    private readonly Dictionary<(string Supplier, StockPoint Point, int Period), Offer> byOrder;

    public Supply(MillData data)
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

        Offers = [.. OpenOffers()];
        foreach (var places in Enumerable.Range(0, Offers.Length).GroupBy(n => (Offers[n].Supplier, Offers[n].Point.Item)))
        {
            var (supplier, log) = places.Key;
            limits[(supplier.Supplier, log)] = Limit(supplier, log.Name, places.ToLookup(n => Offers[n].Period));
        }

        byOrder = Offers.ToDictionary(offer => (offer.Supplier.Supplier, offer.Point, offer.Period));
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
    /// <param name="places">By period, the places in <see cref="Offers"/> of this supplier and log.</param>
    private Capacity Limit(SupplierRow seller, string log, ILookup<int, int> places)
    {
        var most = new double[data.Periods.Length];
        var least = new double[data.Periods.Length];
        foreach (var period in data.EachPeriod)
        {
            var offers = places[period].Select(n => Offers[n]).ToList();
            var room = LeftToOrder(seller, log, period, row => row?.Volume ?? double.PositiveInfinity);
            var owed = LeftToOrder(seller, log, period, row => row?.Minimum ?? 0);
            most[period] = Math.Max(room, offers.Sum(offer => offer.Least));
            least[period] = Math.Clamp(owed, 0, offers.Sum(offer => offer.Most));

            // Months that are only looked ahead to are never ordered.
            if (seller.Load > 0 && period < data.Horizon.ShownPeriods)
            {
                OrderInWholeLoads(places[period], Lot.Exactly(seller.Load), ref least[period], ref most[period]);
            }
        }

        return data.NewCapacity($"Supply at {seller.Supplier} for {log}", period => most[period], period => least[period]);
    }

    /// <summary>
    /// A limit of 100 m³ in loads of 28 is a limit of 84, and the plan must know that to buy the rest elsewhere. Where no number of
    /// loads lies between a supplier's least and most, those outrank the load. Pinned orders stay as they are.
    /// </summary>
    private void OrderInWholeLoads(IEnumerable<int> places, Lot truck, ref double least, ref double most)
    {
        var free = places.Where(n => Offers[n].Least < Offers[n].Most).ToList();
        var pinned = places.Sum(n => Offers[n].Least);
        var fewest = Math.Max(0, Math.Ceiling((least - pinned - 1e-6) / truck.Most));
        var mostLoads = truck.CountWithin(most - pinned + 1e-6);
        if (free.Count == 0 || fewest > Math.Min(mostLoads, free.Sum(n => truck.CountWithin(Offers[n].Most))))
        {
            return;
        }

        least = fewest > 0 ? pinned + truck.MostIn(fewest) : least;
        most = pinned + truck.MostIn(mostLoads);
        foreach (var n in free)
        {
            Offers[n] = Offers[n] with { Truck = truck, Most = truck.MostIn(truck.CountWithin(Offers[n].Most)) };
        }
    }

    /// <summary>A period's part of a monthly figure, less what is on its way.</summary>
    private double LeftToOrder(SupplierRow seller, string log, int period, Func<LogLimitRow?, double> monthly)
    {
        var supplier = seller.Supplier;
        var days = DaysOfAnOrder(seller, period);
        var part = 0.0;
        foreach (var inMonth in days.ByMonth())
        {
            var row = stated.GetValueOrDefault((supplier, log, inMonth.Month)) ?? stated.GetValueOrDefault((supplier, log, null));
            part += ShareOf(monthly(row), row?.Delivered ?? 0, inMonth, calendars[supplier]);
        }

        return part - expected[(supplier, log)].Sum(row => Within(row, days));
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
