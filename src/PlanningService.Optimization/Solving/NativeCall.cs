namespace PlanningService.Optimization;

/// <summary>
/// Waits for a native solver no longer than its deadline, and not at all once it is cancelled. HiGHS cannot be interrupted and may
/// overlook its own limit, and the others answer an interrupt only between their steps. So the solve gets a thread of its own, and
/// one that is late is left to end by itself.
/// </summary>
internal static class NativeCall
{
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(0.3);
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(5);

    /// <param name="solve">It owns every native object that it uses.</param>
    /// <param name="waiting">Told now and then how long it has been.</param>
    /// <returns>Null where it gave no answer in time.</returns>
    public static Solution? Within(Deadline deadline, Func<Solution?> solve, Action<TimeSpan> waiting, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (deadline.HasPassed)
        {
            return null;
        }

        var patience = deadline.Keeping(-TimeToAnswer);
        var solving = Task.Factory.StartNew(solve, cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([solving], (int)patience.AtMost(ReportEvery).Left.TotalMilliseconds + 1, cancel) < 0)
        {
            if (patience.HasPassed)
            {
                return null;
            }

            waiting(patience.Spent);
        }

        cancel.ThrowIfCancellationRequested();
        return solving.GetAwaiter().GetResult();
    }
}
