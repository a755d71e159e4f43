using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace PlanningService.Simulation;

/// <summary>How far one stage of a long job has come.</summary>
internal sealed record Step(Message Stage, int Done, int Total);

/// <summary>Runs the stages of a long job, and reports how far they have come.</summary>
internal static class Work
{
    /// <summary>Results are in the order of the items. Progress is reported by one thread at a time.</summary>
    public static TResult[] OnAllCores<T, TResult>(
        Message stage,
        IReadOnlyList<T> items,
        Func<T, TResult> work,
        Action<Step>? progress,
        CancellationToken cancel) => OnAllCores(items, work, Counter(stage, items.Count, progress), cancel);

    public static TResult[] OnAllCores<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, Action oneDone, CancellationToken cancel)
    {
        var results = new TResult[items.Count];
        try
        {
            var oneByOne = Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(
                oneByOne,
                new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = Environment.ProcessorCount },
                n =>
                {
                    results[n] = work(items[n]);
                    oneDone();
                });
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>A stage of one item.</summary>
    public static T Once<T>(Message stage, Action<Step>? progress, Func<T> work)
    {
        var done = Counter(stage, 1, progress);
        var result = work();
        done();
        return result;
    }

    /// <summary>Announces a stage, and gives what to call when one more of its items is done.</summary>
    public static Action Counter(Message stage, int total, Action<Step>? progress)
    {
        var gate = new Lock();
        var done = 0;
        progress?.Invoke(new(stage, 0, total));
        return () =>
        {
            lock (gate)
            {
                progress?.Invoke(new(stage, ++done, total));
            }
        };
    }
}
