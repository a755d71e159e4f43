namespace PlanningService.Domain;

/// <summary>What a tactical plan does to the order book.</summary>
internal static class OrderRules
{
    /// <summary>Orders are to the litre.</summary>
    public static double Round(double volume) => Math.Round(volume, 3) + 0.0;

    /// <param name="c">The case that the plan solved, made with <see cref="OrderBook.Into"/>.</param>
    public static IReadOnlyList<OrderEvent> Publish(
        OrderBook book, Case c, MillPlan plan, string planId, DateTimeOffset now, Func<OrderKey, double> delivered)
    {
        var wasFirm = c.Settings.FirmThrough;
        var due = new[] { Month.Of(c.AsOf.AddDays(c.Settings.OrderLeadDays)), plan.Periods[^1].Month }.Min();
        var firmThrough = wasFirm > due ? wasFirm.Value : due;
        var planned = plan.Orders.Where(line => line.Terms == Terms.Contract && Round(line.Volume) > 0)
            .ToDictionary(line => new OrderKey(line.Supplier, line.Mill, line.Log, plan.Periods[line.Period].Month));
        var fresh = planned
            .Where(line => !book.Orders.ContainsKey(line.Key))
            .Select(line => new LogOrder { Key = line.Key, From = plan.Periods[line.Value.Period].From, Status = OrderStatus.Cancelled });

        var events = new List<OrderEvent>();
        foreach (var order in book.InOrder().Concat(fresh))
        {
            if (order.Status == OrderStatus.Firm)
            {
                if (order.Key.Month.Last < c.AsOf && order.Shortfall is null)
                {
                    events.Add(new OrderLapsed(order.Key, Round(Math.Max(0, order.Promised() - delivered(order.Key)))));
                }

                continue;
            }

            var next = Planned(order, planned.GetValueOrDefault(order.Key), c, plan);
            var status =
                next.Volume == 0 ? OrderStatus.Cancelled
                : order.Key.Month <= firmThrough ? OrderStatus.Firm
                : OrderStatus.Forecast;
            if (status != order.Status || next != order)
            {
                events.Add(book.Revise(next with { Volume = order.Volume, PlanId = planId }, status, next.Volume, now));
            }
        }

        return firmThrough == book.FirmThrough ? events : [.. events, new MonthsFirmed(firmThrough)];
    }

    private static LogOrder Planned(LogOrder order, OrderLine? line, Case c, MillPlan plan)
    {
        if (line is not null)
        {
            return order with
            {
                From = plan.Periods[line.Period].From,
                Volume = Round(line.Volume),
                Price = line.Price,
                Currency = c.Settings.Currency,
            };
        }

        // A planner who raises firm_through by hand places that month's forecast orders as they stand.
        return order.Key.Month <= c.Settings.FirmThrough && order.Key.Month.Last >= c.AsOf ? order : order with { Volume = 0 };
    }
}
