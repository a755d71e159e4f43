using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using PlanningService.Hosting;

namespace PlanningService.IntegrationTests;

public class TelemetryTests
{
    [Fact]
    public async Task A_collector_gets_traces_and_every_metric_that_the_sample_alerts_use()
    {
        var received = new ConcurrentQueue<(string Path, string Body)>();
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            received.Enqueue((signal, await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync())));
        await collector.StartAsync();
        await using var site = await Site.Stopped(Yard.Case.AsOf);
        await using var node = new Node(
            site.Clock,
            ["serve", "--urls", site.Url],
            new(site.Environment)
            {
                ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.First(),
                ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
                ["OTEL_METRIC_EXPORT_INTERVAL"] = "500",
            });
        await node.Says("listening");
        await site.Load(Yard.Case);
        var plan = await site.Admin.Plan();
        await site.Admin.Get("/health/ready");
        string Of(string signal) => string.Concat(received.Where(request => request.Path == signal).Select(request => request.Body));
        await Wait.Until("the plan's age is exported", () => Of("metrics").Contains("sawplan.plan.age", StringComparison.Ordinal));
        await node.Terminate();

        var alerted = Regex.Matches(await File.ReadAllTextAsync(Tests.Repo.Path("ops/alerts.yml")), "(sawplan_[a-z]+_[a-z]+)")
            .Select(name => name.Value.Replace('_', '.'))
            .Distinct()
            .ToList();
        Assert.Equal(6, alerted.Count);
        Assert.All(alerted, name => Assert.Contains(name, Of("metrics"), StringComparison.Ordinal));
        Assert.Contains(plan.Text("id"), Of("traces"), StringComparison.Ordinal);
        Assert.DoesNotContain(Site.AdminKey, Of("traces") + Of("logs"), StringComparison.Ordinal);
        Assert.DoesNotContain(
            site.Environment[Variables.BrokerKey].Split(':', '@')[2], Of("traces") + Of("logs"), StringComparison.Ordinal);
    }
}
