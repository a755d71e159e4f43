namespace PlanningService.Domain;

/// <summary>How the weekly plan may saw one log on one pattern at one mill.</summary>
/// <param name="Changeover">m³ of the saw's capacity that is lost in each week in which it is sawn.</param>
/// <param name="Fixed">By week, the volume that a planner has decided on.</param>
internal sealed record RunRule(double MinRun, double Changeover, double?[] Fixed)
{
    public bool IsAllOrNothing => MinRun > 0 || Changeover > 0;

    /// <summary>Null where any volume will do.</summary>
    public static RunRule? Of(MillData data, Mill mill, Log log, string pattern, double? ownMinRun)
    {
        var minRun = ownMinRun ?? mill.Row.MinRun;
        if (data.Level != Level.Operational || (minRun == 0 && mill.Row.Changeover == 0 && data.Case.FixedRuns.Count == 0))
        {
            return null;
        }

        return new(minRun, mill.Row.Changeover, Array.ConvertAll(data.Periods, week =>
            data.Case.FixedRuns.FirstOrDefault(row => row.IsSameRun(new(mill.Name, log.Name, pattern, week.From, 0)))?.Volume));
    }

    /// <summary>A planner may fix a shorter run than the mill would choose.</summary>
    public double Least(int week) => Fixed[week] is null ? MinRun : 0;

    /// <summary>A fixed run is a limit from above and a priced one from below, so that it never leaves a case without a plan.</summary>
    public static IEnumerable<SoftLimit> SoftLimits(MillData data)
    {
        // Dearer than anything else that a m³ of log or of saw time can bring.
        var price = 10 * (data.Rates.MeanLogPrice
            + data.Boards.Max(board => board.Row.Price + (data.EachPeriod.Sum(data.Rates.WeeksShort) * data.Rates.Late(board))));
        return from run in FixedIn(data)
               where run.Volume > 0
               select new SoftLimit(Penalty.FixedRuns, price, -run.Volume) { Volumes = [(run.Decision, run.Week, -1)] };
    }

    public static IEnumerable<Message> Shortfalls(Outcome outcome) =>
        from run in FixedIn(outcome.Data)
        let sawn = outcome.Volumes[run.Decision, run.Week]
        where sawn < run.Volume - LateLine.Noticeable
        select Say($"The fixed run of {run.Decision.Item!.Name} on {run.Decision.Detail} at {run.Decision.Mill.Name} in the week of "
            + $"{outcome.Data.Periods[run.Week].From:d MMMM} gets {sawn:N0} of its {run.Volume:N0} m³: the logs or the machines "
            + $"allow no more.");

    private static IEnumerable<(Decision Decision, int Week, double Volume)> FixedIn(MillData data) =>
        from decision in data.Decisions
        from week in (decision.Runs?.Fixed ?? []).Index()
        where week.Item is not null
        select (decision, week.Index, week.Item.GetValueOrDefault());
}
