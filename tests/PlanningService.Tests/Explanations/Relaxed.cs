namespace PlanningService.Tests;

/// <summary>Grants a bottleneck's step in the case's own tables, as a planner would.</summary>
internal static class Relaxed
{
    public static Case By(this Case c, MillPlan plan, Bottleneck limit)
    {
        var period = plan.Periods[limit.Period];
        return limit.Kind switch
        {
            BottleneckKind.LogsShort => c with
            {
                Suppliers = [.. c.Suppliers, new("gift")],
                Deliveries = [.. c.Deliveries, new("gift", limit.Mill!, limit.Log!, period.From, period.To, limit.Step)],
            },
            BottleneckKind.SupplierSoldOut => MoreSupply(c, period, limit),
            _ => MoreCapacity(c, plan, limit),
        };
    }

    private static Case MoreSupply(Case c, Period period, Bottleneck limit)
    {
        var row = c
            .LogLimits.Where(row => (row.Supplier, row.Log) == (limit.Supplier, limit.Log) && (row.Month ?? period.Month) == period.Month)
            .MaxBy(row => row.Month is not null)!;
        var data = new MillData(c, Level.Tactical);
        var room = data.Supply.LimitOf(limit.Supplier!, data.Logs[limit.Log!]).Most(limit.Period);
        var coming = c.Deliveries.Where(x => (x.Supplier, x.Log) == (limit.Supplier, limit.Log))
            .Sum(x => x.Volume * x.DaysLeft(c.AsOf).DaysShared(period) / x.DaysLeft(c.AsOf).Days);
        var raised = row with { Month = period.Month, Volume = (coming + room + limit.Step) * period.Month.Days / period.Days };
        return c with { LogLimits = [.. c.LogLimits.Where(other => other != row || other.Month is null), raised] };
    }

    /// <summary>Capacity has no dates, so the mill grows for good, and downtime takes the growth back on every other day.</summary>
    private static Case MoreCapacity(Case c, MillPlan plan, Bottleneck limit)
    {
        var mill = c.Mills.Single(row => row.Mill == limit.Mill);
        var before = limit.Stage switch
        {
            { Name: "saw" } => mill.SawCapacity,
            { Name: "kiln" } => mill.KilnCapacity,
            _ => mill.ReprocessCapacity,
        } ?? 1e7;
        var after = before + limit.Step;
        var grown = limit.Stage switch
        {
            { Name: "saw" } => mill with { SawCapacity = after },
            { Name: "kiln" } => mill with { KilnCapacity = after },
            _ => mill with { ReprocessCapacity = after },
        };
        var stops = c.Downtime.SelectMany(row => row.Stage is null ? Stage.Usual.Select(stage => row with { Stage = stage }) : [row])
            .ToLookup(row => (row.Mill, row.Stage) == (limit.Mill, limit.Stage));
        DowntimeRow Stop(DateOnly day)
        {
            var up =
                1
                - stops[true]
                    .Where(row => row.From <= day && day <= (row.To ?? row.From))
                    .Select(row => row.Share)
                    .DefaultIfEmpty()
                    .Max();
            var weekly =
                !plan.Periods[limit.Period].Contains(day) ? before * up
                : limit.Kind == BottleneckKind.StageStopped ? limit.Step
                : after * up;
            return new(mill.Mill, limit.Stage, day, day, 1 - (weekly / after));
        }

        return c with
        {
            Mills = [.. c.Mills.Select(row => row == mill ? grown : row)],
            Downtime = [.. stops[false], .. plan.Periods.SelectMany(period => period.EachDay()).Select(Stop)],
        };
    }
}
