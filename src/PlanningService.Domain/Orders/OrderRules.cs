namespace PlanningService.Domain;

/// <summary>What a tactical plan does to the order book.</summary>
internal static class OrderRules
{
    /// <summary>A plan makes no order for less than this many m³, and moves no forecast by less.</summary>
    public const double Crumb = 1;

    /// <summary>Orders are to the litre.</summary>
    public static double Round(double volume) => Math.Round(volume, 3) + 0.0;

    /// <param name="c">The case that the plan solved, made with <see cref="OrderBook.Into"/>.</param>
    /// <param name="delivered">By the morning of its day.</param>
    /// <param name="cameToday">Since that morning, as far as the case counts it as stock.</param>
    public static IReadOnlyList<OrderEvent> Publish(
        OrderBook book, Case c, MillPlan plan, string planId, DateTimeOffset now, Func<OrderKey, double> delivered,
        Func<OrderKey, double>? cameToday = null)
    {
        var firmThrough = FirmAfter(c, plan);
        var planned = plan.Orders.Where(line => line.Terms == Terms.Contract && Round(line.Volume) >= Crumb)
            .ToDictionary(line => new OrderKey(line.Supplier, line.Mill, line.Log, plan.Periods[line.Period].Month));
        var fresh = planned
            .Where(line => !book.Orders.ContainsKey(line.Key))
            .Select(line => new LogOrder { Key = line.Key, From = plan.Periods[line.Value.Period].From, Status = OrderStatus.Cancelled });

        var events = new List<OrderEvent>();
        foreach (var order in book.InOrder().Concat(fresh))
        {
            if (order.Status == OrderStatus.Firm)
            {
                continue;
            }

            var turnsFirm = order.Key.Month <= firmThrough;

            // A new order counts the logs of its own day, and none from before.
            var came = (order.Volume == 0 ? 0 : delivered(order.Key)) + (cameToday?.Invoke(order.Key) ?? 0);
            var next = Planned(order, planned.GetValueOrDefault(order.Key), c, plan, came);
            if (!turnsFirm && Math.Abs(next.Volume - order.Volume) < Crumb)
            {
                next = next with { Volume = order.Volume };
            }

            var status =
                next.Volume == 0 ? OrderStatus.Cancelled
                : turnsFirm ? OrderStatus.Firm
                : OrderStatus.Forecast;
            if (status != order.Status || next != order)
            {
                events.Add(book.Revise(next with { Volume = order.Volume, PlanId = planId }, status, next.Volume, now));
            }
        }

        events.AddRange(
            from order in book.After(events).InOrder().ToList()
            where order is { Status: OrderStatus.Firm, Shortfall: null } && order.Key.Month.Last < c.AsOf
            select new OrderLapsed(order.Key, Round(Math.Max(0, order.Promised() - delivered(order.Key)))));
        return firmThrough == book.FirmThrough ? events : [.. events, new MonthsFirmed(firmThrough)];
    }

    /// <summary>The last month that is firm once the plan is published.</summary>
    public static Month FirmAfter(Case c, MillPlan plan)
    {
        var due = new[] { Month.Of(c.AsOf.AddDays(c.Settings.OrderLeadDays)), plan.Periods[^1].Month }.Min();
        return c.Settings.FirmThrough > due ? c.Settings.FirmThrough.Value : due;
    }

    /// <summary>A plan's line is what is still to order, so what has already come of the order is added to it.</summary>
    private static LogOrder Planned(LogOrder order, OrderLine? line, Case c, MillPlan plan, double delivered)
    {
        var isNew = order.Volume == 0;
        if (line is not null)
        {
            // Once a planner has lifted a supplier's cut, the plan counts on the whole order, so the supplier is asked again.
            var isCutLifted = order is { Pinned: false, Limit: null } && order.Confirmed < order.Volume;
            return order with
            {
                Confirmed = isCutLifted ? null : order.Confirmed,
                From = plan.Periods[line.Period].From,
                Since = isNew ? c.AsOf : order.Since,
                Raised = 0,
                RaiseRate = 0,
                Volume = order.Pinned ? order.Volume : Round(line.Volume + delivered),
                Price = line.Price,
                Currency = c.Settings.Currency,
            };
        }

        // A pin outlasts a shorter horizon, and a planner who raises firm_through by hand places that month's orders as they stand.
        var stands = (order.Pinned || order.Key.Month <= c.Settings.FirmThrough) && order.Key.Month.Last >= c.AsOf;
        return stands ? order : order with { Volume = Round(Math.Min(order.Volume, delivered)) };
    }
}
