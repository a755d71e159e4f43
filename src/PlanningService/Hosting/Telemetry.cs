using System.Diagnostics;
using System.Diagnostics.Metrics;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace PlanningService.Hosting;

/// <summary>Logs, traces and metrics.</summary>
internal static class Telemetry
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

    /// <summary>One JSON object a line, on standard error. Libraries speak only of trouble.</summary>
    public static void JsonLogs(ILoggingBuilder logging) => logging
        .AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp, json.IncludeScopes) = ("O", true, true))
        .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
        .SetMinimumLevel(LogLevel.Warning)
        .AddFilter("PlanningService", LogLevel.Information)
        .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);

    /// <summary>Nothing leaves the machine unless a collector is named.</summary>
    public static void Export(IHostApplicationBuilder builder)
    {
        if (!string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("sawplan", serviceVersion: Resources.Version))
                .WithTracing(traces => traces.AddSource(Name, "MassTransit").AddAspNetCoreInstrumentation())
                .WithMetrics(metrics => metrics.AddMeter(Name, "System.Runtime").AddAspNetCoreInstrumentation())
                .UseOtlpExporter();
        }
    }
}
