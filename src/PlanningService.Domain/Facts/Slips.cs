using System.Globalization;

namespace PlanningService.Domain;

/// <summary>Figures that are so far from the last that a zero or a decimal mark has likely slipped.</summary>
internal static class Slips
{
    private const double Factor = 3;

    public static bool IsFar(double last, double now) => last > 0 && now > 0 && (now >= Factor * last || now * Factor <= last);

    public static IEnumerable<Problem> InTables(Case before, Case after) =>
        (from change in Difference.Between(Case.Schema, before, after)
         let last = Number(change.Before)
         let now = Number(change.After)
         where change is { Column: not null, Table: not "settings" } && IsFar(last, now)
         select new Problem(
             change.Table, null, change.Column, Say($"{change.Row} goes from {last:#,0.####} to {now:#,0.####}."),
             Say("Check that it is no slip of the hand.")))
        .Take(20);

    /// <summary>
    /// A forecast is held against the one that it replaces, or else the month before's. A sales order, against its month's.
    /// </summary>
    public static Message? InDemand(Fact fact, IReadOnlyDictionary<(string Board, Month Month), double> forecast)
    {
        double Near(string board, Month month) =>
            forecast.GetValueOrDefault((board, month)) is > 0 and var own ? own : forecast.GetValueOrDefault((board, month.Plus(-1)));

        return fact switch
        {
            DemandUpdate update when Near(update.Board, update.Month) is var last && IsFar(last, update.Volume) =>
                Say($"The forecast of {update.Board} for {update.Month} is now {update.Volume:#,0.#} m³, against {last:#,0.#} before."),
            SalesOrder order when Near(order.Board, Month.Of(order.Due)) is > 0 and var month && order.Volume >= Factor * month =>
                Say($"{order.Order} is for {order.Volume:#,0.#} m³ of {order.Board}, whose forecast is {month:#,0.#} m³ a month."),
            _ => null,
        };
    }

    /// <summary>
    /// Why a monthly plan must wait for a person: a line for each supplier and month that it would firm too far from what was told.
    /// </summary>
    public static IEnumerable<Message> InOrders(OrderBook told, IEnumerable<OrderEvent> events, Case c)
    {
        var after = told.After(events);
        var wasFirm = told.FirmMonths(c);
        return
            from order in after.InOrder()
            where c.Settings.HoldAbove is not null && order.Key.Month <= after.FirmThrough && order.Key.Month.Last >= c.AsOf
                && !(order.Key.Month <= wasFirm)
            group order by (order.Key.Supplier, order.Key.Month) into month
            let last = month.Sum(order => told.Orders.GetValueOrDefault(order.Key)?.Volume ?? 0)
            let now = month.Sum(order => order.Volume)
            where Math.Abs(now - last) > Math.Max(OrderRules.Crumb / 2, c.Settings.HoldAbove!.Value * last) || (last == 0 && now > 0)
            select last > 0
                ? Say($"It would firm {now:N0} m³ with {month.Key.Supplier} for {month.Key.Month}, who was last told {last:N0} m³.")
                : Say($"It would firm {now:N0} m³ with {month.Key.Supplier} for {month.Key.Month}, who has been told of none.");
    }

    private static double Number(string? text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
