namespace PlanningService.Domain;

/// <summary>What the saw, the kiln and reprocessing can do in each period, and what sawing asks of them.</summary>
internal sealed class Stages
{
    public static readonly Stage[] All = [Stage.Saw, Stage.Kiln, Stage.Reprocess];
    private readonly MillData data;
    private readonly double[,,] weeksUp;
    private readonly double[,] load;

    public Stages(MillData data)
    {
        this.data = data;
        var stops = data.Case.Downtime.ToLookup(row => row.Mill);
        weeksUp = Grid.Of(data.Mills.Count, All.Length, data.Periods.Length, (j, stage, t) =>
            DaysUp(data.Periods[t], [.. stops[data.Mills[j].Mill].Where(row => (row.Stage ?? All[stage]) == All[stage])]) / 7);
        load = Grid.Of(data.Cuts.Length, All.Length, (cut, stage) => All[stage] == Stage.Saw
            ? data.Logs[data.Cuts[cut].Log].SawEffort
            : data.Cuts[cut].Yields.Sum(output => output.Yield * Share(All[stage], output.Board)));
    }

    /// <summary>The period's length in weeks, less downtime.</summary>
    public double WeeksUp(int mill, Stage stage, int period) => weeksUp[mill, (int)stage, period];

    /// <summary>An unlimited stage stays unlimited, unless it is down for the whole period.</summary>
    public double Capacity(int mill, Stage stage, int period) => WeeksUp(mill, stage, period) is > 0 and var weeks
        ? weeks * (stage switch
        {
            Stage.Saw => data.Mills[mill].SawCapacity,
            Stage.Kiln => data.Mills[mill].KilnCapacity,
            _ => data.Mills[mill].ReprocessCapacity,
        } ?? double.PositiveInfinity)
        : 0;

    /// <summary>Capacity used per m³ of log.</summary>
    public double Load(int cut, Stage stage) => load[cut, (int)stage];

    /// <summary>The share of a board that passes through the kiln or reprocessing.</summary>
    public double Share(Stage stage, int board) => stage == Stage.Kiln ? (data.IsDry(board) ? 1 : 0) : data.Boards[board].ReprocessShare;

    private static double DaysUp(Period period, DowntimeRow[] stops) => stops.Length == 0
        ? period.Days
        : period.EachDay().Sum(day => 1 - stops.Max(row => row.From <= day && day <= (row.To ?? row.From) ? row.Share : 0));
}
