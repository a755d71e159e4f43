namespace PlanningService.Domain;

/// <summary>A plan's objective in its parts, all discounted. Revenue and costs are paid; the rest only steers the plan.</summary>
internal sealed record Money(Revenue Revenue, Costs Costs, Penalties Penalties, double ClosingCredit)
{
    public double Margin => Revenue.Total - Costs.Total;

    /// <summary>
    /// What the logs cost that the plan uses and does not order: those on firm order, and what it takes from the yards. It is no part
    /// of the objective, since no decision changes what has been bought.
    /// </summary>
    public double EarlierLogs { get; init; }

    /// <summary>The margin that pays for all its logs, and so does not jump when a month turns firm.</summary>
    public double FullMargin => Margin - EarlierLogs;

    public double Objective => Margin - Penalties.Total + ClosingCredit;

    /// <summary>All the money that moves: the scale against which a difference in the objective is large or small.</summary>
    public double Gross() => Revenue.Total + Costs.Total + Penalties.Total + ClosingCredit;

    public static Money Of(Outcome outcome)
    {
        var data = outcome.Data;
        var d = outcome.Decisions;
        var rates = outcome.Data.Rates;
        var mills = data.Mills.Count;
        var logs = data.Logs.Count;
        var boards = data.Boards.Count;
        var cuts = data.Cuts.Length;
        var last = data.Periods.Length - 1;

        double Over(int count, Func<int, int, double> money) =>
            data.EachPeriod.Sum(t => rates.Discount(t) * Sum(count, n => money(n, t)));
        double OverMills(int count, Func<int, int, int, double> money) => Over(mills, (j, t) => Sum(count, n => money(j, n, t)));
        double OverOffers(Func<Offer, double, double> money) =>
            data.Supply.Offers.Select((offer, n) => rates.Discount(offer.Period) * money(offer, d.Ordered[n])).Sum();

        return new(
            new Revenue(
                Sales: OverMills(boards, (j, m, t) => data.Boards[m].Price * d.Shipped[j, m, t]),
                Surplus: OverMills(boards, (j, m, t) => data.Boards[m].SurplusPrice * d.Surplus[j, m, t]),
                Residue: Over(cuts, (n, t) => rates.Residue(n) * d.Sawn[n, t])),
            new Costs(
                Logs: OverOffers((offer, volume) => offer.Price * volume),
                Processing: Over(cuts, (n, t) => rates.Processing(n) * d.Sawn[n, t]),
                OutsideHelp: OverMills(boards, (j, m, t) => data.Mills[j].OutsourceCost * d.Outsourced[j, m, t])
                    + Over(mills, (j, t) => data.Mills[j].ContractDryingCost * d.ContractDried[j, t]),
                Holding: OverMills(logs, (j, k, t) => data.Periods[t].Weeks * data.Mills[j].LogHoldingCost * outcome.LogStock[j, k, t])
                    + OverMills(boards, (j, m, t) => data.Periods[t].Weeks * rates.Holding(j, m) * outcome.BoardStock[j, m, t]),
                WriteOffs: OverMills(boards, (j, m, t) => rates.WriteOff(j, m) * d.WrittenOff[j, m, t])),
            new Penalties(
                Late: Over(boards, (m, t) => rates.WeeksShort(t) * rates.Late(m) * Math.Max(0, outcome.Late[m, t])),
                BoardCover: Over(boards, (m, t) =>
                    rates.WeeksShort(t) * rates.BoardCover(m) * (outcome.BelowFloor(m, t) + outcome.MissingCover(m, t))),
                LogCover: OverMills(logs, (j, k, t) => rates.WeeksShort(t) * rates.LogCover * outcome.MissingLogCover(j, k, t)),
                Overflow: Over(mills, (j, t) => data.Periods[t].Weeks * rates.Overflow * outcome.Overflow(j, t)),
                OrderChanges: OverOffers((offer, volume) => rates.OrderChange * Math.Abs(volume - (offer.Earlier ?? volume)))),
            ClosingCredit: OverMills(logs, (j, k, t) => t == last ? rates.ClosingLog(k) * outcome.LogStock[j, k, t] : 0))
        {
            EarlierLogs = CostOfEarlierLogs(outcome),
        };
    }

    /// <summary>The plan with the logs that were bought before it priced as they were then, whatever its own case says now.</summary>
    public static MillPlan WithEarlierLogsAt(IReadOnlyList<LogPriceRow> prices, Case c, MillPlan plan)
    {
        var data = new MillData(c with { LogPrices = prices }, Level.Tactical);
        return plan with { Money = plan.Money with { EarlierLogs = CostOfEarlierLogs(new(data, PlanLines.DecisionsOf(data, plan))) } };
    }

    private static double CostOfEarlierLogs(Outcome outcome)
    {
        var data = outcome.Data;
        var last = data.Periods.Length - 1;
        var onOrder =
            from row in data.Case.Deliveries
            from period in data.EachPeriod
            let volume = data.Supply.Within(row, period)
            where volume > 0
            let price = data.Case.PriceOf(new(row.Supplier, row.Mill, row.Log, data.Periods[period].Month))?.Price
            select data.Rates.Discount(period) * volume * (price ?? data.Rates.LogValue(data.Logs.Of(row.Log)));
        var fromYards = Grid.Map(data.Mills.Count, data.Logs.Count, (mill, log) =>
            data.Rates.LogValue(log) * (data.OpeningLogs[mill, log] - (data.Rates.Discount(last) * outcome.LogStock[mill, log, last])));
        return onOrder.Order().Sum() + fromYards.Sum();
    }

    private static double Sum(int count, Func<int, double> term)
    {
        var sum = 0.0;
        for (var n = 0; n < count; n++)
        {
            sum += term(n);
        }

        return sum;
    }
}

internal sealed record Revenue(double Sales, double Surplus, double Residue)
{
    public double Total => Sales + Surplus + Residue;
}

internal sealed record Costs(double Logs, double Processing, double OutsideHelp, double Holding, double WriteOffs)
{
    public double Total => Logs + Processing + OutsideHelp + Holding + WriteOffs;
}

internal sealed record Penalties(double Late, double BoardCover, double LogCover, double Overflow, double OrderChanges)
{
    public double Total => Late + BoardCover + LogCover + Overflow + OrderChanges;
}
