namespace PlanningService.Domain;

/// <summary>How demand has moved since a draft was made. Shipments are no change: they take stock and demand alike.</summary>
internal static class DemandShift
{
    /// <summary>
    /// The largest change, where the changes through some period add up to replan_share of the demand through it, or of an average
    /// period's if that is more. Otherwise null.
    /// </summary>
    public static Message? IfMaterial(Case draft, Level level, Books now)
    {
        // Both must have the same periods, whatever is now due when.
        draft = draft with { Settings = draft.Settings with { TimeDetail = TimeDetail.Months } };
        var before = new MillData(draft, level);
        var after = new MillData(Restated(draft, now), level);
        var usual = before.EachShownPeriod.Sum(period =>
            before.Boards.Sum(board => before.Demand[board, period])) / before.Horizon.Shown.Length;
        foreach (var period in before.EachShownPeriod)
        {
            double Through(MillData data, Board board) => Enumerable.Range(0, period + 1).Sum(earlier => data.Demand[board, earlier]);
            var boards = before.Boards.Select(board => (Board: board.Name, Was: Through(before, board), Is: Through(after, board)))
                .ToList();
            var material = Math.Max(OrderRules.Crumb, draft.Settings.ReplanShare * Math.Max(usual, boards.Sum(board => board.Was)));
            if (boards.Sum(board => Math.Abs(board.Is - board.Was)) >= material)
            {
                var most = boards.MaxBy(board => Math.Abs(board.Is - board.Was));
                return Say($"demand for {most.Board} through {before.Periods[period].To} has changed from {most.Was:0} to {most.Is:0} m³");
            }
        }

        return null;
    }

    /// <summary>The case with the demand that is now on record, and the shipments that it knew.</summary>
    public static Case Restated(Case draft, Books now)
    {
        static (string, string?) Key(SalesOrderRow row) => (DemandBook.KeyOf(row.Order, row.Board), row.Line);
        var shipped = draft.SalesOrders.ToDictionary(Key, row => row.Shipped);
        return Situation.OfKnownNames(draft with
        {
            Forecast = [.. OrdersOnTop.RaiseForecast(now, draft)],
            SalesOrders =
            [
                .. Situation.SalesOrders(now).Select(row => row with { Shipped = shipped.GetValueOrDefault(Key(row), row.Shipped) }),
            ],
        });
    }
}
