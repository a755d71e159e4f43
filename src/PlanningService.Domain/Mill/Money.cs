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
        var holding = 0.0;
        for (var period = 0; period <= last; period++)
        {
            foreach (var decision in data.Decisions)
            {
                accounts.Enter(decision, period, rates.Discount(period) * outcome.Volumes[decision, period]);
            }

            holding += rates.Discount(period) * data.Periods[period].Weeks * data.Points.Sum(point =>
                Rates.Holding(point) * outcome.Stock[point, period]);
        }

        var closing = last < data.Periods.Length - 1
            ? 0
            : data.Points.Sum(point => point.Item is Log log ? rates.ClosingLog(log) * outcome.Stock[point, last] : 0);
        return new(accounts.Revenue, accounts.Costs(holding), PenaltiesOf(outcome, last), rates.Discount(last) * closing)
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

    private static Penalties PenaltiesOf(Outcome outcome, int last)
    {
        var data = outcome.Data;
        var rates = outcome.Data.Rates;
        var passed = data.SoftLimits.Where(limit => limit.Period <= last)
            .AggregateBy(limit => limit.Penalty, 0.0, (sum, limit) => sum + (limit.Price * limit.Excess(outcome.Volumes, outcome.Stock)))
            .ToDictionary();
        double OverBoards(Func<Board, int, double> money) =>
            data.Boards.Sum(board => data.EachPeriod.Take(last + 1).Sum(period => money(board, period)));
        return new(
            Late: OverBoards((board, period) => rates.BeingLate(board, period) * Math.Max(0, outcome.Late[board, period])),
            BoardCover: passed.GetValueOrDefault(Penalty.BoardBuffer)
                + OverBoards((board, period) => rates.WeeksShort(period) * rates.BoardBuffer(board) * outcome.MissingBuffer(board, period)),
            LogCover: passed.GetValueOrDefault(Penalty.LogBuffer),
            Overflow: passed.GetValueOrDefault(Penalty.Overflow),
            OrderChanges: data.Supply.Offers.Sum(offer => offer.Period <= last && offer.Earlier is { } earlier
                ? rates.Discount(offer.Period) * rates.OrderChange * Math.Abs(outcome.Volumes[data.OrderOf(offer), offer.Period] - earlier)
                : 0))
        {
            Contracts = passed.GetValueOrDefault(Penalty.Contracts),
            Swings = passed.GetValueOrDefault(Penalty.Swings),
            OldLogs = passed.GetValueOrDefault(Penalty.OldLogs),
            FixedRuns = passed.GetValueOrDefault(Penalty.FixedRuns),
        };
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

/// <summary>Adds up what decisions earn and cost.</summary>
internal sealed class Accounts
{
    private readonly double[] sums = new double[Enum.GetValues<Account>().Length];

    public Revenue Revenue => new(this[Account.Sales], this[Account.Surplus], this[Account.Residue]);

    public ref double this[Account account] => ref sums[(int)account];

    public Costs Costs(double holding) =>
        new(this[Account.Logs], this[Account.Processing], this[Account.OutsideHelp], holding, this[Account.WriteOffs])
        {
            Freight = this[Account.Freight],
        };

    public void Enter(Decision decision, int period, double volume)
    {
        foreach (var price in volume == 0 ? [] : decision.Prices)
        {
            this[price.Account] += volume * price.PerCubicMetre(period);
        }
    }
}

internal sealed record Revenue(double Sales, double Surplus, double Residue)
{
    public double Total => Sales + Surplus + Residue;
}

internal sealed record Costs(double Logs, double Processing, double OutsideHelp, double Holding, double WriteOffs)
{
    public double Freight { get; init; }

    public double Total => Logs + Processing + OutsideHelp + Holding + WriteOffs + Freight;
}

internal sealed record Penalties(double Late, double BoardCover, double LogCover, double Overflow, double OrderChanges)
{
    public double Contracts { get; init; }

    public double Swings { get; init; }

    public double OldLogs { get; init; }

    public double FixedRuns { get; init; }

    public double Total => Late + BoardCover + LogCover + Overflow + OrderChanges + Contracts + Swings + OldLogs + FixedRuns;
}
