namespace PlanningService.Domain;

/// <summary>What a board sells for in one period.</summary>
internal readonly record struct Market(double Price, double SurplusPrice, double? SurplusLimit);

/// <summary>Money per m³, with the defaults filled in.</summary>
internal sealed class Rates
{
    /// <summary>What is open at the horizon's end is taken to stay open this long.</summary>
    private const double WeeksAfterHorizon = 13;

    /// <summary>Of the logs that a week counts on beyond its buffer, about this share fails to come.</summary>
    private const double ShareThatFails = 0.25;

    private readonly MillData data;
    private readonly ByKey<Log, double> logValue;
    private readonly double[] discount;

    public Rates(MillData data)
    {
        this.data = data;
        MeanLogPrice = data.Case.MeanLogPrice();
        var prices = data.Case.LogPrices.ToLookup(row => row.Log, row => row.Price);
        var routes = new ProcessRoutes(data.Case);
        logValue = new(data.Logs, log => routes.Sources(log.Name).SelectMany(source => prices[source]).DefaultIfEmpty().Min());
        discount = Array.ConvertAll(data.Periods, period =>
            Math.Pow(1 + data.Settings.DiscountRate, -(period.From.DayNumber - data.Case.AsOf.DayNumber) / 365.0));
        var monthly = data.Case.BoardPrices.ToDictionary(row => (row.Board, row.Month));
        Market = new(data.Boards, data.Periods.Length, (board, period) =>
        {
            var row = monthly.GetValueOrDefault((board.Name, data.Periods[period].Month));
            return new(
                row?.Price ?? board.Row.Price, row?.SurplusPrice ?? board.Row.SurplusPrice, row?.SurplusLimit ?? board.Row.SurplusLimit);
        });
    }

    public double MeanLogPrice { get; }

    public ByPeriod<Board, Market> Market { get; }

    public double Overflow => data.Settings.OverflowCost ?? (0.15 * MeanLogPrice);

    public double OldLog => data.Settings.OldLogCost ?? (0.1 * MeanLogPrice);

    public double OrderChange => data.Settings.OrderChangeCost ?? (0.005 * MeanLogPrice);

    /// <summary>Per m³ and week.</summary>
    public static double Holding(StockPoint point) => point.Item switch
    {
        Board { IsDry: true } => point.Mill.Row.DryHoldingCost,
        Board => point.Mill.Row.GreenHoldingCost,
        _ => point.Mill.Row.LogHoldingCost,
    };

    /// <summary>Per m³ and week of missing log buffer.</summary>
    public double LogBuffer() => data.Level == Level.Tactical
        ? data.Settings.LogCoverCost ?? (0.03 * MeanLogPrice)
        : ShareThatFails * IdleSaw();

    public double Discount(int period) => discount[period];

    /// <summary>The discounted weeks for which a shortfall at the period's end is charged.</summary>
    public double WeeksShort(int period) =>
        Discount(period) * (data.Periods[period].Weeks + (period == data.Periods.Length - 1 ? WeeksAfterHorizon : 0));

    /// <summary>Static protection treats demand as a must, so it raises the rate to at least 150 P.</summary>
    public double Late(Board board) =>
        Math.Max(board.Row.LateCost ?? (1.5 * MeanLogPrice), data.Risk.Protection == Protection.Static ? 150 * MeanLogPrice : 0);

    /// <summary>
    /// For one m³ that is late at a period's end, discounted. A price that is about to rise is charged too, or waiting would pay.
    /// </summary>
    public double BeingLate(Board board, int period) => (WeeksShort(period) * Late(board))
        + (Discount(period) * Math.Max(0, Market[board, Math.Min(period + 1, discount.Length - 1)].Price - Market[board, period].Price));

    public double BoardBuffer(Board board) => data.Settings.CoverCostShare * Late(board);

    /// <summary>Without a credit for the logs left over, a short plan treats the yard as free and empties it.</summary>
    public double ClosingLog(Log log) => 0.9 * LogValue(log);

    /// <summary>
    /// The lowest price of the log, or of any that a process turns into it. Otherwise sorting would make money from nothing.
    /// </summary>
    public double LogValue(Log log) => logValue[log];

    /// <summary>What a week's delay costs for the boards of one m³ of log that is not there to saw.</summary>
    private double IdleSaw() => data.Decisions.Where(decision => decision.IsSawing)
        .Select(cut => cut.Gives.Sum(output => output.Yield * Late((Board)output.Point.Item)))
        .DefaultIfEmpty()
        .Average();
}
