namespace PlanningService.Domain;

/// <summary>Why a plan waits for a person, and what that person should see of it.</summary>
internal static class HoldReasons
{
    private const int MostListed = 5;

    public static IEnumerable<Message> ForQueries(IReadOnlyList<OpenQuery> queries)
    {
        foreach (var query in queries.Take(MostListed))
        {
            yield return Say($"A figure from {query.By} was queried. {query.Cause}");
        }

        if (queries.Count > MostListed)
        {
            yield return Say($"And {queries.Count - MostListed:N0} more.");
        }
    }

    /// <summary>A line for each supplier and month that a monthly plan would firm too far from what was told.</summary>
    public static IEnumerable<Message> ForFirming(OrderBook told, OrderBook after, Case c)
    {
        if (c.Settings.HoldAbove is not { } share)
        {
            yield break;
        }

        var wasFirm = told.FirmMonths(c);
        bool TurnsFirm(Month month) => month <= after.FirmThrough && !(month <= wasFirm);
        foreach (var (supplier, month, last, now) in ByMonth(told, after, c).Where(line => TurnsFirm(line.Month)))
        {
            if (last == 0 && now > 0)
            {
                yield return Say($"It would firm {now:N0} m³ with {supplier} for {month}, who has been told of none.");
            }
            else if (Math.Abs(now - last) > Math.Max(OrderRules.Crumb / 2, share * last))
            {
                yield return Say($"It would firm {now:N0} m³ with {supplier} for {month}, who was last told {last:N0} m³.");
            }
        }
    }

    public static Message EffectOnOrders(OrderBook told, OrderBook after, Case c)
    {
        var months = ByMonth(told, after, c);
        var most = months.MaxBy(line => Math.Abs(line.Now - line.Told));
        if (most is null || Math.Abs(most.Now - most.Told) < OrderRules.Crumb)
        {
            return Say("No supplier's month would change.");
        }

        return Joined(
            " ",
            Say($"The log orders would go from {months.Sum(line => line.Told):N0} to {months.Sum(line => line.Now):N0} m³ in all."),
            Say($"{most.Supplier} would get {most.Now:N0} m³ for {most.Month}, in place of {most.Told:N0}."));
    }

    /// <param name="inForce">Null where there is none.</param>
    public static Message EffectOnLateness(MillPlan plan, MillPlan? inForce)
    {
        var from = plan.Periods[0].From;
        double MostLate(MillPlan any) => any.Late.Where(line => any.Periods[line.Period].To >= from)
            .GroupBy(line => line.Period, (_, lines) => lines.Sum(line => line.Volume))
            .DefaultIfEmpty()
            .Max();
        return inForce is null
            ? Say($"Up to {MostLate(plan):N0} m³ would be late.")
            : Say($"Up to {MostLate(plan):N0} m³ would be late, against {MostLate(inForce):N0} m³ in the plan in force.");
    }

    public static Message EffectOnWeeks(MillPlan plan) => Say(
        $"In these weeks the mills would saw {plan.Sawing.Sum(line => line.Volume):N0} m³, and buy "
        + $"{plan.Orders.Sum(line => line.Volume):N0} m³ of logs that are not on order.");

    private static List<SupplierMonth> ByMonth(OrderBook told, OrderBook after, Case c) =>
    [
        .. from order in after.InOrder()
           where order.Key.Month.Last >= c.AsOf
           group order by (order.Key.Supplier, order.Key.Month) into month
           let last = month.Sum(order => told.Orders.GetValueOrDefault(order.Key)?.Volume ?? 0)
           select new SupplierMonth(month.Key.Supplier, month.Key.Month, last, month.Sum(order => order.Volume)),
    ];

    private sealed record SupplierMonth(string Supplier, Month Month, double Told, double Now);
}
