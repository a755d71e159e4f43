namespace PlanningService.Domain;

/// <summary>The volumes that a planner has decided on.</summary>
internal static class FixedRuns
{
    /// <summary>By period, what is left of each. Only the weekly plan minds them.</summary>
    public static double?[] VolumesFor(MillData data, Mill mill, Log log, string pattern)
    {
        var volumes = new double?[data.Periods.Length];
        if (data.Level != Level.Operational || data.Case.FixedRuns.Count == 0)
        {
            return volumes;
        }

        foreach (var week in data.EachPeriod)
        {
            var run = new FixedRunRow(mill.Name, log.Name, pattern, data.Periods[week].From, 0);
            volumes[week] = data.Case.FixedRuns.FirstOrDefault(row => row.IsSameRun(run))?.Left();
        }

        return volumes;
    }

    /// <summary>A fixed run is a limit from above and a priced one from below, so that it never leaves a case without a plan.</summary>
    public static IEnumerable<SoftLimit> SoftLimits(MillData data)
    {
        // Dearer than anything else that a m³ of log or of saw time can bring.
        var weeksShort = data.EachPeriod.Sum(data.Rates.WeeksShort);
        var dearestBoard = data.Boards.Max(board => board.Row.Price + (weeksShort * data.Rates.Late(board)));
        var price = 10 * (data.Rates.MeanLogPrice + dearestBoard);
        return from run in FixedIn(data)
               where run.Volume > 0
               select new SoftLimit(Account.FixedRuns, price, -run.Volume) { Volumes = [(run.Decision, run.Week, -1)] };
    }

    public static IEnumerable<Message> Shortfalls(Outcome outcome) =>
        from run in FixedIn(outcome.Data)
        let sawn = outcome.Volumes[run.Decision, run.Week]
        where sawn < run.Volume - LateLine.Noticeable
        select Say($"The fixed run of {run.Decision.Item!.Name} on {run.Decision.Detail} at {run.Decision.Mill.Name} in the week of "
            + $"{outcome.Data.Periods[run.Week].From:d MMMM} gets {sawn:N0} of its {run.Volume:N0} m³: the logs or the machines "
            + $"allow no more.");

    private static IEnumerable<(Decision Decision, int Week, double Volume)> FixedIn(MillData data)
    {
        foreach (var decision in data.Decisions)
        {
            for (var week = 0; week < data.Periods.Length; week++)
            {
                if (decision.Fixed(week) is { } volume)
                {
                    yield return (decision, week, volume);
                }
            }
        }
    }
}
