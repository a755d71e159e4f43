namespace PlanningService.Optimization;

/// <summary>From the supplier to the saw.</summary>
internal static class LogRules
{
    /// <summary>stock + sawn − stock before − ordered = deliveries</summary>
    public static Row[,,] LogsBalance(this MillModel model)
    {
        var (data, program, v) = model;
        var cuts = data.Cuts.Index().ToLookup(cut => (cut.Item.Mill, cut.Item.Log), cut => cut.Index);
        var offers = data.Supply.Offers.Index()
            .ToLookup(offer => (offer.Item.Mill, offer.Item.Log, offer.Item.Period), offer => v.Ordered[offer.Index]);
        return Grid.Of(data.Mills.Count, data.Logs.Count, data.Periods.Length, (j, k, t) =>
            program.Equal(
                Sum.Of(v.LogStock[j, k, t])
                    .Plus(cuts[(j, k)].Select(cut => v.Sawn[cut, t]))
                    .Minus(t > 0 ? v.LogStock[j, k, t - 1] : default)
                    .Plus(offers[(j, k, t)], -1),
                data.Supply.Arriving[j, k, t] + (t == 0 ? data.OpeningLogs[j, k] : 0)));
    }

    /// <summary>least order ≤ Σ mills ordered ≤ supply room</summary>
    public static Row[] OrdersStayWithinSupply(this MillModel model) =>
    [
        .. model.Data.Supply.Limits.Select(limit =>
            model.Program.Between(limit.Least, Sum.Of(limit.Offers.Select(n => model.Variables.Ordered[n])), limit.Most)),
    ];

    /// <summary>
    /// The price is on |ordered − earlier|, which is ordered − earlier + 2 · cut, with ordered + cut ≥ earlier.
    /// An order that was zero can only grow, and needs no row.
    /// </summary>
    public static void ChangingAnOrderHasAPrice(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (n, offer) in data.Supply.Offers.Index())
        {
            if (offer.Earlier is { } earlier && data.Rates.OrderChange > 0)
            {
                var price = data.Rates.Discount(offer.Period) * data.Rates.OrderChange;
                program.Worth[v.Ordered[n].Index] -= price;
                program.Constant += price * earlier;
                if (earlier > 0)
                {
                    program.AtLeast(Sum.Of(v.Ordered[n]).Plus(program.Add(-2 * price, 0, earlier)), earlier);
                }
            }
        }
    }

    /// <summary>Σ logs stock − overflow ≤ log_yard_capacity</summary>
    public static void LogsAboveTheYardOverflow(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (j, t) in Grid.Cells(data.Mills.Count, data.Periods.Length))
        {
            if (data.Mills[j].LogYardCapacity is { } capacity)
            {
                var overflow = v.Earning(-data.Periods[t].Weeks * data.Rates.Overflow, t);
                program.AtMost(Sum.Of(data.Logs.Each.Select(k => v.LogStock[j, k, t])).Minus(overflow), capacity);
            }
        }
    }
}
