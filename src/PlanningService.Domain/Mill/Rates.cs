namespace PlanningService.Domain;

/// <summary>Money per m³, with the defaults filled in.</summary>
internal sealed class Rates
{
    /// <summary>What is open at the horizon's end is taken to stay open this long.</summary>
    private const double WeeksAfterHorizon = 13;

    /// <summary>Of the logs that a week counts on beyond its cover, about this share fails to come.</summary>
    private const double ShareThatFails = 0.25;
    private readonly MillData data;
    private readonly double[] logValue;
    private readonly double[] discount;

    public Rates(MillData data)
    {
        this.data = data;
        MeanLogPrice = data.Case.MeanLogPrice();
        var prices = data.Case.LogPrices.ToLookup(row => row.Log, row => row.Price);
        logValue = [.. data.Logs.Rows.Select(row => prices[row.Log].DefaultIfEmpty().Min())];
        discount =
        [
            .. data.Periods.Select(period =>
                Math.Pow(1 + data.Settings.DiscountRate, -(period.From.DayNumber - data.Case.AsOf.DayNumber) / 365.0)),
        ];
        LogCover = data.Level == Level.Tactical ? data.Settings.LogCoverCost ?? (0.03 * MeanLogPrice) : ShareThatFails * IdleSaw();
    }

    public double MeanLogPrice { get; }

    public double Overflow => data.Settings.OverflowCost ?? (0.15 * MeanLogPrice);

    /// <summary>Per m³ and week of missing log cover.</summary>
    public double LogCover { get; }

    public double OrderChange => data.Settings.OrderChangeCost ?? (0.005 * MeanLogPrice);

    public double Discount(int period) => discount[period];

    /// <summary>The weeks for which a shortfall at the period's end is charged.</summary>
    public double WeeksShort(int period) => data.Periods[period].Weeks + (period == data.Periods.Length - 1 ? WeeksAfterHorizon : 0);

    /// <summary>Static protection treats demand as a must, so it raises the rate to at least 150 P.</summary>
    public double Late(int board) =>
        Math.Max(data.Boards[board].LateCost ?? (1.5 * MeanLogPrice), data.Risk.Protection == Protection.Static ? 150 * MeanLogPrice : 0);

    public double BoardCover(int board) => data.Settings.CoverCostShare * Late(board);

    public double Holding(int mill, int board) => data.IsDry(board) ? data.Mills[mill].DryHoldingCost : data.Mills[mill].GreenHoldingCost;

    public double WriteOff(int mill, int board) => data.Settings.WriteOffWeeks * Holding(mill, board);

    /// <summary>Without a credit for the logs left over, a short plan treats the yard as free and empties it.</summary>
    public double ClosingLog(int log) => 0.9 * LogValue(log);

    /// <summary>The lowest price at which it is offered.</summary>
    public double LogValue(int log) => logValue[log];

    /// <summary>Sawing, drying and reprocessing, per m³ of log.</summary>
    public double Processing(int cut)
    {
        var mill = data.Mills[data.Cuts[cut].Mill];
        return mill.SawCost + data.Logs[data.Cuts[cut].Log].ExtraSawCost
            + (mill.KilnCost * data.Stages.Load(cut, Stage.Kiln)) + (mill.ReprocessCost * data.Stages.Load(cut, Stage.Reprocess));
    }

    /// <summary>What chips and sawdust earn, per m³ of log.</summary>
    public double Residue(int cut) => data.Mills[data.Cuts[cut].Mill].ResiduePrice is > 0 and var price
        ? price * Math.Max(0, 1 - data.Cuts[cut].Yields.Sum(output => output.Yield))
        : 0;

    /// <summary>What a week's delay costs for the boards of one m³ of log that is not there to saw.</summary>
    private double IdleSaw() =>
        data.Cuts.Select(cut => cut.Yields.Sum(output => output.Yield * Late(output.Board))).DefaultIfEmpty().Average();
}
