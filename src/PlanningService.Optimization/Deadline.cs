namespace PlanningService.Optimization;

/// <summary>The moment by which a plan must be ready. All of its solves share it.</summary>
internal sealed class Deadline
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.7);

    private readonly TimeProvider clock;
    private readonly long start;
    private readonly TimeSpan allowed;

    private Deadline(TimeProvider clock, TimeSpan allowed)
    {
        this.clock = clock;
        this.allowed = allowed;
        start = clock.GetTimestamp();
    }

    public static Deadline Never => In(TimeSpan.FromDays(20));

    /// <summary>Since it was set.</summary>
    public TimeSpan Spent => clock.GetElapsedTime(start);

    public TimeSpan Left => TimeSpan.FromTicks(Math.Max(0, (allowed - Spent).Ticks));

    public bool HasPassed => Left == TimeSpan.Zero;

    public static Deadline In(TimeSpan time, TimeProvider? clock = null) => new(clock ?? TimeProvider.System, time);

    /// <summary>For a step that may take this share of the time that is left.</summary>
    public Deadline Share(double share) => Keeping(Left * (1 - share));

    /// <summary>For a step that may take this long, if so much is left.</summary>
    public Deadline AtMost(TimeSpan time) => Left > time ? new(clock, time) : this;

    /// <summary>For a step that must leave some time to those after it.</summary>
    public Deadline Keeping(TimeSpan time) => new(clock, allowed - Spent - time);

    /// <summary>For a step without which the plan would be of no use, and which may therefore run a little late.</summary>
    public Deadline WithGrace() => Keeping(-Grace);
}
