using PlanningService.Planning;
using PlanningService.Work;

namespace PlanningService.IntegrationTests;

/// <summary>Solves in the tests' own process. A new process for each solve would spend nearly all its time starting.</summary>
internal sealed class SolverHere : ISolver
{
    public Task<JobOutcome> Run(string job, TimeSpan patience, CancellationToken cancel) =>
        Task.Factory.StartNew(() => Solvers.Solve(job, cancel), cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
