namespace PlanningService.Domain;

/// <summary>The boards that one deviation takes away: so many m³ per m³ of each decision.</summary>
internal sealed record LossTerm(object Source, (Decision Decision, double Rate)[] Parts)
{
    public double Of(ByPeriod<Decision, double> volumes, int period)
    {
        var loss = 0.0;
        foreach (var (decision, rate) in Parts)
        {
            loss += rate * volumes[decision, period];
        }

        return loss;
    }

    public double Over(ByPeriod<Decision, double> volumes, int[] periods)
    {
        var loss = 0.0;
        foreach (var period in periods)
        {
            loss += Of(volumes, period);
        }

        return loss;
    }
}

/// <summary>What can go wrong, and how much of it a plan must withstand.</summary>
internal sealed class Risk
{
    /// <summary>
    /// Poor yields are lost for good, while demand that runs high shows within a week or two and the saws then follow it. So stock
    /// has to bridge only this share of a month's excess.
    /// </summary>
    private const double ShareBeforeTheSawsFollow = 0.5;

    private readonly MillData data;
    private readonly int[][] sizedBy;
    private readonly int[] sizingDays;
    private readonly Lazy<Func<Board, Month, double>> unbooked;
    private readonly Lazy<double[]> extraSawing;
    private readonly Lazy<HashSet<string>> spotLogs;
    private readonly Lazy<ByKey<Board, LossTerm[]>> boardLosses;
    private readonly Lazy<Dictionary<Machine, LossTerm[]>> extraLoads;

    public Risk(MillData data)
    {
        this.data = data;
        Protection = data.Level == Level.Tactical ? data.Settings.Protection : Protection.None;
        sizedBy = [.. data.EachPeriod.Select(PeriodsThatSize)];
        sizingDays = Array.ConvertAll(sizedBy, periods => periods.Sum(each => data.Periods[each].Days));
        unbooked = new(() => BoardNeeds.Unbooked(data.Case));
        extraSawing = new(() => [.. data.EachPeriod.Select(ExtraSawing)]);
        spotLogs = new(data.Case.SpotLogs);
        boardLosses = new(() =>
        {
            var byBoard = Losses(data.Decisions).ToLookup(loss => loss.Board);
            return new(data.Boards, board => Terms(byBoard[board]));
        });
        extraLoads = new(() => data.Machines.ToDictionary(machine => machine, machine => Terms(LoadsOfHighYields(machine))));
    }

    /// <summary>The weekly plan holds no buffer against poor yields.</summary>
    public Protection Protection { get; }

    public double Gamma(Board board) => board.Row.Gamma ?? data.Settings.Gamma;

    /// <summary>
    /// The periods whose work sizes the buffers at one period's end: those of its month. A plan in weeks takes the next month too,
    /// or a month with a long stop would have no buffer just before the saws start again.
    /// </summary>
    public int[] SizedBy(int period) => sizedBy[period];

    /// <summary>How many months' worth of the worst loss the boards' buffer must hold.</summary>
    public double BoardExposure(int period) => Protection switch
    {
        Protection.Buffer when EndsWithBuffer(period) => data.Settings.ExposureDays / SizingDays(period),
        Protection.Static when data.Horizon.EndsWhole(period) => 1,
        _ => 0,
    };

    /// <summary>
    /// m³ to keep in the yard per m³ used in the month or week. Of the weeks only the first needs it: its saw time is given out before
    /// its logs have come, and the later ones are planned again. Short deliveries and high demand seldom come together, so they add
    /// up as independent errors do.
    /// </summary>
    public double LogBuffer(Log log, int period)
    {
        var deviation = log.Row.SupplyDeviation ?? data.Settings.SupplyDeviation;
        if (data.Level != Level.Tactical)
        {
            return period == 0 ? (data.Settings.WeekLogCover ?? 0) * deviation : 0;
        }

        var exposure = EndsWithBuffer(period) ? data.Settings.LogExposureDays ?? data.Settings.ExposureDays : 0;
        var buffer = spotLogs.Value.Contains(log.Row.Log)
            ? Math.Min(exposure, SpotExposure(log) ?? exposure) * deviation
            : exposure * (extraSawing.Value[period] is > 0 and var extra ? double.Hypot(deviation, extra) : deviation);
        return (buffer + data.Settings.LogStockDays) / SizingDays(period);
    }

    public LossTerm[] Losses(Board board) => boardLosses.Value[board];

