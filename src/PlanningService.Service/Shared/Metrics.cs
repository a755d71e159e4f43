using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace PlanningService;

/// <summary>What the features count and trace.</summary>
internal static class Metrics
{
    public const string Name = "Sawplan";
    private static readonly Meter Meter = new(Name);

    public static ActivitySource Source { get; } = new(Name);

    public static Counter<long> Facts { get; } = Meter.CreateCounter<long>("sawplan.facts", "{fact}", "Facts recorded");

    public static Histogram<double> SolveTime { get; } =
        Meter.CreateHistogram<double>(
            "sawplan.solve.duration",
            "s",
            "Time to build, solve and check a plan",
            advice: new() { HistogramBucketBoundaries = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600] });
}
