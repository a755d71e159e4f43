namespace PlanningService.Domain;

/// <summary>What can go wrong, and how much of it a plan must withstand.</summary>
internal sealed class Risk
{
    private readonly MillData data;
    private readonly Lazy<LossTerm[][]> boardLosses;
    private readonly Lazy<LossTerm[,][]> extraLoads;

    public Risk(MillData data)
    {
        this.data = data;
        Protection = data.Level == Level.Tactical ? data.Settings.Protection : Protection.None;
        boardLosses = new(() =>
        {
            var byBoard = Outputs().ToLookup(output => output.Board);
            return [.. data.Boards.Each.Select(m => Terms(byBoard[m]))];
        });
        extraLoads = new(() =>
        {
            var byMill = Outputs().ToLookup(output => data.Cuts[output.Cut].Mill);
            return Grid.Of(data.Mills.Count, Stages.All.Length, (j, stage) =>
                Terms(byMill[j].Select(output => output with { Rate = output.Rate * data.Stages.Share(Stages.All[stage], output.Board) })));
        });
    }

    /// <summary>The weekly plan holds no cover against poor yields.</summary>
    public Protection Protection { get; }

    public double Gamma(int board) => data.Boards[board].Gamma ?? data.Settings.Gamma;

    public double YieldDeviation(int log) => data.Logs[log].YieldDeviation ?? data.Settings.YieldDeviation;

    public double SupplyDeviation(int log) => data.Logs[log].SupplyDeviation ?? data.Settings.SupplyDeviation;

    /// <summary>How many periods' worth of the worst loss the boards' cover must hold.</summary>
    public double BoardExposure(int period) => Protection switch
    {
        Protection.Buffer when EndsWithBuffer(period) => data.Settings.ExposureDays / data.Periods[period].Days,
        Protection.Static => 1,
        _ => 0,
    };

    /// <summary>
    /// m³ to keep in the yard per m³ sawn. Of the weeks only the first needs it: its saw time is given out before its logs have come,
    /// and the later ones are planned again.
    /// </summary>
    public double LogCover(int log, int period)
    {
        if (data.Level != Level.Tactical)
        {
            return period == 0 ? (data.Settings.WeekLogCover ?? 0) * SupplyDeviation(log) : 0;
        }

        var buffer = EndsWithBuffer(period) ? (data.Settings.LogExposureDays ?? data.Settings.ExposureDays) * SupplyDeviation(log) : 0;
        return (buffer + data.Settings.LogStockDays) / data.Periods[period].Days;
    }

    public LossTerm[] Losses(int board) => boardLosses.Value[board];

    /// <summary>What high yields would add to a stage's load. Empty unless capacity is protected.</summary>
    public LossTerm[] ExtraLoads(int mill, Stage stage) =>
        Protection != Protection.None && data.Settings.ProtectCapacity && stage != Stage.Saw ? extraLoads.Value[mill, (int)stage] : [];

    /// <summary>
    /// Boards left at the horizon's end earn nothing, so a closing buffer makes the last months shun risky logs. Their orders then jump
    /// when the horizon moves on. A plan of one month keeps its buffer, since it has no other.
    /// </summary>
    private bool EndsWithBuffer(int period) =>
        Protection == Protection.Buffer && (data.Settings.ClosingBuffer || period == 0 || period < data.Periods.Length - 1);

    private IEnumerable<(int Cut, int Board, double Rate)> Outputs() =>
        data.Cuts.SelectMany((cut, n) => cut.Yields.Select(output => (n, output.Board, YieldDeviation(cut.Log) * output.Yield)));

    private LossTerm[] Terms(IEnumerable<(int Cut, int Board, double Rate)> outputs) =>
    [
        .. outputs.Where(output => output.Rate > 0)
            .GroupBy(output => (output.Board, data.Settings.UncertaintyBy == UncertaintyBy.Log ? data.Cuts[output.Cut].Log : output.Cut))
            .Select(term => new LossTerm([.. term.Select(output => (output.Cut, output.Rate))])),
    ];
}