    /// <summary>
    /// One more loss within the same budget: the m³ by which the month's demand may pass its forecast. Booked orders are certain.
    /// Stock is carried into the next month, so its rate counts where that is higher.
    /// </summary>
    public double ExtraDemand(Board board, int period)
    {
        if ((board.Row.DemandDeviation ?? data.Settings.DemandDeviation) is not (> 0 and var deviation))
        {
            return 0;
        }

        var days = data.Horizon.WholeAround(period);
        var rate = unbooked.Value(board, days.Month);
        var guarded = Protection == Protection.Buffer
            ? ShareBeforeTheSawsFollow * Math.Max(rate, unbooked.Value(board, days.Month.Plus(1)))
            : rate;
        return deviation * SizingDays(period) * guarded;
    }

    /// <summary>The m³ of a board that protection asks for at a period's end.</summary>
    public double BoardBuffer(Board board, int period, ByPeriod<Decision, double> volumes)
    {
        if (BoardExposure(period) is not (> 0 and var exposure))
        {
            return 0;
        }

        var terms = Losses(board);
        var losses = new double[terms.Length + 1];
        for (var n = 0; n < terms.Length; n++)
        {
            losses[n] = terms[n].Over(volumes, SizedBy(period));
        }

        losses[^1] = ExtraDemand(board, period);
        return exposure * WorstLoss.Of(losses, Gamma(board));
    }

    /// <summary>What high yields would add to a stage's load. Empty unless capacity is protected.</summary>
    public LossTerm[] ExtraLoads(Capacity capacity) =>
        Protection != Protection.None && data.Settings.ProtectCapacity && capacity is Machine machine
            ? extraLoads.Value.GetValueOrDefault(machine, [])
            : [];

    /// <summary>The capacity that is held back for high yields.</summary>
    public double Reserve(Capacity capacity, ByPeriod<Decision, double> volumes, int period) =>
        ExtraLoads(capacity) is [_, ..] terms ? WorstLoss.Of(terms.Select(term => term.Of(volumes, period)), data.Settings.Gamma) : 0;

    private static IEnumerable<(Decision Decision, Board Board, double Rate)> Losses(IEnumerable<Decision> decisions) => decisions
        .Where(decision => decision.Deviation > 0 && decision.Gives is [{ Point.Item: Board }, ..])
        .SelectMany(decision => decision.Gives, (decision, output) =>
            (decision, (Board)output.Point.Item, decision.Deviation * output.Yield));

    private static IEnumerable<(Decision Decision, Board Board, double Rate)> LoadsOfHighYields(Machine machine) =>
        from user in machine.Users
        from output in user.Decision.Gives.Zip(user.Decision.PerOutput)
        from load in output.Second.Loads
        where load.Capacity == machine
        select (user.Decision, (Board)output.First.Point.Item, user.Decision.Deviation * output.First.Yield * load.Rate);

    /// <summary>
    /// Boards left at the horizon's end earn nothing, so a closing buffer makes the last months shun risky logs. Their orders then jump
    /// when the horizon moves on. A plan of one month keeps its buffer, since it has no other.
    /// </summary>
    private bool EndsWithBuffer(int period) =>
        Protection == Protection.Buffer && (data.Settings.ClosingBuffer
            || data.Horizon.WholeOf(period) < Math.Max(1, data.Horizon.Wholes.Length - 1));

    /// <summary>The saws can follow a high demand only with logs that are in the yard, unless those can be bought on the spot.</summary>
    private double ExtraSawing(int period)
    {
        var demand = data.Boards.Sum(board => SizedBy(period).Sum(each => data.Demand[board, each]));
        return demand > 0
            ? WorstLoss.Of(data.Boards.Select(board => ExtraDemand(board, period)), data.Settings.Gamma) / ShareBeforeTheSawsFollow / demand
            : 0;
    }

    /// <summary>A log that is only made from another is covered by that one's buffer.</summary>
    private double? SpotExposure(Log log) =>
        data.Settings.SpotExposureDays is not null && data.Case.LogPrices.All(row => row.Log != log.Row.Log)
            ? 0
            : data.Settings.SpotExposureDays;

    private int[] PeriodsThatSize(int period)
    {
        var month = data.Horizon.PartsOfWhole(period);
        return Protection == Protection.Buffer
            && data.Settings.TimeDetail == TimeDetail.Weeks && month[^1] + 1 < data.Periods.Length
            ? [.. month, .. data.Horizon.PartsOfWhole(month[^1] + 1)]
            : month;
    }

    private int SizingDays(int period) => sizingDays[period];

    private object SourceOf(Decision decision) =>
        data.Settings.UncertaintyBy == UncertaintyBy.Log ? decision.SourceOfRisk ?? decision : decision;

    private LossTerm[] Terms(IEnumerable<(Decision Decision, Board Board, double Rate)> losses) =>
    [
        .. losses.Where(loss => loss.Rate > 0)
            .GroupBy(loss => (loss.Board, Source: SourceOf(loss.Decision)))
            .Select(term => new LossTerm(term.Key.Source, [.. term.Select(loss => (loss.Decision, loss.Rate))])),
    ];
}
