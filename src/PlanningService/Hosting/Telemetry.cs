using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace PlanningService.Hosting;

/// <summary>Where logs, traces and metrics go.</summary>
internal static class Telemetry
{
    /// <summary>One JSON object a line, on standard error. Libraries speak only of trouble.</summary>
    public static void JsonLogs(ILoggingBuilder logging) => logging
        .AddJsonConsole(json =>
        {
            json.TimestampFormat = "O";
            json.UseUtcTimestamp = true;
            json.IncludeScopes = true;
        })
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
                .WithTracing(traces => traces.AddSource(Metrics.Name, "MassTransit").AddAspNetCoreInstrumentation())
                .WithMetrics(metrics => metrics.AddMeter(Metrics.Name, "System.Runtime").AddAspNetCoreInstrumentation())
                .UseOtlpExporter();
        }
    }
}
