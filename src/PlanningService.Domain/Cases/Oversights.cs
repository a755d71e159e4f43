namespace PlanningService.Domain;

/// <summary>What is valid, but more often forgotten or mistyped than meant, and gives a plan that looks right and is not.</summary>
internal static class Oversights
{
    private const int MostYearsAhead = 3;

    public static IEnumerable<Finding> InMoney(Case c)
    {
        if (c.Mills.All(row => row is { LogHoldingCost: 0, GreenHoldingCost: 0, DryHoldingCost: 0 }))
        {
            yield return new(
                "mills", null, null, Say("No mill has a holding cost, so the plan piles up stock at random and protection looks free."),
                Say("Give log_holding_cost, green_holding_cost and dry_holding_cost, per m³ and week."));
        }

        foreach (var row in c.LogPrices.Where(row => row.Price == 0))
        {
            yield return new(
                "log_prices", row, "price", Say($"{row.Supplier} offers {row.Log} for nothing."),
                Say("Give its price, or remove the row if it is not on offer."));
        }

        // With no price on any board, the case asks for the cheapest way to meet demand, which is fair.
        foreach (var row in c.Boards.Any(row => row.Price > 0) ? Unpriced(c) : [])
        {
            yield return new(
                "boards", row, "price", Say($"{row.Board} has demand and no price, so its sales count for nothing."),
                Say("Give its price."));
        }
    }

    /// <summary>The boards that are in demand and have no price.</summary>
    public static IEnumerable<BoardRow> Unpriced(Case c)
    {
        HashSet<string> wanted =
        [
            .. c.Forecast.Where(row => row.Volume > 0).Select(row => row.Board),
            .. c.SalesOrders.Where(row => row.Volume > row.Shipped).Select(row => row.Board),
            .. c.Backlog.Where(row => row.Volume > 0).Select(row => row.Board),
        ];
        return c.Boards.Where(row => row.Price == 0 && wanted.Contains(row.Board) && !c.BoardPrices.Any(month => month.Board == row.Board));
    }

    public static IEnumerable<Finding> InDueDates(Case c)
    {
        var far = c.AsOf.AddMonths(Math.Max(12 * MostYearsAhead, c.Settings.Months));
        return c.SalesOrders.Where(row => row.Due > far).Select(row => new Finding(
            "sales_orders", row, "due", Say($"{row.Order} is due on {Column.Text(row.Due)}, years ahead, so the plan leaves it out."),
            Say("Check the year.")));
    }

    public static IEnumerable<Finding> InDeliveries(Case c)
    {
        foreach (var row in c.Deliveries.Where(row => (row.To ?? row.From) < c.AsOf && row.Volume > 0))
        {
            var due = Column.Text(row.To ?? row.From);
            yield return new(
                "deliveries", row, row.To is null ? "from" : "to",
                Say($"This delivery was due by {due}, before as_of, so all of it counts as arriving on the first day."),
                Say("Remove it if it has come, or mend its dates."));
        }

        if (c.Deliveries.Count == 0 && c.Settings.FirmThrough >= Month.Of(c.AsOf) && c.Suppliers.Any(row => row.Terms == Terms.Contract))
        {
            yield return new(
                "deliveries", null, null,
                Say(
                    $"No logs are on their way, and firm_through lets the plan order no contract logs until after "
                        + $"{c.Settings.FirmThrough}."),
                Say("List the logs that are ordered in deliveries, or clear firm_through."));
        }
    }
}
