namespace PlanningService.Optimization;

/// <summary>How long a search's steps take on this machine, and so how many there is time for.</summary>
internal sealed class Pace(Deadline clock)
{
    private readonly TimeSpan start = clock.Spent;
    private TimeSpan lastReport;
    private double secondsForAStep = double.PositiveInfinity;

    public TimeSpan Spent => clock.Spent - start;

    /// <summary>The first steps also compile their code, so a quicker time counts at once and a slower one only by degrees.</summary>
    public void Time(Action work, int steps)
    {
        var before = clock.Spent;
        work();
        var each = (clock.Spent - before).TotalSeconds / steps;
        secondsForAStep = Math.Min(each, (0.8 * secondsForAStep) + (0.2 * each));
    }

    public int StepsLeft(Deadline deadline) =>
        deadline.HasPassed ? 0 : (int)Math.Min(int.MaxValue, deadline.Left.TotalSeconds / secondsForAStep);

    public bool IsTimeToReport(TimeSpan every)
    {
        if (Spent - lastReport < every)
        {
            return false;
        }

        lastReport = Spent;
        return true;
    }
}
