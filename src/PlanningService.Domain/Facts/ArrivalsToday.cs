namespace PlanningService.Domain;

/// <summary>Logs that have come today are stock. So they are taken off today's part of what is expected, and off no later day's.</summary>
internal static class ArrivalsToday
{
    /// <summary>The books as they stood before today's trucks.</summary>
    public static Books Without(Books books, DateOnly today) => books with
    {
        Arrived = [.. books.Arrived.Select(line => line with { Days = line.Days.Where(day => day.Key < today).ToDictionary() })],
    };

    /// <summary>What today's trucks have added to each order's count. The order need not exist yet.</summary>
    public static List<Delivered> ByOrder(Books books, OrderBook orders, DateOnly today)
    {
        var morning = new Receipts(Without(books, today), orders);
        var now = new Receipts(books, orders);
        return
        [
            .. from line in books.Arrived
               let came = CubicMetres.Round(now.Delivered(line.Order) - morning.Delivered(line.Order))
               where came > 0
               select new Delivered(line.Order, came),
        ];
    }

    /// <param name="expected">What some books leave expected from some day on.</param>
    public static IEnumerable<DeliveryRow> StillExpected(
        Books books, DateOnly today, Func<Books, DateOnly, IEnumerable<DeliveryRow>> expected)
    {
        var came = books.Arrived.Where(line => line.Order.Month == Month.Of(today) && line.Days.GetValueOrDefault(today) > 0)
            .ToDictionary(line => (line.Order.Supplier, line.Order.Mill, line.Order.Log), line => line.Days[today]);
        bool IsUnderWay(DeliveryRow row) => row.From <= today && came.ContainsKey((row.Supplier, row.Mill, row.Log));

        // Each delivery that is under way is cut into what is left of today's part, and the rest.
        var now = expected(books, today).ToList();
        var rows = now.FindAll(row => !came.ContainsKey((row.Supplier, row.Mill, row.Log)));
        var notBegun = now.Where(row => row.From > today).ToLookup(row => (row.Supplier, row.Mill, row.Log), row => row.Volume);
        var morning = expected(Without(books, today), today).Where(IsUnderWay).ToLookup(row => (row.Supplier, row.Mill, row.Log));
        var fromTomorrow = expected(books, today.AddDays(1)).ToLookup(row => (row.Supplier, row.Mill, row.Log));
        foreach (var (key, volume) in came)
        {
            var later = fromTomorrow[key].Sum(row => row.Volume) - notBegun[key].Sum();
            var leftToday = CubicMetres.Round(morning[key].Sum(row => row.Volume) - volume - later);
            rows.AddRange(fromTomorrow[key]);
            if (leftToday > 0)
            {
                rows.Add(new(key.Supplier, key.Mill, key.Log, today, today, leftToday));
            }
        }

        return rows;
    }
}
