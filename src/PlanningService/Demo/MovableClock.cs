namespace PlanningService.Demo;

/// <summary>A clock that runs at the real rate and can be set, so that weeks of history take seconds.</summary>
internal sealed class MovableClock(TimeProvider real) : TimeProvider
{
    private long aheadTicks;

    public override DateTimeOffset GetUtcNow() => real.GetUtcNow().AddTicks(Interlocked.Read(ref aheadTicks));

    public void MoveTo(DateTimeOffset instant) => Interlocked.Exchange(ref aheadTicks, (instant - real.GetUtcNow()).Ticks);

    public void Release() => Interlocked.Exchange(ref aheadTicks, 0);
}
