namespace PlanningService.Domain;

/// <summary>Adds up the arrivals by order and day.</summary>
internal sealed class ArrivalBook(Books start, Zone zone)
{
    private readonly Dictionary<OrderKey, Arrived> arrived = start.Arrived.ToDictionary(line => line.Order);

    /// <summary>
    /// Keeps closed books small. An order that is over can no longer be made anew, so of each month's days it matters only
    /// whether they came before it was made.
    /// </summary>
    public static Books WithoutOldDays(Books books, DateOnly today, OrderBook orders)
    {
        var old = Month.Of(today).Plus(-1);
        var opening = books.OpeningDeliveries.SelectMany(line => line.Orders()).ToHashSet();
        Arrived Merged(Arrived line)
        {
            var since = orders.Orders.GetValueOrDefault(line.Order)?.Since;
            var runs = line.Days.GroupBy(day => (Month.Of(day.Key), day.Key < since));
            return line with
            {
                Days = runs.ToDictionary(run => run.Min(day => day.Key), run => CubicMetres.Round(run.Sum(day => day.Value))),
            };
        }

        bool IsOver(OrderKey key) => key.Month < old && !opening.Contains(key) && orders.Orders.ContainsKey(key);
        return books with { Arrived = [.. books.Arrived.Select(line => IsOver(line.Order) ? Merged(line) : line)] };
    }

    public void Enter(LogArrival arrival)
    {
        var order = arrival.Order(zone);
        var days = arrived.GetValueOrDefault(order)?.Days.ToDictionary() ?? [];
        var day = zone.DayOf(arrival.At);
        days[day] = CubicMetres.Round(days.GetValueOrDefault(day) + arrival.Accepted());
        arrived[order] = new(order, days);
    }

    public Books Into(Books books) => books with { Arrived = [.. arrived.Values] };
}
