using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>A weighbridge's synthetic export of 100,000 tickets that count, and 1,000 that are annulled, through its mapping.</summary>
internal sealed class MappedBenchmark : IBenchmark
{
    private const int Tickets = 100_000;

    public string Name => "mapped";

    public async Task Run(string[] args)
    {
        var c = Repo.Case("three-mills").MovedTo(Company.FirstDay);
        await using var company = await Company.Open(c with { Conversions = [new("forestry", null, "tonne", 0.9)] });
        using var http = new HttpClient { BaseAddress = new(company.Service.Url + "/api/v1/"), Timeout = TimeSpan.FromMinutes(10) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", Company.Key);
        company.Clock.MoveTo(Company.Start.AddYears(1));
        var mapping = Weighbridge.Mapping.Replace("Woods", "forestry").Replace("North", "M1").Replace("Pine", "L1");
        (await http.PutAsync("mappings/north", new StringContent(mapping))).EnsureSuccessStatusCode();
        async Task<double> Stock() =>
            (await http.GetFromJsonAsync<JsonNode>("stock"))!["logs"]!.AsArray().Sum(row => (double)row!["volume"]!);
        var opening = await Stock();

        // Each load is 30 t, or 27 m³.
        byte[] Export(int annulled) => Weighbridge.Export(
        [
            .. Enumerable.Range(0, Tickets + 1000).Select(n =>
                $"{n + 1};{Company.Start.AddMinutes(5 * n):dd-MM-yyyy;HH:mm};P-017;AB1234;PIN-ASE;"
                    + $"45.{n % 1000:000};15.{n % 1000:000};{(n < annulled ? "Anulada" : "OK")}"),
        ]);
        async Task<JsonNode> Send(string what, string query, byte[] body)
        {
            var (timer, before) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            using var reply = await http.PostAsync("files" + query, new ByteArrayContent(body));
            var (seconds, busy) = (timer.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
            var answer = (await reply.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
            Console.WriteLine(
                $"{what}: {seconds:0.0} s, with {busy:0.0} s of the service's processor time; new {answer["recorded"]}, "
                + $"repeated {answer["repeated"]}, voided {answer["voided"]}, left out {answer["leftOut"]}; "
                + $"the books hold {(await Stock() - opening) / 27:N0}");
            return answer;
        }

        await Send($"{Tickets:N0} mapped tickets", "", Export(1000));
        await Send("The same again", "", Export(1000));
        var preview = await Send("A preview with 1,000 more annulled", "?preview=true", Export(2000));
        await Send("Confirmed", $"?confirm={preview["confirm"]}", Export(2000));
    }
}
