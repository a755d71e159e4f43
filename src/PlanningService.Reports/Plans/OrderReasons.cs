using static System.FormattableString;

namespace PlanningService.Reports;

internal enum OrderReasonKind
{
    NewMonth, Sawing, OpeningStock, ClosingStock, OtherSupply, Demand, Price, Limit, Downtime, Settings, OtherPrices,
}

/// <param name="Change">In m³, or for a price in money per m³.</param>
internal sealed record OrderReason(OrderReasonKind Kind, double Change = 0)
{
    public string Text => Kind switch
    {
        OrderReasonKind.NewMonth => "The month came into the horizon.",
        OrderReasonKind.Sawing => $"The mill saws {Amount} of this log that month.",
        OrderReasonKind.OpeningStock => $"The yard starts the month with {Amount} of it.",
        OrderReasonKind.ClosingStock => $"The plan ends the month with {Amount} of it in the yard.",
        OrderReasonKind.OtherSupply => $"Other suppliers and deliveries bring {Amount} of it.",
        OrderReasonKind.Demand => $"Demand that month for the boards it yields is {Amount}.",
        OrderReasonKind.Price => Invariant($"Its price changed by {Change:+0.##;-0.##} per m³."),
        OrderReasonKind.OtherPrices => "Other log prices changed.",
        OrderReasonKind.Limit => "The supplier's limit on it changed.",
        OrderReasonKind.Downtime => "The mill's downtime changed.",
        _ => "The settings changed.",
    };

    private string Amount => Invariant($"{Math.Abs(Change):N0} m³ {(Change > 0 ? "more" : "less")}");
}

/// <summary>Why an order moved between two plans.</summary>
internal static class OrderReasons
{
    /// <summary>
    /// First the yard's balance, which accounts for the change exactly: ordered = sawn + closing − opening − other supply.
    /// Then the inputs behind it that changed.
    /// </summary>
    public static IReadOnlyList<OrderReason> For(OrderKey key, Case caseBefore, MillPlan before, Case caseAfter, MillPlan after)
    {
        if (Yard.Of(key, before) is not { } was || Yard.Of(key, after) is not { } now)
        {
            return Yard.Of(key, after) is null ? [] : [new(OrderReasonKind.NewMonth)];
        }

        var boards = caseAfter.AllYields().Where(row => row.Log == key.Log).Select(row => row.Board).ToHashSet();
        double Demand(Case c) =>
            c.Forecast.Where(row => row.Month == key.Month && boards.Contains(row.Board))
                .Select(row => (row.Board, row.Volume, Firm: false))
                .Concat(
                    c.SalesOrders.Where(row => Month.Of(row.Due) == key.Month && boards.Contains(row.Board))
                        .Select(row => (row.Board, row.Volume, Firm: true)))
                .GroupBy(row => row.Board)
                .Sum(board => board.GroupBy(row => row.Firm).Max(kind => kind.Sum(row => row.Volume)));
        bool Differ<T>(Func<Case, IEnumerable<T>> rows) => !rows(caseBefore).ToHashSet().SetEquals(rows(caseAfter));
        var dearer = (caseAfter.PriceOf(key)?.Price - caseBefore.PriceOf(key)?.Price) ?? 0;
        OrderReason[] amounts =
        [
            new(OrderReasonKind.Sawing, now.Sawn - was.Sawn),
            new(OrderReasonKind.OpeningStock, now.Opening - was.Opening),
            new(OrderReasonKind.ClosingStock, now.Closing - was.Closing),
            new(OrderReasonKind.OtherSupply, now.Other - was.Other),
        ];
        IEnumerable<LogLimitRow> Limits(Case c) =>
            c.LogLimits.Where(row => (row.Supplier, row.Log, row.Month ?? key.Month) == (key.Supplier, key.Log, key.Month));
        IEnumerable<double> Cuts(Case c) => c.EarlierOrders
            .Where(row => new OrderKey(row.Supplier, row.Mill, row.Log, row.Month) == key).Select(row => row.Limit).OfType<double>();
        (OrderReason Reason, bool Holds)[] causes =
        [
            (new(OrderReasonKind.Demand, Demand(caseAfter) - Demand(caseBefore)), Math.Abs(Demand(caseAfter) - Demand(caseBefore)) >= 0.5),
            (new(OrderReasonKind.Price, dearer), dearer != 0),
            (new(OrderReasonKind.OtherPrices), Differ(c => c.LogPrices.Where(row => (row.Supplier, row.Log) != (key.Supplier, key.Log)))),
            (new(OrderReasonKind.Limit), Differ(Limits) || Differ(Cuts)),
            (new(OrderReasonKind.Downtime), Differ(c => c.Downtime.Where(row => (row.Mill ?? key.Mill) == key.Mill))),
            (new(OrderReasonKind.Settings), Differ<Settings>(c => [c.Settings with { AsOf = null, FirmThrough = null }])),
        ];
        return
        [
            .. amounts.Where(reason => Math.Abs(reason.Change) >= 0.5).OrderByDescending(reason => Math.Abs(reason.Change)),
            .. causes.Where(cause => cause.Holds).Select(cause => cause.Reason),
        ];
    }

    private sealed record Yard(double Opening, double Other, double Sawn, double Closing)
    {
        public static Yard? Of(OrderKey key, MillPlan plan)
        {
            var t = plan.Periods.TakeWhile(period => period.Month != key.Month).Count();
            var order = plan.Orders.FirstOrDefault(line =>
                (line.Period, line.Supplier, line.Mill, line.Log) == (t, key.Supplier, key.Mill, key.Log));
            var yard = plan.Logs.FirstOrDefault(line => (line.Period, line.Mill, line.Log) == (t, key.Mill, key.Log))
                ?? new(t, key.Mill, key.Log, 0, 0, 0, 0);
            return t == plan.Periods.Count
                ? null
                : new(yard.Stock + yard.Sawn + yard.ToWork - yard.Arriving - yard.FromWork, yard.Arriving + yard.FromWork - (order?.Volume
                    ?? 0), yard.Sawn + yard.ToWork, yard.Stock);
        }
    }
}
