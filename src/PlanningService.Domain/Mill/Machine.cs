namespace PlanningService.Domain;

/// <summary>A stage of one mill, with what it can do in each period.</summary>
internal sealed class Machine : Capacity
{
    private readonly double[] weeksUp;

    /// <summary>An unlimited stage stays unlimited, unless it is down for the whole period.</summary>
    private Machine(int number, Mill mill, Stage stage, double? weekly, double[] weeksUp, double[] used)
        : base(
            number,
            $"The load at {mill.Name} for {stage}",
            [.. weeksUp.Zip(used, (weeks, gone) => weeks > 0 ? Math.Max(0, (weeks * (weekly ?? double.PositiveInfinity)) - gone) : 0)])
    {
        Mill = mill;
        Stage = stage;
        this.weeksUp = weeksUp;
    }

    public Mill Mill { get; }

    public Stage Stage { get; }

    /// <summary>Its weekly capacity is spread over its work days, and downtime counts only on those. Kilns run every day.</summary>
    public static Machine Of(int number, Case c, Mill mill, Stage stage, Period[] periods)
    {
        var own = c.Machines.Where(row => stage.Is(row.Machine) && mill.Name == (row.Mill ?? mill.Name)).MaxBy(row => row.Mill is not null);
        var weekly =
            stage == Stage.Saw ? mill.Row.SawCapacity
            : stage == Stage.Kiln ? mill.Row.KilnCapacity
            : stage == Stage.Reprocess ? mill.Row.ReprocessCapacity
            : own!.Capacity;
        var week = WorkWeek.Parse(stage == Stage.Kiln ? null : stage.IsUsual ? mill.Row.WorkDays : own!.WorkDays) ?? WorkWeek.EveryDay;
        var stops = c.Downtime.Where(row => mill.Name == (row.Mill ?? mill.Name) && (row.Stage ?? stage).Is(stage.Name)).ToList();
        double Up(DateOnly day) =>
            1 - stops.Where(row => row.From <= day && day <= (row.To ?? row.From)).Max(row => (double?)row.Share) ?? 1;

        // A day that has done more than its share takes nothing from the next.
        var uses = c.MachineUse.Where(row => row.Mill == mill.Name && stage.Is(row.Stage.Name) && week.Has(row.Day)).ToList();
        double Used(Period period) =>
            uses.Where(row => period.Contains(row.Day)).Sum(row => Math.Min(row.Volume, Up(row.Day) * (weekly ?? 0) / week.Days));
        var weeksUp = Array.ConvertAll(periods, period => period.EachDay().Where(week.Has).Sum(Up) / week.Days);
        return new(number, mill, stage, weekly, weeksUp, Array.ConvertAll(periods, Used));
    }

    /// <summary>The period's length in work weeks, less downtime.</summary>
    public double WeeksUp(int period) => weeksUp[period];
}
