namespace PlanningService.Work;

/// <summary>Does a job on this machine.</summary>
internal interface ISolver
{
    Task<JobOutcome> Run(string job, TimeSpan patience, CancellationToken cancel);
}
