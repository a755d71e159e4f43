using System.Text.Json.Serialization;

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

    /// <summary>What the months that are solved and not shown add to the objective.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double LookAhead { get; init; }

    public double Objective => Margin - Penalties.Total + ClosingCredit + LookAhead;

    public double this[Account account] => AccountSums.Holding(account, Revenue, Costs, Penalties)[account];

    /// <summary>All the money that moves: the scale against which a difference in the objective is large or small.</summary>
    public double Gross() => Revenue.Total + Costs.Total + Penalties.Total + ClosingCredit + Math.Abs(LookAhead);

    public static Money Of(Outcome outcome) => Through(outcome, outcome.Data.Periods.Length - 1);

    /// <summary>Of the periods that people see. The rest of the objective is in <see cref="LookAhead"/>.</summary>
    public static Money AsShown(Outcome outcome) =>
        Through(outcome, outcome.Data.Horizon.ShownPeriods - 1) is var shown
            ? shown with { LookAhead = Of(outcome).Objective - shown.Objective }
            : shown;

    private static Money Through(Outcome outcome, int last)
    {
        var data = outcome.Data;
        var rates = data.Rates;
        var accounts = new Accounts();
        for (var period = 0; period <= last; period++)
        {
            foreach (var decision in data.Decisions)
            {
                accounts.Enter(decision, period, rates.Discount(period) * outcome.Volumes[decision, period]);
            }

            var weekly = data.Points.Sum(point => Rates.Holding(point) * outcome.Stock[point, period]);
            accounts[Account.Holding] += rates.Discount(period) * data.Periods[period].Weeks * weekly;
        }

        EnterPenalties(accounts, outcome, last);
        var closing = last < data.Periods.Length - 1
            ? 0
            : data.Points.Sum(point => point.Item is Log log ? rates.ClosingLog(log) * outcome.Stock[point, last] : 0);
        return new(accounts.Revenue, accounts.Costs, accounts.Penalties, rates.Discount(last) * closing)
        {
            EarlierLogs = CostOfEarlierLogs(outcome),
        };
    }

    /// <summary>The plan with the logs that were bought before it priced as they were then, whatever its own case says now.</summary>
    public static MillPlan WithEarlierLogsAt(IReadOnlyList<LogPriceRow> prices, Case c, MillPlan plan)
    {
        var data = new MillData(c with { LogPrices = prices }, Level.Tactical);
        return plan with { Money = plan.Money with { EarlierLogs = CostOfEarlierLogs(new(data, PlanLines.VolumesOf(data, plan))) } };
    }

    private static void EnterPenalties(Accounts accounts, Outcome outcome, int last)
    {
        var data = outcome.Data;
        var rates = data.Rates;
        foreach (var limit in data.SoftLimits)
        {
            if (limit.Period <= last)
            {
                accounts[limit.Penalty] += limit.Price * limit.Excess(outcome.Volumes, outcome.Stock);
            }
        }

        foreach (var board in data.Boards)
        {
            for (var period = 0; period <= last; period++)
            {
                accounts[Account.Late] += rates.BeingLate(board, period) * Math.Max(0, outcome.Late[board, period]);
                accounts[Account.BoardCover] += rates.WeeksShort(period) * rates.BoardBuffer(board) * outcome.MissingBuffer(board, period);
            }
        }

        foreach (var offer in data.Supply.Offers)
        {
            if (offer.Period <= last && offer.Earlier is { } earlier)
            {
                var moved = Math.Abs(outcome.Volumes[data.OrderOf(offer), offer.Period] - earlier);
                accounts[Account.OrderChanges] += rates.Discount(offer.Period) * rates.OrderChange * moved;
            }
        }
    }

    private static double CostOfEarlierLogs(Outcome outcome)
    {
        var data = outcome.Data;
        var last = data.Horizon.ShownPeriods - 1;
        var onOrder =
            from row in data.Case.Deliveries
            from period in data.EachShownPeriod
            let volume = data.Supply.Within(row, data.Periods[period])
            where volume > 0
            let price = data.Case.PriceOf(new(row.Supplier, row.Mill, row.Log, data.Periods[period].Month))?.Price
            select data.Rates.Discount(period) * volume * (price ?? data.Rates.LogValue(data.Logs[row.Log]));
        var fromYards = data.Points.Sum(point =>
            point.Item is Log log
                ? data.Rates.LogValue(log) * (point.Opening - (data.Rates.Discount(last) * outcome.Stock[point, last]))
                : 0);
        return onOrder.Order().Sum() + fromYards;
    }
}
