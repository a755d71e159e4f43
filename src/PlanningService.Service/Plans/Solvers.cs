using System.Text.Json;
using PlanningService.Optimization;
using PlanningService.Work;

namespace PlanningService.Planning;

/// <summary>Turns jobs into the text that workers take, and their answers back into results.</summary>
internal sealed class Solvers(Workers workers)
{
    /// <summary>The solving itself, in whichever process has taken the job.</summary>
    public static JobOutcome Solve(string job, CancellationToken cancel)
    {
        try
        {
            var started = Deadline.Never;
            var work = Json.Read<Job>(job);

            // Reading the job has been part of its time. Sending the answer back, and storing it, take a few times as long.
            var options = new SolveOptions { Cancel = cancel, Deadline = Deadline.In(work.Limit() - (4 * started.Spent)) };
            return new(JsonSerializer.SerializeToElement(work.Run(options), Json.Options), null);
        }
        catch (Exception e) when (e is SolverException or BadInputException)
        {
            return new(null, Message.Of(e));
        }
    }

    /// <exception cref="SolverException">The job has no result.</exception>
    public async Task<T> Run<T>(Job job, CancellationToken cancel)
    {
        var order = new WorkOrder(Guid.NewGuid(), Json.Write(job), job.Patience());
        var outcome = await workers.Run(order, cancel);
        return outcome.Result is { } result ? result.Deserialize<T>(Json.Options)! : throw new SolverException(outcome.Error!);
    }

    /// <summary>As many at once as there are cores to take them. The results are in the order of the jobs.</summary>
    public async Task<T[]> RunAll<T>(IReadOnlyList<Job> jobs, Action oneDone, CancellationToken cancel)
    {
        var results = new T[jobs.Count];
        await Parallel.ForAsync(
            0,
            jobs.Count,
            new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = await workers.Width(cancel) },
            async (n, stop) =>
            {
                results[n] = await Run<T>(jobs[n], stop);
                oneDone();
            });
        return results;
    }
}
