namespace PlanningService.Benchmarks;

/// <summary>A measurement that <c>ops/bench NAME</c> runs.</summary>
internal interface IBenchmark
{
    string Name { get; }

    Task Run(string[] args);
}
